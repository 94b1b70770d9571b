//! Where slots lie in the host's memory, and how an operation is encoded to reach them.

use std::ptr;

use super::forms::{Family, Form, HANDLERS};
use super::handlers::{EITHER, FIXED, FRAME, Mode, NONE, Op, WORD};
use crate::action::{Action, Coefficients};
use crate::operation::{Kind, Operation, Spelling};
use crate::range::Range;
use crate::store::{Extent, Store};
use crate::value::{RegisterFile, Slot};

/// All that operations refer to, apart from each other.
pub struct Layout {
    /// A `Box` would claim to be the only pointer to its words whenever it moved.
    registers: Vec<i64>,
    /// By stack.
    extents: Vec<Extent>,
    /// By the `words` of the operations that print.
    pub spellings: Vec<Spelling>,
}

impl Layout {
    pub fn new(stores: &mut [Store]) -> Layout {
        Layout {
            registers: vec![0; size_of::<RegisterFile>() / WORD],
            extents: stores.iter_mut().map(Store::extent).collect(),
            spellings: Vec::new(),
        }
    }

    pub fn registers(&mut self) -> &mut RegisterFile {
        self.registers.first_chunk_mut().expect("the register file has its size")
    }

    /// Lets handlers reach the registers and the stores by their addresses, until those are next used in another way.
    pub fn expose(&mut self, stores: &mut [Store]) {
        assert!(stores.iter_mut().map(Store::extent).eq(self.extents.iter().copied()), "the stores have not moved");
        self.registers.as_mut_ptr().expose_provenance();
    }

    /// Where a cell of the main store lies, or would lie if the store had it.
    pub fn host_address(&self, address: i64) -> usize {
        let Extent { words, first, .. } = self.extents[0];
        words.wrapping_add((address.wrapping_sub(first) as usize).wrapping_mul(WORD))
    }

    /// The operation with this number, for a point where the main anchor lies in `anchor`.
    pub fn encode(&mut self, operation: &Operation, anchor: Range, number: usize) -> (Op, Form) {
        let &Operation { kind, left, right, check, .. } = operation;
        let (result, addend) = destination(operation);
        let (form, handler) = HANDLERS.find(form(kind, [left.source, right.source, result].map(mode)));
        let [left_mode, right_mode, result_mode] = form.modes;
        let mut op = Op {
            handler,
            left: self.operand(left.source, anchor, left_mode),
            right: self.operand(right.source, anchor, right_mode),
            result: self.operand(result, anchor, result_mode),
            check,
            addend,
            exit: ptr::null(),
            with: Coefficients::of(left, right),
            domain: Range::ALL,
            words: 0,
            steps: 0,
            number: u32::try_from(number).expect("code is dropped long before that"),
            #[cfg(feature = "coverage")]
            forms: [form, Form::DISPATCH],
        };
        match kind {
            Kind::Load { stack, domain } | Kind::Store { stack, domain } => {
                let extent = self.extents[usize::from(stack)];
                assert!(extent.covers(domain.scale(left.scale).shift(left.offset)), "an access stays in its store");
                // A handler counts from the word that the start of the domain names.
                (op.domain, op.words, op.with.offsets[0]) = (domain, extent.words, left.at(domain.low) - extent.first);
                if form.family == Family::Store {
                    op.result = extent.marks;
                }
            }
            Kind::Head { steps } => {
                // A head checks the frame, which is at hand, in place of the anchor.
                let frames = check.scale(WORD as i64).shift(self.host_address(0) as i64);
                assert!(check.is_all() || !frames.is_all(), "the check of an anchor survives being scaled");
                (op.steps, op.check) = (steps, frames);
            }
            Kind::Print(spelling) => {
                op.words = self.spellings.len();
                self.spellings.push(spelling);
            }
            Kind::Jump { steps, .. } => op.steps = steps,
            Kind::Anchor(address) => op.words = self.host_address(address),
            Kind::Compute(_) | Kind::Leave => {}
        }
        (op, form)
    }

    fn operand(&self, slot: Slot, anchor: Range, mode: Mode) -> usize {
        let (addresses, operand) = match slot {
            Slot::Register(number) => return self.registers.as_ptr().addr() + usize::from(number) * WORD,
            Slot::Cell(address) => (Range::only(address.into()), self.host_address(address.into())),
            Slot::Stack(stack, distance) => {
                assert_eq!(stack, 0, "the other stacks are reached by loads and stores");
                (anchor.shift(distance.into()), (distance as usize).wrapping_mul(WORD) | usize::from(mode == EITHER))
            }
        };
        assert!(self.extents[0].covers(addresses), "an operand lies in the store");
        operand
    }
}

/// The slot that an operation writes, and its [`Op::addend`].
fn destination(operation: &Operation) -> (Slot, i64) {
    match (operation.kind, operation.result) {
        (Kind::Jump { shift: 0, .. }, _) => (Slot::SINK, 0),
        (Kind::Jump { shift: word, .. } | Kind::Anchor(word), _) => (Slot::anchor(0), word),
        (_, None) => (Slot::SINK, 0),
        (_, Some((slot, addend))) => {
            assert_ne!(slot, Slot::anchor(0), "the main anchor changes only together with the frame");
            (slot, addend.wrapping_add(operation.check.low))
        }
    }
}

fn mode(slot: Slot) -> Mode {
    match slot {
        Slot::SINK => NONE,
        Slot::Stack(..) => FRAME,
        Slot::Register(_) | Slot::Cell(_) => FIXED,
    }
}

/// The form that suits an operation best. It leaves out the modes of the operands that are not used.
fn form(kind: Kind, [left, right, result]: [Mode; 3]) -> Form {
    match kind {
        Kind::Compute(Action::Copy) => Form::new(Family::Compute(Action::Copy), [left, NONE, result]),
        Kind::Compute(action) => Form::new(Family::Compute(action), [left, right, result]),
        Kind::Load { .. } => Form::new(Family::Load, [left, NONE, result]),
        Kind::Store { .. } => Form::new(Family::Store, [left, right, NONE]),
        Kind::Print(_) => Form::new(Family::Print, [EITHER; 3]),
        Kind::Head { .. } => Form::new(Family::Head, [NONE; 3]),
        Kind::Jump { .. } => Form::new(Family::Jump, [NONE, NONE, result]),
        Kind::Anchor(_) => Form::new(Family::Anchor, [NONE, NONE, result]),
        Kind::Leave => Form::new(Family::Leave, [NONE; 3]),
    }
}
