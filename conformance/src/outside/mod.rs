//! Holds somebody else's machine or compiler to the spec.
//!
//! An [`Implementation`] judges one run at a time, so the suite and the fuzzer drive it alike.

mod command;
mod compiler;
pub(crate) mod interpreter;
mod process;
mod replay;

pub use command::{Command, Ending, Finished, Limits};
pub use compiler::OutsideCompiler;
pub use interpreter::{Staged, Unmodified};
pub(crate) use process::Process;
pub use process::interrupt;
pub use replay::{Kept, Replay};
use stackspec_reference::Target;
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
    pub fn target(&self) -> Target {
        Target::new(self.choices, self.lacks)
    }
}

/// A machine or compiler that is not ours.
///
/// Judging leaves no file behind: a failure carries a [`Replay`], which the caller may keep. A crash, a hang, a flood
/// and nonsense are failures. What the implementation cannot be given, or does not promise, is skipped with the reason.
pub trait Implementation<M: Checked>: Send + Sync {
    /// What it has.
    fn abilities(&self) -> &Abilities;

    /// Compares it with the spec on one run.
    fn judge(&self, trial: &Trial<M>) -> Verdict;

    /// Compares it with the spec on a source text, which may run for `max_steps`. A machine is given the code that the
    /// schemes yield.
    fn judge_source(&self, source: &str, input: &[u8], max_steps: u64) -> Verdict {
        let Some(language) = M::LANGUAGE else { return Verdict::Invalid(format!("{} has no source language", M::ID)) };
        let target = self.abilities().target();
        match language.compile(source, &target).and_then(|compiled| compiled.assemble::<M>(&target.choices)) {
            Ok(assembled) => self.judge(&Trial::new(assembled.program, target.choices, input, max_steps)),
            Err(error) => Verdict::Skipped(format!("the source does not compile for it: {}", error.message)),
        }
    }

    /// Holds it to a case of this machine.
    fn judge_case(&self, case: &Case) -> Verdict {
        match sound::<M>(case) {
            Ok(prepared) => self.judge(&prepared.trial),
            Err(verdict) => verdict,
        }
    }

    /// Names the rule at fault in each of its failures again, in the light of all that it has judged.
    fn blame(&self, _failures: &mut [&mut Failure]) {}
}

/// A case that can be run, and on which the spec gives what the case expects. Being held to the spec is then being
/// held to the case.
pub(crate) fn sound<M: Checked>(case: &Case) -> Result<Prepared<M>, Verdict> {
    if case.text.expect.error.is_some() {
        return Err(Verdict::Skipped("the case is about an error message of ours".into()));
    }
    let prepared = Prepared::<M>::new(&case.text, None).map_err(Verdict::Invalid)?;
    let differences = prepared.expected.differences(&prepared.trial.on_reference());
    if differences.is_empty() { Ok(prepared) } else { Err(Verdict::Failed(Failure::new("the spec", differences))) }
}
