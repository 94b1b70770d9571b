//! The translator that the four machines share.
//!
//! A machine describes each instruction through a [`Trace`]: reads, conditions, arithmetic, writes. The trace follows
//! the path that the present state would take, emits an operation only where something has to be computed or checked,
//! and keeps all else in its [`Context`]. What it sees in the state steers it, but is never relied on without a check.
//!
//! | Word | Meaning |
//! |---|---|
//! | site | A number that names an instruction, and rises along the code. |
//! | version | A site, with a context that holds whenever the version's code starts. |
//! | head | The first trace of a version, and its first operation. The traces at its exits are *side* traces. |
//! | join | The end of a trace, where it jumps to a version. |
//! | anchor | An address near the top of a stack, which stands still in a trace. Cells are named by their distance. |
//! | static | Constant, or at a fixed distance from an anchor. |
//! | pending | Written by the program, but so far only noted in the context. |
//! | seen | What a word is in the present state. Another run of the same code may find another. |
//!
//! Exactness rests on one rule: an operation that fails has changed nothing, and its exit holds the context from before
//! some instruction, whose effects have not begun or can be repeated. The single steps can always take over there.

mod aliasing;
mod anchors;
mod arithmetic;
mod branches;
mod checks;
mod guesses;
mod joins;
mod machine;
mod memory;
mod profile;
mod versions;
mod writes;

pub use self::arithmetic::Operator;
use self::checks::{Checked, Checker};
pub use self::machine::{Attempt, Declined, Flow, Shape, Translate, UNROLLED};
pub use self::profile::Profile;
use crate::context::Context;
use crate::operation::{Blame, Exit, Guess, Kind, Operation, Test};
use crate::range::Range;
use crate::store::Store;
use crate::value::{Place, RegisterFile, Slot, Value};

/// How a trace is reached.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// By a jump to its version, so it has to test for steps and room.
    Head,
    /// By an exit of another trace.
    Side,
}

/// A finished trace.
pub struct Translation {
    pub operations: Vec<Operation>,
    /// The steps from the head to its end.
    pub steps: u32,
    /// Where the main anchor is known to lie when the trace starts.
    pub assumed: Range,
}

/// A write of the current instruction.
#[derive(Clone, Copy)]
struct Write {
    slot: Slot,
    value: Value,
    /// Whether it goes to memory at once.
    eager: bool,
}

/// One path through the code, while it is being translated.
pub struct Trace<'a> {
    shape: &'a Shape,
    stores: &'a [Store],
    profile: &'a mut Profile,
    /// The registers as the operations so far would leave them, from the present state.
    registers: RegisterFile,
    /// Likewise the cells that they would write.
    overlay: Vec<(Place, i64)>,

    operations: Vec<Operation>,
    context: Context,
    /// The checks since the last branch.
    checkers: Vec<Checker>,
    /// The current instruction.
    site: i64,
    /// The steps from the head to that instruction.
    steps: u32,
    /// The version that the trace belongs to.
    version: usize,
    role: Role,
    /// The procedures that have been entered since the head, and not left.
    calls: Vec<i64>,

    // About the current instruction.
    writes: Vec<Write>,
    /// The slots that it has used, which must keep their words until it is committed.
    held: Vec<Slot>,
    /// The test whose failure has led to this trace.
    failed: Option<Test>,
    /// The earlier traces for it that have failed.
    alternatives: u32,
    has_branched: bool,
}

impl<'a> Trace<'a> {
    /// A trace that goes on from `start`. The stores and `registers` hold the exact state there.
    pub fn new(
        shape: &'a Shape,
        stores: &'a [Store],
        registers: &RegisterFile,
        profile: &'a mut Profile,
        version: usize,
        role: Role,
        start: &Exit,
    ) -> Trace<'a> {
        Trace {
            shape,
            stores,
            profile,
            registers: *registers,
            overlay: Vec::new(),
            operations: Vec::new(),
            context: start.context.clone(),
            checkers: Vec::new(),
            site: start.site,
            steps: start.steps,
            version,
            role,
            calls: start.calls.clone(),
            writes: Vec::new(),
            held: Vec::new(),
            failed: start.failed,
            alternatives: start.alternatives,
            has_branched: false,
        }
    }

    /// Translates up to a join, a declined instruction, or `max_steps` steps from the head.
    pub fn translate(mut self, machine: &dyn Translate, max_steps: u64) -> Translation {
        let start = self.exit();
        loop {
            let flow = (u64::from(self.steps) < max_steps).then(|| machine.translate(self.site, &mut self));
            let Some(Ok(flow)) = flow else {
                self.writes.clear();
                self.emit_checked(Operation::bare(Kind::Leave));
                break;
            };
            self.commit();
            self.steps += 1;
            (self.failed, self.alternatives) = (None, 0);
            if self.arrive(flow) {
                self.join();
                break;
            }
        }
        self.guard_anchors(&start);
        Translation { operations: self.operations, steps: self.steps, assumed: start.context.anchors[0] }
    }

    /// The earlier traces for the current instruction that have failed on the way here.
    pub fn alternatives(&self) -> u32 {
        self.alternatives
    }

    /// The point before the current instruction.
    fn exit(&self) -> Exit {
        let (calls, alternatives) = (self.calls.clone(), self.alternatives + 1);
        Exit { calls, alternatives, ..Exit::new(self.site, self.steps, self.context.clone()) }
    }

    /// Emits an operation that may fail, and gives its exit.
    fn emit_checked(&mut self, operation: Operation) -> &mut Exit {
        let exit = self.exit();
        self.operations.push(operation);
        self.operations.last_mut().expect("an operation was pushed").exit.insert(exit)
    }

    /// How often a guess has been wrong at this instruction.
    fn misses(&self, guess: Guess) -> u32 {
        self.profile.misses(self.site, guess)
    }

    fn blame(&self, guess: Guess) -> Option<Blame> {
        Some(Blame { site: self.site, guess })
    }

    fn seen_at(&self, place: Place) -> i64 {
        match place {
            Place::Register(number) => self.registers[number],
            Place::Cell(stack, address) => {
                let written = self.overlay.iter().rfind(|&&(other, _)| other == place).map(|&(_, word)| word);
                written.or_else(|| self.stores[stack].get(address)).expect("the address has been checked")
            }
        }
    }

    fn seen_in(&self, slot: Slot) -> i64 {
        self.seen_at(slot.locate(&self.registers))
    }

    /// The word that `value` will be when the trace first runs.
    pub fn seen(&self, value: Value) -> i64 {
        value.at(self.seen_in(value.source))
    }

    /// Notes that the last operation writes `slot`.
    fn wrote(&mut self, slot: Slot, word: i64, range: Range) {
        match slot.locate(&self.registers) {
            Place::Register(number) => self.registers[number] = word,
            cell => self.overlay.push((cell, word)),
        }
        self.checkers.retain(|checker| checker.slot != slot);
        self.context.forget(slot);
        self.context.set_range(slot, range);
    }

    /// The value in the simplest terms known by now.
    fn resolve(&self, value: impl Into<Value>) -> Value {
        let value = value.into();
        value.given(self.context.value(value.source))
    }

    /// What is certain about `value`.
    fn range(&self, value: Value) -> Range {
        self.context.range(self.resolve(value))
    }

    /// A free temporary. An instruction tends to get the same one each time, so that a loop's contexts recur.
    fn temporary(&mut self) -> Slot {
        // Most instructions need at most three, so neighbours seldom ask for the same.
        let preferred = (self.site as usize).wrapping_mul(3);
        let is_free = |&slot: &Slot| !self.held.contains(&slot) && !self.context.is_source(slot);
        let slot = (0..256).map(|attempt| Slot::temporary(preferred.wrapping_add(attempt))).find(is_free);
        let slot = slot.expect("a context is too small to use every temporary");
        self.held.push(slot);
        slot
    }
}
