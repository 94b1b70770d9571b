//! The block language: its parser and checker, its compiler and its evaluator.

mod checker;
mod evaluator;
mod parser;

use stackspec_spec::block::SCHEMES;
use stackspec_spec::block::schemes::{Repairs, translate};
use stackspec_spec::csc488::{Csc488, Program};
use stackspec_spec::{Choices, Console, Item, Trap};

use crate::csc488::too_long;
use crate::language::Check;
use crate::{Compiled, Diagnostic, Evaluation, Language};

pub(crate) const LANGUAGE: Language = Language {
    id: "block",
    name: "The block language",
    extension: "488",
    schemes: SCHEMES,
    compiler: |source, _| compile(source, &Repairs::ALL),
    evaluator: evaluate,
    checks: &[Check {
        scheme: "block/missing-return",
        trap: Trap::UndefinedValue,
        error: "the function has ended without `return with`",
    }],
};

/// Compiles with these templates in the place of those that have an erratum. Call it from a
/// [`Compiler`](crate::Compiler) that [`Language::compile_with`] runs, which gives it the native stack that it needs.
pub fn compile(source: &str, repairs: &Repairs) -> Result<Compiled, Diagnostic> {
    let code = translate(&parser::parse(source)?, repairs);
    let mut length = 0;
    for item in code.items() {
        if let Item::Instruction(instruction, origin) = item {
            length += instruction.length();
            if length > Program::MAX_LENGTH {
                return Err(too_long(origin.position));
            }
        }
    }
    Ok(Compiled::new::<Csc488>(source).code(&code))
}

fn evaluate(
    source: &str,
    _: &Choices,
    console: &mut dyn Console,
    max_steps: Option<u64>,
) -> Result<Evaluation, Diagnostic> {
    Ok(evaluator::evaluate(&parser::parse(source)?, console, max_steps))
}
