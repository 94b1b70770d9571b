//! Where things lie in a data segment. After the mark come a function's result, the parameters and the variables.

use super::Refusal;
use crate::aarhus::Level;
use crate::pascal::syntax::{Dimension, Procedure, Program, Type, TypeId, VariableId, VariableKind};

/// The ON of a function's result.
pub(super) const RESULT: i16 = 1;

/// The most words that a data segment can have after its mark.
pub(super) const MAX_DATA: i64 = i16::MAX as i64;

pub(super) struct Layout {
    /// For each type, where its fields start, if it has any, and then its size.
    offsets: Vec<Vec<i64>>,
    ordinal_numbers: Vec<i16>,
    /// One for each procedure.
    pub(super) segments: Vec<DataSegment>,
}

pub(super) struct DataSegment {
    /// BN.
    pub(super) level: Level,
    /// The words that the result, the parameters and the variables take.
    pub(super) words: i64,
}

impl Layout {
    pub(super) fn of(program: &Program) -> Result<Layout, Refusal> {
        let ordinal_numbers = vec![0; program.variables.len()];
        let mut layout = Layout { offsets: Vec::new(), ordinal_numbers, segments: Vec::new() };
        for ty in (0..program.types.len()).map(TypeId) {
            layout.offsets.push(layout.measure(ty, program));
        }
        program.procedures.iter().try_for_each(|procedure| layout.place(procedure, program))?;
        Ok(layout)
    }

    fn measure(&self, ty: TypeId, program: &Program) -> Vec<i64> {
        match (&program[ty], program.dimension(ty)) {
            (Type::Record(fields), _) if !fields.is_empty() => fields.iter().fold(vec![0], |mut offsets, field| {
                offsets.push(self.size(field.ty).saturating_add(offsets[offsets.len() - 1]));
                offsets
            }),
            (_, Some(Dimension { low, high, element })) => vec![self.size(element).saturating_mul(high - low + 1)],
            _ => vec![1],
        }
    }

    fn place(&mut self, procedure: &Procedure, program: &Program) -> Result<(), Refusal> {
        let level = Level::new(i64::from(procedure.depth) + 1).ok_or_else(|| Refusal {
            position: procedure.position,
            reason: format!("this procedure is nested deeper than the display's {} levels allow", Level::MAX),
        })?;
        let mut data = i64::from(procedure.result.is_some());
        for &id in procedure.parameters.iter().chain(&procedure.locals) {
            let variable = &program[id];
            let refuse = |reason: String| Err(Refusal { position: variable.position, reason });
            if matches!(program[variable.ty], Type::DescriptorArray { .. }) {
                return refuse("arrays with run-time bounds are not supported on the Aarhus machine".into());
            }
            // A variable must have addresses even if it is only referred to.
            let size = self.size(variable.ty);
            self.ordinal_numbers[id.0] = (data + 1) as i16;
            data = data.saturating_add(if variable.kind == VariableKind::Reference { 1 } else { size });
            if data.max(size) > MAX_DATA {
                return refuse(format!("`{}` does not fit a data segment of {MAX_DATA} words", variable.name));
            }
        }
        self.segments.push(DataSegment { level, words: data });
        Ok(())
    }

    /// The words of a type. A real, a set, a character, a procedure parameter and an empty record each take one.
    pub(super) fn size(&self, ty: TypeId) -> i64 {
        let offsets = &self.offsets[ty.0];
        offsets[offsets.len() - 1]
    }

    /// The words of a record that precede a field.
    pub(super) fn field(&self, record: TypeId, field: usize) -> i64 {
        self.offsets[record.0][field]
    }

    /// A variable's ON.
    pub(super) fn ordinal_number(&self, variable: VariableId) -> i16 {
        self.ordinal_numbers[variable.0]
    }
}
