//! An interpreter that has not been changed for us: it takes a program's file, and prints the program's output.

mod blame;
mod comparison;

use std::sync::{Mutex, MutexGuard, PoisonError};

use blame::Record;
pub(crate) use blame::Suspects;
use comparison::Comparison;
use stackspec_reference::{Dialect, Target};
use stackspec_spec::{Choice, Choices};

use super::{Abilities, Command, Implementation, Takes, judge_compiled};
use crate::harness::{Staged, first};
use crate::{Case, Checked, Failure, Prepared, Trial, Verdict};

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
        let replay = command.replay(M::EXTENSIONS[0], &text, &input);
        Verdict::Failed(failure.with_errors(&finished.errors).with_replay(replay))
    }

    /// A source case is compiled again, to instructions that the dialect has.
    fn judge_case(&self, case: &Case) -> Verdict {
        let trial = match Prepared::<M>::confirmed(case) {
            Ok(prepared) => prepared.trial,
            Err(verdict) => return verdict,
        };
        match &case.text.source {
            Some(source) if case.text.given.is_empty() => {
                let target = Target::new(trial.choices, self.dialect.lacks);
                judge_compiled(self, Trial::compiled(source, &target, None, trial.console.input, trial.max_steps))
            }
            _ => self.judge(&trial),
        }
    }

    fn blame(&self, failures: &mut [&mut Failure]) {
        let rules = self.record().blame(&failures.iter().map(|failure| &*failure.suspects).collect::<Vec<_>>());
        for (failure, rule) in failures.iter_mut().zip(rules) {
            failure.rule = rule.or(failure.rule);
        }
    }
}
