//! What a peer has declared, and which runs that lets it be given.

use std::collections::HashMap;
use std::marker::PhantomData;

use stackspec_reference::{Dialect, Notes, nearest};
use stackspec_spec::{Choice, Choices, Registers, State, Trap};

use super::{Hello, VERSION, Values};
use crate::catalogue::rule_names;
use crate::outside::{Abilities, Takes};
use crate::snapshot::{Place, overlay};
use crate::{Checked, Run, Trial};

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
    /// Fails with what is wrong in the declaration.
    pub(super) fn new(hello: &Hello) -> Result<Self, String> {
        if hello.version != VERSION {
            return Err(format!("it speaks version {} of the protocol, and we speak {VERSION}", hello.version));
        }
        if hello.machine != M::ID {
            return Err(format!("it implements `{}`, not `{}`", hello.machine, M::ID));
        }
        let mut rules: Vec<_> = rule_names::<M>().collect();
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
        let trial = under(trial, nearest_choices(&self.limited, trial.choices))?;
        if lacks.is_empty() && Trap::ALL.iter().all(|trap| self.traps.contains(trap)) {
            return Ok(trial);
        }

        // Where code is data, a jump can lead to an instruction that the listing does not show.
        let (mut has_all, mut trap) = (Ok(()), trial.refusal);
        trial.walk(|interpreter, outcome| {
            if has_all.is_ok() {
                has_all = has(interpreter.next_rule());
            }
            trap = outcome.as_ref().err().map(|fault| fault.trap());
        });
        has_all?;
        match trap {
            Some(trap) if !self.traps.contains(&trap) => Err(format!("it does not detect `{trap}`")),
            _ => Ok(trial),
        }
    }
}

/// The same trial under other choices, or else a sentence that names those on which it depends.
fn under<M: Checked>(trial: &Trial<M>, choices: Choices) -> Result<Trial<M>, String> {
    let differing = M::OPEN.iter().filter(|&&choice| choices.get(choice) != trial.choices.get(choice));
    let names: Vec<_> = differing.map(|choice| format!("`{}`", choice.name())).collect();
    if names.is_empty() {
        return Ok(trial.clone());
    }
    let changes = |from: &State<M>, to: &State<M>| Place::fields(Place::changed(from, to), to);
    let outcome = |trial: &Trial<M>| {
        let Run { status, steps, output, consumed, state } = trial.on_reference();
        (status, steps, output, consumed, changes(&trial.state, &state))
    };
    let (dialect, mut other) = (Dialect::<M>::usual(), trial.restarted(choices));
    let same = overlay(&mut other.state, &changes(&trial.restarted(trial.choices).state, &trial.state)).is_ok()
        && M::validate(&other.program, &choices, &other.state).is_ok()
        && dialect.print(&trial.program, &Notes::default()).is_ok_and(|code| dialect.assemble(&code, &choices).is_ok())
        && outcome(trial) == outcome(&other);
    if same { Ok(other) } else { Err(format!("the case depends on another {}", names.join(" or "))) }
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
