//! Somebody else's compiler: its code, run on the spec, must do what the source evaluator does.

use stackspec_reference::{Buffer, Diagnostic, Dialect, Language, Setting, Target, choices, text};
use stackspec_spec::{Choices, Status, Trap};

use super::ending::Ending;
use super::{Abilities, Command, Implementation, Takes};
use crate::checked::language;
use crate::prepare::WHOLE_PROGRAM_STEPS;
use crate::{Case, Checked, Difference, Failure, Prepared, Suite, Trial, Verdict};

const SUBJECT: &str = "the compiler";
const NO_SOURCE: &str = "a compiler takes source programs only";

/// The code may take this many times the steps of the schemes' code, and [`SPARE_STEPS`] more.
const SLOWDOWN: u64 = 20;
const SPARE_STEPS: u64 = 100_000;

/// How many valid programs a compiler is offered, to show that it does not refuse everything.
const CONTROLS: usize = 3;

/// A command that is given a source file and prints code.
#[derive(Debug)]
pub struct OutsideCompiler<M: Checked> {
    command: Command,
    language: &'static Language,
    dialect: Option<&'static Dialect<M>>,
    settings: Vec<Setting>,
    abilities: Abilities,
}

/// What a source text must come to.
struct Meaning {
    status: Status,
    output: Vec<u8>,
    /// How many instructions its code may take.
    max_steps: u64,
}

impl<M: Checked> OutsideCompiler<M> {
    /// A compiler that writes `dialect`, or else whichever its code is recognised as. The code runs under that
    /// dialect's choices and `settings`.
    ///
    /// # Errors
    /// A sentence, if the machine has no source language or does not take a setting.
    pub fn new(command: Command, dialect: Option<&'static Dialect<M>>, settings: &[Setting]) -> Result<Self, String> {
        let language = language::<M>()?;
        let assumed = dialect.unwrap_or(Dialect::usual());
        let abilities = Abilities::new(choices(assumed, settings)?, assumed.lacks, Takes::Sources);
        Ok(OutsideCompiler { command, language, dialect, settings: settings.into(), abilities })
    }

    /// Fails with the reason why no compiler can be held to the text.
    fn meaning(&self, source: &str, input: &[u8], choices: &Choices, max_steps: u64) -> Result<Meaning, String> {
        let unfit = |error: Diagnostic| format!("the source does not compile: {}", error.message);
        let mut console = Buffer::new(input);
        let evaluation = self.language.evaluate(source, choices, &mut console, Some(max_steps)).map_err(unfit)?;
        if evaluation.undefined {
            return Err("the language leaves the program's meaning undefined".into());
        }
        // The schemes' code shows whether the machine has the room, and about how many steps the program needs.
        let target = Target::new(*choices, self.abilities.lacks);
        let own = Trial::<M>::compiled(source, &target, None, input, max_steps).map_err(unfit)?.on_fast();
        let exhausted = |status| matches!(status, Status::StepLimit | Status::Trapped(Trap::StoreOverflow));
        if exhausted(evaluation.status) || exhausted(own.status) {
            return Err("the program runs out of steps or room".into());
        }
        let max_steps = own.steps.saturating_mul(SLOWDOWN).saturating_add(SPARE_STEPS);
        Ok(Meaning { status: evaluation.status, output: console.output, max_steps })
    }

    /// A refusal is an exit status other than 0, from a compiler that does not give one for every program.
    fn judge_refusal(&self, source: &str) -> Verdict {
        let extension = self.language.extension;
        let finished = self.command.run(extension, source, b"");
        let valid =
            Suite::built_in().cases().iter().filter(|case| case.machine == M::ID && case.text.expect.error.is_none());
        let accepts = |source| self.command.run(extension, source, b"").ending == Ending::Exited(0);
        let instead = match finished.ending {
            Ending::Exited(0) => "accepted it".into(),
            Ending::Exited(_) if valid.filter_map(|case| case.text.source.as_deref()).take(CONTROLS).any(accepts) => {
                return Verdict::Passed;
            }
            Ending::Exited(_) => "refuses valid programs too".into(),
            other => other.to_string(),
        };
        let failure = Failure::new(SUBJECT, vec![Difference::new("ending", "a refusal of this program", instead)]);
        Verdict::Failed(failure.with_errors(&finished.errors).with_replay(self.command.replay(extension, source, b"")))
    }

    /// The failure, if there is one; or else the reason for skipping.
    fn compare(&self, source: &str, input: &[u8], max_steps: u64) -> Result<Option<Failure>, String> {
        let mut meaning = self.meaning(source, input, &self.abilities.choices, max_steps)?;
        let finished = self.command.run(self.language.extension, source, b"");
        let failure = |differences| Ok(Some(Failure::new(SUBJECT, differences).with_errors(&finished.errors)));
        if finished.ending != Ending::Exited(0) {
            return failure(vec![Difference::new("ending", "code, and status 0", finished.ending.to_string())]);
        }

        let code = text::decode(&finished.output);
        let dialect = self.dialect.unwrap_or_else(|| Dialect::of_text(&code));
        let choices = choices(dialect, &self.settings)?;
        if choices != self.abilities.choices {
            meaning = self.meaning(source, input, &choices, max_steps)?;
        }
        let unusable = |what: String| failure(vec![Difference::new("code", format!("{} code", dialect.name), what)]);
        let program = match dialect.assemble(&code, &choices) {
            Ok(assembled) if assembled.positions.is_empty() => return unusable("no instruction".into()),
            Ok(assembled) => assembled.program,
            Err(error) => return unusable(format!("an error at {error}")),
        };
        let mut trial = Trial::<M>::new(program, choices, input, meaning.max_steps);
        dialect.home.begin(&mut trial.state);
        let run = trial.on_reference();
        // Which trap reports a program's error is the compiler's business; but running off the code reports nothing.
        let both_trap = meaning.status.trap().is_some() && run.status.trap().is_some_and(|trap| trap != Trap::BadJump);
        let status = Difference::between("status", meaning.status, run.status).filter(|_| !both_trap);
        let differences: Vec<_> =
            status.into_iter().chain(Difference::in_output(&meaning.output, &run.output)).collect();
        if differences.is_empty() { Ok(None) } else { failure(differences) }
    }
}

impl<M: Checked> Implementation<M> for OutsideCompiler<M> {
    fn abilities(&self) -> &Abilities {
        &self.abilities
    }

    fn judge(&self, _: &Trial<M>) -> Verdict {
        Verdict::Skipped(NO_SOURCE.into())
    }

    fn judge_source(&self, source: &str, input: &[u8], max_steps: u64) -> Verdict {
        match self.compare(source, input, max_steps) {
            Ok(None) => Verdict::Passed,
            Ok(Some(mut failure)) => {
                failure.notes.extend((!input.is_empty()).then(|| format!("input: \"{}\"", input.escape_ascii())));
                Verdict::Failed(failure.with_replay(self.command.replay(self.language.extension, source, b"")))
            }
            Err(reason) => Verdict::Skipped(reason),
        }
    }

    fn judge_case(&self, case: &Case) -> Verdict {
        let Some(source) = &case.text.source else {
            return Verdict::Skipped(NO_SOURCE.into());
        };
        // A compiler may accept more than the language, but not what an erratum shows to yield wrong code.
        if case.text.expect.error.is_some() && case.text.literal.is_some() {
            return self.judge_refusal(source);
        }
        let trial = match Prepared::<M>::confirmed(case) {
            Ok(prepared) => prepared.trial,
            Err(verdict) => return verdict,
        };
        let mut named = M::OPEN.iter().filter(|choice| case.text.choices.contains_key(choice.name()));
        match named.find(|&&choice| trial.choices.get(choice) != self.abilities.choices.get(choice)) {
            Some(choice) => Verdict::Skipped(format!("the case depends on another `{}`", choice.name())),
            None => self.judge_source(source, &trial.console.input, WHOLE_PROGRAM_STEPS),
        }
    }
}
