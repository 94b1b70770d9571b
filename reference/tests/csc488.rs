//! The CSC488 machine's assembler and printer, and what it can tell of active calls.

mod common;

use common::{assemble, compile, run};
use stackspec_reference::{Assembly, Dialect, Notes, load};
use stackspec_spec::csc488::{Csc488, Instruction};
use stackspec_spec::{Status, Trap};

fn words(text: &str) -> Vec<i16> {
    assemble::<Csc488>(text).words().iter().map(|word| word.0).collect()
}

#[test]
fn opcodes_are_those_of_the_table() {
    let table = "halt addr load store push pushmt setd pop popn dup dupn br bf neg add sub mul div eq lt or swap readc \
                 printc readi printi tron troff ilimit";
    assert!(Instruction::all().map(|instruction| instruction.name()).eq(table.split(' ')));
}

#[test]
fn operands_are_numbers_labels_and_characters() {
    let text = "top: 0: addr 1 -2;\nPUSH end % forward\n5: Push \"%\"\nPUSH '\\n'\nPUSH UNDEFINED\nPUSH top\nend:";
    assert_eq!(words(text), [1, 1, -2, 4, 13, 4, 37, 4, 10, 4, -32768, 4, 0]);
}

#[test]
fn bad_lines_get_located_messages() {
    let too_long = "PUSH 0\n".repeat(8191) + "HALT";
    for (text, message) in [
        ("PUSH 1\n1: HALT", "2:1: this line states address 1, but its instruction is at 2"),
        ("SETD 16", "1:6: a display level must be from 0 to 15"),
        ("PUSH 32768", "1:6: an operand must be from -32768 to 32767"),
        ("PUSH \"AB\"", "1:6: a character literal holds one 7-bit character"),
        ("PUSH \"é\"", "1:6: a character literal holds one 7-bit character"),
        ("ADDR 0", "1:7: expected an operand, found the end of the line"),
        ("BR 4", "1:4: expected the end of the line, found `4`"),
        ("PRNITI", "1:1: unknown instruction `PRNITI` (did you mean `PRINTI`?)"),
        ("loop: PUSH lop", "1:12: the label `lop` is not defined (did you mean `loop`?)"),
        ("undefined: HALT", "1:1: `undefined` is a word's value, and cannot be a label"),
        (&too_long, "8192:1: the code does not fit the memory: here it passes the limit of 16382 words"),
    ] {
        assert_eq!(load::<Csc488>(text, None, &[]).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_number_is_printed_as_a_label_only_before_a_branch() {
    let assembled = load::<Csc488>("top: PUSH 0\nPUSH top\nBF", None, &[]).unwrap().assembled;
    let mut notes = Notes::default();
    notes.labels.extend(assembled.labels);
    let text = Dialect::<Csc488>::usual().print(&assembled.program, &notes).unwrap();
    assert_eq!(text, "top:\n    PUSH 0\n    PUSH top\n    BF\n");
}

#[test]
fn active_calls_leave_out_one_whose_arguments_are_unfinished() {
    let source = "{ procedure waiting(n : integer) { }
        function f(n : integer) : integer { return with 1 / n + f(n - 1) }
        waiting(f(2)) }";
    let compiled = compile::<Csc488>(source).unwrap();
    let assembled = load::<Csc488>(compiled.text(), None, &[]).unwrap().assembled;
    let ended = run::<Csc488>(&assembled.program, "", None);
    assert_eq!(ended.status, Status::Trapped(Trap::DivideByZero));
    let calls = Csc488::calls(&assembled.program, &ended.state);
    let lines: Vec<_> = calls.iter().map(|&site| compiled.origin(&assembled, site).unwrap().position.line).collect();
    assert_eq!(lines, [2, 2, 3]);
}
