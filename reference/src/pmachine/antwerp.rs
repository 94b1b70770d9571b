//! The dialect of the P-machine of the University of Antwerp.

use stackspec_spec::Choice;
use stackspec_spec::pmachine::{Instruction, PMachine, Value};

use super::assemble::{FORMS, LEXICON, assemble};
use super::print::{Style, print_in, spell};
use crate::Dialect;
use crate::assembly::Line;

pub(super) const DIALECT: Dialect<PMachine> = Dialect {
    name: "antwerp",
    choices: &[(Choice::Overflow, "wrap")],
    lacks: &["pop", "mod", "get"],
    recognise,
    assemble,
    print: |program, notes| print_in(&Style { indent: "", takes_label, instruction }, program, notes),
};

/// No other dialect stops with `hlt`.
fn recognise(text: &str) -> bool {
    let mentions = |line: &&str| line.as_bytes().windows(3).any(|word| word.eq_ignore_ascii_case(b"hlt"));
    text.lines().filter(mentions).any(|line| Line::read(line, 1, &LEXICON).is_ok_and(|line| line.tokens.at("hlt")))
}

fn takes_label(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|character| character.is_ascii_alphanumeric() || character == '_')
        && !["a", "b", "c", "i", "r", "t", "f"].contains(&name)
        && FORMS.iter().all(|(mnemonic, _)| *mnemonic != name)
}

fn instruction(instruction: Instruction, label: Option<&str>) -> Result<String, String> {
    let refuse = |reason| Err(format!("the antwerp dialect cannot express `{instruction}`: {reason}"));
    let wide = |numbers: &[i64]| numbers.iter().any(|&number| i32::try_from(number).is_err());
    match instruction {
        _ if DIALECT.lacks.contains(&instruction.mnemonic()) => refuse("it has no such instruction"),
        _ if { instruction }.type_mut().is_some_and(|t| t.is_none()) => refuse("it needs the type letter"),
        Instruction::Ldc(Value::Integer(q)) | Instruction::Inc(_, q) | Instruction::Dec(_, q) if wide(&[q]) => {
            refuse("its numbers have 32 bits")
        }
        Instruction::Chk(p, q) if wide(&[p, q]) => refuse("its numbers have 32 bits"),
        Instruction::Stp => Ok("hlt".into()),
        Instruction::LdcLabel(address) => Ok(format!("ldc a {address}")),
        Instruction::Ldc(Value::Real(real)) if real.fract() == 0.0 => Ok(format!("ldc r {real}.0")),
        Instruction::Ldc(Value::Real(real)) => Ok(format!("ldc r {real}")),
        Instruction::Ldc(Value::Character(code @ (b'\'' | b'"' | b'\\'))) => Ok(format!("ldc c {code}")),
        _ if label.is_none() && { instruction }.target_mut().is_some() => refuse("a jump needs a label in the code"),
        _ => Ok(spell(instruction, label)),
    }
}
