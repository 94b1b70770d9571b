//! What a peer has declared, and which runs that lets it be given.

use std::collections::HashMap;
use std::marker::PhantomData;

use stackspec_reference::nearest;
use stackspec_spec::{Choice, Choices, Registers, Status, Trap};

use super::own::advance;
use super::{Hello, VERSION, Values};
use crate::catalogue::{Kind, topics};
use crate::outside::{Abilities, Takes};
use crate::{Checked, Trial};

/// A [`Hello`] whose names have been checked.
pub(super) struct Declaration<M> {
    pub abilities: Abilities,
    /// The registers and banks that it shows.
    pub shows: Vec<&'static str>,
    /// Whether the machine has a rule `start`, and the peer has it too.
    pub starts: bool,
    traps: Vec<Trap>,
    /// The values of each choice of which it does not take all.
    limited: HashMap<Choice, Vec<String>>,
    machine: PhantomData<M>,
}

impl<M: Checked> Declaration<M> {
    /// The declaration of a peer that has everything.
    pub(super) fn complete() -> Self {
        let hello = M::OPEN.iter().fold(Hello::new(M::ID), |hello, &choice| hello.with_choice(choice, Values::Any));
        Self::new(&hello).expect("it names what the machine has")
    }

    /// Fails with what is wrong in the declaration.
    pub(super) fn new(hello: &Hello) -> Result<Self, String> {
        if hello.version != VERSION {
            return Err(format!("it speaks version {} of the protocol, and we speak {VERSION}", hello.version));
        }
        if hello.machine != M::ID {
            return Err(format!("it implements `{}`, not `{}`", hello.machine, M::ID));
        }
        let rules = topics().iter().filter(|topic| topic.kind == Kind::Rule && topic.machine == M::ID);
        let mut rules: Vec<_> = rules.filter_map(|topic| Some(topic.entry.id.split_once('/')?.1)).collect();
        let has = among("rule", hello.rules.as_deref(), &rules)?;
        // The fetch comes with any instruction.
        rules.retain(|rule| !has.contains(rule) && *rule != "step");

        let open: Vec<_> = M::OPEN.iter().map(|choice| choice.name()).collect();
        among("choice", Some(&hello.choices.keys().cloned().collect::<Vec<_>>()), &open)?;
        let mut limited = HashMap::new();
        // Only compilers heed `index-checks`.
        for &choice in M::OPEN.iter().filter(|&&choice| choice != Choice::IndexChecks) {
            let values = match hello.choices.get(choice.name()) {
                Some(Values::Any) => continue,
                Some(Values::Only(values)) if !values.is_empty() => {
                    values.iter().map(|value| value.0.clone()).collect()
                }
                _ => vec![M::CHOICES.get(choice)],
            };
            values.iter().try_for_each(|value| { M::CHOICES }.set(choice, value))?;
            limited.insert(choice, values);
        }
        Ok(Declaration {
            // Compilers take the lacking rules as a static list, like a dialect's. It is a few words for each peer.
            abilities: Abilities::new(nearest_choices(&limited, M::CHOICES), rules.leak(), Takes::States),
            shows: among("register or bank", hello.shows.as_deref(), &[M::Registers::NAMES, M::BANKS].concat())?,
            starts: has.contains(&"start"),
            traps: hello.traps.as_ref().map_or(Trap::ALL.into(), |traps| traps.iter().map(|trap| trap.0).collect()),
            limited,
            machine: PhantomData,
        })
    }

    /// The trial under choices that the peer takes, or else why it is skipped.
    pub(super) fn admit(&self, trial: &Trial<M>) -> Result<Trial<M>, String> {
        let lacks = self.abilities.lacks;
        let has = |rule| if lacks.contains(&rule) { Err(format!("it does not have `{rule}`")) } else { Ok(()) };
        M::instructions(&trial.program).iter().try_for_each(|(_, instruction)| has(M::rule(instruction)))?;
        let trial = trial.under(nearest_choices(&self.limited, trial.choices))?;
        if lacks.is_empty() && Trap::ALL.iter().all(|trap| self.traps.contains(trap)) {
            return Ok(trial);
        }

        let mut end = trial.refusal.map(Status::Trapped);
        let (mut interpreter, mut console) = (trial.interpreter(), trial.console.clone());
        for _ in 0..trial.max_steps {
            if end.is_some() {
                break;
            }
            // Where code is data, a jump can lead to an instruction that the listing does not show.
            has(interpreter.next_rule())?;
            end = advance(&mut interpreter, &mut console);
        }
        match end.and_then(Status::trap) {
            Some(trap) if !self.traps.contains(&trap) => Err(format!("it does not detect `{trap}`")),
            _ => Ok(trial),
        }
    }
}

/// `wanted`, with the first value that is taken in place of each that is not.
fn nearest_choices(limited: &HashMap<Choice, Vec<String>>, mut wanted: Choices) -> Choices {
    for (&choice, values) in limited {
        if !values.contains(&wanted.get(choice)) {
            wanted.set(choice, &values[0]).expect("the value has been tried");
        }
    }
    wanted
}

/// Those of `known` that are named; all, if there is no list.
fn among(kind: &str, names: Option<&[String]>, known: &[&'static str]) -> Result<Vec<&'static str>, String> {
    let find = |name: &String| {
        known.iter().copied().find(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let help = nearest(name, known.iter().copied()).first().map(|near| format!("; did you mean `{near}`?"));
            format!("it declares `{name}`, which is no {kind} of its machine{}", help.unwrap_or_default())
        })
    };
    names.map_or_else(|| Ok(known.into()), |names| names.iter().map(find).collect())
}
