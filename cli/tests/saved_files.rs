//! Files as people save and paste them give the clean file's result.

mod common;

use common::{Folder, root};

/// A way of saving a text.
type Saving = (&'static str, fn(&str) -> Vec<u8>);

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// Each of these applies to every kind of file, and to a program's input.
const ENCODINGS: &[Saving] = &[
    ("UTF-8 with a mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16LE with a mark", |text| utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes)),
    ("UTF-16BE with a mark", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("Ctrl-Z at the end", |text| format!("{text}\u{1a}").into()),
];

const LAYOUTS: &[Saving] = &[
    ("UTF-16LE without a mark", |text| utf16(text, u16::to_le_bytes)),
    ("Windows-1252", |text| text.chars().map(|character| u8::try_from(character).unwrap()).collect()),
    ("tabs", |text| text.replace("\n    ", "\n\t\t").replace("\n  ", "\n\t").into()),
    ("non-breaking spaces", |text| text.replace(' ', "\u{a0}").into()),
    ("blank lines", |text| text.replace('\n', "\n\n").into()),
    ("no final newline", |text| text.trim_end().into()),
];

fn example(path: &str) -> String {
    std::fs::read_to_string(root().join("examples").join(path)).unwrap()
}

fn same_however_saved(name: &str, text: &str, command: &[&str], output: &str) {
    let run = |bytes: Vec<u8>| Folder::new().with(name, bytes).run(&[command, &[name]].concat(), "5\n");
    let clean = run(text.into());
    clean.shows(0, &[output]);
    for (how, save) in ENCODINGS.iter().chain(LAYOUTS) {
        assert_eq!(run(save(text)), clean, "{name} with {how}");
    }
}

#[test]
fn code_reads_the_same_however_it_is_saved() {
    same_however_saved("a.pcode", "; café\n    ldc c ' '\n    out c\n    in i\n    out i\n    stp\n", &["run"], " 5");
    same_however_saved("a.aarhus", &format!("; Århus\n{}", example("aarhus/example1.aarhus")), &["run"], " 0\n 1\n");
    same_however_saved("a.mpp", &format!("% Fakultät\n{}", example("mpp/factorial.mpp")), &["run"], "120");
    same_however_saved("a.a488", "% café\n    READI\n    PRINTI\n    HALT\n", &["run"], "5");
}

#[test]
fn source_reads_the_same_however_it_is_saved() {
    let pascal = "program p; { café }\nvar n: integer;\nbegin\n  read(n);\n  writeln('n is ', n)\nend.\n";
    same_however_saved("a.pas", pascal, &["run"], "n is 5\n");
    same_however_saved("a.pspp", &format!("% Fakultät\n{}", example("pspp/factorial.pspp")), &["run"], "120");
    same_however_saved("a.488", "{ % café\n  var n : integer\n  read n\n  write \"n is \", n\n}\n", &["run"], "n is 5");
}

#[test]
fn a_case_file_reads_the_same_however_it_is_saved() {
    let case = "# café\nrule: pmachine/programs\ncases:\n  - name: stop\n    why: It stops.\n    code: stp\n    expect: {pc: 1}\n";
    same_however_saved("a.yaml", case, &["check", "--cases"], "1 passed");
}

#[test]
fn input_typed_on_windows_reads_like_any_other() {
    let echo = Folder::new().with("a.a488", "READI\nPRINTI\nREADC\nPRINTC\nREADC\nPRINTI\nREADC\n");
    let clean = echo.run(&["run", "a.a488"], "12\nx\n");
    clean.shows(1, &["12x10", "end-of-input"]);
    for (how, save) in ENCODINGS {
        assert_eq!(echo.run(&["run", "a.a488"], save("12\nx\n")), clean, "{how}");
    }
}

#[test]
fn a_listing_pasted_from_slides_loads() {
    let slide = example("mpp/factorial.mpp").replace('<', "⟨").replace('>', "⟩").replace('-', "−").to_lowercase();
    Folder::new().with("a.mpp", slide).run(&["run", "a.mpp"], "5").shows(0, &["120"]);
    Folder::new().with("a.p", "LDC C ‘x’\nOUT C\nLdc i –3\nout i\nSTP").run(&["run", "a.p"], "").shows(0, &["x-3"]);
    Folder::new().with("a.a488", "push “A”\nprintc\nhalt").run(&["run", "a.a488"], "").shows(0, &["A"]);
    let pascal = "begin if 2 ≤ 3 then write(‘it’’s ’, 1 − 3) end.";
    Folder::new().with("a.pas", pascal).run(&["run", "a.pas"], "").shows(0, &["it's -2"]);
}

#[test]
fn a_file_with_an_unknown_extension_is_recognised_by_its_text() {
    for (path, output) in
        [("mpp/factorial.mpp", "120"), ("pspp/factorial.pspp", "120"), ("aarhus/example1.aarhus", " 0\n 1\n")]
    {
        Folder::new().with("a.txt", example(path)).run(&["run", "a.txt"], "5").shows(0, &[output]);
    }
    Folder::new().with("a.txt", "begin write(6 * 7) end.").run(&["run", "a.txt"], "").shows(0, &["42"]);
}

#[test]
fn a_text_that_names_no_one_machine_asks_for_the_flag() {
    Folder::new().with("a.txt", "add\n").run(&["run", "a.txt"], "").shows(2, &["several machines", "--machine"]);
    let misspelt = Folder::new().with("a.txt", "ldc i 1\nout i\nspt\n");
    misspelt.run(&["run", "a.txt"], "").shows(2, &["no machine", "--machine"]);
    misspelt.run(&["run", "a.txt", "--machine", "pmachine"], "").shows(2, &["a.txt:3:1", "did you mean `stp`?"]);
}

#[test]
fn a_file_that_is_not_text_says_so() {
    Folder::new()
        .with("a.pcode", b"\x7fELF\x02\x01\x01\0\0")
        .run(&["run", "a.pcode"], "")
        .shows(2, &["not a text file"]);
    Folder::new().run(&["run", "missing.pcode"], "").shows(2, &["missing.pcode"]);
}
