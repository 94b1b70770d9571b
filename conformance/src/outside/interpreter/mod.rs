//! An interpreter that has not been changed for us: it takes a program's file, and prints the program's output.

mod blame;
mod comparison;
pub(crate) mod harness;
mod rehearsal;

use std::sync::{Mutex, MutexGuard, PoisonError};

use blame::Record;
pub(crate) use blame::Suspects;
use comparison::Comparison;
use harness::{Course, Harness, Reason, Venue, first};
pub(crate) use rehearsal::Rehearsal;
use stackspec_reference::{Dialect, Notes, Target};
use stackspec_spec::{Choice, Choices};

use super::{Abilities, Command, Implementation, Takes, sound};
use crate::{Case, Checked, Failure, Trial, Verdict};

/// A trial as a program for an unmodified interpreter.
#[derive(Debug)]
#[non_exhaustive]
pub struct Staged<M: Checked> {
    /// The program's text.
    pub text: String,
    /// Its input.
    pub input: Vec<u8>,
    rehearsal: Rehearsal<M>,
}

impl<M: Checked> Staged<M> {
    /// Writes the program for a machine with this dialect and these choices.
    ///
    /// # Errors
    /// The reason why no program tells whether that machine runs the trial rightly.
    pub fn new(trial: &Trial<M>, dialect: &'static Dialect<M>, choices: Choices) -> Result<Self, String> {
        let (course, venue) = (Course::of(trial)?, Venue { dialect, choices });
        if let Some(rule) = course
            .rules
            .iter()
            .chain(course.trap().map(|_| &course.last_rule))
            .find(|rule| dialect.lacks.contains(rule))
        {
            return Err(format!("the {} dialect has no `{rule}`", dialect.name));
        }
        if let Some(choice) = M::OPEN.iter().find(|&&choice| depends_on(trial, choice, &choices)) {
            let (name, wanted, made) = (choice.name(), trial.choices.get(*choice), choices.get(*choice));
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
        let harnesses = std::iter::once((M::STAGING.write)(&course, &venue)).chain(course.as_it_is().map(Ok));
        first(harnesses.map(|harness| Self::of(harness?, &course, &venue))).map_err(|reason| {
            let mut sizes = [Choice::StoreSize, Choice::StackDepth].into_iter().filter(|size| M::OPEN.contains(size));
            match sizes.find(|&size| trial.choices.get(size) != choices.get(size)) {
                Some(size) if reason == Rehearsal::<M>::unfaithful() => {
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

/// Whether input has a carriage return, a vertical tab or Ctrl-Z, or starts as a byte-order mark does.
fn may_be_translated(input: &[u8]) -> bool {
    input.iter().any(|byte| matches!(byte, b'\r' | 0x0b | 0x1a)) || matches!(input, [0xef | 0xfe | 0xff, ..])
}

/// Whether the trial comes to something else when it makes one choice as `other` does. Sizes are not tried: a harness
/// moves what depends on them.
fn depends_on<M: Checked>(trial: &Trial<M>, choice: Choice, other: &Choices) -> bool {
    let mut changed = trial.clone();
    !matches!(choice, Choice::StoreSize | Choice::StackDepth)
        && changed.choices.set(choice, &other.get(choice)).is_ok()
        && changed.choices != trial.choices
        && (M::validate(&trial.program, &changed.choices, &trial.state).is_err()
            || changed.on_reference() != trial.on_reference())
}

/// An unmodified interpreter.
///
/// A placeholder such as `{overflow}` in its command is replaced by the value of that choice. Then it can be given
/// trials that depend on the choice, whatever their value of it.
#[derive(Debug)]
pub struct Unmodified<M: Checked> {
    command: Command,
    dialect: &'static Dialect<M>,
    abilities: Abilities,
    record: Mutex<Record>,
}

impl<M: Checked> Unmodified<M> {
    /// The interpreter that `command` starts, which reads this dialect and makes these choices.
    pub fn new(command: Command, dialect: &'static Dialect<M>, choices: Choices) -> Self {
        let abilities = Abilities::new(choices, dialect.lacks, Takes::Programs);
        Unmodified { command, dialect, abilities, record: Mutex::default() }
    }

    /// The choices that it can be asked to make for a trial, best first. A small store may leave a harness no room.
    fn choices_for(&self, trial: &Trial<M>) -> Vec<Choices> {
        let mut asked = self.abilities.choices;
        for &choice in M::OPEN.iter().filter(|choice| self.command.has_placeholder(choice.name())) {
            asked.set(choice, &trial.choices.get(choice)).expect("a choice takes its own value");
        }
        let mut roomy = asked;
        (roomy.store_size, roomy.stack_depth) = (self.abilities.choices.store_size, self.abilities.choices.stack_depth);
        if roomy == asked { vec![asked] } else { vec![asked, roomy] }
    }

    fn record(&self) -> MutexGuard<'_, Record> {
        self.record.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<M: Checked> Implementation<M> for Unmodified<M> {
    fn abilities(&self) -> &Abilities {
        &self.abilities
    }

    fn judge(&self, trial: &Trial<M>) -> Verdict {
        let attempts = self.choices_for(trial).into_iter().map(|choices| Staged::new(trial, self.dialect, choices));
        let Staged { text, input, rehearsal } = match first(attempts) {
            Ok(staged) => staged,
            Err(reason) => return Verdict::Skipped(reason),
        };
        let fill =
            |command: Command, choice: &Choice| command.filling(choice.name(), &rehearsal.trial.choices.get(*choice));
        let command = M::OPEN.iter().fold(self.command.clone(), fill);
        let finished = command.run(M::EXTENSIONS[0], &text, &input);

        let Comparison { differences, sound, suspects } = Comparison::new(&rehearsal, &finished, &self.dialect.home);
        self.record().credit(sound);
        if differences.is_empty() {
            return Verdict::Passed;
        }
        let failure = Failure {
            rule: Some(rehearsal.last_rule),
            suspects: suspects.into(),
            ..Failure::new("the interpreter", differences)
        };
        Verdict::Failed(failure.with_errors(&finished.errors).with_replay(command.replay(
            M::EXTENSIONS[0],
            &text,
            &input,
        )))
    }

    /// A source case is compiled again, to instructions that the dialect has.
    fn judge_case(&self, case: &Case) -> Verdict {
        let trial = match sound::<M>(case) {
            Ok(prepared) => prepared.trial,
            Err(verdict) => return verdict,
        };
        let (Some(source), Some(language), true) = (&case.text.source, M::LANGUAGE, case.text.given.is_empty()) else {
            return self.judge(&trial);
        };
        let compiled = language.compile(source, &Target::new(trial.choices, self.dialect.lacks));
        match compiled.and_then(|compiled| compiled.assemble::<M>(&trial.choices)) {
            Ok(code) => self.judge(&Trial::new(code.program, trial.choices, trial.console.input, trial.max_steps)),
            Err(error) => Verdict::Skipped(format!("the source does not compile for it: {}", error.message)),
        }
    }

    fn blame(&self, failures: &mut [&mut Failure]) {
        let rules = self.record().blame(&failures.iter().map(|failure| &*failure.suspects).collect::<Vec<_>>());
        for (failure, rule) in failures.iter_mut().zip(rules) {
            failure.rule = rule.or(failure.rule);
        }
    }
}
