//! The list of handlers: which actions get one for each way of finding their operands, which share one, and which are
//! common enough to be fused in pairs.

use std::marker::PhantomData;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::handlers::{Anchor, Compute, Dispatch, EITHER, FIXED, FRAME, Handler, Head, Jump, Leave, Load, Mode, NONE};
use super::handlers::{Op, Print, Store, Work};
use crate::action::Action::{self, *};

/// The type of [`Work`] that does an operation, less its modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    Compute(Action),
    Load,
    Store,
    Print,
    Head,
    Jump,
    Anchor,
    Leave,
    Dispatch,
}

/// Names the work of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Form {
    pub family: Family,
    /// Of the left operand, the right operand and the result.
    pub modes: [Mode; 3],
}

impl Form {
    pub const DISPATCH: Form = Form::new(Family::Dispatch, [NONE; 3]);

    pub const fn new(family: Family, modes: [Mode; 3]) -> Form {
        Form { family, modes }
    }
}

/// The handlers, by the two pieces of work that each does. The second may be just the dispatch.
pub struct Handlers(FxHashMap<[Form; 2], Handler>);

pub static HANDLERS: LazyLock<Handlers> = LazyLock::new(|| {
    let mut list = Handlers(FxHashMap::default());
    list.single::<Head>();
    list.single::<Anchor>();
    list.single::<Leave>();
    list.single::<Print>();
    list.single::<Jump<NONE>>();
    list.single::<Jump<FIXED>>();
    list.accesses::<FIXED>();
    list.accesses::<FRAME>();

    list.binary::<{ Subtract as usize }, NONE>();
    list.binary::<{ Less as usize }, NONE>();
    list.in_every_mode::<{ Add as usize }>();
    list.in_every_mode::<{ Subtract as usize }>();
    list.in_every_mode::<{ Sum as usize }>();
    list.in_every_mode::<{ ExactAdd as usize }>();
    list.in_every_mode::<{ ExactSubtract as usize }>();
    list.in_every_mode::<{ ExactMultiply as usize }>();

    list.rare::<{ Scale as usize }>();
    list.rare::<{ WrappingMultiply as usize }>();
    list.rare::<{ Divide as usize }>();
    list.rare::<{ Remainder as usize }>();
    list.rare::<{ FloorDivide as usize }>();
    list.rare::<{ FloorRemainder as usize }>();
    list.rare::<{ Wrap as usize }>();
    list.rare::<{ And as usize }>();
    list.rare::<{ Or as usize }>();
    list.rare::<{ ReplaceLow as usize }>();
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

    common::<Firsts>(&mut list);
    list.add::<Move<FIXED, FRAME>, Jump<FIXED>>();
    list.add::<Move<FRAME, FRAME>, Jump<FIXED>>();
    list
});

type Move<const FROM: Mode, const TO: Mode> = Compute<{ Copy as usize }, FROM, NONE, TO>;

/// A closure over types, with which one list of work gives both halves of every pair.
trait Visitor {
    fn visit<W: Work>(list: &mut Handlers);
}

/// The work that is fused in pairs: what loops at fixed addresses are made of, and what calls and returns are.
fn common<V: Visitor>(list: &mut Handlers) {
    V::visit::<Move<FIXED, NONE>>(list);
    V::visit::<Move<FRAME, NONE>>(list);
    V::visit::<Move<FIXED, FIXED>>(list);
    V::visit::<Move<FIXED, FRAME>>(list);
    V::visit::<Move<FRAME, FRAME>>(list);
    V::visit::<Compute<{ Subtract as usize }, FIXED, FIXED, NONE>>(list);
    V::visit::<Compute<{ Subtract as usize }, FRAME, FIXED, NONE>>(list);
    V::visit::<Compute<{ Add as usize }, FIXED, FIXED, FIXED>>(list);
    V::visit::<Compute<{ Sum as usize }, FIXED, FIXED, FIXED>>(list);
    V::visit::<Compute<{ ExactMultiply as usize }, FIXED, FIXED, FIXED>>(list);
    V::visit::<Load<FIXED, FIXED>>(list);
    V::visit::<Load<FRAME, FIXED>>(list);
    V::visit::<Store<FIXED, FIXED>>(list);
}

/// Pairs each work that it visits with all common work, and with a jump.
struct Firsts;

impl Visitor for Firsts {
    fn visit<First: Work>(list: &mut Handlers) {
        common::<After<First>>(list);
        list.add::<First, Jump<NONE>>();
    }
}

/// Pairs `First` with each work that it visits.
struct After<First>(PhantomData<First>);

impl<First: Work> Visitor for After<First> {
    fn visit<Second: Work>(list: &mut Handlers) {
        list.add::<First, Second>();
    }
}

impl Handlers {
    fn add<First: Work, Second: Work>(&mut self) {
        self.insert([First::FORM, Second::FORM], First::run::<Second>);
    }

    /// Out of line, or each of some hundred handlers would bring its own copy of a hash table's insertion.
    #[inline(never)]
    fn insert(&mut self, forms: [Form; 2], handler: Handler) {
        self.0.insert(forms, handler);
    }

    fn single<Only: Work>(&mut self) {
        self.add::<Only, Dispatch>();
    }

    /// The checks, copies, loads and stores with one mode of the left operand.
    fn accesses<const LEFT: Mode>(&mut self) {
        self.single::<Move<LEFT, NONE>>();
        self.single::<Move<LEFT, FIXED>>();
        self.single::<Move<LEFT, FRAME>>();
        self.single::<Load<LEFT, FIXED>>();
        self.single::<Load<LEFT, FRAME>>();
        self.single::<Store<LEFT, FIXED>>();
        self.single::<Store<LEFT, FRAME>>();
    }

    /// An action with one mode of the result.
    fn binary<const ACTION: usize, const RESULT: Mode>(&mut self) {
        self.single::<Compute<ACTION, FIXED, FIXED, RESULT>>();
        self.single::<Compute<ACTION, FIXED, FRAME, RESULT>>();
        self.single::<Compute<ACTION, FRAME, FIXED, RESULT>>();
        self.single::<Compute<ACTION, FRAME, FRAME, RESULT>>();
    }

    fn in_every_mode<const ACTION: usize>(&mut self) {
        self.binary::<ACTION, FIXED>();
        self.binary::<ACTION, FRAME>();
    }

    /// One handler for all modes.
    fn rare<const ACTION: usize>(&mut self) {
        self.single::<Compute<ACTION, EITHER, EITHER, EITHER>>();
    }

    /// The most special handler for one operation. A result that is wanted nowhere may have to go to a fixed address.
    pub fn find(&self, Form { family, modes: [left, right, result] }: Form) -> (Form, Handler) {
        let forms = [[left, right, result], [left, right, FIXED], [EITHER; 3]].map(|modes| Form { family, modes });
        let find = |form| Some((form, *self.0.get(&[form, Form::DISPATCH])?));
        forms.into_iter().find_map(find).expect("every operation has a handler")
    }

    /// Gives the operations of a trace the handlers of pairs, since a dispatch costs more than most operations.
    pub fn fuse(&self, trace: Vec<(Op, Form)>) -> Vec<Op> {
        let (mut ops, forms): (Vec<_>, Vec<_>) = trace.into_iter().unzip();
        // Pairing from the end gives the most pairs.
        let mut unpaired = &forms[..];
        while let [ref before @ .., first, second] = *unpaired {
            if let Some(&handler) = self.0.get(&[first, second]) {
                ops[before.len()].handler = handler;
                #[cfg(feature = "coverage")]
                (ops[before.len()].forms = [first, second]);
                unpaired = before;
            } else {
                unpaired = &unpaired[..unpaired.len() - 1];
            }
        }
        ops
    }

    #[cfg(feature = "coverage")]
    pub fn forms(&self) -> impl Iterator<Item = &[Form; 2]> {
        self.0.keys()
    }
}
