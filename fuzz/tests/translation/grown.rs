//! Hot loops and recursions, grown from a grammar, whose addresses stray into marks, temporaries and dead cells.

use std::collections::BTreeSet;

use fastrand::Rng;
use stackspec_conformance::Checked;
use stackspec_conformance::catalogue::rule_names;
use stackspec_reference::Setting;
use stackspec_spec::{Choice, Status, each_machine};

use crate::grammar::Grammar;
use crate::{compare, seeds, trial};

const PROGRAMS: u64 = 2;

/// Enough for several descents into the recursion that each grammar starts from.
const STEPS: u64 = 4000;

fn grammar<M: Checked>() -> String {
    let path = format!("{}/tests/translation/{}.txt", env!("CARGO_MANIFEST_DIR"), M::ID);
    std::fs::read_to_string(path).expect("every machine has a grammar")
}

fn settings<M: Checked>(rng: &mut Rng) -> Vec<Setting> {
    let settings = M::OPEN.iter().filter_map(|choice| {
        let value = match choice {
            Choice::Overflow => rng.choice(["trap", "wrap", "wrap"])?.into(),
            Choice::Division => rng.choice(["truncate", "floor"])?.into(),
            Choice::IntBits => rng.choice(["16", "32", "32", "64"])?.into(),
            Choice::StoreSize if rng.u8(..3) == 0 => "4000".into(),
            // The recursion comes close to filling these.
            Choice::StoreSize => rng.u32(100..=400).to_string(),
            Choice::StackDepth if rng.bool() => rng.u32(6..=40).to_string(),
            _ => return None,
        };
        Some((choice.name().into(), value))
    });
    settings.collect()
}

/// Grows programs a statement at a time, and keeps a statement only if the program still runs long. Every attempt is
/// compared, so the ones that trap test the exits.
fn grow<M: Checked>() {
    let productions = grammar::<M>();
    let (mut grammar, input, mut kept) = (Grammar::new(&productions), "7 -2 130\n".repeat(100), 0);
    for seed in seeds(PROGRAMS) {
        let rng = &mut Rng::with_seed(seed);
        let settings = settings::<M>(rng);
        let runs_on = |program: &str, slices: &[u64]| {
            let text = program.replace('@', "");
            compare(&trial::<M>(&text, &settings, &input), slices, &format!("seed {seed}\n{text}")) == Status::StepLimit
        };
        let mut programs = (0..100).map(|_| grammar.text("program", rng));
        let mut program = programs.find(|program| runs_on(program, &[STEPS])).expect("a program runs on");
        for _ in 0..16 {
            let holes: Vec<_> = program.match_indices('@').map(|(place, _)| place).collect();
            let mut grown = program.clone();
            grown.insert_str(holes[rng.usize(..holes.len())], &format!("@\n{}\n", grammar.text("s", rng)));
            if runs_on(&grown, &[rng.u64(..STEPS), rng.u64(..30), rng.u64(..STEPS), rng.u64(..300)]) {
                (program, kept) = (grown, kept + 1);
            }
        }
    }
    assert!(kept >= 3 * seeds(PROGRAMS).count(), "only {kept} statements let their programs run on, on {}", M::ID);
}

fn has_every_rule<M: Checked>() {
    let productions = grammar::<M>();
    let (mut grammar, rng) = (Grammar::new(&productions), &mut Rng::with_seed(0));
    let mut missed: BTreeSet<_> = rule_names::<M>().filter(|name| !["start", "step"].contains(name)).collect();
    for _ in 0..40 {
        let statements: String = (0..20).map(|_| grammar.text("s", rng) + "\n").collect();
        let text = grammar.text("program", rng).replacen('@', &statements, 1).replace('@', "");
        for (_, instruction) in M::instructions(&trial::<M>(&text, &[], "").program) {
            missed.remove(M::rule(&instruction));
        }
    }
    assert_eq!(missed, [].into(), "the grammar of {} lacks these", M::ID);
}

#[test]
fn stray_addresses_in_hot_code_are_exact() {
    each_machine!(M => grow::<M>());
}

#[test]
fn the_grammars_have_every_instruction() {
    each_machine!(M => has_every_rule::<M>());
}
