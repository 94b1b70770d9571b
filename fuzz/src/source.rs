//! The theorem under test for the schemes: running the compiled code equals evaluating the source.

use stackspec_conformance::{Checked, Difference, Failure, Trial};
use stackspec_reference::{Buffer, Diagnostic, Language, Target};
use stackspec_spec::{Choices, Status, Trap};

/// How many of its own steps the evaluator may take.
const EVALUATOR_STEPS: u64 = 50_000;

/// How many instructions the code may take. No step of an evaluator needs this many times as much.
const MACHINE_STEPS: u64 = 200 * EVALUATOR_STEPS;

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

/// What a comparison comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Agreement {
    /// All agree.
    Agree,
    /// The run does something that the language leaves undefined, or needs more steps or room than it has.
    Inconclusive,
    /// Something gives another result.
    Differ(Failure),
}

impl SourceProgram {
    /// The run of the compiled code.
    pub fn compile<M: Checked>(&self) -> Result<Trial<M>, Diagnostic> {
        let compiled = language::<M>().compile(&self.text, &Target::new(self.choices, &[]))?;
        Ok(Trial::new(compiled.assemble::<M>(&self.choices)?.program, self.choices, self.input.clone(), MACHINE_STEPS))
    }

    /// Compares the evaluator with the compiled code on the spec, and that with the code on the VM.
    ///
    /// # Errors
    /// If the text is no program.
    pub fn compare<M: Checked>(&self) -> Result<Agreement, Diagnostic> {
        let mut console = Buffer::new(self.input.clone());
        let evaluation = language::<M>().evaluate(&self.text, &self.choices, &mut console, Some(EVALUATOR_STEPS))?;
        let exhausted = |status| matches!(status, Status::StepLimit | Status::Trapped(Trap::StoreOverflow));
        let open = evaluation.undefined || exhausted(evaluation.status);

        let mut trial = self.compile::<M>()?;
        if open {
            trial.max_steps = EVALUATOR_STEPS;
        }
        let (reference, fast) = (trial.on_reference(), trial.on_fast());
        if reference != fast {
            return Ok(Agreement::Differ(Failure::new("the fast engine", reference.differences(&fast))));
        }
        if open || reference.status == Status::Trapped(Trap::StoreOverflow) {
            return Ok(Agreement::Inconclusive);
        }
        let status = Difference::between("status", evaluation.status, reference.status);
        let differences: Vec<_> =
            status.into_iter().chain(Difference::in_output(&console.output, &reference.output)).collect();
        Ok(if differences.is_empty() {
            Agreement::Agree
        } else {
            Agreement::Differ(Failure::new("the compiled code", differences))
        })
    }
}

fn language<M: Checked>() -> &'static Language {
    M::LANGUAGE.expect("a machine with source programs has a language")
}
