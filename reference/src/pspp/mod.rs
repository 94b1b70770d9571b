//! PSPP: its parser, its checker and its direct evaluator.

mod checker;
mod evaluator;
mod parser;

use stackspec_spec::mpp::Mpp;
use stackspec_spec::pspp::{Code, SCHEMES, trans};
use stackspec_spec::{Choices, Console};

use crate::{Compiled, Diagnostic, Evaluation, Language, Target};

pub(crate) const LANGUAGE: Language = Language {
    id: "pspp",
    name: "PSPP",
    extension: "pspp",
    schemes: SCHEMES,
    compiler: compile,
    evaluator: evaluate,
    checks: &[],
};

/// Whether the checker compares the arguments of a call with the procedure's parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    /// It does.
    Checked,
    /// It does not, as in the slides.
    Unchecked,
}

fn compile(source: &str, _: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, Arity::Checked, |code| code)
}

/// Compiles as the errata's literal readings need it: `alter` may rewrite the code that the schemes yield.
pub fn compile_altered(source: &str, arity: Arity, alter: fn(Code) -> Code) -> Result<Compiled, Diagnostic> {
    let program = parser::parse(source)?;
    checker::check(&program, arity)?;
    let code = trans(&program).expect("the schemes are defined on a checked program");
    Ok(Compiled::new::<Mpp>(source).directive(format_args!(".inout {}", program.in_out.len())).code(&alter(code)))
}

fn evaluate(
    source: &str,
    choices: &Choices,
    console: &mut dyn Console,
    max_steps: Option<u64>,
) -> Result<Evaluation, Diagnostic> {
    let program = parser::parse(source)?;
    let scopes = checker::check(&program, Arity::Checked)?;
    Ok(evaluator::evaluate(&program, &scopes, choices, console, max_steps))
}
