//! Holds somebody else's machine or compiler to the spec.
//!
//! An [`Implementation`] judges one run at a time, so the suite and the fuzzer drive it alike.

pub(crate) mod command;
pub(crate) mod compiler;
pub(crate) mod ending;
pub(crate) mod interpreter;
pub(crate) mod process;
pub(crate) mod replay;

use command::Command;
use stackspec_reference::{Diagnostic, Target};
use stackspec_spec::Choices;

use crate::{Case, Checked, Failure, Prepared, Trial, Verdict};

/// What an implementation has, so that what is generated for it is not wasted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Abilities {
    /// The choices that it makes. If it can make others too, these are the ones nearest to the machine's defaults.
    pub choices: Choices,
    /// The names of the rules that it does not have.
    pub lacks: &'static [&'static str],
    /// What it can be given.
    pub takes: Takes,
}

/// What an implementation can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Takes {
    /// Programs. A state other than the start has to be built by code, which is not always possible.
    Programs,
    /// Programs in any state.
    States,
    /// Source texts only.
    Sources,
}

impl Abilities {
    /// The abilities of an implementation that makes these choices and has all rules but those it `lacks`.
    pub fn new(choices: Choices, lacks: &'static [&'static str], takes: Takes) -> Self {
        Abilities { choices, lacks, takes }
    }

    /// What code for this implementation is compiled for.
    pub(crate) fn target(&self) -> Target {
        Target::new(self.choices, self.lacks)
    }
}

/// A machine or compiler that is not ours.
///
/// A crash, a hang, a flood and nonsense are failures. What the implementation cannot be given, or does not promise, is
/// skipped with the reason. For a machine in Rust, [`Remote::local`](crate::protocol::Remote::local) gives one.
pub trait Implementation<M: Checked>: Send + Sync {
    /// What it has.
    fn abilities(&self) -> &Abilities;

    /// Compares it with the spec on one run.
    fn judge(&self, trial: &Trial<M>) -> Verdict;

    /// Compares it with the spec on a source text, which may run for `max_steps`. A machine is given the code that the
    /// schemes yield.
    fn judge_source(&self, source: &str, input: &[u8], max_steps: u64) -> Verdict {
        judge_compiled(self, Trial::compiled(source, &self.abilities().target(), None, input, max_steps))
    }

    /// Holds it to a case of this machine.
    fn judge_case(&self, case: &Case) -> Verdict {
        match Prepared::<M>::confirmed(case) {
            Ok(prepared) => self.judge(&prepared.trial),
            Err(verdict) => verdict,
        }
    }

    /// Names the rule at fault in each of its failures again, in the light of all that it has judged.
    fn blame(&self, _failures: &mut [&mut Failure]) {}
}

fn judge_compiled<M: Checked>(
    implementation: &(impl Implementation<M> + ?Sized),
    compiled: Result<Trial<M>, Diagnostic>,
) -> Verdict {
    match compiled {
        Ok(trial) => implementation.judge(&trial),
        Err(error) => Verdict::Skipped(format!("the source does not compile for it: {}", error.message)),
    }
}
