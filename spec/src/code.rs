//! What a translation scheme yields: instructions and labels, each instruction with its origin.

use std::cell::Cell;
use std::collections::VecDeque;
use std::fmt;

/// A place in a text. Lines and columns count from 1, and a column is a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: u32,
    /// The column.
    pub column: u32,
}

/// A name for a place in the code. It displays as `stem_number`, which every assembler reads as a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    /// What the place is for, such as `else`.
    pub stem: &'static str,
    /// What tells it from the other labels with that stem.
    pub number: u32,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}_{}", self.stem, self.number)
    }
}

/// Numbers the labels of one translation.
#[derive(Default)]
pub(crate) struct LabelCounter(Cell<u32>);

impl LabelCounter {
    /// Labels that occur nowhere else.
    pub(crate) fn fresh<const N: usize>(&self, stems: [&'static str; N]) -> [Label; N] {
        self.0.set(self.0.get() + 1);
        stems.map(|stem| Label { stem, number: self.0.get() })
    }
}

/// Where an instruction came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Origin {
    /// The id of the scheme that emitted it.
    pub scheme: &'static str,
    /// The place in the source program that the scheme was translating.
    pub position: Position,
}

/// One line of code. `I` is an instruction whose jump targets are still labels.
#[derive(Clone, Debug, PartialEq)]
pub enum Item<I> {
    /// The label of the next instruction.
    Label(Label),
    /// An instruction.
    Instruction(I, Origin),
}

/// A piece of code, built in the order in which a scheme's row lists its parts.
///
/// ```
/// # use stackspec_spec::{Code, Label, Position};
/// # let (at, condition, body) = (Position::default(), Code::empty(), Code::empty());
/// let (top, end) = (Label { stem: "while", number: 1 }, Label { stem: "od", number: 1 });
/// let code = Code::of("pascal/while", at)
///     .label(top).then(condition).emit(format!("fjp {end}"))
///     .then(body).emit(format!("ujp {top}")).label(end);
/// assert_eq!(code.items().count(), 4);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Code<I> {
    origin: Origin,
    items: VecDeque<Item<I>>,
}

impl<I> Code<I> {
    /// No code yet. What is emitted into it comes from `scheme`, applied at `position`.
    pub fn of(scheme: &'static str, position: Position) -> Self {
        Code { origin: Origin { scheme, position }, items: VecDeque::new() }
    }

    /// No code, for a scheme that only joins the code of others.
    pub fn empty() -> Self {
        Code::of("", Position::default())
    }

    /// Appends an instruction.
    pub fn emit(mut self, instruction: I) -> Self {
        self.items.push_back(Item::Instruction(instruction, self.origin));
        self
    }

    /// Appends several instructions.
    pub fn emit_all(self, instructions: impl IntoIterator<Item = I>) -> Self {
        instructions.into_iter().fold(self, Code::emit)
    }

    /// Appends a label.
    pub fn label(mut self, label: Label) -> Self {
        self.items.push_back(Item::Label(label));
        self
    }

    /// Appends the code of another scheme.
    pub fn then(mut self, mut other: Code<I>) -> Self {
        // Moving the shorter piece keeps the translation of deeply nested programs near linear.
        if self.items.len() < other.items.len() {
            std::mem::swap(&mut self.items, &mut other.items);
            other.items.into_iter().rev().for_each(|item| self.items.push_front(item));
        } else {
            self.items.append(&mut other.items);
        }
        self
    }

    /// Appends several pieces of code.
    pub fn then_all(self, pieces: impl IntoIterator<Item = Code<I>>) -> Self {
        pieces.into_iter().fold(self, Code::then)
    }

    /// The labels and instructions, in order.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = &Item<I>> {
        self.items.iter()
    }
}

impl<I> IntoIterator for Code<I> {
    type Item = Item<I>;
    type IntoIter = std::collections::vec_deque::IntoIter<Item<I>>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter()
    }
}

impl<I> FromIterator<Item<I>> for Code<I> {
    fn from_iter<T: IntoIterator<Item = Item<I>>>(items: T) -> Self {
        Code { items: items.into_iter().collect(), ..Code::empty() }
    }
}
