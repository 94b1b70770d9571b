//! The handlers of threaded code. All of the VM's `unsafe` is here and in [`Code::run`](super::Code::run).
//!
//! Every handler may assume what the assembler guarantees:
//!
//! 1. `op` points into a live trace, which ends with an operation that does not fall through, and an `exit` is null or
//!    points into a live trace. The handler of a pair is given only to an operation that the second's follows.
//! 2. A fixed operand is the address of a word of the register file or of a store.
//! 3. A frame operand, added to `frame`, is the address of a word of the main store: an earlier operation has checked
//!    the anchor, or the frame itself, against a range for which that is so.
//! 4. The `domain` of a load or a store lets through only indices of words in its store.
//!
//! Nothing else refers to those words while handlers run.
#![allow(unsafe_code)]

use std::ptr;

use stackspec_spec::Console;

use super::forms::{Family, Form};
use crate::action::{Action, Coefficients, Spelling};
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
    /// By the `words` of the operations that print.
    pub spellings: &'a [Spelling],
}

/// An operation in threaded form. What the commonest handlers read shares one cache line.
#[repr(C, align(64))]
pub struct Op {
    pub handler: Handler,
    pub left: usize,
    pub right: usize,
    /// For a store, the address of the marks of touched pages.
    pub result: usize,
    pub check: Range,
    /// Added to the answer's rank in `check`. For a jump, the shift of the anchor.
    pub addend: i64,
    /// Where to go on failure, or for a jump. Null until that has been translated.
    pub exit: *const Op,
    pub with: Coefficients,
    pub domain: Range,
    /// The address of a store's first word.
    pub words: usize,
    pub steps: u32,
    pub exit_number: u32,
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

#[inline(always)]
fn address<const MODE: Mode>(operand: usize, frame: usize) -> *mut i64 {
    ptr::with_exposed_provenance_mut(match MODE {
        FRAME => frame.wrapping_add(operand),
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
    unsafe fn run<Then: Work>(op: *const Op, frame: usize, fuel: i64, pause: &mut Pause) -> bool;
}

/// Passes control: by a jump to the operation's handler where the compiler makes one, and else by way of the loop.
pub struct Dispatch;

impl Work for Dispatch {
    const FORM: Form = Form(Family::Dispatch, [NONE; 3]);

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
    const FORM: Form = Form(Family::Leave, [NONE; 3]);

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

/// Applies the action with this number.
pub struct Compute<const ACTION: usize, const LEFT: Mode, const RIGHT: Mode, const RESULT: Mode>;

impl<const ACTION: usize, const LEFT: Mode, const RIGHT: Mode, const RESULT: Mode> Work
    for Compute<ACTION, LEFT, RIGHT, RESULT>
{
    const FORM: Form = Form(Family::Compute(Action::ALL[ACTION]), [LEFT, RIGHT, RESULT]);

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

pub struct Load<const LEFT: Mode, const RESULT: Mode>;

impl<const LEFT: Mode, const RESULT: Mode> Work for Load<LEFT, RESULT> {
    const FORM: Form = Form(Family::Load, [LEFT, NONE, RESULT]);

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

pub struct Store<const LEFT: Mode, const RIGHT: Mode>;

impl<const LEFT: Mode, const RIGHT: Mode> Work for Store<LEFT, RIGHT> {
    const FORM: Form = Form(Family::Store, [LEFT, RIGHT, NONE]);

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

pub struct Print;

impl Work for Print {
    const FORM: Form = Form(Family::Print, [EITHER; 3]);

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
    const FORM: Form = Form(Family::Head, [NONE; 3]);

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

/// `ANCHOR` is [`FIXED`] if the anchor moves.
pub struct Jump<const ANCHOR: Mode>;

impl<const ANCHOR: Mode> Work for Jump<ANCHOR> {
    const FORM: Form = Form(Family::Jump, [NONE, NONE, ANCHOR]);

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

/// Sets the anchor. Nothing uses the new frame before a head has checked it.
pub struct Anchor;

impl Work for Anchor {
    const FORM: Form = Form(Family::Anchor, [NONE, NONE, FIXED]);

    unsafe fn run<Then: Work>(op: *const Op, _: usize, fuel: i64, pause: &mut Pause) -> bool {
        // SAFETY: guarantees 1 and 2.
        unsafe {
            *address::<FIXED>((*op).result, 0) = (*op).addend;
            Then::run::<Dispatch>(op.add(1), (*op).words, fuel, pause)
        }
    }
}
