//! A case's steppers.

use askama::Template;
use askama::filters::HtmlSafe;
use stackspec_conformance::catalogue::topic;
use stackspec_conformance::{Case, Checked};
use stackspec_reference::Tracer;
use stackspec_reference::frames::Frames;
use stackspec_spec::{Status, with_machine};

use crate::html::Links;
use crate::html::stepper::{Extent, Stepper};
use crate::teaching::case::Version;
use crate::teaching::listing::Listing;

/// The most steps of a case that the book has.
const STEPS: u64 = 400;

/// The run of a case. A witness has two, side by side.
#[derive(Template)]
#[template(path = "runs.html")]
pub struct Runs {
    runs: Vec<(Version, Result<Stepper, String>)>,
    /// The first step in which the two runs of a witness differ.
    parting: Option<usize>,
}

impl HtmlSafe for Runs {}

impl Runs {
    /// `prefix` starts the links to the steps, on a page with several cases.
    pub fn new(case: &Case, prefix: &str, links: &Links) -> Runs {
        let run = |version: Version| {
            let stepper = with_machine!(case.machine, M => record::<M>(&version)).expect("a case's machine exists");
            let name = format!("{prefix}{}", if version.erratum.is_some() { "literal" } else { "step" });
            let stepper = stepper.map(|stepper| stepper.in_book(name, links));
            (version, stepper)
        };
        let runs: Vec<_> = Version::all(case).into_iter().map(run).collect();
        let parting = match &runs[..] {
            [(_, Ok(literal)), (_, Ok(repaired))] => literal.parting_from(repaired),
            _ => None,
        };
        Runs { runs, parting }
    }
}

/// The stepper of a case, or why it has none.
pub fn record<M: Checked + Frames>(version: &Version) -> Result<Stepper, String> {
    let (prepared, replacement) = version.prepare::<M>()?;
    let trial = &prepared.trial;
    if let Some(trap) = trial.refusal {
        return Err(format!("the machine traps with {trap} as it starts, so no step runs"));
    }
    let listing = Listing::new(&prepared.assembled, prepared.compiled.as_ref(), version.program());
    let mut tracer = Tracer::new(trial.interpreter().replacing(replacement), Some(trial.max_steps));
    let pinned = version.named_cells::<M>();
    let extent = Extent { last_step: u64::MAX, capacity: STEPS, pinned: &pinned, earlier_output: &[] };
    let mut stepper = Stepper::record(&listing, &mut tracer, &mut trial.console.clone(), extent);
    if version.text.steps == Some(tracer.steps()) && tracer.status() == Some(Status::StepLimit) {
        stepper.ending = "the case ends here".into();
    }
    if let Some((replacement, erratum)) = replacement.zip(version.erratum.as_deref().and_then(topic)) {
        stepper.replace_rows(replacement.rules, erratum.entry.id, &erratum.entry.row);
    }
    Ok(stepper)
}
