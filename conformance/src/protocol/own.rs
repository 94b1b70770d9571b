//! The spec as a peer.

use stackspec_reference::{Buffer, Dialect, Interpreter, Replacement, choices};
use stackspec_spec::{State, Status};

use super::{Hello, Load, Peer, View};
use crate::format::{bytes, settings};
use crate::snapshot::{all_fields, read_state};
use crate::{Checked, Trial};

/// Our own end of the protocol.
#[derive(Clone, Debug)]
pub struct SpecPeer<M: Checked> {
    replacement: Option<Replacement<M>>,
    /// The run, with its current state and console.
    trial: Option<Trial<M>>,
}

impl<M: Checked> SpecPeer<M> {
    /// The spec, with some of its rules replaced if that is asked for.
    pub fn new(replacement: Option<Replacement<M>>) -> Self {
        SpecPeer { replacement, trial: None }
    }
}

impl<M: Checked> Peer for SpecPeer<M> {
    fn hello(&self) -> Hello {
        Hello::complete::<M>()
    }

    fn load(&mut self, load: &Load) -> Result<Option<Status>, String> {
        let choices = choices::<M>(Dialect::usual(), &settings(&load.choices))?;
        let assembled = Dialect::<M>::usual().assemble(&load.code, &choices);
        let program = assembled.map_err(|error| format!("`code` does not load: {error}"))?.program;
        let input = bytes("input", &load.input)?;
        let mut trial = Trial::new(program, choices, input.clone(), u64::MAX);
        if let Some(fields) = &load.state {
            trial.state = read_state(&M::cold(&trial.program, &choices), fields)?;
            M::validate(&trial.program, &choices, &trial.state)?;
            (trial.console, trial.refusal) = (Buffer::new(input), None);
        }
        Ok(self.trial.insert(trial).refusal.map(Status::Trapped))
    }

    fn step(&mut self) -> Option<Status> {
        let Trial { program, choices, state, console, .. } = self.trial.as_mut().expect("a program is loaded");
        let lent = State { registers: state.registers, banks: std::mem::take(&mut state.banks) };
        let mut interpreter = Interpreter::new(program, choices, lent).replacing(self.replacement);
        let end = interpreter.step(console);
        *state = interpreter.state;
        end
    }

    fn view(&self) -> View {
        let Some(Trial { state, console, .. }) = &self.trial else { return View::default() };
        let (output, consumed) = (console.output.clone(), Some(console.consumed));
        View { state: all_fields(state), output, consumed, ..View::default() }
    }
}
