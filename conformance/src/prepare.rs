//! From the text of a case to a trial and what it must come to.

use stackspec_reference::{Assembled, Compiled, Compiler, Diagnostic, Dialect, Language, Target, choices, text};
use stackspec_spec::{Choices, Machine, Next, State, Status};

use crate::format::{CaseText, Ending, Expect, TrapCode};
use crate::snapshot::overlay;
use crate::{Checked, Difference, Place, Run, Trial};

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

/// What a case says of its run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expected<M: Machine> {
    /// How it ends.
    pub status: Status,
    /// The instructions completed, if the case determines them.
    pub steps: Option<u64>,
    /// What it prints.
    pub output: Vec<u8>,
    /// The bytes of input consumed, if the case says.
    pub consumed: Option<usize>,
    /// The final state, as far as `named` goes.
    pub state: State<M>,
    /// The places that are compared; `None` if all are.
    pub named: Option<Vec<Place>>,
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

    pub(crate) fn or_rejected(case: &CaseText, compiler: Option<Compiler>) -> Result<Self, Unprepared> {
        let dialect = case.dialect.as_deref().map_or(Ok(Dialect::<M>::usual()), Dialect::named)?;
        let settings: Vec<_> = case.choices.iter().map(|(name, value)| (name.clone(), value.0.clone())).collect();
        let choices = choices(dialect, &settings)?;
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
    match (&case.code, &case.source, M::LANGUAGE) {
        (Some(code), None, _) => Ok((dialect.assemble(code, choices).map_err(Unprepared::Rejected)?, None)),
        (None, Some(source), Some(language)) => {
            let target = Target::new(*choices, dialect.lacks);
            let compiled = match compiler {
                Some(compiler) => Language::compile_with(compiler, source, &target),
                None => language.compile(source, &target),
            };
            let compiled = compiled.map_err(Unprepared::Rejected)?;
            Ok((compiled.assemble(choices).map_err(Unprepared::Rejected)?, Some(compiled)))
        }
        (None, Some(_), None) => Err(format!("{} has no source language", M::ID).into()),
        _ => Err(String::from("a case has either `code` or `source`").into()),
    }
}

fn bytes(field: &str, text: &str) -> Result<Vec<u8>, String> {
    text::to_bytes(text)
        .map_err(|character| format!("`{field}` holds one character for each byte, and `{character}` is none"))
}

impl<M: Checked> Expected<M> {
    fn new(expect: &Expect, case_steps: Option<u64>, trial: &Trial<M>) -> Result<Self, String> {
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
        Ok(Expected {
            status,
            steps,
            output,
            consumed: expect.consumed,
            state,
            named: case_steps.is_none().then_some(named),
        })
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
