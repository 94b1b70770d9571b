//! One run of a program from a known state, on either engine.

use stackspec_fast::Vm;
use stackspec_reference::{Buffer, Compiler, Diagnostic, Interpreter, Replacement, Target, start};
use stackspec_spec::{Choices, Machine, Outcome, Position, State, Status, Trap};

use crate::checked::language;
use crate::{Checked, Run};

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

    /// A run of a source text's code from the ordinary start. `compiler` stands in for the schemes, if it is given.
    ///
    /// # Errors
    /// If the text does not compile for `target`, or the machine has no source language.
    pub fn compiled(
        source: &str,
        target: &Target,
        compiler: Option<Compiler>,
        input: impl Into<Vec<u8>>,
        max_steps: u64,
    ) -> Result<Self, Diagnostic> {
        let language = language::<M>().map_err(|message| Diagnostic::new(Position::default(), message))?;
        let compiled = language.compile_with(compiler, source, target)?;
        Ok(Trial::new(compiled.assemble::<M>(&target.choices)?.program, target.choices, input, max_steps))
    }

    /// The same program and input from the ordinary start, under these choices.
    pub(crate) fn restarted(&self, choices: Choices) -> Self {
        Trial::new(self.program.clone(), choices, self.console.input.clone(), self.max_steps)
    }

    /// Whether the machine's ordinary start leads to the trial's state, or to its refusal.
    pub(crate) fn is_from_start(&self) -> bool {
        if self.refusal.is_some() {
            return true;
        }
        let fresh = self.restarted(self.choices);
        fresh.state == self.state && fresh.console == self.console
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

    /// Runs on the spec, and shows `visit` each step before it is taken, the one that traps included.
    pub fn walk(&self, mut visit: impl FnMut(&Interpreter<M>, &Outcome<M>)) {
        if self.refusal.is_some() {
            return;
        }
        let (mut interpreter, mut console) = (self.interpreter(), self.console.clone());
        for _ in 0..self.max_steps {
            let outcome = interpreter.preview(&mut console);
            visit(&interpreter, &outcome);
            if !outcome.is_ok_and(|transition| interpreter.commit(&transition, &mut console).is_none()) {
                return;
            }
        }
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
