//! Assembly text for the CSC488 machine.

mod assemble;
mod frames;
mod print;

use std::collections::HashSet;

use stackspec_spec::csc488::Instruction::{self, Br, Push};
use stackspec_spec::csc488::{Csc488, MEMORY, Program, Word};
use stackspec_spec::{BankId, Site, State};

pub(crate) use self::assemble::too_long;
use crate::{Assembly, Dialect, Language};

impl Assembly for Csc488 {
    const EXTENSIONS: &[&str] = &["a488"];
    const COMMENT: &str = "%";
    const DIALECTS: &[Dialect<Self>] = &[Dialect::standard("course", assemble::assemble, print::print)];
    const LANGUAGE: Option<&Language> = Some(&crate::block::LANGUAGE);

    fn parse_cell(_: BankId, text: &str) -> Result<Word, String> {
        assemble::cell(text)
            .ok_or_else(|| format!("`{text}` is no word; write a number from -32767 to 32767, or `undefined`"))
    }

    fn print_cell(_: BankId, cell: Word) -> String {
        cell.to_string()
    }

    fn instructions(program: &Program) -> Vec<(Site, Instruction)> {
        program.instructions().map(|(address, instruction)| (Site::at(address), instruction)).collect()
    }

    /// The machine has no call instruction and the templates keep no dynamic link, so this looks through the stack for
    /// their marks: the return address of a call, under a static link that the callee has filled in.
    fn calls(program: &Program, state: &State<Self>) -> Vec<Site> {
        let returns = return_addresses(program);
        let word = |address| state.bank(MEMORY).get(address).and_then(Word::integer);
        let is_link = |address| word(address).is_some_and(|frame| (program.length()..address).contains(&frame));
        let marks = (program.length()..state.registers.msp - 1).rev().filter(|mark| is_link(mark + 1));
        marks.filter_map(word).filter(|back| returns.contains(back)).map(|back| Site::at(back - 1)).collect()
    }
}

/// Each `back` for which the code has `PUSH back; PUSH 0`, and a `BR` just before `back`.
fn return_addresses(program: &Program) -> HashSet<i64> {
    let marks = program.instructions().filter_map(|(address, instruction)| match instruction {
        Push(back) if program.at(address + 2) == Some(Push(Word(0))) => back.integer(),
        _ => None,
    });
    marks.filter(|back| program.at(back - 1) == Some(Br)).collect()
}
