//! The theorem under test for the schemes: running the compiled code equals evaluating the source.

use std::collections::BTreeMap;

use stackspec_conformance::{Checked, Difference, Failure, Trial, Verdict};
use stackspec_reference::{Buffer, Compiler, Diagnostic, Evaluation, Language, Target};
use stackspec_spec::{Choices, Status, Trap};

use crate::subject::Judged;
use crate::trace::Usage;
use crate::{Dice, Generated, Scope};

/// How many of its own steps the evaluator may take.
const EVALUATOR_STEPS: u64 = 50_000;

/// How many instructions the code may take. No step of an evaluator needs this many times as much.
pub(crate) const MACHINE_STEPS: u64 = 200 * EVALUATOR_STEPS;

/// A generated source program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SourceProgram {
    /// The text: one statement a line, indented by its nesting.
    pub text: String,
    /// Its input.
    pub input: Vec<u8>,
    /// The choices that it runs under.
    pub choices: Choices,
}

impl SourceProgram {
    /// The well-typed program in the machine's language that the dice determine, if the machine has a language.
    pub fn generate<M: Generated>(dice: &mut Dice, scope: &Scope) -> Option<SourceProgram> {
        M::SOURCE.map(|generate| generate(dice, scope))
    }

    /// The run of the compiled code.
    pub fn compile<M: Checked>(&self) -> Result<Trial<M>, Diagnostic> {
        self.compile_for(&[], None)
    }

    /// Compares the evaluator with the compiled code on the spec, and that with the code on the VM. A run is skipped if
    /// it does what the language leaves undefined, or needs more steps or room than it has.
    ///
    /// # Errors
    /// If the text is no program.
    pub fn compare<M: Checked>(&self) -> Result<Verdict, Diagnostic> {
        Ok(self.compare_counting::<M>(None)?.0)
    }

    /// The run of the code for a machine that `lacks` some rules. `compiler` stands in for the schemes.
    pub(crate) fn compile_for<M: Checked>(
        &self,
        lacks: &'static [&'static str],
        compiler: Option<Compiler>,
    ) -> Result<Trial<M>, Diagnostic> {
        Trial::compiled(&self.text, &Target::new(self.choices, lacks), compiler, self.input.clone(), MACHINE_STEPS)
    }

    /// How the evaluator ends, and what it prints.
    pub(crate) fn evaluate<M: Checked>(&self) -> Result<(Evaluation, Vec<u8>), Diagnostic> {
        let mut console = Buffer::new(self.input.clone());
        let evaluation = language::<M>().evaluate(&self.text, &self.choices, &mut console, Some(EVALUATOR_STEPS))?;
        Ok((evaluation, console.output))
    }

    /// As [`SourceProgram::compare`], with `compiler` in place of the schemes. Also gives the steps compared.
    pub(crate) fn compare_counting<M: Checked>(&self, compiler: Option<Compiler>) -> Result<Judged, Diagnostic> {
        let (evaluation, output) = self.evaluate::<M>()?;
        let exhausted = |status| matches!(status, Status::StepLimit | Status::Trapped(Trap::StoreOverflow));
        let open = evaluation.undefined || exhausted(evaluation.status);

        let mut trial = self.compile_for::<M>(&[], compiler)?;
        if open {
            trial.max_steps = EVALUATOR_STEPS;
        } else if compiler.is_some() {
            // Faulty code often loops, and the schemes' code shows when to give up on it.
            trial.max_steps = 2 * self.compile::<M>()?.on_fast().steps + 1000;
        }
        let (reference, fast) = (trial.on_reference(), trial.on_fast());
        let status = Difference::between("status", evaluation.status, reference.status);
        let differences: Vec<_> = status.into_iter().chain(Difference::in_output(&output, &reference.output)).collect();
        let verdict = if reference != fast {
            Verdict::Failed(Failure::new("the fast engine", reference.differences(&fast)))
        } else if open || reference.status == Status::Trapped(Trap::StoreOverflow) {
            Verdict::Skipped("the source's meaning is undefined, or it runs out of steps or room".into())
        } else if differences.is_empty() {
            Verdict::Passed
        } else {
            Verdict::Failed(Failure::new("the compiled code", differences))
        };
        Ok((verdict, reference.steps))
    }

    /// The schemes whose instructions run, or `None` if the text is no program.
    pub(crate) fn schemes<M: Checked>(&self) -> Option<Usage> {
        let compiled = language::<M>().compile(&self.text, &Target::new(self.choices, &[])).ok()?;
        let assembled = compiled.assemble::<M>(&self.choices).ok()?;
        let trial = Trial::<M>::new(assembled.program.clone(), self.choices, self.input.clone(), EVALUATOR_STEPS);
        let mut counts = BTreeMap::new();
        trial.walk(|interpreter, _| {
            if let Some(origin) = compiled.origin(&assembled, M::site(&interpreter.state.registers)) {
                *counts.entry(origin.scheme).or_default() += 1;
            }
        });
        Some(counts.into_iter().map(|(id, count)| (id.into(), count)).collect())
    }
}

pub(crate) fn language<M: Checked>() -> &'static Language {
    M::LANGUAGE.expect("a machine with source programs has a language")
}
