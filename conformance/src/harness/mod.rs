//! A harness is a program that builds a trial's state from a cold start, runs the trial's steps, and shows the result.
//!
//! Each machine's folder writes them. What is here is the same for all: following the trial, and trying the harness out.

mod course;
mod form;
mod rehearsal;
mod staged;

pub(crate) use course::Course;
pub(crate) use form::{Form, Forms};
pub(crate) use rehearsal::{Part, Rehearsal, UNFAITHFUL};
use stackspec_reference::{Dialect, Home};
use stackspec_spec::{Choices, Machine, Site, State};
pub use staged::Staged;

use crate::{Checked, Trial};

/// The most cells that a harness shows.
const MAX_PROBES: usize = 64;

/// Why a trial is skipped.
pub(crate) type Reason = String;

type Write<M> = fn(&Course<M>, &Venue<M>) -> Result<Harness<M>, Reason>;

/// How a machine's harnesses are written.
#[derive(Debug)]
pub struct Staging<M: Checked> {
    /// Writes a harness that has been seen to reach the trial's final state.
    pub(crate) write: Write<M>,
    /// Checks that a run depends on nothing that the home machine's limits put in doubt.
    pub(crate) audit: fn(&Trial<M>, &Home<M>) -> Result<(), Reason>,
}

impl<M: Checked> Staging<M> {
    /// The staging of a machine whose dialects have no limits.
    pub(crate) const fn by(write: Write<M>) -> Self {
        Staging { write, audit: |_, _| Ok(()) }
    }
}

/// The machine that a harness is written for.
#[derive(Debug)]
pub(crate) struct Venue<M: Checked> {
    pub dialect: &'static Dialect<M>,
    pub choices: Choices,
}

/// A program that stands for a trial.
#[derive(Debug)]
pub(crate) struct Harness<M: Machine> {
    pub program: M::Program,
    pub input: Vec<u8>,
    /// The place of the trial's first instruction. The code that builds the state never passes it.
    pub entry: Site,
    /// The pieces of code that show the result.
    pub probes: Vec<Probe>,
    /// On a machine that prints only as it halts: the field that each line of the output shows.
    pub lines: Vec<String>,
}

impl<M: Checked> Harness<M> {
    pub fn new(program: M::Program, input: impl Into<Vec<u8>>, entry: Site) -> Self {
        Harness { program, input: input.into(), entry, probes: Vec::new(), lines: Vec::new() }
    }

    /// The harness, if it takes the trial's steps on the spec and then is in a state that `is_final` accepts. A trial
    /// that traps has no final state to show.
    pub fn tried_out(
        self,
        course: &Course<M>,
        venue: &Venue<M>,
        is_final: impl FnOnce(&State<M>) -> bool,
    ) -> Result<Self, Reason> {
        let reached = Rehearsal::new(&self, course, venue)?.end;
        if course.trap().is_some() || is_final(&reached) { Ok(self) } else { Err(UNFAITHFUL.into()) }
    }
}

/// A piece of code that prints one line about one field.
#[derive(Clone, Debug)]
pub(crate) struct Probe {
    /// Where it starts. It ends where the next one starts.
    pub site: Site,
    /// The field, such as `sp` or `store[4]`.
    pub field: String,
    /// The field's value, if the line only tells whether it has that value.
    pub tests_for: Option<String>,
}

impl Probe {
    pub fn new(site: Site, field: impl Into<String>) -> Self {
        Probe { site, field: field.into(), tests_for: None }
    }
}

/// Those of a bank's `addresses` that are worth showing: all if they are few, and else first those that have `changed`.
pub(crate) fn shown(addresses: impl IntoIterator<Item = i64>, changed: impl Fn(i64) -> bool) -> Vec<i64> {
    let mut addresses: Vec<_> = addresses.into_iter().collect();
    addresses.sort_by_key(|&address| (!changed(address), -address));
    addresses.truncate(MAX_PROBES);
    addresses.sort_unstable();
    addresses
}

/// Whether `actual` is `wanted`, as it was or moved by one of `shifts`.
pub(crate) fn alike(wanted: i64, actual: i64, shifts: &[i64]) -> bool {
    wanted == actual || shifts.contains(&actual.wrapping_sub(wanted))
}

/// The first of some attempts that succeeds, or else the reason of the first.
pub(crate) fn first<T>(attempts: impl IntoIterator<Item = Result<T, Reason>>) -> Result<T, Reason> {
    let mut first_reason = None;
    for attempt in attempts {
        match attempt {
            Ok(success) => return Ok(success),
            Err(reason) => first_reason = first_reason.or(Some(reason)),
        }
    }
    Err(first_reason.expect("there is an attempt"))
}
