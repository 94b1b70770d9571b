//! The generators for the Aarhus machine reach what they are meant to reach.

use stackspec_conformance::{Checked, Trial};
use stackspec_fuzz::{Dice, Generator, Scope, entropy};
use stackspec_reference::Assembly;
use stackspec_spec::aarhus::Aarhus;

fn trials(generator: Generator, count: u64, scope: &Scope) -> impl Iterator<Item = Trial<Aarhus>> {
    (0..count).map(move |seed| generator.trial(&mut Dice::new(&entropy(seed, 8192)), scope))
}

/// The display errors need five levels and a stale entry, so finding them shows that call histories are deep.
#[test]
fn well_formed_programs_expose_every_literal_rule() {
    let mut hidden: Vec<_> = Aarhus::errata().filter(|erratum| erratum.replacement().is_some()).collect();
    for trial in trials(Generator::Program, 200, &Scope::default()) {
        let right = trial.on_fast();
        hidden.retain(|erratum| trial.on_reference_with(erratum.replacement()) == right);
        if hidden.is_empty() {
            return;
        }
    }
    panic!("not exposed: {:?}", hidden.iter().map(|erratum| erratum.id).collect::<Vec<_>>());
}

#[test]
fn an_implementation_without_reals_or_jumps_out_is_given_none() {
    let mut scope = Scope::default();
    scope.lacks = ["floatc", "plusev", "divev", "exitfev", "exitl", "copali"].map(String::from).to_vec();
    for generator in [Generator::SingleStep, Generator::Sequence, Generator::Program] {
        let mut code = trials(generator, 20, &scope).flat_map(|trial| Aarhus::instructions(&trial.program));
        assert_eq!(code.find(|(_, instruction)| scope.lacks.contains(&instruction.mnemonic().into())), None);
    }
}
