//! Pascal for the Aarhus machine: its profile, and the text of the code that the schemes yield.

use std::collections::HashSet;

use stackspec_spec::aarhus::{Aarhus, CHARACTERS, Instruction, Level, Operands, Procedure, Segment, display_code};
use stackspec_spec::pascal::syntax::Program;
use stackspec_spec::pascal_aarhus::{Argument, SCHEMES, translate};
use stackspec_spec::{Choices, Code, Item};

use crate::aarhus::{MAIN, constant_lines, heading, too_long};
use crate::pascal::{Feature, Profile, evaluate, parse};
use crate::{Compiled, Diagnostic, Language, Target};

pub(crate) const LANGUAGE: Language = Language {
    id: "pascal-aarhus",
    name: "Pascal for the Aarhus machine",
    extension: "pas",
    schemes: SCHEMES,
    compiler: compile,
    evaluator: |source, choices, console, max_steps| evaluate(source, &profile(choices), choices, console, max_steps),
    checks: &[],
};

fn profile(choices: &Choices) -> Profile {
    use Feature::*;
    Profile {
        machine: "the Aarhus machine",
        lacks: &[Pointers, ConformantArrays, DynamicArrays, LookAhead, RealTransfer, SquareRoots],
        int_bits: 16,
        division: choices.division,
        max_depth: Level::MAX.get() as u16 - 1,
        checks_ordinals: false,
        last_code: CHARACTERS.len() as i64 - 1,
        encode: display_code,
        decode: |code| CHARACTERS[code as usize],
    }
}

fn compile(source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
    let program = parse(source, &profile(&target.choices))?;
    let translated = translate(&program).map_err(|refusal| Diagnostic::new(refusal.position, refusal.reason))?;
    let names = names(&program);
    let mut compiled = constant_lines(&translated.constants).fold(Compiled::new::<Aarhus>(source), Compiled::directive);
    for (unit, name) in translated.units.into_iter().zip(&names) {
        check_length(&unit.code)?;
        let mut procedure = Procedure::new(name, unit.level, unit.data);
        procedure.parameters = unit.parameters;
        compiled = compiled.directive(heading(&procedure)).code(&spell(unit.code, &names));
    }
    Ok(compiled)
}

/// Refuses code that would be too long even at one byte an instruction, before its text is made. A short `case` can
/// have a long table. The assembler applies the exact limit.
fn check_length(code: &Code<Instruction<Argument>>) -> Result<(), Diagnostic> {
    let mut origins = code.items().filter_map(|item| match item {
        Item::Instruction(_, origin) => Some(origin),
        Item::Label(_) => None,
    });
    match origins.nth(Segment::MAX_BYTES as usize) {
        Some(origin) => Err(too_long(origin.position)),
        None => Ok(()),
    }
}

/// The procedures' names in capitals. Assembly text has no scopes, so one that is taken gets its number too.
fn names(program: &Program) -> Vec<String> {
    let mut taken = HashSet::new();
    let declared = program.procedures.iter().skip(1).map(|procedure| procedure.name.to_ascii_uppercase());
    let distinct =
        |(number, name): (usize, String)| if taken.insert(name.clone()) { name } else { format!("{name}${number}") };
    std::iter::once(MAIN.to_owned()).chain(declared).enumerate().map(distinct).collect()
}

fn spell(code: Code<Instruction<Argument>>, names: &[String]) -> Code<String> {
    let items = |item| match item {
        Item::Label(label) => vec![Item::Label(label)],
        Item::Instruction(instruction, origin) => {
            lines(instruction, names).into_iter().map(|line| Item::Instruction(line, origin)).collect()
        }
    };
    code.into_iter().flat_map(items).collect()
}

fn lines(instruction: Instruction<Argument>, names: &[String]) -> Vec<String> {
    let mnemonic = instruction.mnemonic().to_ascii_uppercase();
    let Operands::Variable(argument) = instruction.operands() else {
        return vec![instruction.map(|_| -> i16 { unreachable!("no scheme emits EXITL") }).to_string()];
    };
    match argument {
        Argument::Number(number) => vec![format!("{mnemonic} {number}")],
        Argument::To(label) => vec![format!("{mnemonic} {label}")],
        Argument::Far(label) => vec![".even".into(), format!("{mnemonic}.L {label}")],
        Argument::Distance(to, from) => vec![format!("{mnemonic} {to}-{from}")],
        Argument::Descriptor(procedure) => vec![format!("{mnemonic} {}", names[procedure.0])],
    }
}
