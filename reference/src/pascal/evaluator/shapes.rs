//! What is worked out once about types and variables.

use stackspec_spec::pascal::syntax::{Dimension, Program, Type, TypeId, VariableId};

/// The indices of one dimension of an array.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub low: i64,
    pub high: i64,
}

impl Span {
    /// How many there are.
    pub fn extent(self) -> usize {
        usize::try_from((i128::from(self.high) - i128::from(self.low) + 1).max(0)).unwrap_or(usize::MAX)
    }
}

impl From<Dimension> for Span {
    fn from(Dimension { low, high, .. }: Dimension) -> Span {
        Span { low, high }
    }
}

pub(super) struct Shapes {
    /// For each type, where each field starts, if any, and last how many components there are.
    offsets: Vec<Vec<usize>>,
    slots: Vec<usize>,
}

impl Shapes {
    pub fn of(program: &Program) -> Shapes {
        let mut shapes = Shapes { offsets: Vec::new(), slots: vec![0; program.variables.len()] };
        for id in (0..program.types.len()).map(TypeId) {
            let offsets = match (&program[id], program.dimension(id)) {
                (_, Some(dimension)) => vec![Span::from(dimension).extent() * shapes.count(dimension.element)],
                (Type::Record(fields), _) if !fields.is_empty() => fields.iter().fold(vec![0], |mut offsets, field| {
                    offsets.push(offsets[offsets.len() - 1] + shapes.count(field.ty));
                    offsets
                }),
                _ => vec![1],
            };
            shapes.offsets.push(offsets);
        }
        for procedure in &program.procedures {
            for (slot, variable) in procedure.parameters.iter().chain(&procedure.locals).enumerate() {
                shapes.slots[variable.0] = slot;
            }
        }
        shapes
    }

    /// The number of components of a type of constant size.
    pub fn count(&self, ty: TypeId) -> usize {
        self.offsets[ty.0].last().copied().unwrap_or_default()
    }

    /// How many components of a record precede a field.
    pub fn field(&self, record: TypeId, field: usize) -> usize {
        self.offsets[record.0][field]
    }

    /// A variable's number among its procedure's parameters and locals.
    pub fn slot(&self, variable: VariableId) -> usize {
        self.slots[variable.0]
    }
}
