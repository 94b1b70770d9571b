//! What a scheme knows besides the construct that it translates.

use std::cell::Cell;
use std::ops::Deref;

use super::Repertoire;
use super::layout::Layout;
use super::syntax::{ProcedureId, Program, Type, TypeId, VariableId};
use crate::code::LabelCounter;
use crate::pmachine::Type as Tag;
use crate::{Choices, Label};

/// The stem of the label at which a declared function is entered.
pub(super) const FUNCTION: &str = "function";

/// What is the same throughout one translation.
pub(super) struct Translation<'a> {
    pub(super) program: &'a Program,
    pub(super) choices: &'a Choices,
    pub(super) repertoire: Repertoire,
    pub(super) layout: Layout,
    labels: LabelCounter,
}

impl<'a> Translation<'a> {
    pub(super) fn new(program: &'a Program, choices: &'a Choices, repertoire: Repertoire) -> Self {
        Translation { program, choices, repertoire, layout: Layout::of(program), labels: LabelCounter::default() }
    }

    /// Labels that occur nowhere else.
    pub(super) fn labels<const N: usize>(&self, stems: [&'static str; N]) -> [Label; N] {
        self.labels.fresh(stems)
    }

    /// The `T` of the tables: the tag of a value that takes one cell.
    pub(super) fn tag(&self, ty: TypeId) -> Tag {
        match self.program[ty] {
            Type::Subrange { host, .. } => self.tag(host),
            Type::Integer | Type::Enumeration(_) => Tag::Integer,
            Type::Real => Tag::Real,
            Type::Boolean => Tag::Boolean,
            Type::Char { .. } => Tag::Character,
            Type::Pointer(_) | Type::Nil => Tag::Address,
            Type::Array { .. } | Type::DescriptorArray { .. } | Type::Record(_) | Type::Routine(_) | Type::Set(_) => {
                unreachable!("no cell holds a value of this type")
            }
        }
    }

    /// The same, as an instruction's operand.
    pub(super) fn t(&self, ty: TypeId) -> Option<Tag> {
        Some(self.tag(ty))
    }

    /// The label of a procedure's `ssp`, which its callers jump to.
    pub(super) fn entry(&self, procedure: ProcedureId) -> Label {
        let stem = if self.program[procedure].result.is_some() { FUNCTION } else { "procedure" };
        Label { stem, number: procedure.0 as u32 }
    }
}

/// The tables' `ρ` and `st`: the translation, seen from the body of one procedure.
pub(super) struct Environment<'a> {
    translation: &'a Translation<'a>,
    pub(super) procedure: ProcedureId,
    frame: Cell<i32>,
}

impl<'a> Deref for Environment<'a> {
    type Target = Translation<'a>;

    fn deref(&self) -> &Translation<'a> {
        self.translation
    }
}

impl<'a> Environment<'a> {
    pub(super) fn inside(translation: &'a Translation<'a>, procedure: ProcedureId) -> Self {
        Environment { translation, procedure, frame: Cell::new(translation.layout.frames[procedure.0]) }
    }

    /// `st - st'`: how many static links lead from here to a frame at that nesting depth.
    pub(super) fn distance(&self, depth: u16) -> u16 {
        self.program[self.procedure].depth - depth
    }

    /// A variable's `d` and `ra`.
    pub(super) fn locate(&self, variable: VariableId) -> (u16, i32) {
        let owner = &self.program[self.program[variable].owner];
        (self.distance(owner.depth), self.layout.address(variable))
    }

    /// The type of the parameter whose `d` and `ra` these are.
    pub(super) fn parameter_at(&self, d: u16, ra: i32) -> TypeId {
        let owner = (0..d).fold(self.procedure, |inner, _| self.layout.outer[inner.0]);
        let parameters = &self.program[owner].parameters;
        self.program[parameters[parameters.partition_point(|&x| self.layout.address(x) < ra)]].ty
    }

    /// The relative address of some cells, after the variables, that nothing else uses.
    pub(super) fn scratch(&self, cells: i32) -> i32 {
        self.frame.replace(self.frame.get() + cells)
    }

    /// `n_a`: the size of the frame's static part, with all the scratch cells handed out so far.
    pub(super) fn frame(&self) -> u32 {
        self.frame.get() as u32
    }
}
