//! The generators reach what they are meant to reach, and leave out what an implementation lacks.

use std::collections::BTreeSet;

use stackspec_conformance::catalogue::rule_names;
use stackspec_conformance::{Checked, Trial};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, SourceProgram, entropy};
use stackspec_reference::Target;
use stackspec_spec::Status;
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::csc488::Csc488;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::pmachine::PMachine;

fn trials<M: Generated>(generator: Generator, count: u64, scope: &Scope) -> impl Iterator<Item = Trial<M>> {
    (0..count).map(move |seed| generator.trial(&mut Dice::new(&entropy(seed, 8192)), scope))
}

fn pspp(seed: u64) -> SourceProgram {
    SourceProgram::generate::<Mpp>(&mut Dice::new(&entropy(seed, 8192)), &Scope::default()).unwrap()
}

fn generates_none_of<M: Generated>(rules: &[&str]) {
    assert!(rules.iter().all(|rule| rule_names::<M>().any(|name| name == *rule)));
    let mut scope = Scope::default();
    scope.lacks = rules.iter().map(|rule| rule.to_string()).collect();
    for generator in [Generator::SingleStep, Generator::Sequence, Generator::Program] {
        let mut code = trials::<M>(generator, 20, &scope).flat_map(|trial| M::instructions(&trial.program));
        assert_eq!(code.find(|(_, instruction)| rules.contains(&M::rule(instruction))), None, "{generator:?}");
    }
}

#[test]
fn an_implementation_is_given_no_instruction_that_it_lacks() {
    generates_none_of::<PMachine>(&["sep", "ent", "pop", "conv", "mod", "out-fixed", "get"]);
    generates_none_of::<Aarhus>(&["floatc", "plusev", "divev", "exitfev", "exitl", "copali"]);
    generates_none_of::<Mpp>(&["add", "div", "eq", "not", "and", "or", "load-r-value"]);
    generates_none_of::<Csc488>(&["tron", "troff", "ilimit"]);
}

/// The display errors need five levels and a stale entry, so finding them shows that call histories are deep.
#[test]
fn well_formed_aarhus_programs_expose_every_literal_rule() {
    let mut hidden: Vec<_> = Aarhus::errata().filter(|erratum| erratum.replacement().is_some()).collect();
    for trial in trials::<Aarhus>(Generator::Program, 200, &Scope::default()) {
        let right = trial.on_fast();
        hidden.retain(|erratum| trial.on_reference_with(erratum.replacement()) == right);
        if hidden.is_empty() {
            return;
        }
    }
    panic!("not exposed: {:?}", hidden.iter().map(|erratum| erratum.id).collect::<Vec<_>>());
}

#[test]
fn well_formed_mpp_programs_run_every_rule() {
    let mut missed: BTreeSet<_> = rule_names::<Mpp>().filter(|rule| !["start", "step"].contains(rule)).collect();
    for trial in trials::<Mpp>(Generator::Program, 20, &Scope::default()) {
        trial.walk(|interpreter, _| _ = missed.remove(interpreter.next_rule()));
    }
    assert_eq!(missed, BTreeSet::new());
}

#[test]
fn most_pspp_programs_get_as_far_as_printing() {
    let halts = |&seed: &u64| pspp(seed).compile::<Mpp>().unwrap().on_fast().status == Status::Halted;
    let halted = (0..50).filter(halts).count();
    assert!(halted >= 30, "only {halted} of 50");
}

#[test]
fn pspp_programs_expose_the_literal_schemes() {
    for id in ["pspp/errata/deref-count", "pspp/errata/forwarded-var-parameter"] {
        let literal = Mpp::erratum(id).unwrap().compiler();
        let exposes = |source: SourceProgram| {
            let (right, target) = (source.compile::<Mpp>().unwrap().on_fast(), Target::new(source.choices, &[]));
            let wrong = Trial::<Mpp>::compiled(&source.text, &target, literal, source.input, 2 * right.steps).unwrap();
            right.status == Status::Halted && wrong.on_fast().output != right.output
        };
        assert!((0..20).map(pspp).any(exposes), "{id}");
    }
}
