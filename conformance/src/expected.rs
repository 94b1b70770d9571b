//! What a case says of its run, with the format's defaults filled in.

use stackspec_spec::{Machine, Next, State, Status};

use crate::format::{Ending, Expect, TrapCode, bytes};
use crate::snapshot::{Place, overlay};
use crate::{Checked, Difference, Run, Trial};

/// What a case says of its run.
#[derive(Clone, Debug)]
pub struct Expected<M: Machine> {
    /// How it ends.
    pub status: Status,
    /// The instructions completed, if the case determines them.
    steps: Option<u64>,
    /// What it prints.
    pub output: Vec<u8>,
    /// The bytes of input consumed, if the case says.
    consumed: Option<usize>,
    /// The final state, as far as `named` goes.
    state: State<M>,
    /// The places that are compared; `None` if all are.
    named: Option<Vec<Place>>,
}

impl<M: Checked> Expected<M> {
    /// `case_steps` is the number of steps that the case runs, unless it runs to its end.
    pub(crate) fn new(expect: &Expect, case_steps: Option<u64>, trial: &Trial<M>) -> Result<Self, String> {
        let status = match (expect.status, expect.trap) {
            (None | Some(Ending::Trapped), Some(TrapCode(trap))) => Status::Trapped(trap),
            (Some(_), Some(_)) | (Some(Ending::Trapped), None) => {
                return Err("`trap` and `status: trapped` go together".into());
            }
            (Some(Ending::StepLimit), None) => Status::StepLimit,
            (None, None) if case_steps.is_some() => Status::StepLimit,
            (Some(Ending::Halted) | None, None) => Status::Halted,
        };
        let steps = expect.steps.or(case_steps.map(|steps| steps.saturating_sub(status.trap().is_some().into())));
        let mut state = trial.state.clone();
        if case_steps.is_some() {
            advance(trial, &mut state, steps.unwrap_or(0));
        }
        let named = overlay(&mut state, &expect.state)?;
        let output = bytes("output", &expect.output)?;
        let named = case_steps.is_none().then_some(named);
        Ok(Expected { status, steps, output, consumed: expect.consumed, state, named })
    }

    /// Every field in which a run differs from what is expected.
    pub fn differences(&self, run: &Run<M>) -> Vec<Difference> {
        let outcome = [
            Difference::between("status", self.status, run.status),
            self.steps.and_then(|steps| Difference::between("steps", steps, run.steps)),
            Difference::in_output(&self.output, &run.output),
            self.consumed.and_then(|consumed| Difference::between("consumed", consumed, run.consumed)),
        ];
        let places = match &self.named {
            Some(named) => named.clone(),
            None => Place::changed(&self.state, &run.state),
        };
        let state = places.into_iter().map(|place| place.difference(&self.state, &run.state));
        outcome.into_iter().flatten().chain(state.filter(|field| field.expected != field.actual)).collect()
    }
}

/// The ordinary advance of the program counter: so many fetches, and no rule.
fn advance<M: Machine>(trial: &Trial<M>, state: &mut State<M>, steps: u64) {
    for _ in 0..steps {
        let no_input = &mut &[][..];
        let mut m = Next::new(&trial.program, &trial.choices, state, no_input);
        if M::fetch(&mut m).is_err() {
            return;
        }
        state.registers = *m;
    }
}
