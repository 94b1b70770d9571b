//! One run of a program from a known state, on either engine.

use serde_json::{Value, json};
use stackspec_fast::Vm;
use stackspec_reference::{Buffer, Dialect, Interpreter, Notes, Replacement, start, text};
use stackspec_spec::{Choices, Machine, State, Status, Trap};

use crate::snapshot::overlay;
use crate::{Checked, Difference, Place, snapshot};

/// Everything that determines a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trial<M: Machine> {
    /// The program.
    pub program: M::Program,
    /// The choices.
    pub choices: Choices,
    /// The state before the first step. If it is changed, it must still pass [`Machine::validate`].
    pub state: State<M>,
    /// The input, less whatever the machine read as it started.
    pub console: Buffer,
    /// The step limit.
    pub max_steps: u64,
    /// The trap that the machine raised as it started, so that no step runs.
    pub refusal: Option<Trap>,
}

/// Everything that a run comes to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Run<M: Machine> {
    /// How it ended.
    pub status: Status,
    /// The instructions completed.
    pub steps: u64,
    /// What it printed.
    pub output: Vec<u8>,
    /// How many bytes of input it consumed.
    pub consumed: usize,
    /// The final state.
    pub state: State<M>,
}

impl<M: Checked> Trial<M> {
    /// A run from the machine's ordinary start.
    pub fn new(program: M::Program, choices: Choices, input: impl Into<Vec<u8>>, max_steps: u64) -> Self {
        let mut console = Buffer::new(input);
        let (state, refusal) = match start(&program, &choices, &mut console) {
            Ok(state) => (state, None),
            Err(fault) => (M::cold(&program, &choices), Some(fault.trap())),
        };
        Trial { program, choices, state, console, max_steps, refusal }
    }

    /// Whether the state is the one that the machine's ordinary start gives on this input.
    pub fn is_from_start(&self) -> bool {
        let fresh = Trial::<M>::new(self.program.clone(), self.choices, self.console.input.clone(), self.max_steps);
        fresh.state == self.state && fresh.console == self.console
    }

    /// The same trial under other choices.
    ///
    /// # Errors
    /// A sentence that names the choices, if the run depends on them.
    pub fn under(&self, choices: Choices) -> Result<Self, String> {
        let differing = M::OPEN.iter().filter(|&&choice| choices.get(choice) != self.choices.get(choice));
        let names: Vec<_> = differing.map(|choice| format!("`{}`", choice.name())).collect();
        if names.is_empty() {
            return Ok(self.clone());
        }
        let start =
            |choices| Trial::<M>::new(self.program.clone(), choices, self.console.input.clone(), self.max_steps);
        let changes = |from: &State<M>, to: &State<M>| Place::fields(Place::changed(from, to), to);
        let outcome = |trial: &Trial<M>| {
            let Run { status, steps, output, consumed, state } = trial.on_reference();
            (status, steps, output, consumed, changes(&trial.state, &state))
        };
        let mut other = start(choices);
        let same = overlay(&mut other.state, &changes(&start(self.choices).state, &self.state)).is_ok()
            && M::validate(&other.program, &choices, &other.state).is_ok()
            && Dialect::<M>::usual()
                .print(&self.program, &Notes::default())
                .is_ok_and(|code| Dialect::<M>::usual().assemble(&code, &choices).is_ok())
            && outcome(self) == outcome(&other);
        if same { Ok(other) } else { Err(format!("the case depends on another {}", names.join(" or "))) }
    }

    /// The reference engine, about to take the first step.
    pub fn interpreter(&self) -> Interpreter<'_, M> {
        Interpreter::new(&self.program, &self.choices, self.state.clone())
    }

    /// The run on the spec.
    pub fn on_reference(&self) -> Run<M> {
        self.on_reference_with(None)
    }

    /// The run on the spec with some rules replaced.
    pub fn on_reference_with(&self, replacement: Option<Replacement<M>>) -> Run<M> {
        self.run(|console| {
            let mut interpreter = self.interpreter().replacing(replacement);
            (interpreter.run(console, Some(self.max_steps)), interpreter.state)
        })
    }

    /// The run on the threaded-code VM.
    pub fn on_fast(&self) -> Run<M> {
        self.run(|console| {
            let mut vm = Vm::new(&self.program, &self.choices, &self.state);
            (vm.run(console, Some(self.max_steps)), vm.state())
        })
    }

    fn run(&self, engine: impl FnOnce(&mut Buffer) -> ((Status, u64), State<M>)) -> Run<M> {
        let mut console = self.console.clone();
        let ((status, steps), state) = match self.refusal {
            Some(trap) => ((Status::Trapped(trap), 0), self.state.clone()),
            None => engine(&mut console),
        };
        Run::new(status, steps, console, state)
    }
}

impl<M: Checked> Run<M> {
    /// A run that ended so, with this console and state.
    pub fn new(status: Status, steps: u64, console: Buffer, state: State<M>) -> Self {
        Run { status, steps, output: console.output, consumed: console.consumed, state }
    }

    /// Every field in which `actual` differs from this run.
    pub fn differences(&self, actual: &Run<M>) -> Vec<Difference> {
        let outcome = [
            Difference::between("status", self.status, actual.status),
            Difference::between("steps", self.steps, actual.steps),
            Difference::in_output(&self.output, &actual.output),
            Difference::between("consumed", self.consumed, actual.consumed),
        ];
        let places = Place::changed(&self.state, &actual.state).into_iter();
        outcome.into_iter().flatten().chain(places.map(|place| place.difference(&self.state, &actual.state))).collect()
    }

    /// The object that `stackspec run --json` prints.
    pub fn to_json(&self) -> Value {
        json!({
            "status": self.status.name(),
            "trap": self.status.trap().map(Trap::code),
            "steps": self.steps,
            "output": text::from_bytes(&self.output),
            "state": snapshot(&self.state),
        })
    }
}
