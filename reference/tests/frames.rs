//! Pictures of states.

mod common;

use stackspec_reference::frames::{Frames, Link, Role, Section, picture};
use stackspec_reference::{Buffer, Interpreter, Tracer, load, start};
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::csc488::Csc488;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::pmachine::{PMachine, STORE, Value};
use stackspec_spec::{BankId, Machine};

/// The picture of the state in which the instruction `until` is about to run for the first time.
fn before<M: Frames>(code: &str, input: &str, until: &str) -> Vec<Section> {
    let loaded = load::<M>(code, None, &[]).unwrap();
    let (program, choices, mut console) = (&loaded.assembled.program, &loaded.choices, Buffer::new(input));
    let state = start::<M>(program, choices, &mut console).unwrap();
    let mut tracer = Tracer::new(Interpreter::new(program, choices, state), Some(1000));
    loop {
        let sections = picture(&loaded.assembled, tracer.state(), &[]);
        if tracer.step(&mut console).expect("the instruction is reached").instruction.unwrap().to_string() == until {
            return sections;
        }
    }
}

fn compiled<M: Frames>(source: &str) -> String {
    common::compile::<M>(source).unwrap().text().into()
}

fn frames(sections: &[Section]) -> Vec<&Section> {
    sections.iter().filter(|section| matches!(section.role, Role::Frame | Role::Unfinished)).collect()
}

fn labels(section: &Section) -> Vec<&str> {
    section.slots.iter().map(|slot| slot.label).collect()
}

fn links(section: &Section) -> Vec<(Link, i64)> {
    section.slots.iter().flat_map(|slot| slot.links.clone()).collect()
}

#[test]
fn a_p_machine_frame_is_labelled_from_its_call_and_its_size() {
    let code = "ssp 6\nmst 0\nldc i 1\ncup 1 p\nstp\np: ssp 7\nldc i 2\nmst 1\nldc i 3\ncup 1 p";
    let sections = before::<PMachine>(code, "", "ldc i 3");
    let [new, p, main] = frames(&sections)[..] else { panic!("{sections:?}") };
    let mark = ["return address", "saved EP", "dynamic link", "static link", "result"];
    assert_eq!(labels(p), [&["operand", "variable", "parameter"][..], &mark].concat());
    assert_eq!((new.role, links(new)), (Role::Unfinished, vec![(Link::Dynamic, 6), (Link::Static, 0)]));
    assert_eq!((&*p.title, &*main.title), ("p", "main"));
}

#[test]
fn the_heap_is_drawn_above_the_stack() {
    let sections = before::<PMachine>("ssp 1\nldc a 0\nldc i 2\nnew\nstp", "", "stp");
    let addresses: Vec<_> = sections[0].slots.iter().map(|slot| slot.address).collect();
    assert_eq!((&*sections[0].title, addresses), ("heap", vec![1048575, 1048574]));
}

#[test]
fn an_mpp_frame_reaches_from_its_parameters_down_to_its_operands() {
    let code = compiled::<Mpp>("in/out X; proc P(A); var V; V := A + 9; P(4).");
    let sections = before::<Mpp>(&code, "0", "ADD");
    let expected = ["operand", "operand", "variable", "dynamic link", "return address", "static link", "parameter"];
    assert_eq!(labels(frames(&sections)[0]), expected);
    assert_eq!(links(frames(&sections)[0]), [(Link::Dynamic, -4), (Link::Static, -4)]);
}

#[test]
fn an_aarhus_segment_is_named_for_its_procedure_and_is_in_the_display() {
    let code = ".proc MAIN level=2 data=1\nMARK\nENTER P\nSTOP\n.proc P level=3 data=2\nEXIT";
    let sections = before::<Aarhus>(code, "", "EXIT");
    let [p, main] = frames(&sections)[..] else { panic!("{sections:?}") };
    assert_eq!((&*p.title, &*main.title), ("P", "MAIN"));
    assert_eq!(links(p), [(Link::Dynamic, 10), (Link::Static, 10)]);
    assert_eq!(links(sections.last().unwrap()), [12, 10, 9].map(|segment| (Link::Display, segment)));
}

#[test]
fn a_csc488_record_is_found_by_its_mark_and_is_in_the_display() {
    let code = compiled::<Csc488>("{ var x : integer procedure p(a : integer) { write a } p(4) }");
    let sections = before::<Csc488>(&code, "", "PRINTI");
    let [p, main] = frames(&sections)[..] else { panic!("{sections:?}") };
    let bottom = main.slots.last().unwrap().address;
    assert_eq!(labels(p), ["", "parameter", "static link", "return address"]);
    assert_eq!(links(p), [(Link::Static, bottom)]);
    assert_eq!(links(sections.last().unwrap()), [(Link::Display, bottom + 3), (Link::Display, bottom)]);
}

#[test]
fn a_picture_is_small_however_deep_the_stack_and_has_the_cells_asked_for() {
    let loaded = load::<PMachine>("ssp 1000\np: mst 0\ncup 0 p", None, &[]).unwrap();
    let state = common::run::<PMachine>(&loaded.assembled.program, "", Some(50_000)).state;
    let sections = picture(&loaded.assembled, &state, &[(BankId(0), 500)]);
    let addresses: Vec<_> = sections.iter().flat_map(|section| &section.slots).map(|slot| slot.address).collect();
    assert!(addresses.len() < 100 && addresses.contains(&500), "{addresses:?}");
}

#[test]
fn code_in_memory_is_drawn_only_when_asked_for_and_is_not_free() {
    let loaded = load::<Csc488>("PUSH 1\nHALT", None, &[]).unwrap();
    let state = Csc488::cold(&loaded.assembled.program, &loaded.choices);
    let roles = |wanted| picture(&loaded.assembled, &state, wanted).iter().map(|s| s.role).collect::<Vec<_>>();
    assert_eq!(roles(&[]), [Role::Free]);
    assert_eq!(roles(&[(BankId(0), 1)]), [Role::Free, Role::Plain]);
}

#[test]
fn links_that_form_a_cycle_end_the_chain() {
    let loaded = load::<PMachine>("stp", None, &[]).unwrap();
    let mut state = PMachine::cold(&loaded.assembled.program, &loaded.choices);
    (state.registers.mp, state.registers.sp) = (5, 9);
    (0..10).for_each(|address| state.bank_mut(STORE).set(address, Value::Address(5)));
    assert_eq!(frames(&picture(&loaded.assembled, &state, &[])).len(), 2);
}
