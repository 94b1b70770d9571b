//! The routines that compiled code calls for what no instruction does. Those in use follow the program's `stp`.
//!
//! The function that writes a routine starts by naming its cells: a result at 0, the parameters from 5 on, and then its
//! variables.

use std::collections::{HashSet, VecDeque};

use super::{I, Op, PCode, Translation, formats, functions, ldc_i, structures};
use crate::pascal::depth;
use crate::pascal::layout::MARK;
use crate::pascal::syntax::TypeId;
use crate::pmachine::Instruction::*;
use crate::{Item, Label, Origin};

/// A routine of the library. It is called like a procedure, and uses no static link.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Routine {
    Pad,
    Integer,
    Boolean,
    Character,
    String,
    Fixed,
    Floating,
    Compare,
    Root,
    Copy(TypeId),
}

/// What a call and a frame need to know of a routine.
struct Heading {
    name: &'static str,
    parameters: u32,
    variables: u32,
}

impl Routine {
    fn heading(self) -> Heading {
        match self {
            Routine::Pad => Heading { name: "pad", parameters: 2, variables: 0 },
            Routine::Integer => Heading { name: "write_integer", parameters: 2, variables: 2 },
            Routine::Boolean => Heading { name: "write_boolean", parameters: 2, variables: 0 },
            Routine::Character => Heading { name: "write_char", parameters: 2, variables: 0 },
            Routine::String => Heading { name: "write_string", parameters: 3, variables: 0 },
            Routine::Fixed => Heading { name: "write_fixed", parameters: 3, variables: 3 },
            Routine::Floating => Heading { name: "write_floating", parameters: 2, variables: 5 },
            Routine::Compare => Heading { name: "compare", parameters: 3, variables: 0 },
            Routine::Root => Heading { name: "sqrt", parameters: 1, variables: 1 },
            Routine::Copy(_) => Heading { name: "copy", parameters: 2, variables: 1 },
        }
    }

    pub(super) fn is_function(self) -> bool {
        matches!(self, Routine::Compare | Routine::Root)
    }

    fn label(self) -> Label {
        Label { stem: self.heading().name, number: if let Routine::Copy(ty) = self { ty.0 as u32 } else { 0 } }
    }

    /// The routine that has this label.
    pub(super) fn at(label: Label) -> Option<Routine> {
        use Routine::*;
        let ty = TypeId(label.number as usize);
        let all = [Pad, Integer, Boolean, Character, String, Fixed, Floating, Compare, Root, Copy(ty)];
        all.into_iter().find(|routine| routine.label() == label)
    }

    /// The `cup` that follows the mark and the arguments.
    pub(super) fn call(self) -> Op {
        Cup(self.heading().parameters, self.label())
    }

    fn code(self, origin: Origin, rho: &Translation) -> PCode {
        let body = Body { code: PCode::of(origin.scheme, origin.position), rho };
        let body = match self {
            Routine::Pad => formats::pad(body),
            Routine::Integer => formats::integer(body),
            Routine::Boolean => formats::boolean(body),
            Routine::Character => formats::character(body),
            Routine::String => formats::string(body),
            Routine::Fixed => formats::fixed(body),
            Routine::Floating => formats::floating(body),
            Routine::Compare => structures::compare_routine(body),
            Routine::Root => functions::root_routine(body),
            Routine::Copy(ty) => structures::copy_routine(body, ty, rho),
        };
        let Heading { parameters, variables, .. } = self.heading();
        PCode::of(origin.scheme, origin.position)
            .label(self.label())
            .emit_all([Ssp(MARK as u32 + parameters + variables), Sep(depth::greatest(&body.code, |_| false))])
            .then(body.code)
            .emit(if self.is_function() { Retf } else { Retp })
    }
}

/// Appends the routines that `code` needs. Each takes its origin from its first call.
pub(super) fn link(mut code: PCode, rho: &Translation) -> PCode {
    let mut wanted: VecDeque<_> = calls(&code).collect();
    let mut linked = HashSet::new();
    while let Some((routine, origin)) = wanted.pop_front() {
        if linked.insert(routine) {
            let routine = routine.code(origin, rho);
            wanted.extend(calls(&routine));
            code = code.then(routine);
        }
    }
    code
}

fn calls(code: &PCode) -> impl Iterator<Item = (Routine, Origin)> {
    code.items().filter_map(|item| match *item {
        Item::Instruction(Cup(_, label), origin) => Some((Routine::at(label)?, origin)),
        _ => None,
    })
}

/// The body of a routine, written with structured statements.
pub(super) struct Body<'a> {
    code: PCode,
    rho: &'a Translation<'a>,
}

impl Body<'_> {
    pub(super) fn emit(self, instructions: impl IntoIterator<Item = Op>) -> Self {
        Body { code: self.code.emit_all(instructions), ..self }
    }

    fn label(self, label: Label) -> Self {
        Body { code: self.code.label(label), ..self }
    }

    /// `if condition then inner`
    pub(super) fn when(self, condition: impl IntoIterator<Item = Op>, inner: impl FnOnce(Self) -> Self) -> Self {
        let [end] = self.rho.labels(["fi"]);
        inner(self.emit(condition).emit([Fjp(end)])).label(end)
    }

    /// `while condition do inner`
    pub(super) fn whilst(self, condition: impl IntoIterator<Item = Op>, inner: impl FnOnce(Self) -> Self) -> Self {
        let [top] = self.rho.labels(["while"]);
        self.label(top).when(condition, |body| inner(body).emit([Ujp(top)]))
    }

    /// Adds a constant to an integer variable.
    pub(super) fn add(self, variable: i32, amount: i64) -> Self {
        let step = if amount < 0 { Dec(I, -amount) } else { Inc(I, amount) };
        self.emit([Lod(I, 0, variable), step, Str(I, 0, variable)])
    }

    /// Runs `inner` as often as the variable says, counting it down.
    pub(super) fn times(self, variable: i32, inner: impl FnOnce(Self) -> Self) -> Self {
        self.whilst([Lod(I, 0, variable), ldc_i(0), Grt(I)], |body| inner(body).add(variable, -1))
    }
}
