//! `stackspec explain`

mod common;

use common::{Folder, Ran};

fn explain(arguments: &[&str]) -> Ran {
    Folder::new().run(&[&["explain"], arguments].concat(), "")
}

#[test]
fn a_rule_has_its_row_source_function_cases_and_errata() {
    let row = "STORE[base(p, MP) + q] := STORE[SP]; SP := SP - 1";
    let parts = [row, "table 2.11, p. 42", "pub fn str(", "\n  pmachine/str/", "\n  pmachine/errata/str-condition"];
    explain(&["pmachine/str"]).shows(0, &parts);
}

#[test]
fn a_case_is_drawn_before_and_after_with_its_changes_starred() {
    let ran = explain(&["pmachine/mst/static-link-two-up"]);
    let line = |cell: &str| ran.out.lines().find(|line| line.trim_start().starts_with(cell)).unwrap();
    let words = |cell| line(cell).split(|c: char| !c.is_ascii_graphic()).filter(|w| !w.is_empty()).collect::<Vec<_>>();
    assert_eq!(words("store[31] ").join(" "), "store[31] undefined * a 6 static link");
    assert_eq!(words("store[25] ").join(" "), "store[25] a 12 static link a 12 static link");
}

#[test]
fn a_witness_is_shown_under_both_readings() {
    let id = "pmachine/errata/ixa-condition/integer-index";
    explain(&[id]).shows(0, &["Read literally", "traps with type-mismatch", "Repaired", "store[0] = a 16"]);
}

#[test]
fn a_bare_mnemonic_in_any_case_gives_its_rules_on_every_machine() {
    explain(&["ADD"]).shows(0, &["pmachine/add  rule", "mpp/add  rule", "csc488/add  rule"]);
    let on_mpp = explain(&["push", "--machine", "mpp"]);
    on_mpp.shows(0, &["mpp/push-constant  rule", "mpp/push-fp  rule"]);
    assert!(!on_mpp.out.contains("csc488/"));
}

#[test]
fn a_trap_lists_the_rules_that_raise_it() {
    explain(&["out-of-range"]).shows(0, &["outside the bounds", "pmachine   chk"]);
}

#[test]
fn a_near_miss_gets_suggestions() {
    explain(&["mts"]).shows(2, &["`pmachine/mst`"]);
    explain(&["pmachine/mst/static-link-to-up"]).shows(2, &["pmachine/mst/static-link-two-up"]);
    explain(&["nothing like it"]).shows(2, &["stackspec list rules"]);
}
