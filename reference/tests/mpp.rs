//! MPP's assembler and printer, and the chain of active calls.

mod common;

use common::assemble;
use stackspec_reference::{Assembly, Buffer, Dialect, Interpreter, Notes, load, start};
use stackspec_spec::Machine;
use stackspec_spec::mpp::{Mpp, STACK};

const FACTORIAL: &str = include_str!("../../examples/mpp/factorial.mpp");

#[test]
fn a_listing_pasted_from_the_slides_loads() {
    let pasted = "1: push ⟨ FP − 1 ⟩ ;\t% Lade X\n\n2: PUSH (R + -2)\n3: Load r,<r+2>\nend: 4: JMP end";
    assert_eq!(assemble::<Mpp>(pasted), assemble::<Mpp>("PUSH <FP-1>\nPUSH R-2\nLOAD R, <R+2>\nJMP 4"));
}

#[test]
fn the_printer_writes_the_slides_layout() {
    let printed = Dialect::<Mpp>::usual().print(&assemble::<Mpp>(FACTORIAL), &Notes::default()).unwrap();
    assert_eq!(printed, FACTORIAL.split_once('\n').unwrap().1);
}

#[test]
fn errors_are_located_and_say_what_is_expected() {
    for (text, message) in [
        ("0: LIT 1", "1:1: this line states address 0, but its instruction is at 1"),
        ("LIT 1\nMUL", "2:1: unknown instruction `MUL` (did you mean `MULT`?)"),
        ("POP R", "1:5: expected `FP`, or a cell such as `<FP-1>`, found `R`"),
        ("PUSH <SP>", "1:7: expected a constant, `FP` or `R`, found `SP`"),
        ("PUSH <FP+1", "1:11: expected `>`, found the end of the line"),
        ("PUSH FP+2147483648", "1:9: an offset must be from -2147483648 to 2147483647"),
        ("LOAD FP, R", "1:10: expected `SP`, found `R`"),
        ("RET -1", "1:6: a number of cells must be from 0 to 4294967295"),
        ("again: JMP agian", "1:12: the label `agian` is not defined (did you mean `again`?)"),
        (".inout 1\n.inout 1", "2:1: a program has at most one `.inout`"),
    ] {
        assert_eq!(load::<Mpp>(text, None, &[]).unwrap_err().to_string(), message);
    }
}

#[test]
fn the_active_calls_are_known_at_every_step() {
    let (program, mut console) = (assemble::<Mpp>(FACTORIAL), Buffer::new("3"));
    let state = start::<Mpp>(&program, &Mpp::CHOICES, &mut console).unwrap();
    let mut interpreter = Interpreter::new(&program, &Mpp::CHOICES, state);
    let mut active = Vec::new();
    while interpreter.state.registers.ic != 0 {
        assert_eq!(Mpp::calls(&program, &interpreter.state), active);
        match interpreter.next_rule() {
            "call" => active.insert(0, Mpp::site(&interpreter.state.registers)),
            "ret" => drop(active.remove(0)),
            _ => {}
        }
        assert_eq!(interpreter.run(&mut console, Some(1)).1, 1);
    }
    assert_eq!(console.output, b"6\n");
}

#[test]
fn a_cycle_of_dynamic_links_ends_the_chain() {
    let program = assemble::<Mpp>("CALL 2\nNOT");
    let mut state = Mpp::cold(&program, &Mpp::CHOICES);
    state.bank_mut(STACK).set(1, 2);
    assert_eq!(Mpp::calls(&program, &state).len(), 1);
}
