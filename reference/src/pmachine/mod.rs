//! Assembly text for the P-machine.

mod antwerp;
mod assemble;
mod frames;
mod madrid;
mod mark;
mod namur;
mod print;

use stackspec_spec::pmachine::{Instruction, PMachine, Program, Value};
use stackspec_spec::{BankId, Site, State};

use self::mark::{DYNAMIC_LINK, RETURN_ADDRESS, link};
use crate::{Assembly, Dialect, Language};

impl Assembly for PMachine {
    const EXTENSIONS: &[&str] = &["pcode", "p", "pm"];
    const COMMENT: &str = ";";
    const LANGUAGE: Option<&Language> = Some(&crate::pascal::LANGUAGE);
    const DIALECTS: &[Dialect<Self>] = &[
        Dialect::standard("book", assemble::assemble, print::print),
        antwerp::DIALECT,
        namur::DIALECT,
        madrid::DIALECT,
    ];

    fn parse_cell(_: BankId, text: &str) -> Result<Value, String> {
        assemble::cell(text).ok_or_else(|| {
            format!(
                "`{text}` is no cell; write `undefined`, or a type and a value: `i 7`, `r 1.5`, `b t`, `c 'x'`, `a 12`"
            )
        })
    }

    fn print_cell(_: BankId, cell: Value) -> String {
        cell.to_string()
    }

    fn instructions(program: &Program) -> Vec<(Site, Instruction)> {
        (0..).map(Site::at).zip(program.iter().copied()).collect()
    }

    fn calls(program: &Program, state: &State<Self>) -> Vec<Site> {
        let is_call = |site: &i64| {
            let instruction = usize::try_from(*site).ok().and_then(|index| program.get(index));
            matches!(instruction, Some(Instruction::Cup(..) | Instruction::Cupi(..)))
        };
        // Dynamic links lead down the stack. One that does not ends the chain, which a cycle otherwise would not.
        let caller = |&frame: &i64| link(state, frame + DYNAMIC_LINK).filter(|&caller| caller < frame);
        std::iter::successors(Some(state.registers.mp), caller)
            .map_while(|frame| link(state, frame + RETURN_ADDRESS).map(|back| back - 1).filter(is_call))
            .map(Site::at)
            .collect()
    }
}
