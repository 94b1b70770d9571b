//! What a run comes to.

use stackspec_reference::Buffer;
use stackspec_spec::{Machine, State, Status};

use crate::snapshot::Place;
use crate::{Checked, Difference};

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
}
