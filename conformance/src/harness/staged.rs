//! From a trial to the text of its harness, or to the reason why there can be none.

use stackspec_reference::{Dialect, Notes};
use stackspec_spec::{Choice, Choices};

use super::{Course, Harness, Reason, Rehearsal, UNFAITHFUL, Venue, first};
use crate::{Checked, Trial};

/// The choices that say how much room there is. A harness moves what depends on them.
const SIZES: [Choice; 2] = [Choice::StoreSize, Choice::StackDepth];

/// A trial as a program for an unmodified interpreter.
#[derive(Debug)]
pub struct Staged<M: Checked> {
    /// The program's text.
    pub text: String,
    /// Its input.
    pub input: Vec<u8>,
    pub(crate) rehearsal: Rehearsal<M>,
}

impl<M: Checked> Staged<M> {
    /// Writes the program for a machine with this dialect and these choices.
    ///
    /// # Errors
    /// The reason why no program tells whether that machine runs the trial rightly.
    pub fn new(trial: &Trial<M>, dialect: &'static Dialect<M>, choices: Choices) -> Result<Self, String> {
        let (course, venue) = (Course::of(trial)?, Venue { dialect, choices });
        is_promised(&course, &venue)?;
        let harnesses = std::iter::once((M::STAGING.write)(&course, &venue)).chain(course.as_it_is().map(Ok));
        first(harnesses.map(|harness| Self::of(harness?, &course, &venue))).map_err(|reason| {
            let mut sizes = SIZES.into_iter().filter(|size| M::OPEN.contains(size));
            match sizes.find(|&size| trial.choices.get(size) != choices.get(size)) {
                Some(size) if reason == UNFAITHFUL => {
                    format!("{reason}, as this machine has another {}", size.name())
                }
                _ => reason,
            }
        })
    }

    /// The names of the rules that the program puts to the test, without those that only build or show the state.
    pub fn rules(&self) -> impl Iterator<Item = &'static str> {
        self.rehearsal.body.iter().map(|form| form.rule).chain([self.rehearsal.last_rule])
    }

    /// What is expected comes from the text, read again, and not from the program that it was written from.
    fn of(harness: Harness<M>, course: &Course<M>, venue: &Venue<M>) -> Result<Self, Reason> {
        let mut notes = Notes::default();
        notes.comments.extend(harness.probes.iter().map(|probe| (probe.site, format!("show {}", probe.field))));
        notes.comments.insert(harness.entry, "the steps under test start here".into());
        let text = venue.dialect.print(&harness.program, &notes)?;
        let read = venue.dialect.assemble(&text, &venue.choices);
        let program = read.map_err(|error| format!("its program does not load: {}", error.message))?.program;
        let retyped = program != harness.program;
        let harness = Harness { program, ..harness };
        let rehearsal = Rehearsal::new(&harness, course, venue).map_err(|reason| match retyped {
            true => format!("it depends on types that the {} dialect cannot write", venue.dialect.name),
            false => reason,
        })?;
        (M::STAGING.audit)(&rehearsal.trial, &venue.dialect.home)?;
        Ok(Staged { text, input: harness.input, rehearsal })
    }
}

/// Fails unless the other machine has the trial's instructions, makes its choices and promises its ending.
fn is_promised<M: Checked>(course: &Course<M>, Venue { dialect, choices }: &Venue<M>) -> Result<(), Reason> {
    let mut rules = course.rules.iter().chain(course.trap().map(|_| &course.last_rule));
    if let Some(rule) = rules.find(|rule| dialect.lacks.contains(rule)) {
        return Err(format!("the {} dialect has no `{rule}`", dialect.name));
    }
    if let Some(choice) = M::OPEN.iter().find(|&&choice| depends_on(course.trial, choice, choices)) {
        let (name, wanted, made) = (choice.name(), course.trial.choices.get(*choice), choices.get(*choice));
        return Err(format!("it depends on {name}={wanted}, and this machine has {name}={made}"));
    }
    if let Some(trap) = course.trap().filter(|&trap| !dialect.home.diagnoses(course.last_rule, trap)) {
        return Err(format!(
            "the {} machine does not promise to report {trap} in `{}`",
            dialect.name, course.last_rule
        ));
    }
    if may_be_translated(course.seen) {
        return Err("its input has bytes that a console may translate".into());
    }
    Ok(())
}

/// Whether input has a carriage return, a vertical tab or Ctrl-Z, or starts as a byte-order mark does.
fn may_be_translated(input: &[u8]) -> bool {
    input.iter().any(|byte| matches!(byte, b'\r' | 0x0b | 0x1a)) || matches!(input, [0xef | 0xfe | 0xff, ..])
}

/// Whether the trial comes to something else when it makes one choice as `other` does.
fn depends_on<M: Checked>(trial: &Trial<M>, choice: Choice, other: &Choices) -> bool {
    let mut changed = trial.clone();
    !SIZES.contains(&choice)
        && changed.choices.set(choice, &other.get(choice)).is_ok()
        && changed.choices != trial.choices
        && (M::validate(&trial.program, &changed.choices, &trial.state).is_err()
            || changed.on_reference() != trial.on_reference())
}
