//! Reads the `book` syntax, and with it every spelling of other dialects that is unambiguous in it.

use stackspec_spec::pmachine::Instruction::{self, *};
use stackspec_spec::pmachine::{PMachine, Program, Type, Value};
use stackspec_spec::{Choices, Position, Site};

use crate::assembly::{Labels, Line, lines};
use crate::lexer::{Kind, Lexicon, Quoting, Token};
use crate::tokens::Tokens;
use crate::{Assembled, Diagnostic};

pub(super) const LEXICON: Lexicon = Lexicon {
    comments: &[(";", "\n")],
    symbols: &[":", "+", "-"],
    word_extras: "_.$@",
    quotes: "'",
    quoting: Quoting::Escaped,
    reals: true,
    any_case: true,
};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

const NUMERIC: &[Type] = &[Type::Integer, Type::Real];
const COUNTABLE: &[Type] = &[Type::Integer, Type::Address, Type::Character];
const READABLE: &[Type] = &[Type::Integer, Type::Real, Type::Boolean, Type::Character];

/// Reads the operands of one mnemonic.
pub(super) type Form = fn(&mut Operands) -> Parsed<Instruction>;

pub(super) const FORMS: &[(&str, Form)] = &[
    ("add", |o| Ok(Add(o.letter(NUMERIC)?))),
    ("sub", |o| Ok(Sub(o.letter(NUMERIC)?))),
    ("mul", |o| Ok(Mul(o.letter(NUMERIC)?))),
    ("div", |o| Ok(Div(o.letter(NUMERIC)?))),
    ("neg", |o| Ok(Neg(o.letter(NUMERIC)?))),
    ("and", |o| o.letter(&[Type::Boolean]).and(Ok(And))),
    ("or", |o| o.letter(&[Type::Boolean]).and(Ok(Or))),
    ("not", |o| o.letter(&[Type::Boolean]).and(Ok(Not))),
    ("equ", |o| Ok(Equ(o.any_letter()?))),
    ("geq", |o| Ok(Geq(o.any_letter()?))),
    ("leq", |o| Ok(Leq(o.any_letter()?))),
    ("les", |o| Ok(Les(o.any_letter()?))),
    ("grt", |o| Ok(Grt(o.any_letter()?))),
    ("neq", |o| Ok(Neq(o.any_letter()?))),
    ("ldo", |o| Ok(Ldo(o.any_letter()?, o.offset()?))),
    ("ldc", |o| o.constant()),
    ("ind", |o| Ok(Ind(o.any_letter()?))),
    ("sro", |o| Ok(Sro(o.any_letter()?, o.offset()?))),
    ("sto", |o| Ok(Sto(o.any_letter()?))),
    ("ujp", |o| Ok(Ujp(o.target()?))),
    ("fjp", |o| Ok(Fjp(o.target()?))),
    ("ixj", |o| Ok(Ixj(o.target()?))),
    ("ixa", |o| Ok(Ixa(o.offset()?))),
    ("inc", |o| Ok(Inc(o.letter(COUNTABLE)?, o.integer()?))),
    ("dec", |o| Ok(Dec(o.letter(COUNTABLE)?, o.integer()?))),
    ("chk", |o| Ok(Chk(o.integer()?, o.integer()?))),
    ("dpl", |o| Ok(Dpl(o.any_letter()?))),
    ("ldd", |o| Ok(Ldd(o.offset()?))),
    ("sli", |o| Ok(Sli(o.any_letter()?))),
    ("new", |_| Ok(New)),
    ("lod", |o| Ok(Lod(o.any_letter()?, o.depth()?, o.offset()?))),
    ("lda", |o| Ok(Lda(o.depth()?, o.offset()?))),
    ("str", |o| Ok(Str(o.any_letter()?, o.depth()?, o.offset()?))),
    ("mst", |o| Ok(Mst(o.depth()?))),
    ("cup", |o| Ok(Cup(o.size()?, o.target()?))),
    ("ssp", |o| Ok(Ssp(o.size()?))),
    ("sep", |o| Ok(Sep(o.size()?))),
    ("retf", |_| Ok(Retf)),
    ("retp", |_| Ok(Retp)),
    ("movs", |o| Ok(Movs(o.size()?))),
    ("movd", |o| Ok(Movd(o.offset()?))),
    ("smp", |o| Ok(Smp(o.size()?))),
    ("mstf", |o| Ok(Mstf(o.depth()?, o.offset()?))),
    ("cupi", |o| Ok(Cupi(o.depth()?, o.offset()?))),
    ("stp", |_| Ok(Stp)),
    ("hlt", |_| Ok(Stp)),
    ("ent", |o| Ok(Ent(o.size()?, o.size()?))),
    ("conv", |o| Ok(Conv(o.required_letter(&Type::ALL)?, o.required_letter(&Type::ALL)?))),
    ("in", |o| Ok(In(o.required_letter(READABLE)?))),
    ("out", |o| o.any_letter().map(|t| if t == Some(Type::Real) && o.tokens.eat("i") { OutFixed } else { Out(t) })),
    ("pop", |_| Ok(Pop)),
    ("mod", |o| Ok(Mod(o.letter(&[Type::Integer])?))),
    ("get", |o| Ok(Get(o.tokens.integer("the operand of `get`", 0..=1)? == 1))),
];

pub(super) fn assemble(text: &str, _: &Choices) -> Parsed<Assembled<PMachine>> {
    let mut code = Code::default();
    for line in lines(text, &LEXICON) {
        code.read_line(line?, FORMS)?;
    }
    code.link()
}

/// A program whose labels are not resolved yet.
#[derive(Default)]
pub(super) struct Code<'a> {
    program: Program,
    positions: Vec<(Site, Position)>,
    labels: Labels,
    /// The labels that stand as operands, each with the index of its instruction.
    uses: Vec<(usize, Token<'a>)>,
}

impl<'a> Code<'a> {
    /// The address of the next instruction.
    pub fn address(&self) -> i64 {
        self.program.len() as i64
    }

    pub fn define(&mut self, label: &Token) -> Parsed<()> {
        self.labels.define(label, self.address())
    }

    /// Appends an instruction, with the label whose address it still lacks.
    pub fn push(&mut self, position: Position, instruction: Instruction, label: Option<Token<'a>>) {
        self.positions.push((Site::at(self.address()), position));
        self.uses.extend(label.map(|label| (self.program.len(), label)));
        self.program.push(instruction);
    }

    pub fn read_line(&mut self, mut line: Line<'a>, forms: &[(&str, Form)]) -> Parsed<()> {
        line.check_address(self.address())?;
        line.labels.iter().try_for_each(|label| self.define(label))?;
        if line.tokens.at_end() {
            return Ok(());
        }
        self.read_instruction(&mut line, forms)?;
        line.finish()
    }

    pub fn read_instruction(&mut self, line: &mut Line<'a>, forms: &[(&str, Form)]) -> Parsed<()> {
        let position = line.tokens.peek().position;
        let form = line.mnemonic(forms)?;
        let mut operands = Operands { tokens: &mut line.tokens, label: None };
        self.push(position, form(&mut operands)?, operands.label);
        Ok(())
    }

    pub fn link(self) -> Parsed<Assembled<PMachine>> {
        let Code { mut program, positions, labels, uses } = self;
        for (index, label) in uses {
            let address = labels.resolve(&label)? as i32;
            match program[index].target_mut() {
                Some(target) => *target = address,
                // `ldc a label`, which was read as a constant.
                None => program[index] = Ldc(Value::Address(address)),
            }
        }
        Ok(Assembled { program, positions, labels: labels.into_sites(Site::at) })
    }
}

/// A cell as case files spell it: `undefined`, or the operands of `ldc`.
pub(super) fn cell(text: &str) -> Option<Value> {
    let mut tokens = Tokens::of_text(text, &LEXICON).ok()?;
    let mut operands = Operands { tokens: &mut tokens, label: None };
    let value = if operands.tokens.eat("undefined") {
        Value::Undefined
    } else {
        operands.required_letter(&Type::ALL).and_then(|t| operands.literal(t)).ok()?
    };
    tokens.at_end().then_some(value)
}

pub(super) struct Operands<'l, 'a> {
    tokens: &'l mut Tokens<'a>,
    label: Option<Token<'a>>,
}

impl Operands<'_, '_> {
    /// A type letter, if there is one.
    pub fn letter(&mut self, allowed: &[Type]) -> Parsed<Option<Type>> {
        match Type::ALL.into_iter().find(|t| self.tokens.at(t.letter())) {
            Some(t) if allowed.contains(&t) => Ok(self.tokens.eat(t.letter()).then_some(t)),
            None if self.tokens.peek().kind != Kind::Word => Ok(None),
            _ => Err(self.wrong_letter(allowed)),
        }
    }

    fn any_letter(&mut self) -> Parsed<Option<Type>> {
        self.letter(&Type::ALL)
    }

    fn required_letter(&mut self, allowed: &[Type]) -> Parsed<Type> {
        self.letter(allowed)?.ok_or_else(|| self.wrong_letter(allowed))
    }

    fn wrong_letter(&self, allowed: &[Type]) -> Diagnostic {
        let letters: Vec<_> = allowed.iter().map(|t| t.letter()).collect();
        self.tokens.expected(format_args!("a type that this instruction takes ({})", letters.join(", ")))
    }

    fn integer(&mut self) -> Parsed<i64> {
        self.tokens.integer("an integer", i64::MIN..=i64::MAX)
    }

    pub fn offset(&mut self) -> Parsed<i32> {
        self.tokens.integer("an address or offset", i32::MIN..=i32::MAX)
    }

    fn size(&mut self) -> Parsed<u32> {
        self.tokens.integer("a size", 0..=u32::MAX)
    }

    pub fn depth(&mut self) -> Parsed<u16> {
        self.tokens.integer("a nesting depth", 0..=u16::MAX)
    }

    /// A code address. A label is noted, and gives 0 until it is resolved.
    fn target(&mut self) -> Parsed<i32> {
        if self.tokens.peek().kind != Kind::Word {
            return self.tokens.integer("a label or code address", i32::MIN..=i32::MAX);
        }
        self.label = Some(self.tokens.take());
        Ok(0)
    }

    /// The operands of `ldc`. With no type letter, the literal's form gives the type.
    fn constant(&mut self) -> Parsed<Instruction> {
        let signed = self.tokens.at("-") || self.tokens.at("+");
        let t = match self.tokens.ahead(signed.into()).kind {
            Kind::Word if self.at_boolean().is_some() => Type::Boolean,
            Kind::Word => self.required_letter(&Type::ALL)?,
            Kind::Real => Type::Real,
            Kind::Quoted => Type::Character,
            Kind::Integer | Kind::Symbol | Kind::End => Type::Integer,
        };
        Ok(Ldc(if t == Type::Address { Value::Address(self.target()?) } else { self.literal(t)? }))
    }

    fn at_boolean(&self) -> Option<bool> {
        let spellings = [("t", true), ("true", true), ("f", false), ("false", false)];
        spellings.into_iter().find(|(word, _)| self.tokens.at(word)).map(|(_, value)| value)
    }

    fn boolean(&mut self) -> Parsed<bool> {
        let Some(value) = self.at_boolean() else {
            return Ok(self.tokens.integer("a boolean (`t`, `f` or its number)", 0..=1)? == 1);
        };
        self.tokens.take();
        Ok(value)
    }

    fn literal(&mut self, t: Type) -> Parsed<Value> {
        Ok(match t {
            Type::Integer => Value::Integer(self.integer()?),
            Type::Real => Value::Real(self.tokens.real()?),
            Type::Address => Value::Address(self.offset()?),
            Type::Boolean => Value::Boolean(self.boolean()?),
            Type::Character if self.tokens.peek().kind == Kind::Quoted => {
                let token = self.tokens.take();
                let byte = token.text.parse::<char>().ok().and_then(|character| u8::try_from(character).ok());
                Value::Character(byte.ok_or_else(|| token.error("a character literal holds one character of Latin-1"))?)
            }
            Type::Character => Value::Character(self.tokens.integer("a character or its number", 0..=u8::MAX)?),
        })
    }
}
