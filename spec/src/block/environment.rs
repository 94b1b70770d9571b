//! What the templates know at compile time: where each variable lies, and how high the stack stands.

use super::schemes::Repairs;
use super::syntax::{Bounds, Node, Place, Program, Routine, RoutineId, Scope, ScopeId, Shape};
use crate::Label;

impl Bounds {
    /// How many values the subscript can take.
    pub fn extent(self) -> i64 {
        i64::from(self.upper) - i64::from(self.lower) + 1
    }
}

impl Shape {
    /// The words that a variable of this shape takes.
    pub fn size(self) -> i64 {
        match self {
            Shape::Scalar => 1,
            Shape::Vector(bounds) => bounds.extent(),
            Shape::Matrix(rows, columns) => rows.extent() * columns.extent(),
        }
    }
}

impl Node {
    /// One of this construct's labels.
    pub fn label(self, stem: &'static str) -> Label {
        Label { stem, number: self.number }
    }
}

impl RoutineId {
    pub(super) fn label(self, stem: &'static str) -> Label {
        Label { stem, number: self.0 as u32 + 1 }
    }
}

/// Where one scope's variables lie in their frame.
#[derive(Debug)]
pub(super) struct Layout {
    level: i16,
    offsets: Vec<i64>,
    /// The offset of the first word after them.
    end: i64,
}

/// Variables lie in the order of their declarations. A routine starts a frame one level deeper; a minor scope goes on
/// where the scope around it ends, so minor scopes that follow each other share their words.
pub(super) fn lay_out(scopes: &[Scope]) -> Vec<Layout> {
    let mut layouts: Vec<Layout> = Vec::new();
    for scope in scopes {
        let (level, start) = match scope.outer.map(|outer| &layouts[outer.0]) {
            None => (0, 0),
            Some(outer) if scope.minor => (outer.level, outer.end),
            Some(outer) => (outer.level + 1, 0),
        };
        let mut layout = Layout { level, offsets: Vec::new(), end: start };
        for shape in &scope.variables {
            layout.offsets.push(layout.end);
            layout.end += shape.size();
        }
        layouts.push(layout);
    }
    layouts
}

/// A loop around the statement that is being translated.
#[derive(Debug)]
pub(super) struct Loop<'a> {
    /// The place after it.
    pub end: Label,
    /// Its surroundings.
    pub outside: Environment<'a>,
}

/// The surroundings of the construct that is being translated.
#[derive(Clone, Copy, Debug)]
pub struct Environment<'a> {
    program: &'a Program,
    layouts: &'a [Layout],
    pub(super) repairs: &'a Repairs,
    scope: ScopeId,
    routine: Option<RoutineId>,
    innermost: Option<&'a Loop<'a>>,
    pending: i64,
}

impl<'a> Environment<'a> {
    /// The main program's body.
    pub(super) fn new(program: &'a Program, layouts: &'a [Layout], repairs: &'a Repairs) -> Self {
        Environment { program, layouts, repairs, scope: program.main.scope, routine: None, innermost: None, pending: 0 }
    }

    /// The lexical level: 0 in the main program, and one more in each routine.
    pub fn level(self) -> i16 {
        self.layouts[self.scope.0].level
    }

    /// The words of the frame that hold parameters and variables, those of open minor scopes included.
    pub fn variables(self) -> i64 {
        self.layouts[self.scope.0].end
    }

    /// The words above the variables: operands, addresses and marks that wait for the construct to finish.
    pub fn pending(self) -> i64 {
        self.pending
    }

    /// The same surroundings, with `words` more waiting on the stack.
    #[must_use]
    pub fn above(self, words: i64) -> Self {
        Environment { pending: self.pending + words, ..self }
    }

    pub(super) fn in_scope(self, scope: ScopeId) -> Self {
        Environment { scope, ..self }
    }

    pub(super) fn in_routine(self, id: RoutineId) -> Self {
        Environment { routine: Some(id), ..self.in_scope(self.routine(id).body.scope) }
    }

    pub(super) fn routine(self, id: RoutineId) -> &'a Routine {
        &self.program.routines[id.0]
    }

    /// The start of the current routine's exit code.
    pub(super) fn cleanup(self) -> Label {
        self.routine.expect("a checked program returns only from routines").label("cleanup")
    }

    /// The loop that `exit count` leaves last.
    pub(super) fn enclosing_loop(self, count: usize) -> &'a Loop<'a> {
        let mut loops = std::iter::successors(self.innermost, |inner| inner.outside.innermost);
        loops.nth(count - 1).expect("a checked program leaves only the loops that it is in")
    }

    pub(super) fn shape(self, place: &Place) -> Shape {
        self.program.scopes[place.scope.0].variables[place.variable]
    }

    /// The level and the offset of a variable's first word.
    pub(super) fn location(self, place: &Place) -> (i16, i16) {
        let layout = &self.layouts[place.scope.0];
        (layout.level, layout.offsets[place.variable].try_into().expect("a checked program's frames fit the memory"))
    }
}

impl<'a> Loop<'a> {
    /// The surroundings of the loop's body.
    pub(super) fn inside(&'a self) -> Environment<'a> {
        Environment { innermost: Some(self), ..self.outside }
    }
}
