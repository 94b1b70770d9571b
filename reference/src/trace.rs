//! A run on the spec, told one step at a time.

use stackspec_spec::{BankId, Console, Fault, Input, Machine, Outcome, Registers, Site, State, Status};

use crate::Interpreter;

/// One instruction that was run, or that trapped.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step<M: Machine> {
    /// Its number in the run, from 1.
    pub number: u64,
    /// The place of the instruction.
    pub site: Site,
    /// The instruction, unless fetching it trapped.
    pub instruction: Option<M::Instruction>,
    /// The name of its rule.
    pub rule: &'static str,
    /// What it changed, or why it trapped.
    pub outcome: Outcome<M>,
    before: M::Registers,
}

impl<M: Machine> Step<M> {
    /// The registers that it changed, with their new values.
    pub fn registers(&self) -> impl Iterator<Item = (&'static str, i64)> {
        let after = self.outcome.as_ref().map_or(self.before, |transition| transition.registers);
        let names = M::Registers::NAMES.iter().enumerate();
        names
            .filter(move |(index, _)| after.get(*index) != self.before.get(*index))
            .map(move |(index, name)| (*name, after.get(index)))
    }

    /// The cells that it wrote, in the row's order.
    pub fn writes(&self) -> impl Iterator<Item = (BankId, i64, M::Cell)> {
        let writes = self.outcome.iter().flat_map(|transition| transition.writes());
        writes.map(|write| (write.bank, write.address, write.cell))
    }

    /// What it printed.
    pub fn output(&self) -> &[u8] {
        self.outcome.as_ref().map_or(&[], |transition| &transition.output)
    }

    /// Why it trapped, if it did.
    pub fn fault(&self) -> Option<&Fault> {
        self.outcome.as_ref().err()
    }
}

/// A run that hands out its steps.
///
/// ```
/// use stackspec_reference::{Buffer, Interpreter, Tracer, load};
/// use stackspec_spec::{Machine, Status, pmachine::PMachine};
///
/// let loaded = load::<PMachine>("ldc i 7\nstp", None, &[]).unwrap();
/// let (program, choices) = (&loaded.assembled.program, &loaded.choices);
/// let mut tracer = Tracer::new(Interpreter::new(program, choices, PMachine::cold(program, choices)), None);
/// let mut console = Buffer::default();
///
/// let first = tracer.step(&mut console).unwrap();
/// assert_eq!(first.registers().collect::<Vec<_>>(), [("pc", 1), ("sp", 0)]);
/// assert_eq!(tracer.step(&mut console).unwrap().rule, "stp");
/// assert_eq!(tracer.status(), Some(Status::Halted));
/// ```
#[derive(Clone, Debug)]
pub struct Tracer<'p, M: Machine> {
    interpreter: Interpreter<'p, M>,
    steps: u64,
    limit: u64,
    end: Option<Status>,
}

impl<'p, M: Machine> Tracer<'p, M> {
    /// A run of at most `max_steps` steps from the interpreter's state.
    pub fn new(interpreter: Interpreter<'p, M>, max_steps: Option<u64>) -> Self {
        Tracer { interpreter, steps: 0, limit: max_steps.unwrap_or(u64::MAX), end: None }
    }

    /// The current state.
    pub fn state(&self) -> &State<M> {
        &self.interpreter.state
    }

    /// The instructions completed.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// How the run ended, once it has.
    pub fn status(&self) -> Option<Status> {
        self.end.or((self.steps == self.limit).then_some(Status::StepLimit))
    }

    /// What the next step would do.
    pub fn preview(&self, input: &mut dyn Input) -> Outcome<M> {
        self.interpreter.preview(input)
    }

    /// Takes the next step, unless the run has ended.
    pub fn step(&mut self, console: &mut dyn Console) -> Option<Step<M>> {
        if self.status().is_some() {
            return None;
        }
        let (number, before) = (self.steps + 1, self.state().registers);
        let (instruction, rule) = (self.interpreter.next_instruction(), self.interpreter.next_rule());
        let outcome = self.interpreter.preview(console);
        self.commit(&outcome, console);
        Some(Step { number, site: M::site(&before), instruction, rule, outcome, before })
    }

    /// Runs without telling, until `steps` instructions are complete or the run ends.
    pub fn skip_to(&mut self, steps: u64, console: &mut dyn Console) {
        while self.steps < steps && self.status().is_none() {
            self.commit(&self.interpreter.preview(console), console);
        }
    }

    fn commit(&mut self, outcome: &Outcome<M>, console: &mut dyn Console) {
        self.steps += u64::from(outcome.is_ok());
        self.end = match outcome {
            Ok(transition) => self.interpreter.commit(transition, console),
            Err(fault) => Some(Status::Trapped(fault.trap())),
        };
    }
}
