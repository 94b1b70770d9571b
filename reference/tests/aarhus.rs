//! The Aarhus assembler and printer, against the listings of Appendix B.

mod common;

use common::{Run, assemble, compile, run};
use stackspec_reference::{Assembly, Diagnostic, Dialect, Notes, load};
use stackspec_spec::aarhus::{Aarhus, Program, RUST};
use stackspec_spec::{Site, Status};

const LISTINGS: [&str; 2] =
    [include_str!("../../examples/aarhus/example1.aarhus"), include_str!("../../examples/aarhus/example2.aarhus")];
const LABELLED: [&str; 2] = [
    include_str!("../../examples/aarhus/example1-labelled.aarhus"),
    include_str!("../../examples/aarhus/example2-labelled.aarhus"),
];

fn error(text: &str) -> Diagnostic {
    load::<Aarhus>(text, None, &[]).unwrap_err()
}

fn listing(program: &Program) -> String {
    Dialect::<Aarhus>::usual().print(program, &Notes::default()).unwrap()
}

#[test]
fn listings_and_labelled_source_get_the_papers_addresses() {
    for (paper, labelled) in LISTINGS.into_iter().zip(LABELLED) {
        let expected: Vec<_> = paper.lines().filter(|line| !line.is_empty() && !line.starts_with(';')).collect();
        assert!(!labelled.contains("NOOP"));
        for text in [paper, labelled] {
            assert_eq!(listing(&assemble::<Aarhus>(text)).lines().collect::<Vec<_>>(), expected);
        }
    }
}

#[test]
fn example_1_prints_two_lines_in_43_steps() {
    let Run { status, steps, output, .. } = run::<Aarhus>(&assemble::<Aarhus>(LISTINGS[0]), "", None);
    assert_eq!((status, steps, output.as_str()), (Status::Halted, 43, " 0\n 1\n"));
}

#[test]
fn example_2_sorts_every_mixture_of_colours() {
    let program = assemble::<Aarhus>(LISTINGS[1]);
    for (red, white) in (0..=20).flat_map(|red| (0..=20 - red).map(move |white| (red, white))) {
        let sorted = ["R".repeat(red), "w".repeat(white), "B".repeat(20 - red - white)].concat();
        let shuffled: String = (0..20).map(|i| format!("{}, ", &sorted[(7 * i + red) % 20..][..1])).collect();
        let expected = [" RED".repeat(red), " WHITE".repeat(white), " BLUE".repeat(20 - red - white)].concat() + "\n";
        assert_eq!(run::<Aarhus>(&program, &shuffled, None).output, expected);
    }
}

#[test]
fn a_long_form_ends_at_an_even_address() {
    let program = assemble::<Aarhus>("LN 128\nNOOP\nLN.L 1\nback: JMPU on\non: JMPU back\nJMPU.L back");
    let addresses: Vec<_> = Aarhus::instructions(&program).iter().map(|(site, _)| site.address).collect();
    assert_eq!(addresses, [0, 4, 5, 8, 12, 14]);
    assert_eq!(assemble::<Aarhus>(&listing(&program)), program);
}

#[test]
fn bad_input_gets_a_located_message() {
    let too_long = "LADI 2 1\n".repeat(8192);
    for (text, place, message) in [
        ("0: LN 1\n3: STOP", (2, 1), "states address 3, but its instruction is at 2"),
        ("0: MARK\n1: LADI 2 1", (2, 1), "states address 1, but its instruction is at 2"),
        ("PLUSC 128", (1, 7), "must be from -128 to 127"),
        ("LN 32768", (1, 4), "must be from -32768 to 32767"),
        ("LADI 16 1", (1, 6), "a level of the display must be from 0 to 15"),
        ("STOP\n.proc P level=16", (2, 15), "a level of the display must be from 0 to 15"),
        ("STOP\n.proc P level=1", (2, 1), "level must be from 2 to 15"),
        (".proc P level=3", (1, 1), "its level must be 2"),
        (".proc P level=2 data=32767", (1, 1), "does not fit the 32768 of RUST"),
        (&too_long, (8192, 1), "does not fit a segment of 32767 bytes"),
        (".proc P level=2 data=1\n.value at=1 1, 2", (1, 1), "from ON 1 to ON 1"),
        ("ENTER Q", (1, 7), "the procedure `Q` is not defined"),
        ("STOP\n.proc MAIN level=3", (2, 7), "the procedure `MAIN` is already defined"),
        ("here: STOP\n.proc P level=3\nJMPU here", (3, 6), "the label `here` is not defined"),
        ("here: EXITL 2 here", (1, 15), "`MAIN.label`"),
        ("PLUS.L", (1, 1), "unknown instruction"),
        (".porc P", (1, 1), "unknown directive"),
        (".proc", (1, 6), "the procedure's name"),
    ] {
        let error = error(text);
        assert!(error.message.contains(message), "{error} lacks `{message}`");
        assert_eq!((error.position.line, error.position.column), place, "{error}");
    }
}

#[test]
fn main_must_fit_the_chosen_store() {
    let load = |size: &str| load::<Aarhus>(".proc MAIN level=2 data=3", None, &[("store-size".into(), size.into())]);
    assert!(load("10").is_ok());
    assert!(load("9").unwrap_err().message.contains("take 10 words"));
}

#[test]
fn a_word_has_several_spellings() {
    for (text, word) in [
        ("-7", -7),
        ("0xFF00000000000000", -1 << 56),
        ("real -2", 0xC << 60),
        ("real -inf", -1 << 52),
        ("set 0 3 63", i64::MIN + 9),
        ("set", 0),
        ("mark 1 2 3 4", 0x0004_0003_0002_0001),
        ("proc 9 65535", 0xFFFF_0009),
    ] {
        assert_eq!(Aarhus::parse_cell(RUST, text), Ok(word));
        assert_eq!(Aarhus::parse_cell(RUST, &Aarhus::print_cell(RUST, word)), Ok(word));
    }
    assert!(["set 64", "mark 1 2 3", "0x", "1 2", ""].iter().all(|text| Aarhus::parse_cell(RUST, text).is_err()));
}

#[test]
fn the_active_calls_are_listed_innermost_first() {
    let program = assemble::<Aarhus>(LISTINGS[0]);
    let Run { state, .. } = run::<Aarhus>(&program, "", Some(22));
    let sites = [(5, 16), (5, 30), (1, 6)].map(|(segment, address)| Site { segment, address });
    assert_eq!((state.registers.acp, Aarhus::calls(&program, &state)), (9, sites.to_vec()));
}

#[test]
fn pascal_with_more_instructions_than_a_segment_has_bytes_gets_no_text() {
    let source = format!("var i: integer; begin\n{}end.", "case i of 0..255: end;\n".repeat(200));
    let error = compile::<Aarhus>(&source).unwrap_err();
    assert_eq!(error.message, "the code does not fit a segment of 32767 bytes");
}
