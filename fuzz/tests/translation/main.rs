//! Differential tests aimed at the VM's translator: hot loops and recursions whose addresses stray into marks,
//! temporaries and dead cells. `PROPTEST_CASES` scales them, and `SEED` moves them.

mod grammar;

use fastrand::Rng;
use grammar::Grammar;
use stackspec_conformance::{Checked, Run, Trial};
use stackspec_fast::{Vm, coverage};
use stackspec_reference::{Setting, load};
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::csc488::Csc488;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::pmachine::PMachine;
use stackspec_spec::{Choice, Status};

/// Enough for several descents into the recursion that each grammar starts from.
const STEPS: u64 = 4000;

fn trial<M: Checked>(text: &str, settings: &[Setting], max_steps: u64) -> Trial<M> {
    let loaded = load::<M>(text, None, settings).unwrap_or_else(|error| panic!("{error:?}\n{text}"));
    Trial::new(loaded.assembled.program, loaded.choices, "", max_steps)
}

/// Runs both engines in the same slices of steps, compares them after each, and gives the last status.
fn compare<M: Checked>(text: &str, settings: &[Setting], slices: &[u64]) -> Status {
    let trial = trial::<M>(text, settings, 0);
    let (mut reference, mut vm) = (trial.interpreter(), Vm::new(&trial.program, &trial.choices, &trial.state));
    let mut consoles = [trial.console.clone(), trial.console.clone()];
    for &slice in slices {
        let (status, steps) = reference.run(&mut consoles[0], Some(slice));
        let expected = Run::new(status, steps, consoles[0].clone(), reference.state.clone());
        let (status, steps) = vm.run(&mut consoles[1], Some(slice));
        let actual = Run::new(status, steps, consoles[1].clone(), vm.state());
        assert!(expected == actual, "{:#?}\n{settings:?} {slices:?}\n{text}", expected.differences(&actual));
        if (status, steps) != (Status::StepLimit, slice) {
            return status;
        }
    }
    Status::StepLimit
}

fn settings<M: Checked>(rng: &mut Rng) -> Vec<Setting> {
    let settings = M::OPEN.iter().filter_map(|choice| {
        let values: &[&str] = match choice {
            Choice::Overflow => &["trap", "wrap", "wrap"],
            Choice::Division => &["truncate", "floor"],
            Choice::IntBits => &["16", "32", "32", "64"],
            Choice::StoreSize => &["200", "400", "4000"],
            _ => return None,
        };
        Some((choice.name().into(), rng.choice(values)?.to_string()))
    });
    settings.collect()
}

/// Grows programs a statement at a time, and keeps a statement only if the program still runs long. Every attempt is
/// compared, so the ones that trap test the exits.
fn grow<M: Checked>(grammar: &'static str) {
    let variable = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().expect("a number"));
    let (first, programs) = (variable("SEED").unwrap_or(0), variable("PROPTEST_CASES").unwrap_or(256).div_ceil(128));
    let mut kept = 0;
    for seed in first..first + programs {
        let (mut grammar, rng) = (Grammar::new(grammar), &mut Rng::with_seed(seed));
        let settings = settings::<M>(rng);
        let runs_on = |text: &String| compare::<M>(&text.replace('@', ""), &settings, &[STEPS]) == Status::StepLimit;
        let mut program = (0..100).map(|_| grammar.text("program", rng)).find(runs_on).expect("a program runs on");
        for _ in 0..16 {
            let holes: Vec<_> = program.match_indices('@').map(|(place, _)| place).collect();
            let mut grown = program.clone();
            grown.insert_str(holes[rng.usize(..holes.len())], &format!("@\n{}\n", grammar.text("s", rng)));
            let slices = [rng.u64(..STEPS), rng.u64(..30), rng.u64(..STEPS), rng.u64(..300)];
            if compare::<M>(&grown.replace('@', ""), &settings, &slices) == Status::StepLimit {
                (program, kept) = (grown, kept + 1);
            }
        }
    }
    assert!(kept >= 3 * programs, "only {kept} statements let their programs run on");
}

#[test]
fn stray_addresses_in_hot_code_are_exact_on_the_p_machine() {
    grow::<PMachine>(include_str!("pmachine.txt"));
}

#[test]
fn stray_addresses_in_hot_code_are_exact_on_the_aarhus_machine() {
    grow::<Aarhus>(include_str!("aarhus.txt"));
}

#[test]
fn stray_addresses_in_hot_code_are_exact_on_mpp() {
    grow::<Mpp>(include_str!("mpp.txt"));
}

#[test]
fn stray_addresses_in_hot_code_are_exact_on_the_csc488_machine() {
    grow::<Csc488>(include_str!("csc488.txt"));
}

/// Each statement in the body of a recursion, with `X`, `Y` and `Z` standing for local and global variables in every way.
fn in_every_mode<M: Checked>(
    skeleton: &str,
    variables: [[&str; 2]; 3],
    statements: &[&str],
    settings: &[(&str, &str)],
) {
    let settings: Vec<Setting> = settings.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    for statement in statements {
        for modes in 0..8 {
            let [x, y, z] = [0, 1, 2].map(|place| variables[place][modes >> place & 1]);
            let body = statement.replace("%X", x).replace("%Y", y).replace("%Z", z);
            let text = skeleton.replace('@', &body).replace('|', "\n");
            assert_eq!(compare::<M>(&text, &settings, &[2000]), Status::Halted, "{text}");
        }
    }
}

/// Each two of the common operations, one after the other, and each before the jump of a loop.
fn in_pairs() {
    let statements = [
        "ldo i 5|ldc i 77|neq i|pop",
        "lod i 0 6|ldc i 77|neq i|pop",
        "ldo i 6|inc i 1|sro i 8",
        "ldo i 6|inc i 1|str i 0 8",
        "lod i 0 7|inc i 1|str i 0 8",
        "ldo i 5|ldo i 6|les i|pop",
        "lod i 0 6|ldo i 6|les i|pop",
        "ldo i 5|ldo i 6|add i|sro i 8",
        "ldo i 5|ldc i 3|mul i|ldo i 6|add i|sro i 8",
        "ldo i 5|ldo i 6|mul i|sro i 8",
        "ldc a 10|ldo i 7|ixa 1|ind i|sro i 8",
        "ldc a 10|lod i 0 9|ixa 1|ind i|sro i 8",
        "ldc a 10|ldo i 7|ixa 1|ldo i 6|sto i",
    ];
    // A division is fused with nothing. The deep constants settle the dead cells, so that no operation writes one.
    let (division, settle) = ("ldo i 5|ldo i 6|div i|sro i 9", "ldc i 0|ldc i 0|ldc i 0|pop|pop|pop");
    let checks = "ldo i 5|chk 0 99|pop|ldo i 6|chk 0 99|pop|ldo i 7|chk 0 1|pop|lod i 0 6|chk 0 99|pop|\
        lod i 0 7|chk 0 99|pop|lod i 0 9|chk 0 1|pop";
    let again = "lod i 0 10|dec i 1|str i 0 10|lod i 0 10|ldc i 0|grt i|fjp done";
    for first in statements {
        let pairs = statements.map(|second| format!("{division}|{first}|{second}|{settle}")).join("|");
        let text = format!(
            "ssp 12|ldc i 5|sro i 5|ldc i 3|sro i 6|ldc i 1|sro i 7|ldc i 0|sro i 11|mst 0|ldc i 20|cup 1 deep|stp|\
            deep:|ssp 11|lod i 0 5|ldc i 0|grt i|fjp bottom|mst 1|lod i 0 5|dec i 1|cup 1 deep|retp|\
            bottom:|ldo i 5|str i 0 6|ldo i 6|str i 0 7|ldo i 7|str i 0 9|ldc i 6|str i 0 10|\
            loop:|{again}|{checks}|{pairs}|{division}|{first}|{division}|{first}|{settle}|ujp loop|done:|retp"
        );
        assert_eq!(compare::<PMachine>(&text.replace('|', "\n"), &[], &[99_999]), Status::Halted, "{text}");
    }
}

#[test]
fn every_handler_runs_in_a_comparison_with_the_spec() {
    let skeleton = "LIT 3|LIT 7|LIT 0|LIT 24|CALL deep|JMP 0|deep:|PUSH FP|LOAD FP,SP|PUSH <FP+2>|PUSH <-2>|LIT 0|\
        PUSH <FP+2>|JPFALSE done|PUSH <FP+2>|LIT 1|SUB|CALL deep|LIT 0|JPFALSE on|on:|@|done:|LOAD SP,FP|POP FP|RET 1";
    let variables = [["<-1>", "<FP-1>"], ["<-2>", "<FP-2>"], ["<-3>", "<FP-3>"]];
    let binary = |operator| format!("PUSH %X|PUSH %Y|{operator}|POP %Z");
    let [add, subtract, multiply, divide] = ["ADD", "SUB", "MULT", "DIV"].map(binary);
    let statements = [
        &add,
        &subtract,
        &multiply,
        &divide,
        "PUSH %X|POP %Z",
        "PUSH %X|LIT 3|MULT|PUSH %Y|ADD|POP %Z",
        "PUSH %X|LIT 3|MULT|POP %Z",
        "PUSH %X|PUSH %Y|LESS|POP %Z",
        "PUSH %X|PUSH %Y|EQ|POP %Z",
        "LOAD R,%X|PUSH <R>|POP %Z",
        "PUSH %Y|LOAD R,%X|POP <R>",
    ];
    in_every_mode::<Mpp>(skeleton, variables, &statements, &[]);
    in_every_mode::<Mpp>(skeleton, variables, &statements[..6], &[("overflow", "wrap"), ("division", "floor")]);

    // `EQV` and `out r` are single steps, after which the translator no longer knows the operands.
    let skeleton = ".proc MAIN level=2 data=3|LN 5|SADI 2 1|LN 3|SADI 2 2|LN 0|LN 0|EQV 0|@|STOP";
    let statements = [
        "LADI 2 1|LADI 2 2|REM|LN 30000|MULT|ODD",
        "LADI 2 1|FLOAT|LEVI 2 2|PLUSEV|LEVI 2 2|MINUSEV|FLOATC 2|MULTEV|FLOATC 3|DIVEV|FIX",
        "LEVI 2 1|LEVI 2 2|LTEV|LEVI 2 1|LEVI 2 2|LEEV",
        "LEVI 2 1|LADI 2 2|SETBIT|MSKOUT 58 -4|MARK",
    ];
    for division in ["truncate", "floor"] {
        let settings = [("overflow".into(), "wrap".into()), ("division".into(), division.into())];
        for statement in statements {
            let text = skeleton.replace('@', statement).replace('|', "\n");
            assert_eq!(compare::<Aarhus>(&text, &settings, &[99]), Status::Halted);
        }
    }
    let text = "ldc r 0.5|dpl r|out r|ldc r -0.5|equ r|out b|stp";
    assert_eq!(compare::<PMachine>(&text.replace('|', "\n"), &[], &[999]), Status::Halted);

    in_pairs();

    assert_eq!(coverage::missing(), [""; 0], "these handlers have not run");
}

#[test]
fn a_long_run_needs_little_native_stack_and_keeps_count_after_being_translated_afresh() {
    let text = "ssp 5|mst 0|ldc i 27|cup 1 fib|out i|stp|fib:|ssp 6|sep 9|lod i 0 5|str i 0 0|lod i 0 5|ldc i 1|grt i|\
        fjp done|mst 1|lod i 0 5|dec i 1|cup 1 fib|mst 1|lod i 0 5|dec i 2|cup 1 fib|add i|str i 0 0|done:|retf";
    let trial = trial::<PMachine>(&text.replace('|', "\n"), &[], u64::MAX);
    let small = std::thread::Builder::new().stack_size(128 << 10);
    let fast = std::thread::scope(|scope| small.spawn_scoped(scope, || trial.on_fast()).unwrap().join().unwrap());
    // There are fib(28) calls of 9 steps that return at once, and one fewer of 19 steps that call on.
    assert_eq!((&fast.output[..], fast.steps), (&b"196418"[..], 6 + 317_811 * 9 + 317_810 * 19));
}
