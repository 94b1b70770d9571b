//! Where things lie in the store: the sizes of types and the relative addresses of variables.

use super::syntax::{Procedure, ProcedureId, Program, Side, Type, TypeId, VariableId, VariableKind};

/// The cells of a frame's mark, after which the parameters start.
pub(super) const MARK: i32 = 5;

/// The cells of a procedure parameter: its code address and its static link.
pub(super) const ROUTINE: i32 = 2;

/// The result of the tables' `elab_specs` and `elab_vdecls`, for a whole program.
pub(super) struct Layout {
    sizes: Vec<i32>,
    /// For each type, where its fields start, if it has any.
    fields: Vec<Vec<i32>>,
    addresses: Vec<i32>,
    /// For each procedure, the cells of its mark, parameters and variables.
    pub(super) frames: Vec<i32>,
    /// For each procedure, the one that declares it.
    pub(super) outer: Vec<ProcedureId>,
}

impl Layout {
    pub(super) fn of(program: &Program) -> Layout {
        let addresses = vec![0; program.variables.len()];
        let outer = vec![ProcedureId::MAIN; program.procedures.len()];
        let mut layout = Layout { sizes: Vec::new(), fields: Vec::new(), addresses, frames: Vec::new(), outer };
        program.types.iter().for_each(|ty| layout.measure(ty, program));
        for (number, procedure) in program.procedures.iter().enumerate() {
            procedure.procedures.iter().for_each(|inner| layout.outer[inner.0] = ProcedureId(number));
            layout.place(procedure, program);
        }
        layout
    }

    fn measure(&mut self, ty: &Type, program: &Program) {
        let mut fields = Vec::new();
        let size = match ty {
            Type::Array { index, element } => {
                let (low, high) = program.range(*index).expect("an index type has bounds");
                (high - low + 1) as i32 * self.size(*element)
            }
            Type::DescriptorArray { indices, .. } => Descriptor { dimensions: indices.len() }.cells(),
            Type::Record(components) if components.is_empty() => 1,
            Type::Record(components) => components.iter().fold(0, |offset, field| {
                fields.push(offset);
                offset + self.size(field.ty)
            }),
            Type::Routine(_) => ROUTINE,
            Type::Integer | Type::Real | Type::Boolean | Type::Char { .. } | Type::Nil => 1,
            Type::Enumeration(_) | Type::Subrange { .. } | Type::Pointer(_) | Type::Set(_) => 1,
        };
        self.sizes.push(size);
        self.fields.push(fields);
    }

    fn place(&mut self, procedure: &Procedure, program: &Program) {
        let mut next = MARK;
        for &variable in procedure.parameters.iter().chain(&procedure.locals) {
            self.addresses[variable.0] = next;
            next += if holds_address(program, variable) { 1 } else { self.size(program[variable].ty) };
        }
        self.frames.push(next);
    }

    /// `size(t)`. That of a descriptor array is its descriptor's.
    pub(super) fn size(&self, ty: TypeId) -> i32 {
        self.sizes[ty.0]
    }

    /// `ρ(cᵢ)`: the sum of the sizes of the fields before this one.
    pub(super) fn field(&self, record: TypeId, field: usize) -> i32 {
        self.fields[record.0][field]
    }

    /// `ρ(x)`: the variable's place in its frame.
    pub(super) fn address(&self, variable: VariableId) -> i32 {
        self.addresses[variable.0]
    }
}

/// Whether the variable's cell holds the address of another. A conformant `var` parameter has a descriptor instead.
pub(super) fn holds_address(program: &Program, variable: VariableId) -> bool {
    let variable = &program[variable];
    variable.kind == VariableKind::Reference && !matches!(program[variable.ty], Type::DescriptorArray { .. })
}

/// The cells of an array descriptor. Dimensions count from 0 here, and from 1 in the tables.
#[derive(Clone, Copy)]
pub(super) struct Descriptor {
    pub(super) dimensions: usize,
}

impl Descriptor {
    /// The fictitious start address: the real one, less the subtrahend.
    pub(super) const START: i32 = 0;
    /// The array's size in cells.
    pub(super) const SIZE: i32 = 1;
    /// `g·d`, the offset of the first component from the fictitious start.
    pub(super) const SUBTRAHEND: i32 = 2;

    pub(super) fn bound(dimension: usize, side: Side) -> i32 {
        2 * dimension as i32 + if side == Side::Lower { 3 } else { 4 }
    }

    /// The number of indices of a dimension other than the first.
    pub(super) fn extent(self, dimension: usize) -> i32 {
        (2 * self.dimensions + 2 + dimension) as i32
    }

    pub(super) fn cells(self) -> i32 {
        3 * self.dimensions as i32 + 2
    }
}
