//! Assembly text for MPP.

mod assemble;
mod frames;
mod print;

use stackspec_spec::mpp::{Instruction, Mpp, Program, STACK};
use stackspec_spec::{BankId, Site, State};

use crate::{Assembly, Dialect, Language};

impl Assembly for Mpp {
    const EXTENSIONS: &[&str] = &["mpp"];
    const COMMENT: &str = "%";
    const DIALECTS: &[Dialect<Self>] = &[Dialect::standard("slides", assemble::assemble, print::print)];
    const LANGUAGE: Option<&Language> = Some(&crate::pspp::LANGUAGE);

    fn parse_cell(_: BankId, text: &str) -> Result<i64, String> {
        text.trim().parse().map_err(|_| format!("`{text}` is no cell; write an integer that fits 64 bits"))
    }

    fn print_cell(_: BankId, cell: i64) -> String {
        cell.to_string()
    }

    fn instructions(program: &Program) -> Vec<(Site, Instruction)> {
        (1..).map(Site::at).zip(program.code.iter().copied()).collect()
    }

    fn calls(program: &Program, state: &State<Self>) -> Vec<Site> {
        let (registers, cell) = (state.registers, |address| state.bank(STACK).get(address));
        let call_behind = |return_cell: i64| {
            let site = cell(return_cell)?.checked_sub(1)?;
            matches!(program.at(site)?, Instruction::Call(_)).then_some(Site::at(site))
        };
        // Until the entry code has set FP, and once the exit code has restored it, only SP shows the innermost call.
        let frameless = match (program.at(registers.ic), program.at(registers.ic + 1)) {
            (Some(Instruction::Ret(_)), _) | (_, Some(Instruction::LoadFpSp)) => call_behind(registers.sp),
            (Some(Instruction::LoadFpSp), _) => call_behind(registers.sp + 1),
            _ => None,
        };
        // Dynamic links lead up the stack. One that does not ends the chain, which a cycle otherwise would not.
        let frames = std::iter::successors(Some(registers.fp), |&frame| cell(frame).filter(|&caller| caller > frame));
        frameless.into_iter().chain(frames.map_while(|frame| call_behind(frame.checked_add(1)?))).collect()
    }
}
