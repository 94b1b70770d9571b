//! What a wrong translator could ask for, and must be refused.

use stackspec_reference::Buffer;

use super::{Code, Entry, Stop};
use crate::operation::{Kind, Operation, Test};
use crate::range::Range;
use crate::store::Store;
use crate::value::{Slot, Value};

const CELLS: Range = Range::between(0, 9);

fn setting() -> (Code, [Store; 1]) {
    let mut stores = [Store::new(0..10)];
    (Code::new(&mut stores), stores)
}

fn check(slot: Slot, range: Range) -> Operation {
    Test::of_slot(slot, range).into()
}

fn head(anchor: Range) -> Operation {
    Operation { check: anchor, ..Operation::bare(Kind::Head { steps: 1 }) }
}

fn read_at_anchor() -> Operation {
    check(Slot::Stack(0, 0), Range::ALL)
}

fn assemble<const N: usize>(code: &mut Code, operations: [Operation; N], assumed: Range) -> Entry {
    let operations: Vec<_> = operations.into_iter().chain([Operation::bare(Kind::Leave)]).collect();
    code.assemble(&operations, assumed)
}

#[test]
fn a_head_lets_through_only_the_anchors_of_its_check_and_only_with_enough_steps() {
    let (mut code, mut stores) = setting();
    let entry = assemble(&mut code, [head(CELLS), read_at_anchor()], Range::ALL);
    let (refused, passed) = (|| Stop::Exit(0), || Stop::Exit(2));
    for (anchor, mut fuel, stop) in
        [(-1, 1, refused()), (0, 1, passed()), (9, 1, passed()), (10, 1, refused()), (0, 0, Stop::Starved(entry))]
    {
        code.registers()[0] = anchor;
        assert_eq!(code.run(&mut stores, &mut Buffer::default(), entry, &mut fuel), stop);
    }
}

#[test]
#[should_panic = "an operand lies in the store"]
fn a_frame_cell_cannot_be_used_before_the_anchor_is_checked() {
    assemble(&mut setting().0, [read_at_anchor(), check(Slot::anchor(0), CELLS)], Range::ALL);
}

#[test]
#[should_panic = "an operand lies in the store"]
fn setting_the_anchor_voids_its_check() {
    assemble(&mut setting().0, [Operation::bare(Kind::Anchor(10)), read_at_anchor()], CELLS);
}

#[test]
#[should_panic = "only together with the frame"]
fn the_anchor_cannot_be_a_result() {
    let copy = Operation { result: Some((Slot::anchor(0), 0)), ..check(Slot::ZERO, Range::ALL) };
    assemble(&mut setting().0, [copy], CELLS);
}

#[test]
#[should_panic = "survives being scaled"]
fn a_head_cannot_have_a_check_that_would_pass_every_frame() {
    assemble(&mut setting().0, [head(Range::between(i64::MIN, 9))], Range::ALL);
}

#[test]
#[should_panic = "an access stays in its store"]
fn the_domain_of_a_load_cannot_reach_past_the_store() {
    let address = Value::of(Slot::machine(0)).plus(1);
    assemble(&mut setting().0, [Operation::new(Kind::Load { stack: 0, domain: CELLS }, address, 0.into())], CELLS);
}

#[test]
#[should_panic = "where the next trace assumes it"]
fn the_exit_of_a_check_cannot_lead_to_a_trace_that_relies_on_it() {
    let (mut code, _stores) = setting();
    assemble(&mut code, [head(CELLS)], Range::ALL);
    let side = assemble(&mut code, [read_at_anchor()], CELLS);
    code.link(0, side);
}

#[test]
#[should_panic = "a jump goes to a head"]
fn a_jump_cannot_lead_to_a_side_trace() {
    let (mut code, _stores) = setting();
    let entry = code.assemble(&[Operation::bare(Kind::Jump { steps: 1, shift: 0, version: 0 })], Range::ALL);
    code.link(0, entry);
}

#[test]
#[should_panic = "where the trace assumes it"]
fn a_trace_cannot_be_started_against_its_assumption() {
    let (mut code, mut stores) = setting();
    let entry = assemble(&mut code, [read_at_anchor()], CELLS);
    code.registers()[0] = 10;
    code.run(&mut stores, &mut Buffer::default(), entry, &mut 1);
}

#[test]
#[should_panic = "the stores have not moved"]
fn code_cannot_run_on_other_stores() {
    let ((mut code, _stores), (_, mut others)) = (setting(), setting());
    let entry = assemble(&mut code, [], Range::ALL);
    code.run(&mut others, &mut Buffer::default(), entry, &mut 1);
}
