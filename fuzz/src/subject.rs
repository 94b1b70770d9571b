//! What a campaign holds to the spec.

use stackspec_conformance::outside::{Implementation, Takes};
use stackspec_conformance::{Checked, Difference, Erratum, Failure, Run, Trial, Verdict};
use stackspec_reference::{Compiler, Dialect};
use stackspec_spec::Status;

use crate::Generator::{Loop, Program, Sequence, SingleStep};
use crate::source::MACHINE_STEPS;
use crate::specimen::Recipe::{self, Compiled, CompiledMutant, Long, Mutant, Source, SourceMutant};
use crate::specimen::{Mix, Specimen};
use crate::{Dice, Generated, Scope, SourceProgram, panics, trace};

/// Steps and sequences cost microseconds. Generating a program costs as much as running tens of thousands of steps, and
/// compiling a source program more still, so most of the time goes to the few long programs.
const FOR_OUR_ENGINES: Mix = &[
    (6000, Recipe::Generated(SingleStep)),
    (2900, Recipe::Generated(Sequence)),
    (400, Recipe::Generated(Loop)),
    (700, Mutant(Sequence)),
    (70, Recipe::Generated(Program)),
    (250, Long),
    (50, Mutant(Program)),
    (4, CompiledMutant),
    (20, Source),
    (6, SourceMutant),
];

/// A single step is the cheapest case to blame and to shrink, which counts where each run starts a process.
const FOR_A_MACHINE: Mix = &[
    (70, Recipe::Generated(SingleStep)),
    (12, Recipe::Generated(Sequence)),
    (7, Recipe::Generated(Program)),
    (3, Mutant(Sequence)),
    (3, Mutant(Program)),
    (4, Compiled),
    (1, CompiledMutant),
];

pub(crate) const FOR_A_COMPILER: Mix = &[(3, Source), (1, SourceMutant)];

/// What a campaign holds to the spec.
#[non_exhaustive]
pub enum Subject<M: Checked> {
    /// Our VM, and our schemes, which are held to the source evaluator.
    Own,
    /// The spec with an erratum's literal reading in place of the repair: a fault that a campaign ought to find.
    Planted(Erratum<M>),
    /// Somebody else's machine or compiler.
    Outside(Box<dyn Implementation<M>>),
}

/// A verdict, and the steps that were compared for it.
pub(crate) type Judged = (Verdict, u64);

impl<M: Generated> Subject<M> {
    /// The names of the rules that it does not have.
    pub(crate) fn lacks(&self) -> &'static [&'static str] {
        if let Subject::Outside(outside) = self { outside.abilities().lacks } else { &[] }
    }

    pub(crate) fn is_outside(&self) -> bool {
        matches!(self, Subject::Outside(_))
    }

    pub(crate) fn is_compiler(&self) -> bool {
        match self {
            Subject::Own => false,
            Subject::Planted(erratum) => erratum.compiler().is_some(),
            Subject::Outside(outside) => outside.abilities().takes == Takes::Sources,
        }
    }

    /// What to generate for it. An outside machine is asked to run a program for each optional thing.
    pub(crate) fn scope(&self) -> Scope {
        let Subject::Outside(outside) = self else { return Scope::default() };
        let choices = outside.abilities().choices;
        let refuses = |code: &str| {
            let program = Dialect::<M>::usual().assemble(code, &choices).expect("the code is sound").program;
            matches!(self.judge(&Specimen::Code(Trial::new(program, choices, [], 100))).0, Verdict::Skipped(_))
        };
        let optional = M::OPTIONAL.iter().filter(|(_, code)| !self.is_compiler() && refuses(code));
        let lacks = self.lacks().iter().chain(optional.map(|(name, _)| name));
        Scope { choices: Some(choices), lacks: lacks.map(|&name| name.into()).collect(), long: false }
    }

    /// A specimen that suits it, given its [scope](Subject::scope).
    pub(crate) fn draw(&self, dice: &mut Dice, scope: &Scope) -> Specimen<M> {
        let mix = match self {
            Subject::Own => FOR_OUR_ENGINES,
            _ if self.is_compiler() => FOR_A_COMPILER,
            _ => FOR_A_MACHINE,
        };
        let mut specimen = Specimen::draw(dice, mix, scope, self.lacks());
        if let (Specimen::Code(trial), Subject::Outside(outside)) = (&mut specimen, self)
            && outside.abilities().takes == Takes::Programs
        {
            fit_for_a_process(trial);
        }
        specimen
    }

    /// Compares it with the spec. A panic is a failure.
    pub(crate) fn judge(&self, specimen: &Specimen<M>) -> Judged {
        let judged = panics::catch(|| match specimen {
            Specimen::Code(trial) => self.judge_code(trial),
            Specimen::Source(source) => self.judge_source(source),
        });
        judged.unwrap_or_else(|panic| (Verdict::Failed(panic), 0))
    }

    fn judge_code(&self, trial: &Trial<M>) -> Judged {
        let expected = trial.on_reference();
        let compare = |subject, actual: Run<M>| match expected == actual {
            true => Verdict::Passed,
            false => Verdict::Failed(Failure::new(subject, expected.differences(&actual))),
        };
        let verdict = match self {
            Subject::Own => compare("the fast engine", trial.on_fast()),
            Subject::Planted(erratum) => compare("the literal reading", trial.on_reference_with(erratum.replacement())),
            Subject::Outside(outside) => outside.judge(trial),
        };
        counted(verdict, || expected.steps)
    }

    fn judge_source(&self, source: &SourceProgram) -> Judged {
        match self {
            Subject::Own => judge_schemes::<M>(source, None),
            Subject::Planted(erratum) => judge_schemes::<M>(source, erratum.compiler()),
            Subject::Outside(outside) => {
                counted(outside.judge_source(&source.text, &source.input, MACHINE_STEPS), || {
                    source.compile::<M>().map_or(0, |trial| trial.on_fast().steps)
                })
            }
        }
    }
}

/// Spares a trial what would get it skipped. A process cannot be stopped in the middle of a loop, so a run that would end
/// in time goes to its end; and its input passes through a console, so what is never read is left out.
fn fit_for_a_process<M: Checked>(trial: &mut Trial<M>) {
    const LONGEST_RUN: u64 = 100_000;
    if trial.max_steps > 1 && trace::limited(trial, LONGEST_RUN).on_fast().status != Status::StepLimit {
        trial.max_steps = LONGEST_RUN;
    }
    let run = trial.on_reference();
    let mut terse = trial.clone();
    terse.console.input.truncate(run.consumed);
    if terse.on_reference() == run {
        *trial = terse;
    }
}

fn counted(verdict: Verdict, steps: impl FnOnce() -> u64) -> Judged {
    let steps = if matches!(verdict, Verdict::Passed | Verdict::Failed(_)) { steps() } else { 0 };
    (verdict, steps)
}

fn judge_schemes<M: Checked>(source: &SourceProgram, compiler: Option<Compiler>) -> Judged {
    let wrong = |expected: &str, actual: &str| {
        (Verdict::Failed(Failure::new("the compiler", vec![Difference::new("error", expected, actual)])), 0)
    };
    match source.compare_counting::<M>(compiler) {
        Ok(judged) => judged,
        // The evaluator or the compiler refuses the text. That is right if the schemes refuse it and no compiler takes it.
        Err(error) => match (source.compile::<M>(), source.compile_for::<M>(&[], compiler)) {
            (Err(_), Err(_)) => (Verdict::Passed, 0),
            (Err(right), Ok(_)) => wrong(&right.message, "none"),
            (Ok(_), _) => wrong("none", &error.message),
        },
    }
}
