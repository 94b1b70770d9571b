//! Reads assembly text.

use std::sync::LazyLock;

use stackspec_spec::csc488::{Csc488, Instruction, LEVELS, Program, Word};
use stackspec_spec::{Choices, Position, Site};

use crate::assembly::{Labels, Line, lines};
use crate::lexer::{Kind, Lexicon, Quoting, Token};
use crate::tokens::Tokens;
use crate::{Assembled, Diagnostic};

const LEXICON: Lexicon = Lexicon {
    comments: &[("%", "\n")],
    symbols: &[":", "+", "-", ";"],
    word_extras: "_.$@",
    quotes: "\"'",
    quoting: Quoting::Escaped,
    reals: false,
    any_case: true,
};

/// How the undefined word is spelled. No label can have this name.
const UNDEFINED: &str = "undefined";

/// Every instruction by its mnemonic, with operands of 0.
static FORMS: LazyLock<Vec<(String, Instruction)>> =
    LazyLock::new(|| Instruction::all().map(|form| (form.name().to_ascii_uppercase(), form)).collect());

type Parsed<T> = Result<T, Diagnostic>;

/// The operand of `PUSH`, before the labels are known.
enum Pushed<'a> {
    Word(Word),
    Label(Token<'a>),
}

pub(super) fn assemble(text: &str, _: &Choices) -> Parsed<Assembled<Csc488>> {
    let (mut code, mut positions, mut labels) = (Vec::new(), Vec::new(), Labels::default());
    let mut address = 0;
    for line in lines(text, &LEXICON) {
        let mut line = line?;
        line.check_address(address)?;
        for label in &line.labels {
            if label.text.eq_ignore_ascii_case(UNDEFINED) {
                return Err(label.error("`undefined` is a word's value, and cannot be a label"));
            }
            labels.define(label, address)?;
        }
        if line.tokens.at_end() {
            continue;
        }
        let position = line.tokens.peek().position;
        let instruction = instruction(&mut line)?;
        positions.push((Site::at(address), position));
        address += instruction.length();
        if address > Program::MAX_LENGTH {
            return Err(too_long(position));
        }
        code.push(instruction);
    }
    let word = |pushed| match pushed {
        Pushed::Word(word) => Ok(word),
        Pushed::Label(label) => labels.resolve(&label).map(|address| Word(address as i16)),
    };
    let code = code.into_iter().map(|instruction| instruction.resolve(word)).collect::<Parsed<Vec<_>>>()?;
    let program = Program::new(code).expect("the length has been checked");
    Ok(Assembled { program, positions, labels: labels.into_sites(Site::at) })
}

/// The error for the first instruction that does not fit.
pub(crate) fn too_long(position: Position) -> Diagnostic {
    let most = Program::MAX_LENGTH;
    Diagnostic::new(position, format!("the code does not fit the memory: here it passes the limit of {most} words"))
}

fn instruction<'a>(line: &mut Line<'a>) -> Parsed<Instruction<Pushed<'a>>> {
    let (&form, tokens) = (line.mnemonic(&FORMS)?, &mut line.tokens);
    let instruction = match form {
        Instruction::Addr(..) => Instruction::Addr(level(tokens)?, word(tokens)?.0),
        Instruction::Setd(_) => Instruction::Setd(level(tokens)?),
        Instruction::Ilimit(_) => Instruction::Ilimit(word(tokens)?.0),
        other => other.resolve(|_| pushed(tokens))?,
    };
    line.finish()?;
    Ok(instruction)
}

fn pushed<'a>(tokens: &mut Tokens<'a>) -> Parsed<Pushed<'a>> {
    if tokens.peek().kind == Kind::Word && !tokens.at(UNDEFINED) {
        return Ok(Pushed::Label(tokens.take()));
    }
    word(tokens).map(Pushed::Word)
}

fn level(tokens: &mut Tokens) -> Parsed<i16> {
    tokens.integer("a display level", 0..=LEVELS - 1)
}

fn word(tokens: &mut Tokens) -> Parsed<Word> {
    if tokens.eat(UNDEFINED) {
        return Ok(Word::UNDEFINED);
    }
    if tokens.peek().kind != Kind::Quoted {
        return tokens.integer("an operand", i16::MIN..=i16::MAX).map(Word);
    }
    let token = tokens.take();
    match token.text.as_bytes() {
        &[character] => Ok(Word(character.into())),
        _ => Err(token.error("a character literal holds one 7-bit character")),
    }
}

/// A word as case files spell it.
pub(super) fn cell(text: &str) -> Option<Word> {
    let mut tokens = Tokens::of_text(text, &LEXICON).ok()?;
    word(&mut tokens).ok().filter(|_| tokens.at_end())
}
