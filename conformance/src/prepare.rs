//! From the text of a case to a trial and what it must come to.

use stackspec_reference::{Assembled, Compiled, Compiler, Diagnostic, Dialect, Target, choices};
use stackspec_spec::{Choices, Machine};

use crate::checked::language;
use crate::format::{CaseText, bytes, settings};
use crate::snapshot::overlay;
use crate::{Case, Checked, Expected, Failure, Trial, Verdict};

/// The step limit of a case that runs to its end.
pub(crate) const WHOLE_PROGRAM_STEPS: u64 = 10_000_000;

/// A case that is ready to run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Prepared<M: Machine> {
    /// The run.
    pub trial: Trial<M>,
    /// The program with its labels, and its places in the case's code or in `compiled`.
    pub assembled: Assembled<M>,
    /// The code of a source case.
    pub compiled: Option<Compiled>,
    /// What the run must come to.
    pub expected: Expected<M>,
}

/// Why a case cannot be run.
pub(crate) enum Unprepared {
    /// Its code or source does not load, which may be just what it expects.
    Rejected(Diagnostic),
    /// It is wrong in itself.
    Invalid(String),
}

impl From<String> for Unprepared {
    fn from(message: String) -> Self {
        Unprepared::Invalid(message)
    }
}

impl From<Unprepared> for String {
    fn from(unprepared: Unprepared) -> Self {
        match unprepared {
            Unprepared::Rejected(diagnostic) => format!("its program does not load: {diagnostic}"),
            Unprepared::Invalid(message) => message,
        }
    }
}

impl<M: Checked> Prepared<M> {
    /// Prepares a case. A source case is compiled by `compiler` if there is one, and else by the schemes.
    ///
    /// # Errors
    /// A sentence on what is wrong with the case, or on why its program does not load.
    pub fn new(case: &CaseText, compiler: Option<Compiler>) -> Result<Self, String> {
        Ok(Self::or_rejected(case, compiler)?)
    }

    /// Prepares a case on which the spec gives what the case expects, so that being held to the spec is being held to
    /// the case. Fails with the verdict on any other.
    pub(crate) fn confirmed(case: &Case) -> Result<Self, Verdict> {
        if case.text.expect.error.is_some() {
            return Err(Verdict::Skipped("the case is about an error message of ours".into()));
        }
        let prepared = Self::new(&case.text, None).map_err(Verdict::Invalid)?;
        let differences = prepared.expected.differences(&prepared.trial.on_reference());
        if differences.is_empty() { Ok(prepared) } else { Err(Verdict::Failed(Failure::new("the spec", differences))) }
    }

    pub(crate) fn or_rejected(case: &CaseText, compiler: Option<Compiler>) -> Result<Self, Unprepared> {
        let dialect = case.dialect.as_deref().map_or(Ok(Dialect::<M>::usual()), Dialect::named)?;
        let choices = choices(dialect, &settings(&case.choices))?;
        let (assembled, compiled) = translate(case, dialect, &choices, compiler)?;

        let max_steps = case.steps.unwrap_or(WHOLE_PROGRAM_STEPS);
        let mut trial = Trial::new(assembled.program.clone(), choices, bytes("input", &case.input)?, max_steps);
        if !case.given.is_empty() {
            let given = overlay(&mut trial.state, &case.given)
                .and_then(|_| M::validate(&trial.program, &choices, &trial.state));
            given.map_err(|message| format!("in `given`: {message}"))?;
        }
        let expected =
            Expected::new(&case.expect, case.steps, &trial).map_err(|message| format!("in `expect`: {message}"))?;
        Ok(Prepared { trial, assembled, compiled, expected })
    }
}

fn translate<M: Checked>(
    case: &CaseText,
    dialect: &Dialect<M>,
    choices: &Choices,
    compiler: Option<Compiler>,
) -> Result<(Assembled<M>, Option<Compiled>), Unprepared> {
    match (&case.code, &case.source) {
        (Some(code), None) => Ok((dialect.assemble(code, choices).map_err(Unprepared::Rejected)?, None)),
        (None, Some(source)) => {
            let language = language::<M>()?;
            let target = Target::new(*choices, dialect.lacks);
            let compiled = language.compile_with(compiler, source, &target).map_err(Unprepared::Rejected)?;
            Ok((compiled.assemble(choices).map_err(Unprepared::Rejected)?, Some(compiled)))
        }
        _ => Err(String::from("a case has either `code` or `source`").into()),
    }
}
