//! Reads the parts of one line: an instruction with its operands, a word, a procedure's attributes.

use std::sync::LazyLock;

use stackspec_spec::aarhus::{Form, Format, Instruction, Level, Mark, Parameter, Procedure, ProcedureWord, Word};

use crate::Diagnostic;
use crate::assembly::Line;
use crate::lexer::{Kind, Lexicon, Quoting, Token};
use crate::tokens::{Descent, Tokens};

pub(super) const LEXICON: Lexicon = Lexicon {
    comments: &[(";", "\n")],
    symbols: &[":", "+", "-", ",", "="],
    word_extras: "_.$@",
    quotes: "",
    quoting: Quoting::Plain,
    reals: true,
    any_case: true,
};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// Every mnemonic, and again with `.L` if it has a long form.
static MNEMONICS: LazyLock<Vec<(String, (Format, Form))>> = LazyLock::new(|| {
    let spell = |name: &str, suffix| name.to_ascii_uppercase() + suffix;
    let short = Instruction::FORMATS.map(|(name, format)| (spell(name, ""), (format, Form::Short)));
    let long = (Instruction::FORMATS.into_iter())
        .filter(|(_, format)| matches!(format, Format::Number(_) | Format::Descriptor(_) | Format::Jump(_)))
        .map(|(name, format)| (spell(name, ".L"), (format, Form::Long)));
    short.into_iter().chain(long).collect()
});

/// An argument that is written as a name.
pub(super) enum Name<'a> {
    Procedure(Token<'a>),
    /// A jump's target.
    Label(Token<'a>),
    /// `to-from`
    Distance(Token<'a>, Token<'a>),
    /// `PROCEDURE.label`
    Qualified(Token<'a>),
}

/// An instruction as it is written. Where its argument is a name, the instruction has 0.
pub(super) struct Written<'a> {
    pub instruction: Instruction,
    pub form: Form,
    pub name: Option<Name<'a>>,
}

pub(super) fn instruction<'a>(line: &mut Line<'a>) -> Parsed<Written<'a>> {
    let &(format, form) = line.mnemonic(&MNEMONICS)?;
    let (tokens, mut name) = (&mut line.tokens, None);
    let mut argument = |tokens: &mut Tokens<'a>, what, named: fn(&mut Tokens<'a>) -> Parsed<Name<'a>>| {
        if tokens.peek().kind != Kind::Word {
            return tokens.integer(what, i16::MIN..=i16::MAX);
        }
        name = Some(named(tokens)?);
        Ok(0)
    };
    let byte = |tokens: &mut Tokens, what| tokens.integer(what, i8::MIN..=i8::MAX);
    let instruction = match format {
        Format::Plain(instruction) => instruction,
        Format::Constant(make) => make(byte(tokens, "a constant of one byte")?),
        Format::Field(make) => make(byte(tokens, "I, of one byte,")?, byte(tokens, "J, of one byte,")?),
        Format::Couple(make) => make(level(tokens)?, tokens.integer("an ON of two bytes", i16::MIN..=i16::MAX)?),
        Format::Exit(make) => make(level(tokens)?, argument(tokens, "an address", |t| Ok(Name::Qualified(t.take())))?),
        Format::Number(make) => make(argument(tokens, "a number of two bytes", distance)?),
        Format::Descriptor(make) => make(argument(tokens, "a procedure", |t| Ok(Name::Procedure(t.take())))?),
        Format::Jump(make) => make(argument(tokens, "a label or displacement", |t| Ok(Name::Label(t.take())))?),
    };
    Ok(Written { instruction, form, name })
}

fn level(tokens: &mut Tokens) -> Parsed<Level> {
    let number = tokens.integer("a level of the display", 0..=Level::MAX.get())?;
    Ok(Level::new(number).expect("the range is the display's"))
}

fn distance<'a>(tokens: &mut Tokens<'a>) -> Parsed<Name<'a>> {
    if !tokens.is_ahead(1, "-") {
        return Err(tokens.expected("a number, or the distance between two labels (`table-here`)"));
    }
    let (to, _) = (tokens.take(), tokens.take());
    Ok(Name::Distance(to, tokens.expect_kind(Kind::Word, "a label")?))
}

/// What follows `.proc`.
pub(super) fn heading(tokens: &mut Tokens) -> Parsed<Procedure> {
    let name = tokens.expect_kind(Kind::Word, "the procedure's name")?;
    if name.text.contains('.') {
        return Err(name.error("a procedure's name may not hold a `.`"));
    }
    let (mut bn, mut data, mut parameters) = (None, None, None);
    while !tokens.at_end() {
        if bn.is_none() && key(tokens, "level")? {
            bn = Some(level(tokens)?);
        } else if data.is_none() && key(tokens, "data")? {
            data = Some(tokens.integer("the length of the data", 0..=i16::MAX.cast_unsigned())?);
        } else if parameters.is_none() && key(tokens, "params")? {
            parameters = Some(tokens.list(parameter)?);
        } else {
            return Err(tokens.expected("`level=`, `data=` or `params=`, once each"));
        }
    }
    let bn = bn.ok_or_else(|| tokens.expected("`level=`"))?;
    let mut procedure = Procedure::new(name.text, bn, data.unwrap_or(0));
    procedure.parameters = parameters.unwrap_or_default();
    Ok(procedure)
}

/// Takes `name=`, if that name is next.
pub(super) fn key(tokens: &mut Tokens, name: &str) -> Parsed<bool> {
    if tokens.eat(name) { tokens.expect("=").and(Ok(true)) } else { Ok(false) }
}

fn parameter(tokens: &mut Tokens) -> Parsed<Parameter> {
    let found = Parameter::ALL.into_iter().find(|parameter| tokens.eat(parameter.name()));
    found.ok_or_else(|| tokens.expected("`const`, `var`, `proc` or `func`"))
}

/// A word, in any of its spellings.
pub(super) fn word(tokens: &mut Tokens) -> Parsed<Word> {
    let field = |tokens: &mut Tokens| tokens.integer("a field of 16 bits", 0..=i64::from(u16::MAX));
    if tokens.eat("real") {
        real(tokens).map(|real| real.to_bits().cast_signed())
    } else if tokens.eat("set") {
        let mut set = 0;
        while !tokens.at_end() && !tokens.at(",") {
            set |= 1 << tokens.integer("a set element", 0..=63)?;
        }
        Ok(set)
    } else if tokens.eat("mark") {
        let (dynamic, stat, resume, pdaddr) = (field(tokens)?, field(tokens)?, field(tokens)?, field(tokens)?);
        Ok(Mark { dynamic, stat, resume, pdaddr }.into())
    } else if tokens.eat("proc") {
        Ok(ProcedureWord { padr: field(tokens)?, stat: field(tokens)? }.into())
    } else if tokens.peek().text == "0" && tokens.ahead(1).text.starts_with(['x', 'X']) {
        let (_, digits) = (tokens.take(), tokens.take());
        let bits = u64::from_str_radix(&digits.text[1..], 16);
        bits.map(u64::cast_signed).map_err(|_| digits.error("a word has from 1 to 16 hexadecimal digits"))
    } else {
        tokens.integer("a word", Word::MIN..=Word::MAX)
    }
}

fn real(tokens: &mut Tokens) -> Parsed<f64> {
    if tokens.eat("nan") {
        return Ok(f64::NAN);
    }
    if !tokens.is_ahead(usize::from(tokens.at("-") || tokens.at("+")), "inf") {
        return tokens.real();
    }
    let infinity = if tokens.negative() { f64::NEG_INFINITY } else { f64::INFINITY };
    tokens.take();
    Ok(infinity)
}

/// A cell as case files spell it.
pub(super) fn cell(text: &str) -> Option<Word> {
    let mut tokens = Tokens::of_text(text, &LEXICON).ok()?;
    word(&mut tokens).ok().filter(|_| tokens.at_end())
}
