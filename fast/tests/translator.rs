//! Programs that are aimed at one piece of the translator's reasoning, and that generators are unlikely to find.

use stackspec_fast::{Threaded, Vm};
use stackspec_reference::{Assembly, Buffer, Interpreter, load, start};
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::pmachine::PMachine;
use stackspec_spec::{Choices, Status};

/// Runs `code`, with `|` for a new line, to its halt on both engines. They must agree, and this gives their output.
fn output<M: Assembly + Threaded>(code: &str, store_size: i64) -> String {
    let settings = [("store-size".into(), store_size.to_string())];
    let loaded = load::<M>(&code.replace('|', "\n"), None, &settings).unwrap();
    let (program, choices) = (&loaded.assembled.program, &loaded.choices);
    let (mut expected, mut actual) = (Buffer::default(), Buffer::default());
    let state = start::<M>(program, choices, &mut expected).unwrap();
    let (mut vm, mut reference) = (Vm::new(program, choices, &state), Interpreter::new(program, choices, state));
    let (status, steps) = reference.run(&mut expected, None);
    assert_eq!(status, Status::Halted);
    assert_eq!(vm.run(&mut actual, None), (status, steps));
    assert_eq!(actual, expected);
    assert!(vm.state() == reference.state, "the final states differ");
    String::from_utf8(actual.output).unwrap()
}

#[test]
fn a_vector_of_pending_copies_can_be_stored_over_their_originals() {
    // `EQV` is a single step, after which the translator no longer knows the variables or the address in the third.
    let code = ".proc MAIN level=2 data=4|LN 5|SADI 2 1|LN 7|SADI 2 2|LADR 2 1|SADI 2 3|LN 0|LN 0|EQV 0|DELETE|\
        LEVI 2 2|MVEVRU|LEVI 2 1|MVEVRU|LADR 2 5|LADI 2 3|SADV 2|LADI 2 1|OUTINT|LADI 2 2|OUTINT|STOP";
    assert_eq!(output::<Aarhus>(code, 100), "75");
}

#[test]
fn loops_that_are_each_entered_with_a_high_stack_and_left_with_a_low_one_keep_their_anchor_near() {
    let until = |label: &str, turns: u32| {
        format!("ldo i 1|inc i 1|sro i 1|ldo i 1|ldc i {turns}|geq i|fjp {label}|ldc i 0|sro i 1")
    };
    // The long `movs` makes single steps, which pay for translating the rest. The pushes make the stack's height vary.
    let mut code = format!("ssp 40|ldc i 0|sro i 1|pay:|ldc a 2|movs 17|ssp 40|{}|", until("pay", 20_000));
    code += &format!("vary:|ldc i 0|{}|", until("vary", 20));
    for n in 0..45 {
        let turns = until(&format!("low{n}"), 3);
        code += &format!("ssp 60000000|ujp high{n}|low{n}:|ssp 40|{turns}|ujp next{n}|high{n}:|ujp low{n}|next{n}:|");
    }
    assert_eq!(output::<PMachine>(&(code + "ldo i 61|out i|stp"), Choices::MAX_CELLS), "20");
}
