//! The list of handlers: which actions get one for each way of finding their operands, and which share one.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::handlers::{self, EITHER, FIXED, FRAME, Handler, Mode, NONE, compute};
use crate::action::Action;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    Compute(Action),
    Load,
    Store,
    Head,
    Jump,
    Anchor,
    Leave,
}

/// Names a handler: its family, and the modes of its left operand, its right operand and its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Form(pub Family, pub [Mode; 3]);

pub struct Handlers(pub FxHashMap<Form, Handler>);

pub static HANDLERS: LazyLock<Handlers> = LazyLock::new(|| {
    use Action::*;
    let mut list = Handlers(FxHashMap::default());
    list.accesses::<FIXED>();
    list.accesses::<FRAME>();
    list.0.extend::<[(Form, Handler); 5]>([
        (Form(Family::Head, [NONE; 3]), handlers::head),
        (Form(Family::Jump, [NONE; 3]), handlers::jump::<NONE>),
        (Form(Family::Jump, [NONE, NONE, FIXED]), handlers::jump::<FIXED>),
        (Form(Family::Anchor, [NONE, NONE, FIXED]), handlers::anchor),
        (Form(Family::Leave, [NONE; 3]), handlers::leave),
    ]);

    list.binary::<{ Subtract as usize }, NONE>();
    list.binary::<{ Less as usize }, NONE>();
    list.common::<{ Add as usize }>();
    list.common::<{ Subtract as usize }>();
    list.common::<{ Sum as usize }>();
    list.common::<{ ExactAdd as usize }>();
    list.common::<{ ExactSubtract as usize }>();
    list.common::<{ ExactMultiply as usize }>();

    list.rare::<{ Scale as usize }>();
    list.rare::<{ WrappingMultiply as usize }>();
    list.rare::<{ Divide as usize }>();
    list.rare::<{ Remainder as usize }>();
    list.rare::<{ FloorDivide as usize }>();
    list.rare::<{ FloorRemainder as usize }>();
    list.rare::<{ Wrap as usize }>();
    list.rare::<{ And as usize }>();
    list.rare::<{ Or as usize }>();
    list.rare::<{ ShiftLeft as usize }>();
    list.rare::<{ ShiftRight as usize }>();
    list.rare::<{ RealAdd as usize }>();
    list.rare::<{ RealSubtract as usize }>();
    list.rare::<{ RealMultiply as usize }>();
    list.rare::<{ RealDivide as usize }>();
    list.rare::<{ RealLess as usize }>();
    list.rare::<{ RealAtMost as usize }>();
    list.rare::<{ RealEqual as usize }>();
    list.rare::<{ Float as usize }>();
    list.rare::<{ Truncate as usize }>();
    list
});

impl Handlers {
    fn add<const ACTION: usize, const LEFT: Mode, const RIGHT: Mode, const RESULT: Mode>(&mut self) {
        let form = Form(Family::Compute(Action::ALL[ACTION]), [LEFT, RIGHT, RESULT]);
        self.0.insert(form, compute::<ACTION, LEFT, RIGHT, RESULT>);
    }

    /// The checks, copies, loads and stores with one mode of the left operand.
    fn accesses<const LEFT: Mode>(&mut self) {
        self.add::<{ Action::Copy as usize }, LEFT, NONE, NONE>();
        self.add::<{ Action::Copy as usize }, LEFT, NONE, FIXED>();
        self.add::<{ Action::Copy as usize }, LEFT, NONE, FRAME>();
        self.0.insert(Form(Family::Load, [LEFT, NONE, FIXED]), handlers::load::<LEFT, FIXED>);
        self.0.insert(Form(Family::Load, [LEFT, NONE, FRAME]), handlers::load::<LEFT, FRAME>);
        self.0.insert(Form(Family::Store, [LEFT, FIXED, NONE]), handlers::store::<LEFT, FIXED>);
        self.0.insert(Form(Family::Store, [LEFT, FRAME, NONE]), handlers::store::<LEFT, FRAME>);
    }

    fn binary<const ACTION: usize, const RESULT: Mode>(&mut self) {
        self.add::<ACTION, FIXED, FIXED, RESULT>();
        self.add::<ACTION, FIXED, FRAME, RESULT>();
        self.add::<ACTION, FRAME, FIXED, RESULT>();
        self.add::<ACTION, FRAME, FRAME, RESULT>();
    }

    fn common<const ACTION: usize>(&mut self) {
        self.binary::<ACTION, FIXED>();
        self.binary::<ACTION, FRAME>();
    }

    fn rare<const ACTION: usize>(&mut self) {
        self.add::<ACTION, EITHER, EITHER, EITHER>();
    }

    /// The most special handler for a form. A result that is wanted nowhere may have to go to a fixed address.
    pub fn find(&self, Form(family, [left, right, result]): Form) -> (Form, Handler) {
        let forms = [[left, right, result], [left, right, FIXED], [EITHER; 3]].map(|modes| Form(family, modes));
        forms.into_iter().find_map(|form| Some((form, *self.0.get(&form)?))).expect("every operation has a handler")
    }
}
