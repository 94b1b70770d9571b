//! Pascal: one parser, checker and evaluator for both targets, and the compiler for the P-machine.

mod evaluator;
mod parser;
mod profile;

use std::collections::HashSet;

pub(crate) use evaluator::evaluate;
pub(crate) use parser::parse;
pub(crate) use profile::{Feature, Profile};
use stackspec_spec::pascal::{PCode, Repertoire, SCHEMES, translate};
use stackspec_spec::pmachine::{Instruction, PMachine};
use stackspec_spec::{Choices, Item, Trap};

use crate::language::Check;
use crate::{Compiled, Diagnostic, Language, Target};

pub(crate) const LANGUAGE: Language = Language {
    id: "pascal",
    name: "Pascal for the P-machine",
    extension: "pas",
    schemes: SCHEMES,
    compiler: |source, target| compile_altered(source, target, |code| code),
    evaluator: |source, choices, console, max_steps| evaluate(source, &profile(choices), choices, console, max_steps),
    checks: &[
        out_of_range("pascal/case", NO_LABEL),
        out_of_range("pascal/case-search", NO_LABEL),
        out_of_range("pascal/descriptor-check", "the subscript lies outside the array's bounds"),
        out_of_range("pascal/dynamic-array", "the array's bounds give a negative length"),
        out_of_range("pascal/sqrt", "a negative number has no square root"),
    ],
};

const NO_LABEL: &str = "no arm of the `case` has the selector's value as a label";

const fn out_of_range(scheme: &'static str, error: &'static str) -> Check {
    Check { scheme, trap: Trap::OutOfRange, error }
}

fn profile(choices: &Choices) -> Profile {
    Profile {
        machine: "the P-machine",
        lacks: &[Feature::Sets, Feature::UnlistedParameters],
        int_bits: choices.int_bits,
        division: choices.division,
        max_depth: u16::MAX,
        checks_ordinals: true,
        last_code: 255,
        encode: |byte| Some(byte.into()),
        decode: |code| code as u8,
    }
}

/// Compiles as the errata's literal readings need it: `alter` may rewrite the code that the schemes yield.
pub fn compile_altered(source: &str, target: &Target, alter: fn(PCode) -> PCode) -> Result<Compiled, Diagnostic> {
    let full = profile(&target.choices);
    let (profile, repertoire) = if ["mod", "get"].iter().any(|rule| target.lacks.contains(rule)) {
        let lacks = &[Feature::Sets, Feature::UnlistedParameters, Feature::LookAhead];
        (Profile { machine: "this dialect of the P-machine", lacks, ..full }, Repertoire::Basic)
    } else {
        (full, Repertoire::Full)
    };
    let code = translate(&parse(source, &profile)?, &target.choices, repertoire);
    let code = if repertoire == Repertoire::Basic { with_spare_entries(code) } else { code };
    Ok(Compiled::new::<PMachine>(source).code(&alter(code)))
}

/// Repeats the `ssp` of each procedure that is passed as a parameter. That changes nothing on a correct machine, and
/// lets the code run on the Antwerp machine, whose `cupi` lands one instruction late.
fn with_spare_entries(code: PCode) -> PCode {
    let passed = code.items().filter_map(|item| match item {
        Item::Instruction(Instruction::LdcLabel(entry), _) => Some(*entry),
        _ => None,
    });
    let (passed, mut at_entry) = (passed.collect::<HashSet<_>>(), false);
    let repeated = |item| {
        let copies = if at_entry { 2 } else { 1 };
        at_entry = matches!(&item, Item::Label(label) if passed.contains(label));
        std::iter::repeat_n(item, copies)
    };
    code.into_iter().flat_map(repeated).collect()
}
