//! The run loop, and what it needs from a machine.

use stackspec_spec::{Choices, Console, End, Machine, State, Status, Trap};

use crate::engine::Engine;
use crate::translator::Translate;

/// The steps that translated code must make to repay entering and leaving it.
const WORTHWHILE: u64 = 16;

/// How often in a row it may fall short before it is tried less often.
const PATIENCE: u64 = 16;

/// The most turns of a loop that it then sits out.
const MAX_REST: u64 = 16;

/// A machine that the VM can run. Only this crate can implement it.
pub trait Threaded: Machine {
    /// The machine's state in the VM's own form.
    #[doc(hidden)]
    type Processor<'p>: Processor<'p, Self>;
}

/// What a part of an instruction did.
pub type Done = Result<(), Trap>;

/// What one instruction did: it trapped, or it ran and may have ended the run.
pub type Stepped = Result<Option<End>, Trap>;

/// A machine's registers and memory, with its single-step handlers.
pub trait Processor<'p, M: Machine>: Translate {
    /// Takes over a state.
    fn load(program: &'p M::Program, choices: &Choices, state: &State<M>) -> Self;

    /// Fetches and runs one instruction. A trap changes nothing, and consumes no input.
    fn step(&mut self, console: &mut dyn Console) -> Stepped;

    /// The state in the spec's form.
    fn state(&self) -> State<M>;
}

/// A program that is running.
pub struct Vm<'p, M: Threaded> {
    processor: M::Processor<'p>,
    engine: Engine,
}

impl<'p, M: Threaded> Vm<'p, M> {
    /// Starts from `state`, at a cost that depends on the cells in use and not on the size of the store.
    ///
    /// A run stays memory-safe on any input. It may give any result or panic if the state fails [`Machine::validate`],
    /// a choice has a value that [`Choices::set`] refuses, or an operand breaks the rule of its type, as a real that is
    /// not finite does.
    pub fn new(program: &'p M::Program, choices: &Choices, state: &State<M>) -> Self {
        let mut processor = M::Processor::load(program, choices, state);
        Vm { engine: Engine::new(&mut processor), processor }
    }

    /// Runs until the machine stops or traps, or `max_steps` instructions have run, and says how many did.
    ///
    /// A halting instruction counts as a step. One that traps does not, and changes nothing. After
    /// [`Status::StepLimit`], another call goes on where this one ended.
    pub fn run(&mut self, console: &mut dyn Console, max_steps: Option<u64>) -> (Status, u64) {
        let limit = max_steps.unwrap_or(u64::MAX);
        let (mut steps, mut shortfalls) = (0, 0u64);
        while steps < limit {
            let translated = self.engine.run(&mut self.processor, console, limit - steps);
            shortfalls = if translated < WORTHWHILE { shortfalls + 1 } else { 0 };
            steps += translated;

            // At least the one instruction that translated code has left is run as a single step.
            let (start, mut turns) = (steps, shortfalls.saturating_sub(PATIENCE).min(MAX_REST));
            while steps < limit && (steps == start || turns > 0) {
                let site = self.processor.site();
                match self.processor.step(console) {
                    Ok(None) => steps += 1,
                    Ok(Some(End::Halted)) => return (Status::Halted, steps + 1),
                    Ok(Some(End::StepLimit)) => return (Status::StepLimit, steps + 1),
                    Err(trap) => return (Status::Trapped(trap), steps),
                }
                let has_turned = self.processor.site() <= site;
                turns = turns.saturating_sub(has_turned.into());
            }
            self.engine.budget.note_single_steps(steps - start);
        }
        (Status::StepLimit, steps)
    }

    /// The whole state, down to the cells above the stack top.
    pub fn state(&self) -> State<M> {
        self.processor.state()
    }
}
