//! Specialising a trace on a word. After one check it is static, and so are the addresses that come from it.
//!
//! A *pin* is made every time. A *guess* is given up once it has missed too often.

use super::Trace;
use crate::action::Action;
use crate::operation::{Guess, Test};
use crate::range::Range;
use crate::value::Value;

/// The misses at one instruction after which a word is no longer expected to be constant.
const CONSTANT_MISSES: u32 = 2;

/// The misses after which it is not expected to move with the stack either.
const NEAR_MISSES: u32 = 8;

impl Trace<'_> {
    /// Specialises the rest of the trace on `value` keeping its present distance from the static `base`.
    fn pin_to(&mut self, value: Value, base: Value, guess: Option<Guess>) -> Value {
        let value = self.resolve(value);
        if (value.source, value.scale) == (base.source, base.scale) {
            return value;
        }
        let distance = self.seen(value).wrapping_sub(self.seen(base));
        let test = Test::of_sum(value, base.times(-1), Range::only(distance));
        let blame = guess.and_then(|guess| self.blame(guess));
        if test.action == Action::Copy && self.has_just_made(value) {
            // That operation takes on the check, and its exit the blame.
            let maker = self.operations.len() - 1;
            assert!(self.require(value, Range::only(distance)).is_ok(), "the value is what it is seen to be");
            let exit = self.operations[maker].exit.as_mut().expect("it has one");
            exit.blame = blame.or(exit.blame);
        } else {
            self.emit_checked(test.into()).blame = blame;
        }
        // As after a branch, what follows is needed only for this one word.
        self.checkers.clear();
        let pinned = base.plus(distance);
        if value.scale == 1 && !value.is_static() {
            self.context.substitute(value.source, pinned.minus(value.offset));
            self.context.learn(value.source, pinned.minus(value.offset));
        }
        pinned
    }

    /// Whether the last operation has computed `value` for the current instruction, and has an exit.
    fn has_just_made(&self, value: Value) -> bool {
        let maker = self.maker(value).filter(|&maker| maker + 1 == self.operations.len());
        maker.and_then(|maker| self.operations[maker].exit.as_ref()).is_some_and(|exit| exit.steps == self.steps)
    }

    /// Specialises on a word that takes few values, such as a return address. Each other value gets its own trace.
    pub fn pin(&mut self, value: Value) -> i64 {
        self.pin_to(value, Value::constant(0), None).offset
    }

    /// As [`Trace::pin`], for an address that keeps its distance from the top of the main stack.
    pub fn pin_near(&mut self, value: Value) -> Value {
        self.pin_to(value, self.anchor(), None)
    }

    /// As [`Trace::pin_near`], for a word that moves `scale` times as fast as the stack.
    pub fn pin_scaled(&mut self, value: Value, scale: i64) -> Value {
        self.pin_to(value, self.anchor().times(scale), None)
    }

    /// Specialises on a word that is usually the same each time, until it proves not to be.
    pub fn guess(&mut self, value: Value) -> Value {
        let value = self.resolve(value);
        if value.is_static() || self.misses(Guess::Constant) >= CONSTANT_MISSES {
            return value;
        }
        self.pin_to(value, Value::constant(0), Some(Guess::Constant))
    }

    /// As [`Trace::guess`], and then that the frame which a static link leads to is at a fixed distance.
    pub fn guess_link(&mut self, link: Value) -> Value {
        let is_open = self.context.relative && !self.resolve(link).is_static();
        if is_open && (CONSTANT_MISSES..NEAR_MISSES).contains(&self.misses(Guess::Constant)) {
            return self.pin_to(link, self.anchor(), Some(Guess::Constant));
        }
        self.guess(link)
    }

    /// Guesses an entry of a display. The running procedure's frame moves with the stack; the others stay, as a rule.
    pub fn guess_frame(&mut self, frame: Value, is_running: bool) -> Value {
        let is_open = is_running && !self.resolve(frame).is_static() && self.misses(Guess::Constant) < NEAR_MISSES;
        if is_open { self.pin_to(frame, self.anchor(), Some(Guess::Constant)) } else { self.guess_link(frame) }
    }
}
