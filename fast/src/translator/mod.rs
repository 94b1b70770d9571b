//! The translator that the four machines share.
//!
//! A machine describes each instruction through a [`Trace`]: reads, conditions, arithmetic, writes. The trace follows
//! the path that the present state would take, emits an operation only where something has to be computed or checked,
//! and keeps all else in its [`Context`]. What it sees in the state steers it, but is never relied on without a check.

mod arithmetic;
mod checks;
mod joins;
mod memory;
mod profile;
mod writes;

pub use self::arithmetic::Operator;
pub use self::profile::Profile;
use crate::action::{Exit, Guess, Kind, Operation, Test};
use crate::context::Context;
use crate::range::Range;
use crate::store::Store;
use crate::value::{Place, RegisterFile, STACKS, Slot, Value};

/// The most steps between two joins.
pub const MAX_STEPS: u32 = 1024;

/// The instruction is left to its single-step handler: it would trap, or is rare, or reads input.
pub struct Declined;

pub type Fused<T = ()> = Result<T, Declined>;

/// Where control goes after an instruction, and why.
#[derive(Clone, Copy)]
pub enum Flow {
    Next(i64),
    Jump(i64),
    Call(i64),
    Return(i64),
}

/// What the translator needs to know of a machine, apart from its instructions.
pub struct Shape {
    /// For each stack, the register that points to its top. It must only be set to a static value.
    pub pointers: &'static [u8],
    /// The distances from such a pointer at which cells are in use.
    pub live: Range,
    /// The addresses in the main store that may be written.
    pub writable: Range,
    /// The ranges that stand for types, narrowest first. A loop keeps these when it cannot keep more.
    pub classes: Vec<Range>,
}

/// A machine as the translator sees it. A site is a number that names an instruction, and rises along the code.
pub trait Translate {
    fn shape(&self) -> Shape;

    /// The site of the next instruction.
    fn site(&self) -> i64;

    /// How many steps may run before a single-step handler must have a look.
    fn allowance(&self) -> u64 {
        u64::MAX
    }

    /// Copies out the registers, by the numbers that [`Translate::translate`] gives them.
    fn export(&self, registers: &mut [i64]);

    /// Takes the registers back, after translated code has made `steps` steps and come to `site`.
    fn import(&mut self, site: i64, registers: &[i64], steps: u64);

    /// One store for each stack.
    fn stores(&self) -> &[Store];

    fn stores_mut(&mut self) -> &mut [Store];

    /// Describes the instruction at `site`. Its writes take effect together, when it returns.
    fn translate(&self, site: i64, trace: &mut Trace) -> Fused<Flow>;
}

/// A finished trace.
pub struct Translation {
    pub operations: Vec<Operation>,
    /// The steps from the head to its end.
    pub steps: u32,
    /// Where the main anchor lies while the operations run.
    pub anchor: Range,
}

/// A write of the current instruction.
#[derive(Clone, Copy)]
struct Write {
    slot: Slot,
    value: Value,
    /// Whether it goes to memory at once.
    eager: bool,
}

/// An operation whose check can be narrowed to learn more about a slot.
#[derive(Clone, Copy)]
struct Checker {
    slot: Slot,
    operation: usize,
    /// The slot's word less the answer that is checked. `None` if the slot is the source of a checked address.
    distance: Option<i64>,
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
    site: i64,
    steps: u32,
    /// The version that the trace belongs to.
    version: usize,
    is_head: bool,
    calls: Vec<i64>,

    // About the current instruction.
    writes: Vec<Write>,
    /// The slots that it has used.
    held: Vec<Slot>,
    failed: Option<Test>,
    /// The earlier traces for it that have failed.
    pub alternatives: u32,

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
            is_head: false,
            calls: start.calls.clone(),
            writes: Vec::new(),
            held: Vec::new(),
            failed: start.failed,
            alternatives: start.alternatives,
            has_branched: false,
        }
    }

    /// Translates up to a join, a declined instruction, or `max_steps` steps from the head.
    pub fn translate(mut self, machine: &dyn Translate, max_steps: u64, is_head: bool) -> Translation {
        self.is_head = is_head;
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
        self.finish(start)
    }

    /// Puts first the checks of the anchors, which settle room on the stacks for the whole trace.
    fn finish(mut self, start: Exit) -> Translation {
        for index in 0..self.operations.len() {
            let Operation { left, right, result, .. } = self.operations[index];
            [left.source, right.source]
                .into_iter()
                .chain(result.map(|(slot, _)| slot))
                .for_each(|slot| self.admit(slot));
        }
        let anchors = self.context.anchors;
        for exit in self.operations.iter_mut().filter_map(|operation| operation.exit.as_mut()) {
            exit.context.anchors = anchors;
        }
        let checks = (0..STACKS).filter_map(|stack| {
            let operation = match stack {
                0 if self.is_head => Operation::bare(Kind::Head { steps: self.steps }),
                _ if anchors[stack].covers(start.context.anchors[stack]) => return None,
                _ => Test::of_slot(Slot::anchor(stack as u8), anchors[stack]).into(),
            };
            Some(Operation { check: anchors[stack], exit: Some(start.clone()), ..operation })
        });
        self.operations.splice(0..0, checks);
        Translation { operations: self.operations, steps: self.steps, anchor: anchors[0] }
    }

    /// The point before the current instruction.
    fn exit(&self) -> Exit {
        let (calls, alternatives) = (self.calls.clone(), self.alternatives + 1);
        Exit { calls, alternatives, ..Exit::new(self.site, self.steps, self.context.clone()) }
    }

    fn emit_checked(&mut self, operation: Operation) -> &mut Exit {
        let exit = self.exit();
        self.operations.push(operation);
        self.operations.last_mut().expect("an operation was pushed").exit.insert(exit)
    }

    /// How often a guess has been wrong at this instruction.
    fn misses(&self, guess: Guess) -> u32 {
        self.profile.misses(self.site, guess)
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
    pub fn range(&self, value: Value) -> Range {
        self.context.range(self.resolve(value))
    }

    /// A free temporary. An instruction tends to get the same one each time, so that a loop's contexts recur.
    fn temporary(&mut self) -> Slot {
        let preferred = (self.site as usize).wrapping_mul(3);
        let is_free = |&slot: &Slot| !self.held.contains(&slot) && !self.context.is_source(slot);
        let slot = (0..256).map(|attempt| Slot::temporary(preferred.wrapping_add(attempt))).find(is_free);
        self.held.push(slot.expect("a context is too small to use every temporary"));
        self.held[self.held.len() - 1]
    }
}
