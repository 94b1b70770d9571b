//! Cases as programs for unmodified interpreters: what they reach, what they show, and what is skipped.

use rayon::prelude::*;
use stackspec_conformance::catalogue::rule_names;
use stackspec_conformance::internal::Staged;
use stackspec_conformance::{Checked, Prepared, Suite, Trial};
use stackspec_reference::{Dialect, Replacement, choices, load};
use stackspec_spec::pmachine::{Instruction, Next, Outcome, PMachine, Value};
use stackspec_spec::{Machine, Rule, each_machine};

fn stage<M: Checked>(trial: &Trial<M>, dialect: &'static Dialect<M>) -> Result<Staged<M>, String> {
    Staged::new(trial, dialect, choices(dialect, &[]).unwrap())
}

fn trial<M: Checked>(id: &str) -> Trial<M> {
    Prepared::new(&Suite::built_in().get(id).unwrap().text, None).unwrap().trial
}

/// The rules that no case of their own puts to the test in some dialect that has them.
fn unreached<M: Checked>() -> Vec<String> {
    let cases = Suite::built_in().select(&[format!("{}/", M::ID)], None).unwrap();
    let reaches = |rule: &str, dialect| {
        let own = cases.iter().filter(|case| case.rule == format!("{}/{rule}", M::ID));
        let own = own.filter_map(|case| Prepared::<M>::new(&case.text, None).ok());
        // A trap alone would not show that the rule does its work.
        let working = own.filter(|case| rule == "step" || case.expected.status.trap().is_none());
        let mut staged = working.filter_map(|case| stage(&case.trial, dialect).ok());
        staged.any(|staged| rule == "start" || rule == "step" || staged.rules().any(|run| run == rule))
    };
    let wanted = M::DIALECTS.iter().flat_map(|dialect| rule_names::<M>().map(move |rule| (rule, dialect)));
    let wanted: Vec<_> = wanted.filter(|(rule, dialect)| !dialect.lacks.contains(rule)).collect();
    assert!(wanted.len() > 25);
    let unreached = wanted.into_par_iter().filter(|&(rule, dialect)| !reaches(rule, dialect));
    unreached.map(|(rule, dialect)| format!("{}/{rule} in {}", M::ID, dialect.name)).collect()
}

#[test]
fn every_rule_that_a_dialect_has_is_reached() {
    assert_eq!(each_machine!(M => unreached::<M>()).concat(), [""; 0]);
}

/// `sub`, with one thing that it must not do.
fn sub_and(mut m: Next, instruction: Instruction, mistake: fn(&mut Next)) -> Outcome {
    mistake(&mut m);
    PMachine::execute(m, instruction)
}

#[test]
fn a_harness_shows_what_must_not_have_changed() {
    let mistakes: [(&str, Rule<PMachine>); 6] = [
        ("a cell", |m, i| sub_and(m, i, |m| m.store(0, Value::Integer(98)).unwrap())),
        ("pc", |m, i| sub_and(m, i, |m| m.pc += 3)),
        ("mp", |m, i| sub_and(m, i, |m| m.mp += 1)),
        ("ep", |m, i| sub_and(m, i, |m| m.ep += 1)),
        ("np", |m, i| sub_and(m, i, |m| m.np -= 1)),
        ("sp", |m, i| PMachine::execute(m, i).map(|mut transition| (transition.registers.sp += 1, transition).1)),
    ];
    let program = load::<PMachine>("ldc i 99\nldc i 7\nldc i 3\nsub i\nstp", None, &[]).unwrap().assembled.program;
    let trial = Trial::<PMachine>::new(program, PMachine::CHOICES, "", 10);
    for name in ["book", "namur"] {
        let staged = stage(&trial, Dialect::named(name).unwrap()).unwrap();
        let loaded = load::<PMachine>(&staged.text, Some(name), &[]).unwrap();
        let harness = Trial::<PMachine>::new(loaded.assembled.program, loaded.choices, staged.input, 1000);
        for (what, function) in mistakes.into_iter().filter(|(what, _)| (name, *what) != ("namur", "ep")) {
            let mistaken = harness.on_reference_with(Some(Replacement { rules: &["sub"], function }));
            assert_ne!(mistaken.output, harness.on_reference().output, "{what} in {name}");
        }
    }
}

#[test]
fn a_program_that_depends_on_what_is_not_promised_is_skipped_with_the_reason() {
    const NEW: &str = "ssp 1\nldc a 0\nldc i 2\nnew\nldo a 0";
    for (dialect, code, input, reason) in [
        ("antwerp", "ldc i 1\nldc i 2\nadd i\nldo i 1", "", "a cell between the stack and the heap"),
        ("antwerp", "ldc i 1\nssp 0\nssp 1\nout i", "", "what a cell held before"),
        ("antwerp", &format!("{NEW}\nout a"), "", "a heap address as a number"),
        ("antwerp", &format!("{NEW}\nldc a 0\nles a"), "", "a heap address as a number"),
        ("antwerp", "ldc c 200\nconv c i", "", "the sign of a character"),
        ("antwerp", "in b", "t", "how a boolean is spelled"),
        ("antwerp", "in i", "", "does not promise to report end-of-input"),
        ("antwerp", "ldc i 2147483647\ninc i 1", "", "overflow=trap"),
        ("namur", "mst 0\nldo a 3", "", "a mark or a code address as a value"),
        ("namur", "in i\nin i", "1 2", "one value a line"),
        ("namur", "ssp 1\nldc a 0\nldc i 198\nnew\nssp 9", "", "a stack that reaches into the heap"),
        ("madrid", "ldc i -7\nldc i 2\ndiv i", "", "division=truncate"),
        ("madrid", "ldc b t\nout b", "", "has no `out`"),
        ("book", "ldc i 1\nloop: ujp loop", "", "has run before"),
    ] {
        let program = load::<PMachine>(&format!("{code}\nstp"), Some("book"), &[]).unwrap().assembled.program;
        let staged =
            stage(&Trial::<PMachine>::new(program, PMachine::CHOICES, input, 100), Dialect::named(dialect).unwrap());
        assert!(
            staged.as_ref().is_err_and(|why| why.contains(reason)),
            "{code}: {:?}",
            staged.map(|staged| staged.text)
        );
    }
}

#[test]
fn the_heap_moves_to_where_the_other_machine_has_it() {
    let text =
        |dialect| stage(&trial::<PMachine>("pmachine/ldo/heap-cell"), Dialect::named(dialect).unwrap()).unwrap().text;
    for (dialect, load) in
        [("book", "ldo i 1048575\n"), ("antwerp", "ldo i -1\n"), ("namur", "ldo i 200\n"), ("madrid", "ldo 99;")]
    {
        assert!(text(dialect).contains(load), "{}", text(dialect));
    }
}
