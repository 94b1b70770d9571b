//! What a scheme knows besides the construct that it translates.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::HashMap;
use std::ops::Deref;

use super::Refusal;
use super::layout::{Layout, MAX_DATA};
use crate::aarhus::{Level, Word};
use crate::code::LabelCounter;
use crate::pascal::syntax::{ProcedureId, Program, Type, TypeId, VariableId};
use crate::{Code, Label, Position};

/// What is the same throughout one translation, and what the schemes hand out or collect along the way.
pub(super) struct Translation<'a> {
    pub(super) program: &'a Program,
    pub(super) layout: Layout,
    labels: LabelCounter,
    constants: RefCell<Constants>,
    refusal: OnceCell<Refusal>,
}

#[derive(Default)]
struct Constants {
    words: Vec<Word>,
    places: HashMap<Vec<Word>, usize>,
}

impl<'a> Translation<'a> {
    pub(super) fn new(program: &'a Program) -> Result<Self, Refusal> {
        let (labels, constants, refusal) = Default::default();
        Ok(Translation { program, layout: Layout::of(program)?, labels, constants, refusal })
    }

    /// The constant segment, unless some scheme has refused.
    pub(super) fn finish(self) -> Result<Vec<Word>, Refusal> {
        self.refusal.into_inner().map_or(Ok(self.constants.into_inner().words), Err)
    }

    /// Notes that the program has no code. The first reason stands.
    pub(super) fn refuse<I>(&self, position: Position, reason: impl Into<String>) -> Code<I> {
        self.refusal.get_or_init(|| Refusal { position, reason: reason.into() });
        Code::empty()
    }

    /// Refuses something that the machine has no instructions for. `what` is a plural.
    pub(super) fn unsupported<I>(&self, position: Position, what: &str) -> Code<I> {
        self.refuse(position, format!("{what} are not supported on the Aarhus machine"))
    }

    /// Labels that occur nowhere else.
    pub(super) fn labels<const N: usize>(&self, stems: [&'static str; N]) -> [Label; N] {
        self.labels.fresh(stems)
    }

    /// The ON of a long constant in data segment 1. Equal constants share their words.
    pub(super) fn constant(&self, constant: Vec<Word>, at: Position) -> i16 {
        let Constants { words, places } = &mut *self.constants.borrow_mut();
        let on = *places.entry(constant).or_insert_with_key(|constant| {
            words.extend(constant);
            words.len() - constant.len() + 1
        });
        self.numbered(on as i64, at)
    }

    /// An ON as an argument. One that is too large refuses the program.
    fn numbered(&self, on: i64, at: Position) -> i16 {
        if on > MAX_DATA {
            drop(self.refuse::<()>(at, format!("this needs more than the {MAX_DATA} words of a data segment")));
        }
        on.min(MAX_DATA) as i16
    }

    /// A procedure's BN.
    pub(super) fn level(&self, procedure: ProcedureId) -> Level {
        self.layout.segments[procedure.0].level
    }

    /// A variable's BN and ON.
    pub(super) fn locate(&self, variable: VariableId) -> (Level, i16) {
        (self.level(self.program[variable].owner), self.layout.ordinal_number(variable))
    }

    /// Whether values of a type are computed on EVST. The others that take one word are computed on ADST.
    pub(super) fn is_wide(&self, ty: TypeId) -> bool {
        matches!(self.program[ty], Type::Real | Type::Set(_))
    }
}

/// The translation, seen from the body of one procedure.
pub(super) struct Environment<'a> {
    translation: &'a Translation<'a>,
    procedure: ProcedureId,
    data: Cell<i64>,
    scratch: OnceCell<(Level, i16, i16)>,
}

impl<'a> Deref for Environment<'a> {
    type Target = Translation<'a>;

    fn deref(&self) -> &Translation<'a> {
        self.translation
    }
}

impl<'a> Environment<'a> {
    pub(super) fn inside(translation: &'a Translation<'a>, procedure: ProcedureId) -> Self {
        let data = Cell::new(translation.layout.segments[procedure.0].words);
        Environment { translation, procedure, data, scratch: OnceCell::new() }
    }

    /// The BN and ON of a word, after the variables, that nothing else uses.
    pub(super) fn reserve(&self) -> (Level, i16) {
        self.data.set(self.data.get() + 1);
        (self.level(self.procedure), self.numbered(self.data.get(), self.program[self.procedure].position))
    }

    /// The BN and the ONs `s` and `t` of two words that all schemes share. So a scheme keeps nothing in them across
    /// the code of another.
    pub(super) fn scratch(&self) -> (Level, i16, i16) {
        *self.scratch.get_or_init(|| (self.level(self.procedure), self.reserve().1, self.reserve().1))
    }

    /// DATALENGTH, with all the words reserved so far.
    pub(super) fn data(&self) -> u16 {
        self.data.get().min(MAX_DATA) as u16
    }
}
