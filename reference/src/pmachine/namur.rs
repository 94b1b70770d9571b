//! The dialect of GPMachine, the P-machine of the University of Namur.
//!
//! Every line takes a code address there. Only `cupi` can tell, since `ixj` counts instructions and a return address is
//! no value. So in a program with a `cupi`, an `ldc a` that gives the line of a `define` is that label's address.

use std::collections::{BTreeMap, HashMap, HashSet};

use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Program, Type, Value};
use stackspec_spec::{Choice, Choices, Position, Site, Trap};

use super::assemble::{Code, FORMS, Form, LEXICON, Operands, Parsed};
use super::print::{inexpressible, lacks_letter, letter, name_targets, spell, target, too_wide};
use crate::assembly::Line;
use crate::assembly::Rules::{AllBut, Only};
use crate::lexer::{Kind, Token};
use crate::{Assembled, Dialect, Exit, Home, Limit, Notes};

pub(super) const DIALECT: Dialect<PMachine> = Dialect {
    name: "namur",
    choices: &[(Choice::Overflow, "wrap"), (Choice::StoreSize, "201")],
    lacks: &["sep", "ent", "conv", "out-fixed", "mod", "get"],
    home: Home {
        diagnoses: Some(&[
            (Trap::TypeMismatch, AllBut(&["ldd", "movd", "mstf", "cupi", "retf", "retp"])),
            (Trap::UndefinedValue, AllBut(&["ldd", "movd", "mstf", "cupi", "retf", "retp", "sli"])),
            (Trap::StackUnderflow, AllBut(&["ldd", "cup", "smp", "retf", "retp"])),
            (Trap::StoreOverflow, AllBut(&["in", "retf", "retp"])),
            (Trap::BadJump, Only(&["step", "ujp", "fjp", "cup"])),
            (Trap::BadAddress, AllBut(&[])),
            (Trap::DivideByZero, AllBut(&[])),
            (Trap::OutOfRange, AllBut(&[])),
            (Trap::EndOfInput, AllBut(&[])),
            (Trap::BadInput, AllBut(&[])),
        ]),
        limits: &[Limit::LiveCellsOnly, Limit::FreshCells, Limit::PopsFirst, Limit::SealedCode, Limit::LineInput],
        prompt: "READ : ",
        around_value: ["WRITE : int ", "\n\n"],
        exit: |status, output, _| match status {
            0 => Some(Exit::Halted(output)),
            1..=50 => Some(Exit::Trapped(output)),
            _ => None,
        },
        ..Home::SPEC
    },
    recognise,
    assemble,
    print,
};

const TYPES: &[Type] = &[Type::Integer, Type::Address, Type::Boolean];

/// The forms that differ from the book's.
const OWN_FORMS: &[(&str, Form)] = &[
    ("add", |o| Ok(Add(arithmetic(o)?))),
    ("sub", |o| Ok(Sub(arithmetic(o)?))),
    ("mul", |o| Ok(Mul(arithmetic(o)?))),
    ("div", |o| Ok(Div(arithmetic(o)?))),
    ("neg", |o| Ok(Neg(arithmetic(o)?))),
    ("lda", |o| o.letter(TYPES).and_then(|_| Ok(Lda(o.depth()?, o.offset()?)))),
    ("prin", |_| Ok(Out(Some(Type::Integer)))),
    ("read", |_| Ok(In(Type::Integer))),
];

/// The spec computes with addresses where the type letter is left out.
fn arithmetic(operands: &mut Operands) -> Parsed<Option<Type>> {
    Ok(operands.letter(&[Type::Integer, Type::Address])?.filter(|t| *t == Type::Integer))
}

fn recognise(text: &str) -> bool {
    text.lines().any(|line| {
        let mut words = line.split_whitespace();
        match [words.next(), words.next(), words.next()] {
            [Some("prin" | "read"), None, _] | [Some("lda"), Some("i" | "a" | "b"), Some(_)] => true,
            [Some("define"), Some(name), None] => !name.starts_with(':'),
            _ => false,
        }
    })
}

fn assemble(text: &str, _: &Choices) -> Parsed<Assembled<PMachine>> {
    let forms = [OWN_FORMS, FORMS].concat();
    let (mut code, mut defines) = (Code::default(), HashMap::new());
    for (line, number) in text.lines().zip(1..) {
        // A label is any run of characters, so the lexer must not see it.
        let words = words(line, number);
        match (words.first().map(|word| &*word.text), words.get(1..).unwrap_or_default()) {
            (Some("define"), [name]) => {
                code.define(name)?;
                defines.insert(number as i32 - 1, code.address() as i32);
            }
            (Some("define"), _) => return Err(words[0].error("`define` takes one name")),
            (Some("ujp"), [label]) => code.push(words[0].position, Ujp(0), Some(label.clone())),
            (Some("fjp"), [label]) => code.push(words[0].position, Fjp(0), Some(label.clone())),
            (Some("ixj"), [label]) => code.push(words[0].position, Ixj(0), Some(label.clone())),
            (Some("cup"), [size, label]) => code.push(words[0].position, Cup(cells(size)?, 0), Some(label.clone())),
            _ => code.read_line(Line::read(line, number, &LEXICON)?, &forms)?,
        }
    }
    let mut assembled = code.link()?;
    if calls_through_cells(&assembled.program) {
        for instruction in &mut assembled.program {
            if let Some(address) = constant(instruction).and_then(|line| defines.get(&line)) {
                *instruction = LdcLabel(*address);
            }
        }
    }
    Ok(assembled)
}

/// The words of a line, up to a comment.
fn words(line: &str, number: u32) -> Vec<Token<'_>> {
    let mut column = 1;
    let words = line.split(char::is_whitespace).map(|word| {
        let (position, length) = (Position { line: number, column }, word.chars().count() as u32);
        column += length + 1;
        Token { kind: Kind::Word, text: word.into(), position, length }
    });
    words.filter(|word| word.length > 0).take_while(|word| !word.text.starts_with(';')).collect()
}

fn cells(size: &Token) -> Parsed<u32> {
    size.text.parse().map_err(|_| size.error(format!("a size must be from 0 to {}", u32::MAX)))
}

fn calls_through_cells(program: &Program) -> bool {
    program.iter().any(|instruction| matches!(instruction, Cupi(..)))
}

fn constant(instruction: &Instruction) -> Option<i32> {
    if let Ldc(Value::Address(address)) = instruction { Some(*address) } else { None }
}

fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    if calls_through_cells(program) != program.iter().any(|instruction| matches!(instruction, LdcLabel(_))) {
        return Err("the namur dialect cannot express a `cupi` without a label as a constant, or the reverse".into());
    }
    let labels = name_targets(|name| !name.contains(char::is_whitespace), program, notes);
    let Listing { lines, defines } = Listing::of(program, notes, &labels);
    let text = |line| match line {
        Listed::Text(text) => Ok(text),
        Listed::Instruction(LdcLabel(address)) if defines.contains_key(&address) => {
            Ok(format!("ldc a {}", defines[&address]))
        }
        Listed::Instruction(other) => {
            instruction(other, target(other).and_then(|address| labels.get(&address)).map(String::as_str))
        }
    };
    lines.into_iter().map(|line| Ok(text(line)? + "\n")).collect()
}

/// A program's lines. A code constant counts them, so all are placed before any instruction is spelled.
struct Listing {
    lines: Vec<Listed>,
    /// For each labelled address, the line of its `define`, from 0.
    defines: HashMap<i32, usize>,
}

enum Listed {
    Text(String),
    Instruction(Instruction),
}

impl Listing {
    fn of(program: &Program, notes: &Notes, labels: &BTreeMap<i32, String>) -> Listing {
        // A `define` must not stand on a line whose number is a data address, or that would be read back as code.
        let indirect = calls_through_cells(program);
        let data: HashSet<_> = program.iter().filter_map(constant).filter(|_| indirect).collect();
        let (mut lines, mut defines) = (Vec::new(), HashMap::new());
        for address in 0..=program.len() as i32 {
            if let Some(label) = labels.get(&address) {
                while data.contains(&(lines.len() as i32)) {
                    lines.push(Listed::Text(";".into()));
                }
                defines.insert(address, lines.len());
                lines.push(Listed::Text(format!("define {label}")));
            }
            let comment = notes.comments.get(&Site::at(address.into()));
            lines.extend(comment.map(|comment| Listed::Text(format!("; {comment}"))));
            lines.extend(program.get(address as usize).copied().map(Listed::Instruction));
        }
        Listing { lines, defines }
    }
}

fn instruction(instruction: Instruction, label: Option<&str>) -> Result<String, String> {
    let refuse = |reason| Err(inexpressible(&DIALECT, instruction, reason));
    match (instruction, letter(instruction)) {
        _ if label.is_none() && target(instruction).is_some() => refuse("a jump needs a label in the code"),
        _ if !DIALECT.has(&instruction) => refuse("it has no such instruction"),
        _ if too_wide(instruction) => refuse("its numbers have 32 bits"),
        _ if lacks_letter(instruction) || instruction == Ldc(Value::Undefined) => refuse("it needs the type letter"),
        (_, Some(t)) if !TYPES.contains(&t) => refuse("it has only the types i, a and b"),
        (Equ(_) | Neq(_) | Les(_) | Leq(_) | Grt(_) | Geq(_), Some(Type::Address)) => {
            refuse("it cannot compare addresses")
        }
        (Out(Some(Type::Integer)), _) => Ok("prin".into()),
        (In(Type::Integer), _) => Ok("read".into()),
        (Out(_) | In(_), _) => refuse("it reads and prints only integers"),
        (Ldc(Value::Boolean(value)), _) => Ok(format!("ldc b {}", u8::from(value))),
        (And | Or | Not, _) => Ok(format!("{instruction} b")),
        (Lda(p, q), _) => Ok(format!("lda i {p} {q}")),
        _ => Ok(spell(instruction, label)),
    }
}
