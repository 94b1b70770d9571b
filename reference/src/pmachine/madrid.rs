//! The dialect of the P-machine of the Complutense University of Madrid.

use std::fmt::Write;

use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Program, Registers, STORE, Type, Value};
use stackspec_spec::{Choice, Choices, Site, State, Trap};

use super::assemble::{self, Code, FORMS, Parsed};
use super::print::{inexpressible, letter};
use crate::assembly::Line;
use crate::assembly::Rules::{AllBut, Only};
use crate::lexer::Lexicon;
use crate::tokens::Tokens;
use crate::{Assembled, Dialect, Home, Limit, Notes};

pub(super) const DIALECT: Dialect<PMachine> = Dialect {
    name: "madrid",
    choices: &[
        (Choice::Overflow, "wrap"),
        (Choice::Division, "floor"),
        (Choice::IntBits, "64"),
        (Choice::StoreSize, "100"),
    ],
    lacks: &["smp", "mstf", "cupi", "ent", "conv", "in", "out", "out-fixed", "pop", "mod", "get"],
    home: Home {
        diagnoses: Some(&[
            (Trap::TypeMismatch, Only(COMPUTING)),
            (Trap::UndefinedValue, Only(COMPUTING)),
            (Trap::UndefinedValue, Only(&["ixa", "ixj", "chk", "new", "movs", "retf", "retp"])),
            (Trap::StoreOverflow, Only(&["sep", "new", "retf", "retp"])),
            (Trap::BadAddress, Only(&["ldo", "sro", "ind", "sto", "lod", "str", "new"])),
            (Trap::BadJump, AllBut(&[])),
            (Trap::DivideByZero, AllBut(&[])),
            (Trap::OutOfRange, AllBut(&[])),
        ]),
        limits: &[Limit::LiveCellsOnly, Limit::UntaggedAddresses],
        begin: |state| state.registers.ep = -1,
        dump: Some(dump),
        ..Home::SPEC
    },
    recognise,
    assemble,
    print,
};

/// The rules whose type checks do not tell an integer from an address.
const COMPUTING: &[&str] =
    &["add", "sub", "mul", "div", "neg", "and", "or", "not", "geq", "leq", "les", "grt", "inc", "dec", "fjp"];

const LEXICON: Lexicon =
    Lexicon { comments: &[("{", "}"), ("\\\\", "\n")], symbols: &[";", "+", "-"], ..assemble::LEXICON };

/// A text that starts with one of its comments, or else is all instructions that it has, each with its `;`.
fn recognise(text: &str) -> bool {
    let text = text.trim_start();
    let closed = !text.starts_with(';') && text.lines().next().is_some_and(|line| line.contains(';'));
    let is_own =
        |mut instruction: Instruction| DIALECT.has(&instruction) && instruction.type_mut().is_none_or(|t| t.is_none());
    let own = |assembled: Assembled<PMachine>| assembled.program.into_iter().all(is_own);
    LEXICON.comments.iter().any(|(open, _)| text.starts_with(open)) || (closed && statements(text).is_ok_and(own))
}

fn statements(text: &str) -> Parsed<Assembled<PMachine>> {
    let mut line = Line { labels: Vec::new(), stated: None, tokens: Tokens::of_text(text, &LEXICON)? };
    let mut code = Code::default();
    while !line.tokens.at_end() {
        code.read_instruction(&mut line, FORMS)?;
        line.tokens.expect(";")?;
    }
    code.link()
}

fn assemble(text: &str, _: &Choices) -> Parsed<Assembled<PMachine>> {
    let mut assembled = statements(text)?;
    tag_addresses(&mut assembled.program);
    Ok(assembled)
}

/// The dialect has no address constants, but `ixa`, `ldd`, `new` and `movs` need an address. This follows the stack
/// through straight code, and makes an address of each constant that one of them takes as such.
fn tag_addresses(program: &mut Program) {
    // For each cell at the top of the stack, the `ldc` that it stems from.
    let mut origins: Vec<Option<usize>> = Vec::new();
    for index in 0..program.len() {
        let below = |depth: usize| origins.iter().rev().nth(depth).copied().flatten();
        let address = match program[index] {
            Movs(_) => below(0),
            Ixa(_) | New => below(1),
            Ldd(_) => below(2),
            _ => None,
        };
        let (popped, pushed): (usize, &[Option<usize>]) = match program[index] {
            Ldc(_) => (0, &[Some(index)]),
            Dpl(_) => (0, &[below(0)]),
            Ldo(..) | Lod(..) | Lda(..) | Ldd(_) => (0, &[None]),
            Inc(..) | Dec(..) | Chk(..) | Neg(_) | Not | Sep(_) => (0, &[]),
            Ind(_) => (1, &[None]),
            Add(_) | Sub(_) | Ixa(_) => (2, &[below(1)]),
            Sli(_) => (2, &[below(0)]),
            Mul(_) | Div(_) | And | Or | Equ(_) | Neq(_) | Les(_) | Leq(_) | Grt(_) | Geq(_) => (2, &[None]),
            Sro(..) | Str(..) | Fjp(_) => (1, &[]),
            Sto(_) | New => (2, &[]),
            // After a jump, a call or any other instruction, nothing is known of the stack.
            _ => (origins.len(), &[]),
        };
        origins.truncate(origins.len().saturating_sub(popped));
        origins.extend(pushed);
        if let Some(origin) = address
            && let Ldc(Value::Integer(number)) = program[origin]
            && let Ok(number) = number.try_into()
        {
            program[origin] = Ldc(Value::Address(number));
        }
    }
}

fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    let mut text = String::new();
    for (address, &original) in (0..).zip(program) {
        if let Some(comment) = notes.comments.get(&Site::at(address)) {
            text.extend(["\\\\ ", comment, "\n"]);
        }
        text += &format!("{:7} {};\n", format!("{{{address}}}"), instruction(original)?);
    }
    Ok(text)
}

fn instruction(instruction: Instruction) -> Result<String, String> {
    let refuse = |reason| Err(inexpressible(&DIALECT, instruction, reason));
    let mut untyped = instruction;
    if let Some(t) = untyped.type_mut() {
        *t = None;
    }
    match untyped {
        _ if !DIALECT.has(&instruction) => refuse("it has no such instruction"),
        _ if matches!(letter(instruction), Some(Type::Real | Type::Character)) => {
            refuse("it has only integers and booleans")
        }
        Ldc(Value::Boolean(value)) => Ok(format!("ldc {value}")),
        Ldc(Value::Integer(number)) => Ok(format!("ldc {number}")),
        Ldc(Value::Address(number)) | LdcLabel(number) => Ok(format!("ldc {number}")),
        _ => Ok(untyped.to_string()),
    }
}

/// The registers and every cell. PC is that of the `stp`.
fn dump(program: &Program, state: &State<PMachine>) -> String {
    let Registers { pc, sp, mp, ep, np } = state.registers;
    let mut text = format!(
        "Run successfully completed\nFinal P-machine state:\n\
         PC = {}   MP = {mp}   SP = {sp}   EP = {ep}   NP = {np}   code size = {}\nSTORE = \n",
        pc - 1,
        program.len()
    );
    let store = state.bank(STORE);
    for (address, value) in store.addresses().filter_map(|address| Some((address, store.get(address)?))) {
        let cell = match (value, value.ordinal()) {
            (Value::Undefined, _) => "Null".into(),
            (Value::Boolean(true), _) => "Bool True".into(),
            (Value::Boolean(false), _) => "Bool False".into(),
            (_, Some(number @ ..0)) => format!("Int ({number})"),
            (_, Some(number)) => format!("Int {number}"),
            (real, None) => real.to_string(),
        };
        writeln!(text, "({address},{cell})").expect("a string takes any text");
    }
    text
}
