//! The dialects of real P-machines: what is read, what is written, and what the home machine prints.

use stackspec_reference::{Buffer, Dialect, Exit, Interpreter, Notes, load, start};
use stackspec_spec::Status;
use stackspec_spec::pmachine::PMachine;

/// The dialect that a text is recognised as, and what its home machine prints for it.
fn run(text: &str, input: &str) -> (&'static str, String) {
    let loaded = load::<PMachine>(text, None, &[]).unwrap();
    let (program, home, mut console) = (&loaded.assembled.program, &loaded.dialect.home, Buffer::new(input));
    let mut state = start::<PMachine>(program, &loaded.choices, &mut console).unwrap();
    home.begin(&mut state);
    let mut interpreter = Interpreter::new(program, &loaded.choices, state);
    assert_eq!(interpreter.run(&mut home.console(&mut console), Some(1000)).0, Status::Halted);
    (loaded.dialect.name, String::from_utf8(console.output).unwrap() + &home.dump(program, &interpreter.state))
}

fn write(dialect: &str, book: &str) -> Result<String, String> {
    let program = load::<PMachine>(book, Some("book"), &[]).unwrap().assembled.program;
    Dialect::<PMachine>::named(dialect).unwrap().print(&program, &Notes::default())
}

#[test]
fn namur_prompts_for_input_and_frames_output() {
    let text = "read\nread\nsub i\nujp #1.a\nstp\n; any token is a label\ndefine #1.a\nprin\nstp\n";
    assert_eq!(run(text, "5\n7\n"), ("namur", "READ : READ : WRITE : int -2\n\n".into()));
}

#[test]
fn namur_computes_with_addresses_and_ignores_the_type_of_lda() {
    let text = "ldc i 5\nldc i 6\nlda b 0 0\nldc a 1\nadd a\nind i\nprin\nstp\n";
    assert_eq!(run(text, "").1, "WRITE : int 6\n\n");
}

#[test]
fn a_namur_code_constant_counts_every_line_and_is_written_so() {
    let text = "ldc a 8\nldc a 0\n\n; a call\nmstf 0 0\nsmp 0\ncupi 0 0\nstp\ndefine p\nldc i 4\nprin\nretp\n";
    assert_eq!(run(text, "").1, "WRITE : int 4\n\n");
    let loaded = load::<PMachine>(text, None, &[]).unwrap();
    let written = loaded.dialect.print(&loaded.assembled.program, &Notes::default()).unwrap();
    assert_eq!((written.lines().next(), written.lines().nth(6)), (Some("ldc a 6"), Some("define L6")));
}

#[test]
fn namur_is_written_as_its_machine_loads_it() {
    let written = write("namur", "top: ldc b t\nnot\nfjp top\nlda 1 5\nin i\nout i").unwrap();
    assert_eq!(written, "define L0\nldc b 1\nnot b\nfjp L0\nlda i 1 5\nread\nprin\n");
}

#[test]
fn madrid_starts_with_ep_below_zero_floors_and_dumps_every_cell() {
    let (dialect, dump) = run("{0} ldc -7; ldc 2; \\\\ floors\n div; ldc true; stp;", "");
    let start = "Run successfully completed\nFinal P-machine state:\n\
        PC = 4   MP = 0   SP = 1   EP = -1   NP = 100   code size = 5\nSTORE = \n(0,Int (-4))\n(1,Bool True)\n(2,Null)\n";
    assert!(dialect == "madrid" && dump.starts_with(start) && dump.ends_with("(99,Null)\n"), "{dump}");
}

#[test]
fn a_madrid_constant_serves_as_the_start_of_an_array() {
    let (_, dump) = run("ssp 4;\nldc 1;\nldc 2;\nchk 0 2;\nixa 1;\nldc 9;\nsto;\nstp;\n", "");
    assert!(dump.contains("(3,Int 9)"), "{dump}");
}

#[test]
fn closing_semicolons_alone_do_not_make_a_text_madrid() {
    assert_eq!(run("ldc 3;\nout;\nstp;\n", ""), ("book", "3".into()));
    assert_eq!(run("ldc 3 ; a comment\nstp\n", "").0, "book");
}

#[test]
fn an_error_in_a_dialect_is_located() {
    for (text, line, message) in
        [("{0} ldc 1;\n{1} add\n{2} stp;", 3, "expected"), ("define a\nujp b", 2, "not defined")]
    {
        let error = load::<PMachine>(text, None, &[]).unwrap_err();
        assert!(error.position.line == line && error.message.contains(message), "{error}");
    }
}

#[test]
fn what_a_home_machine_would_not_load_is_not_written() {
    for (dialect, book, reason) in [
        ("antwerp", "pop", "no such instruction"),
        ("antwerp", "ssp 4000000000", "32 bits"),
        ("namur", "sep 1", "no such instruction"),
        ("namur", "equ a", "cannot compare addresses"),
        ("namur", "out b", "only integers"),
        ("namur", "ldc r 1.5", "only the types"),
        ("namur", "ujp 7", "needs a label"),
        ("madrid", "ldc c 'x'", "only integers and booleans"),
        ("madrid", "out i", "no such instruction"),
    ] {
        assert!(write(dialect, book).is_err_and(|error| error.contains(reason)), "{dialect}: {book}");
    }
}

#[test]
fn an_antwerp_heap_address_is_negative() {
    assert_eq!(write("antwerp", "ldo i 1048575").unwrap(), "ldo i -1\n");
    assert_eq!(run("ssp 1\nldc a 0\nldc i 1\nnew\nldc i 7\nsro i -1\nldo a 0\nind i\nout i\nhlt", "").1, "7");
}

#[test]
fn antwerp_tells_a_trap_from_a_halt_by_its_report() {
    let home = &Dialect::<PMachine>::named("antwerp").unwrap().home;
    assert_eq!(home.exit(0, b"42\n--> Execution time: 17\n\n", ""), Some(Exit::Halted(b"42")));
    assert_eq!(home.exit(0, b"42", "instruction div: division by zero"), Some(Exit::Trapped(b"42")));
    assert_eq!(home.exit(0, b"", "--> line 3: syntax error"), None);
}
