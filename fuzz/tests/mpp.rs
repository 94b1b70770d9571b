//! The generators for MPP and PSPP reach what they are meant to reach.

use std::collections::BTreeSet;

use stackspec_conformance::catalogue::{Kind, topics};
use stackspec_conformance::{Checked, Trial};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, SourceProgram, entropy};
use stackspec_reference::{Assembly, Target};
use stackspec_spec::mpp::Mpp;
use stackspec_spec::{Machine, Status};

fn trial(generator: Generator, seed: u64, scope: &Scope) -> Trial<Mpp> {
    generator.trial(&mut Dice::new(&entropy(seed, 8192)), scope)
}

fn source(seed: u64) -> SourceProgram {
    Mpp::SOURCE.unwrap()(&mut Dice::new(&entropy(seed, 8192)), &Scope::default())
}

#[test]
fn well_formed_programs_run_every_rule() {
    let rules = topics().iter().filter(|topic| topic.kind == Kind::Rule);
    let mut missed: BTreeSet<_> = rules.filter_map(|rule| rule.entry.id.strip_prefix("mpp/")).collect();
    missed.retain(|rule| !["start", "step"].contains(rule));
    for trial in (0..20).map(|seed| trial(Generator::Program, seed, &Scope::default())) {
        let (mut interpreter, mut console) = (trial.interpreter(), trial.console.clone());
        for _ in 0..trial.max_steps {
            missed.remove(interpreter.next_rule());
            if interpreter.run(&mut console, Some(1)).0 != Status::StepLimit {
                break;
            }
        }
    }
    assert_eq!(missed, BTreeSet::new());
}

#[test]
fn an_implementation_without_our_guesses_is_given_none() {
    let mut scope = Scope::default();
    scope.lacks = ["add", "div", "eq", "not", "and", "or", "load-r-value"].map(String::from).to_vec();
    for generator in [Generator::SingleStep, Generator::Sequence, Generator::Program] {
        let mut code = (0..20).flat_map(|seed| Mpp::instructions(&trial(generator, seed, &scope).program));
        assert_eq!(code.find(|(_, instruction)| scope.lacks.contains(&Mpp::rule(instruction).into())), None);
    }
}

#[test]
fn most_source_programs_get_as_far_as_printing() {
    let halted = (0..50).filter(|&seed| source(seed).compile::<Mpp>().unwrap().on_fast().status == Status::Halted);
    let halted = halted.count();
    assert!(halted >= 30, "only {halted} of 50");
}

#[test]
fn source_programs_expose_the_literal_schemes() {
    for id in ["pspp/errata/deref-count", "pspp/errata/forwarded-var-parameter"] {
        let literal = Mpp::errata().find(|erratum| erratum.id == id).unwrap().compiler().unwrap();
        let exposes = |source: SourceProgram| {
            let mut trial = source.compile::<Mpp>().unwrap();
            let right = trial.on_fast();
            let compiled = literal(&source.text, &Target::new(source.choices, &[])).unwrap();
            trial.program = compiled.assemble::<Mpp>(&source.choices).unwrap().program;
            trial.max_steps = 2 * right.steps;
            right.status == Status::Halted && trial.on_fast().output != right.output
        };
        assert!((0..20).map(source).any(exposes), "{id}");
    }
}
