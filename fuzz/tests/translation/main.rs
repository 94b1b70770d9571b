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

    let skeleton = ".proc MAIN level=2 data=3|LN 5|SADI 2 1|LN 3|SADI 2 2|LN 0|OUTINT|@|STOP";
    let statements = [
        "LADI 2 1|LADI 2 2|REM|LN 30000|MULT|ODD",
        "LADI 2 1|FLOAT|LEVI 2 2|PLUSEV|LEVI 2 2|MINUSEV|FLOATC 2|MULTEV|FLOATC 3|DIVEV|FIX",
        "LEVI 2 1|LEVI 2 2|LTEV|LEVI 2 1|LEVI 2 2|LEEV",
        "LEVI 2 1|LADI 2 2|SETBIT|MSKOUT 58 -4",
    ];
    for division in ["truncate", "floor"] {
        let settings = [("overflow".into(), "wrap".into()), ("division".into(), division.into())];
        for statement in statements {
            let text = skeleton.replace('@', statement).replace('|', "\n");
            assert_eq!(compare::<Aarhus>(&text, &settings, &[99]), Status::Halted);
        }
    }
    let text =
        "ldc r 0.5|ldc i 0|out i|ldc r -0.5|equ r|ssp 0|ldc i 0|again:|inc i 1|dpl i|ldc i 40|geq i|fjp again|stp";
    assert_eq!(compare::<PMachine>(&text.replace('|', "\n"), &[], &[999]), Status::Halted);

    assert_eq!(coverage::missing(), [""; 0], "these handlers have not run");
}

#[test]
fn a_long_run_needs_little_native_stack_and_is_exact_after_being_translated_afresh() {
    let text = "ssp 5|mst 0|ldc i 24|cup 1 fib|out i|stp|fib:|ssp 6|sep 9|lod i 0 5|str i 0 0|lod i 0 5|ldc i 1|grt i|\
        fjp done|mst 1|lod i 0 5|dec i 1|cup 1 fib|mst 1|lod i 0 5|dec i 2|cup 1 fib|add i|str i 0 0|done:|retf";
    let trial = trial::<PMachine>(&text.replace('|', "\n"), &[], u64::MAX);
    let small = std::thread::Builder::new().stack_size(128 << 10);
    let fast = std::thread::scope(|scope| small.spawn_scoped(scope, || trial.on_fast()).unwrap().join().unwrap());
    assert_eq!(fast.output, b"46368");
    assert_eq!(fast, trial.on_reference());
}
