//! The spec as a peer.

use stackspec_reference::{Buffer, Dialect, Interpreter, Replacement, choices, text};
use stackspec_spec::{Bank, State, Status};

use super::messages::all_fields;
use super::{Hello, Load, Peer, Values, View};
use crate::format::Fields;
use crate::snapshot::overlay;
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

/// The state that `fields` spell. It has the banks of `model`, and its registers where `fields` name none.
pub(super) fn read_state<M: Checked>(model: &State<M>, fields: &Fields) -> Result<State<M>, String> {
    let banks = model.banks.iter().map(|bank| Bank::new(bank.addresses(), bank.blank())).collect();
    let mut state = State { registers: model.registers, banks };
    overlay(&mut state, fields)?;
    Ok(state)
}

impl<M: Checked> Peer for SpecPeer<M> {
    fn hello(&self) -> Hello {
        M::OPEN.iter().fold(Hello::new(M::ID), |hello, &choice| hello.with_choice(choice, Values::Any))
    }

    fn load(&mut self, load: &Load) -> Result<Option<Status>, String> {
        let settings: Vec<_> = load.choices.iter().map(|(name, value)| (name.clone(), value.0.clone())).collect();
        let choices = choices::<M>(Dialect::usual(), &settings)?;
        let assembled = Dialect::<M>::usual().assemble(&load.code, &choices);
        let program = assembled.map_err(|error| format!("`code` does not load: {error}"))?.program;
        let input = text::to_bytes(&load.input).map_err(|character| format!("`{character}` in `input` is no byte"))?;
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
        let end = advance(&mut interpreter, console);
        *state = interpreter.state;
        end
    }

    fn view(&self) -> View {
        let Some(Trial { state, console, .. }) = &self.trial else { return View::default() };
        let (output, consumed) = (console.output.clone(), Some(console.consumed));
        View { state: all_fields(state), output, consumed, ..View::default() }
    }
}

/// Takes one step, and tells whether the run has ended.
pub(super) fn advance<M: Checked>(interpreter: &mut Interpreter<M>, console: &mut Buffer) -> Option<Status> {
    match interpreter.preview(console) {
        Ok(transition) => interpreter.commit(&transition, console),
        Err(fault) => Some(Status::Trapped(fault.trap())),
    }
}
