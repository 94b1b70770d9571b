//! Assembly text for the Aarhus machine.

mod assemble;
mod frames;
mod operands;
mod print;

use stackspec_spec::aarhus::{Aarhus, Instruction, Mark, Program, RUST, Word};
use stackspec_spec::{BankId, Site, State};

pub(crate) use self::assemble::{MAIN, too_long};
pub(crate) use self::print::{constant_lines, heading};
use crate::{Assembly, Dialect, Language, pascal_aarhus};

impl Assembly for Aarhus {
    const EXTENSIONS: &[&str] = &["aarhus"];
    const COMMENT: &str = ";";
    const DIALECTS: &[Dialect<Self>] = &[Dialect::standard("paper", assemble::assemble, print::print)];
    const LANGUAGE: Option<&Language> = Some(&pascal_aarhus::LANGUAGE);

    fn parse_cell(_: BankId, text: &str) -> Result<Word, String> {
        operands::cell(text).ok_or_else(|| {
            let forms = "`-7`, `0xFF`, `real 1.5`, `set 0 3`, `mark DYN STAT RETURN PDADDR` or `proc PADR STATIC`";
            format!("`{text}` is no cell; write a word as {forms}")
        })
    }

    fn print_cell(_: BankId, cell: Word) -> String {
        print::word(cell)
    }

    fn instructions(program: &Program) -> Vec<(Site, Instruction)> {
        let segments = program.procedures().iter().enumerate().flat_map(|(index, procedure)| {
            let segment = Program::descriptor(index);
            procedure.code.instructions().map(move |at| (Site { segment, address: at.address }, at.instruction))
        });
        segments.collect()
    }

    fn calls(program: &Program, state: &State<Self>) -> Vec<Site> {
        let mark = |frame| state.bank(RUST).get(frame).map(Mark::from);
        // Dynamic links lead down the stack. One that does not ends the chain, which a cycle otherwise would not.
        let caller = |&frame: &i64| mark(frame).map(|mark| mark.dynamic).filter(|&caller| caller < frame);
        std::iter::successors(Some(state.registers.mark), caller)
            .map_while(|frame| call_site(program, mark(frame)?))
            .collect()
    }
}

/// The call that a mark returns to the end of.
fn call_site(program: &Program, mark: Mark) -> Option<Site> {
    let call = program.procedure(mark.pdaddr)?.code.before(mark.resume)?;
    let site = Site { segment: mark.pdaddr, address: call.address };
    matches!(call.instruction, Instruction::Enter(_) | Instruction::Enterp(..)).then_some(site)
}
