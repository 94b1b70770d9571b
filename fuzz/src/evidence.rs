//! Writes a failing specimen down as a conformance case.

use stackspec_conformance::format::{CaseText, Ending, Expect, Scalar, TrapCode};
use stackspec_conformance::internal::Place;
use stackspec_conformance::{Failure, Trial};
use stackspec_reference::text;
use stackspec_spec::{Choices, Status};

use crate::sketch::{COUNTER, Sketch};
use crate::source::language;
use crate::specimen::Specimen;
use crate::{Generated, SourceProgram, panics};

/// All that is saved of a finding.
pub(crate) struct Evidence {
    pub failure: Failure,
    /// The case, still without its name. If a generator panics there is none.
    pub case: Option<CaseText>,
    /// The extension for a file of the case's code or source.
    pub extension: &'static str,
    pub instructions: usize,
}

impl Evidence {
    pub fn new<M: Generated>(specimen: &Specimen<M>, failure: Failure) -> Self {
        let (mut case, extension) = match specimen {
            Specimen::Code(trial) => (code_case(trial), M::EXTENSIONS[0]),
            Specimen::Source(source) => (source_case::<M>(source), language::<M>().extension),
        };
        // The spec itself may be what panics. Replaying the case then panics too, whatever it expects.
        let expect = panics::catch(|| match specimen {
            Specimen::Code(trial) => code_result(trial),
            Specimen::Source(source) => source_result::<M>(source),
        });
        case.expect = expect.unwrap_or_default();
        let trial = panics::catch(|| specimen.trial()).ok().flatten();
        let instructions = trial.map_or(0, |trial| M::instructions(&trial.program).len());
        Evidence { failure, case: Some(case), extension, instructions }
    }

    pub fn without_case(failure: Failure) -> Self {
        Evidence { failure, case: None, extension: "", instructions: 0 }
    }
}

fn case<M: Generated>(choices: &Choices, input: &[u8]) -> CaseText {
    let mut case = CaseText::default();
    let unusual = M::OPEN.iter().filter(|&&choice| choices.get(choice) != M::CHOICES.get(choice));
    case.choices = unusual.map(|&choice| (choice.name().into(), Scalar(choices.get(choice)))).collect();
    case.input = text::from_bytes(input);
    case
}

fn code_case<M: Generated>(trial: &Trial<M>) -> CaseText {
    let sketch = Sketch::of(trial);
    let mut case = case::<M>(&sketch.choices, &sketch.input);
    case.given = Place::fields(sketch.places(), &trial.state);
    case.code = sketch.text();
    case.steps = Some(trial.max_steps);
    case
}

fn source_case<M: Generated>(source: &SourceProgram) -> CaseText {
    let mut case = case::<M>(&source.choices, &source.input);
    case.source = Some(source.text.clone());
    case
}

fn result(status: Status, output: &[u8]) -> Expect {
    let mut expect = Expect::default();
    expect.status = (status == Status::Halted).then_some(Ending::Halted);
    expect.trap = status.trap().map(TrapCode);
    expect.output = text::from_bytes(output);
    expect
}

fn code_result<M: Generated>(trial: &Trial<M>) -> Expect {
    let run = trial.on_reference();
    let mut expect = result(run.status, &run.output);
    expect.steps = Some(run.steps);
    let changed = Place::changed(&trial.state, &run.state);
    expect.state = Place::fields(changed.into_iter().chain([Place::Register(COUNTER)]), &run.state);
    expect
}

fn source_result<M: Generated>(source: &SourceProgram) -> Expect {
    match source.compile::<M>().and_then(|_| source.evaluate::<M>()) {
        Ok((evaluation, output)) => result(evaluation.status, &output),
        Err(refusal) => {
            let mut expect = Expect::default();
            expect.error = Some(refusal.message);
            expect
        }
    }
}
