//! Programs that between them run every handler of threaded code, and every fused pair.

use stackspec_conformance::Checked;
use stackspec_fast::coverage;
use stackspec_reference::Setting;
use stackspec_spec::Status;
use stackspec_spec::aarhus::Aarhus;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::pmachine::PMachine;

use crate::{compare, trial};

fn halts_alike<M: Checked>(text: &str, settings: &[(&str, &str)]) {
    let settings: Vec<Setting> = settings.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    assert_eq!(compare(&trial::<M>(text, &settings, ""), &[99_999], text), Status::Halted, "{text}");
}

/// Each statement in the body of a recursion, with `%X`, `%Y` and `%Z` standing for locals and globals in every way.
fn in_every_mode() {
    let skeleton = "LIT 3|LIT 7|LIT 0|LIT 24|CALL deep|JMP 0|deep:|PUSH FP|LOAD FP,SP|PUSH <FP+2>|PUSH <-2>|LIT 0|\
        PUSH <FP+2>|JPFALSE done|PUSH <FP+2>|LIT 1|SUB|CALL deep|LIT 0|JPFALSE on|on:|@|done:|LOAD SP,FP|POP FP|RET 1";
    let variables = [["<-1>", "<FP-1>"], ["<-2>", "<FP-2>"], ["<-3>", "<FP-3>"]];
    let arithmetic = [
        "PUSH %X|PUSH %Y|ADD|POP %Z",
        "PUSH %X|PUSH %Y|SUB|POP %Z",
        "PUSH %X|PUSH %Y|MULT|POP %Z",
        "PUSH %X|PUSH %Y|DIV|POP %Z",
        "PUSH %X|POP %Z",
        "PUSH %X|LIT 3|MULT|PUSH %Y|ADD|POP %Z",
    ];
    let others = [
        "PUSH %X|LIT 3|MULT|POP %Z",
        "PUSH %X|PUSH %Y|LESS|POP %Z",
        "PUSH %X|PUSH %Y|EQ|POP %Z",
        "LOAD R,%X|PUSH <R>|POP %Z",
        "PUSH %Y|LOAD R,%X|POP <R>",
    ];
    for modes in 0..8 {
        let [x, y, z] = [0, 1, 2].map(|place| variables[place][modes >> place & 1]);
        let text = |statement| skeleton.replace('@', statement).replace("%X", x).replace("%Y", y).replace("%Z", z);
        for statement in arithmetic.into_iter().chain(others) {
            halts_alike::<Mpp>(&text(statement), &[]);
        }
        for statement in arithmetic {
            halts_alike::<Mpp>(&text(statement), &[("overflow", "wrap"), ("division", "floor")]);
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
        halts_alike::<PMachine>(&text, &[]);
    }
}

/// `EQV` and `out r` are single steps, after which the translator no longer knows the operands.
fn on_unknown_operands() {
    let skeleton = ".proc MAIN level=2 data=3|LN 5|SADI 2 1|LN 3|SADI 2 2|LN 0|LN 0|EQV 0|@|STOP";
    let statements = [
        "LADI 2 1|LADI 2 2|REM|LN 30000|MULT|ODD",
        "LADI 2 1|FLOAT|LEVI 2 2|PLUSEV|LEVI 2 2|MINUSEV|FLOATC 2|MULTEV|FLOATC 3|DIVEV|FIX",
        "LEVI 2 1|LEVI 2 2|LTEV|LEVI 2 1|LEVI 2 2|LEEV",
        "LEVI 2 1|LADI 2 2|SETBIT|MSKOUT 58 -4|MARK",
    ];
    for division in ["truncate", "floor"] {
        for statement in statements {
            halts_alike::<Aarhus>(&skeleton.replace('@', statement), &[("overflow", "wrap"), ("division", division)]);
        }
    }
    halts_alike::<PMachine>("ldc r 0.5|dpl r|out r|ldc r -0.5|equ r|out b|stp", &[]);
}

#[test]
fn every_handler_runs_in_a_comparison_with_the_spec() {
    in_every_mode();
    in_pairs();
    on_unknown_operands();
    assert_eq!(coverage::missing(), [""; 0], "these handlers have not run");
}
