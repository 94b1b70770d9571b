//! The dialect of the P-machine of the University of Antwerp.

use std::ops::Range;

use stackspec_spec::pmachine::{Instruction, PMachine, Value};
use stackspec_spec::{Choice, Choices, Machine, Trap};

use super::assemble::{FORMS, LEXICON, Parsed};
use super::print::{Style, inexpressible, lacks_letter, print_in, spell, target, too_wide};
use crate::assembly::Line;
use crate::assembly::Rules::{AllBut, Only};
use crate::{Assembled, Dialect, Exit, Home, Limit};

pub(super) const DIALECT: Dialect<PMachine> = Dialect {
    name: "antwerp",
    choices: &[(Choice::Overflow, "wrap")],
    lacks: &["pop", "mod", "get"],
    home: Home {
        diagnoses: Some(&[
            (Trap::TypeMismatch, AllBut(&["ldd", "movd", "mstf", "cupi"])),
            (Trap::UndefinedValue, AllBut(&["ldd", "movd", "mstf", "cupi", "sli"])),
            (Trap::StackUnderflow, AllBut(&["cup", "smp", "ssp", "ent", "retf", "retp"])),
            (Trap::BadJump, Only(&["step", "ujp", "fjp", "cup"])),
            (Trap::DivideByZero, AllBut(&[])),
            (Trap::OutOfRange, AllBut(&[])),
        ]),
        limits: &[
            Limit::LiveCellsOnly,
            Limit::FreshCells,
            Limit::NegativeHeap,
            Limit::SignedCharacters,
            Limit::StreamInput,
        ],
        exit,
        ..Home::SPEC
    },
    recognise,
    assemble,
    print: |program, notes| print_in(&Style { indent: "", takes_label, instruction }, program, notes),
};

/// The operands of `ldo` and `sro` that name a cell of the heap, counted from the store's end.
const HEAP: Range<i32> = -(1 << 16)..0;

/// The home machine exits with 0 even after an error, and closes only a run that halts with a report. A fork that
/// follows the default conventions is understood too.
fn exit<'a>(status: i32, output: &'a [u8], errors: &str) -> Option<Exit<'a>> {
    let before_report = output.strip_suffix(b"\n\n").and_then(|rest| {
        let digits = rest.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
        rest[..rest.len() - digits].strip_suffix(b"\n--> Execution time: ")
    });
    match (status, before_report) {
        (0, Some(output)) => Some(Exit::Halted(output)),
        (0, None) if errors.is_empty() => Some(Exit::Halted(output)),
        // So it reports a text that it cannot load.
        (0, None) if errors.starts_with("--> line ") => None,
        (0 | 1, None) => Some(Exit::Trapped(output)),
        _ => None,
    }
}

fn assemble(text: &str, choices: &Choices) -> Parsed<Assembled<PMachine>> {
    let mut assembled = super::assemble::assemble(text, choices)?;
    for instruction in &mut assembled.program {
        if let Instruction::Ldo(_, q) | Instruction::Sro(_, q) = instruction
            && HEAP.contains(q)
        {
            *q += choices.store_size as i32;
        }
    }
    Ok(assembled)
}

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

/// What the home machine calls a cell of a store of the default size.
fn home_address(address: i32) -> i32 {
    let from_end = address.saturating_sub(PMachine::CHOICES.store_size as i32);
    if HEAP.contains(&from_end) { from_end } else { address }
}

fn instruction(instruction: Instruction, label: Option<&str>) -> Result<String, String> {
    let refuse = |reason| Err(inexpressible(&DIALECT, instruction, reason));
    match instruction {
        _ if !DIALECT.has(&instruction) => refuse("it has no such instruction"),
        _ if lacks_letter(instruction) => refuse("it needs the type letter"),
        _ if too_wide(instruction) => refuse("its numbers have 32 bits"),
        Instruction::Ldo(_, q) | Instruction::Sro(_, q) if HEAP.contains(&q) => refuse("that address is on its heap"),
        Instruction::Ldo(t, q) => Ok(spell(Instruction::Ldo(t, home_address(q)), None)),
        Instruction::Sro(t, q) => Ok(spell(Instruction::Sro(t, home_address(q)), None)),
        Instruction::Stp => Ok("hlt".into()),
        Instruction::LdcLabel(address) => Ok(format!("ldc a {address}")),
        Instruction::Ldc(Value::Real(real)) if real.fract() == 0.0 => Ok(format!("ldc r {real}.0")),
        Instruction::Ldc(Value::Real(real)) => Ok(format!("ldc r {real}")),
        Instruction::Ldc(Value::Character(code @ (b'\'' | b'"' | b'\\'))) => Ok(format!("ldc c {code}")),
        _ if label.is_none() && target(instruction).is_some() => refuse("a jump needs a label in the code"),
        _ => Ok(spell(instruction, label)),
    }
}
