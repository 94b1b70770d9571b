//! The handlers of threaded code. All of the VM's `unsafe` is here, but for the call of [`run`].
//!
//! Every unsafe function in this file relies on these guarantees, which [`Code`](super::Code) establishes:
//!
//! 1. `op` points into a live trace, which ends with an operation that does not fall through. An `exit` is null or the
//!    start of a live trace, and for a jump that is a head. The handler of a pair is given only to an operation that
//!    the second's follows.
//! 2. A fixed operand is the address of a word of the register file or of a store.
//! 3. A frame operand, added to `frame`, is the address of a word of the main store. The frame always corresponds to
//!    the main anchor, and on every path to the operation one of them has been checked against a range for which that
//!    is so.
//! 4. The `domain` of a load or a store lets through only indices of words in its store.
//! 5. Nothing else refers to those words while handlers run.
#![expect(unsafe_code, reason = "handlers check no bounds")]

use std::ptr;

use stackspec_spec::Console;

use super::forms::{Family, Form};
use crate::action::{Action, Coefficients};
use crate::operation::Spelling;
use crate::range::Range;
use crate::store::PAGE;

/// Runs operations from `op` on, and says whether they have stopped. `pause` then tells where.
pub type Handler = unsafe fn(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool;

/// The arguments of a handler while none is running, and what printing needs.
pub struct Pause<'a> {
    pub op: *const Op,
    /// The address in the host's memory that corresponds to the main anchor.
    pub frame: usize,
    /// The steps that were still allowed at the last head.
    pub fuel: i64,
    pub console: &'a mut dyn Console,
    pub spellings: &'a [Spelling],
}

/// An operation in threaded form. What the commonest handlers read shares one cache line.
#[repr(C, align(64))]
pub struct Op {
    pub handler: Handler,
    /// The operands, each as its [`Mode`] has it.
    pub left: usize,
    pub right: usize,
    /// For a store, the address of the marks of touched pages.
    pub result: usize,
    /// Where the answer must lie. For a head, where the frame must.
    pub check: Range,
    /// Added to the answer's rank in `check`. For a jump, the shift of the anchor; for [`Anchor`], the new one.
    pub addend: i64,
    /// Where to go on failure, or for a jump. Null until that has been translated.
    pub exit: *const Op,
    pub with: Coefficients,
    /// Where the left operand of a load or a store must lie.
    pub domain: Range,
    /// For those, the address of the store's first word. For [`Print`], its spelling; for [`Anchor`], the new frame.
    pub words: usize,
    /// The steps that a head needs, or that a jump counts.
    pub steps: u32,
    /// Names the operation to [`Code`](super::Code).
    pub number: u32,
    #[cfg(feature = "coverage")]
    pub forms: [Form; 2],
}

/// How a handler finds an operand. Handlers are generic over these numbers.
pub type Mode = u8;
/// There is no such operand.
pub const NONE: Mode = 0;
/// At a fixed address.
pub const FIXED: Mode = 1;
/// At a distance from the frame.
pub const FRAME: Mode = 2;
/// Decided when it runs, which spares a rare action its eight handlers: an odd number is a distance, plus 1.
pub const EITHER: Mode = 3;

pub const WORD: usize = size_of::<i64>();

/// Runs from `pause` until a handler stops, and gives the number of the operation at which it has.
///
/// # Safety
/// The guarantees hold for the `op` and the `frame` of `pause`. They then hold again on return.
pub unsafe fn run(pause: &mut Pause) -> usize {
    // SAFETY: guarantee 1, which each handler keeps for the operation that it leaves in `pause`.
    unsafe {
        loop {
            #[cfg(feature = "coverage")]
            crate::coverage::record((*pause.op).forms);
            if ((*pause.op).handler)(pause.op, pause.frame, pause.fuel, pause) {
                return (*pause.op).number as usize;
            }
        }
    }
}

#[inline(always)]
fn address<const MODE: Mode>(operand: usize, frame: usize) -> *mut i64 {
    ptr::with_exposed_provenance_mut(match MODE {
        FRAME => frame.wrapping_add(operand),
        // Without a branch: `frame - 1` is added if the operand is odd, and else nothing.
        EITHER => operand.wrapping_add(frame.wrapping_sub(1) & (operand & 1).wrapping_neg()),
        _ => operand,
    })
}

#[inline(always)]
unsafe fn read<const MODE: Mode>(operand: usize, frame: usize) -> i64 {
    // SAFETY: guarantees 2 and 3.
    if MODE == NONE { 0 } else { unsafe { *address::<MODE>(operand, frame) } }
}

/// How far `word` lies above the start of `range`, if it lies in it.
#[inline(always)]
fn rank(range: Range, word: i64) -> Option<i64> {
    Some(word.wrapping_sub(range.low)).filter(|&rank| rank as u64 <= range.span)
}

/// Makes the compiler put the path that calls it out of line, so that success takes no branch but the dispatch.
#[cold]
fn unlikely() {}

#[inline(always)]
fn stop(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
    unlikely();
    (pause.op, pause.frame, pause.fuel) = (op, frame, fuel);
    true
}

/// The work of one operation. A handler is `First::run::<Second>`, which does two operations for one dispatch, or
/// `Only::run::<Dispatch>`.
pub trait Work {
    const FORM: Form;

    /// Does the operation at `op`, and on success lets `Then` do the one after it.
    ///
    /// # Safety
    /// The guarantees hold, and those two operations were encoded for the forms of `Self` and `Then`.
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool;
}

/// Passes control: by a jump to the operation's handler where the compiler makes one, and else by way of the loop.
pub struct Dispatch;

impl Work for Dispatch {
    const FORM: Form = Form::DISPATCH;

    #[inline(always)]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantee 1.
        if cfg!(tail_calls) {
            unsafe { ((*op).handler)(op, frame, fuel, pause) }
        } else {
            !stop(op, frame, fuel, pause)
        }
    }
}

/// Takes the exit.
pub struct Leave;

impl Work for Leave {
    const FORM: Form = Form::new(Family::Leave, [NONE; 3]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantee 1.
        unsafe {
            if (*op).exit.is_null() {
                return stop(op, frame, fuel, pause);
            }
            Dispatch::run::<Dispatch>((*op).exit, frame, fuel, pause)
        }
    }
}

/// Checks an answer, stores it, and goes on.
#[cfg_attr(tail_calls, inline(always))]
unsafe fn deliver<const RESULT: Mode, Then: Work>(
    answer: Option<i64>,
    op: *const Op,
    frame: usize,
    fuel: i64,
    pause: &mut Pause,
) -> bool {
    // SAFETY: guarantees 1 to 3.
    unsafe {
        let Some(rank) = answer.and_then(|answer| rank((*op).check, answer)) else {
            unlikely();
            return Leave::run::<Dispatch>(op, frame, fuel, pause);
        };
        if RESULT != NONE {
            *address::<RESULT>((*op).result, frame) = rank.wrapping_add((*op).addend);
        }
        Then::run::<Dispatch>(op.add(1), frame, fuel, pause)
    }
}

/// Applies the action with this number. A constant parameter cannot be an enum.
pub struct Compute<const ACTION: usize, const LEFT: Mode, const RIGHT: Mode, const RESULT: Mode>;

impl<const ACTION: usize, const LEFT: Mode, const RIGHT: Mode, const RESULT: Mode> Work
    for Compute<ACTION, LEFT, RIGHT, RESULT>
{
    const FORM: Form = Form::new(Family::Compute(Action::ALL[ACTION]), [LEFT, RIGHT, RESULT]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 to 3.
        unsafe {
            let (left, right) = (read::<LEFT>((*op).left, frame), read::<RIGHT>((*op).right, frame));
            let answer = const { Action::ALL[ACTION] }.apply(left, right, &(*op).with);
            deliver::<RESULT, Then>(answer, op, frame, fuel, pause)
        }
    }
}

/// The index in its store of the word that a load or a store names.
#[inline(always)]
fn index(op: &Op, source: i64) -> Option<usize> {
    rank(op.domain, source).map(|rank| rank.wrapping_mul(op.with.scales[0]).wrapping_add(op.with.offsets[0]) as usize)
}

/// Reads the word at a computed address.
pub struct Load<const LEFT: Mode, const RESULT: Mode>;

impl<const LEFT: Mode, const RESULT: Mode> Work for Load<LEFT, RESULT> {
    const FORM: Form = Form::new(Family::Load, [LEFT, NONE, RESULT]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 to 4.
        unsafe {
            let index = index(&*op, read::<LEFT>((*op).left, frame));
            let word = index.map(|index| read::<FIXED>((*op).words + index * WORD, 0));
            deliver::<RESULT, Then>(word, op, frame, fuel, pause)
        }
    }
}

/// Writes the word at a computed address, and marks its page.
pub struct Store<const LEFT: Mode, const RIGHT: Mode>;

impl<const LEFT: Mode, const RIGHT: Mode> Work for Store<LEFT, RIGHT> {
    const FORM: Form = Form::new(Family::Store, [LEFT, RIGHT, NONE]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 to 4; a store has a mark for each page of its words.
        unsafe {
            let Some(index) = index(&*op, read::<LEFT>((*op).left, frame)) else {
                unlikely();
                return Leave::run::<Dispatch>(op, frame, fuel, pause);
            };
            let word = read::<RIGHT>((*op).right, frame).wrapping_add((*op).with.offsets[1]);
            *address::<FIXED>((*op).words + index * WORD, 0) = word;
            *ptr::with_exposed_provenance_mut::<u8>((*op).result + index / PAGE) = 1;
            Then::run::<Dispatch>(op.add(1), frame, fuel, pause)
        }
    }
}

/// Prints the left operand.
pub struct Print;

impl Work for Print {
    const FORM: Form = Form::new(Family::Print, [EITHER; 3]);

    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        /// Out of line, so that the handler lends out nothing of its own frame and can end in a jump.
        #[inline(never)]
        fn print(pause: &mut Pause, spelling: usize, word: i64) {
            pause.spellings[spelling].print(pause.console, word);
        }
        // SAFETY: guarantees 1 to 3.
        unsafe {
            print(pause, (*op).words, read::<EITHER>((*op).left, frame).wrapping_add((*op).with.offsets[0]));
            Then::run::<Dispatch>(op.add(1), frame, fuel, pause)
        }
    }
}

/// The one test of steps and room for all the traces that branch from here.
pub struct Head;

impl Work for Head {
    const FORM: Form = Form::new(Family::Head, [NONE; 3]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantee 1.
        unsafe {
            if fuel < i64::from((*op).steps) {
                return stop(op, frame, fuel, pause);
            }
            deliver::<NONE, Then>(Some(frame as i64), op, frame, fuel, pause)
        }
    }
}

/// Counts the steps since the head, and does the work of the next head. `ANCHOR` is [`FIXED`] if the anchor moves.
pub struct Jump<const ANCHOR: Mode>;

impl<const ANCHOR: Mode> Work for Jump<ANCHOR> {
    const FORM: Form = Form::new(Family::Jump, [NONE, NONE, ANCHOR]);

    #[cfg_attr(tail_calls, inline(always))]
    unsafe fn run<Then: Work>(op: *const Op, mut frame: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 and 2. The exit of a jump is a head, which checks the new frame.
        unsafe {
            let fuel = fuel - i64::from((*op).steps);
            if ANCHOR == FIXED {
                *address::<FIXED>((*op).result, 0) = read::<FIXED>((*op).result, 0).wrapping_add((*op).addend);
                frame = frame.wrapping_add(((*op).addend as usize).wrapping_mul(WORD));
            }
            if (*op).exit.is_null() {
                return stop(op, frame, fuel, pause);
            }
            Head::run::<Dispatch>((*op).exit, frame, fuel, pause)
        }
    }
}

/// Sets the anchor, and the frame with it.
pub struct Anchor;

impl Work for Anchor {
    const FORM: Form = Form::new(Family::Anchor, [NONE, NONE, FIXED]);

    unsafe fn run<Then: Work>(op: *const Op, _: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 and 2.
        unsafe {
            *address::<FIXED>((*op).result, 0) = (*op).addend;
            Then::run::<Dispatch>(op.add(1), (*op).words, fuel, pause)
        }
    }
}
