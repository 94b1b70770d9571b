//! One lexer for every assembly syntax and source language. A [`Lexicon`] says how they differ.

use std::borrow::Cow;

use stackspec_spec::Position;

use crate::Diagnostic;

/// How the inside of a quoted literal is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quoting {
    /// Everything up to the next quote.
    Plain,
    /// Two quotes stand for one, as in Pascal.
    Doubled,
    /// Backslash escapes, as in C. A lone quote or backslash between quotes stands for itself.
    Escaped,
}

/// The lexical rules of one syntax.
#[derive(Debug)]
pub(crate) struct Lexicon {
    /// The start and end of each kind of comment. One that runs to the end of its line ends in `"\n"`.
    pub comments: &'static [(&'static str, &'static str)],
    /// The operators and punctuation, longer ones first.
    pub symbols: &'static [&'static str],
    /// What a word may hold, and start with, besides letters. After its start it may hold digits too.
    pub word_extras: &'static str,
    /// The characters that open a literal.
    pub quotes: &'static str,
    pub quoting: Quoting,
    /// Whether a number may have a fraction and an exponent.
    pub reals: bool,
    /// Whether keywords match in any letter case.
    pub any_case: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Word,
    Integer,
    Real,
    Quoted,
    Symbol,
    /// The end of the text, or of an assembly line.
    End,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Token<'a> {
    pub kind: Kind,
    /// The token's text. A symbol has its ASCII spelling, and a literal has lost its quotes and escapes.
    pub text: Cow<'a, str>,
    pub position: Position,
    /// The number of characters that it takes in the source.
    pub length: u32,
}

impl Token<'_> {
    /// An error that points at this token.
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic { length: self.length.max(1) as usize, ..Diagnostic::new(self.position, message) }
    }
}

/// What word processors and slides make of our symbols.
const TYPOGRAPHIC: &[(&str, &str)] = &[
    ("−–—‐‑‒", "-"),
    ("⟨〈‹\u{2329}＜", "<"),
    ("⟩〉›\u{232a}＞", ">"),
    ("≤⩽", "<="),
    ("≥⩾", ">="),
    ("≠", "<>"),
    ("×∗·", "*"),
    ("≔", ":="),
    ("…", ".."),
    ("↑", "^"),
];

fn plain_quote(character: char) -> char {
    match character {
        '‘' | '’' | '‚' | '′' => '\'',
        '“' | '”' | '„' | '″' => '"',
        other => other,
    }
}

/// Splits a text into tokens, one at a time.
pub(crate) struct Lexer<'a> {
    pub lexicon: &'static Lexicon,
    rest: &'a str,
    position: Position,
}

impl<'a> Lexer<'a> {
    /// A lexer for `text`, whose first line has the number `line`.
    pub fn new(text: &'a str, line: u32, lexicon: &'static Lexicon) -> Self {
        Lexer { lexicon, rest: text, position: Position { line, column: 1 } }
    }

    /// The next token. At the end of the text that is [`Kind::End`], just after the last token, again and again.
    pub fn token(&mut self) -> Result<Token<'a>, Diagnostic> {
        let after_last = self.position;
        self.skip_blanks_and_comments()?;
        let position = self.position;
        let Some(first) = self.rest.chars().next() else {
            self.position = after_last;
            return Ok(Token { kind: Kind::End, text: "".into(), position: after_last, length: 0 });
        };
        let extras = self.lexicon.word_extras;
        let (kind, text) = if first.is_ascii_digit() {
            let (kind, length) = self.number();
            (kind, self.advance(length).into())
        } else if first.is_alphabetic() || extras.contains(first) {
            let end = self.rest.find(|c: char| !c.is_alphanumeric() && !extras.contains(c));
            (Kind::Word, self.advance(end.unwrap_or(self.rest.len())).into())
        } else if self.lexicon.quotes.contains(plain_quote(first)) {
            (Kind::Quoted, self.quoted(first)?.into())
        } else {
            (Kind::Symbol, self.symbol(first)?.into())
        };
        Ok(Token { kind, text, position, length: self.position.column - position.column })
    }

    fn advance(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        for character in taken.chars() {
            let Position { line, column } = self.position;
            self.position = match character {
                '\n' => Position { line: line + 1, column: 1 },
                _ => Position { line, column: column + 1 },
            };
        }
        self.rest = rest;
        taken
    }

    fn skip_blanks_and_comments(&mut self) -> Result<(), Diagnostic> {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            let Some((open, close)) = self.lexicon.comments.iter().find(|(open, _)| self.rest.starts_with(open)) else {
                return Ok(());
            };
            match self.rest[open.len()..].find(close) {
                Some(inside) => self.advance(open.len() + inside + close.len()),
                None if *close == "\n" => self.advance(self.rest.len()),
                None => return Err(Diagnostic::new(self.position, format!("this comment has no closing `{close}`"))),
            };
        }
    }

    fn number(&self) -> (Kind, usize) {
        let bytes = self.rest.as_bytes();
        let digits = |from: usize| bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count();
        let whole = digits(0);
        let mut end = whole;
        if self.lexicon.reals && bytes.get(end) == Some(&b'.') && digits(end + 1) > 0 {
            end += 1 + digits(end + 1);
        }
        if self.lexicon.reals && matches!(bytes.get(end), Some(b'e' | b'E')) {
            let exponent = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
            if digits(exponent) > 0 {
                end = exponent + digits(exponent);
            }
        }
        (if end == whole { Kind::Integer } else { Kind::Real }, end)
    }

    /// A literal opened by a plain quote ends only at a plain quote, so it may hold typographic ones.
    fn quoted(&mut self, open: char) -> Result<String, Diagnostic> {
        let closes = |c: char| if open.is_ascii() { c == open } else { plain_quote(c) == plain_quote(open) };
        let mut characters = self.rest[open.len_utf8()..].chars();
        let mut text = String::new();
        loop {
            let Some(character) = characters.next().filter(|&c| c != '\n') else {
                return Err(Diagnostic::new(
                    self.position,
                    format!("this literal has no closing {}", plain_quote(open)),
                ));
            };
            let quotes_ahead = characters.clone().take(2).take_while(|&c| closes(c)).count();
            let alone = text.is_empty() && quotes_ahead == 1;
            match self.lexicon.quoting {
                Quoting::Escaped if alone => text.push(plain_quote(character)),
                Quoting::Escaped if character == '\\' => text.push(self.escape(characters.next())?),
                Quoting::Doubled if closes(character) && quotes_ahead > 0 => {
                    text.extend(characters.next().map(plain_quote));
                }
                _ if closes(character) => break,
                Quoting::Plain | Quoting::Doubled | Quoting::Escaped => text.push(character),
            }
        }
        self.advance(self.rest.len() - characters.as_str().len());
        Ok(text)
    }

    fn escape(&self, letter: Option<char>) -> Result<char, Diagnostic> {
        Ok(match letter.map(plain_quote) {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('r') => '\r',
            Some('0') => '\0',
            Some('a') => '\x07',
            Some('b') => '\x08',
            Some('v') => '\x0b',
            Some('f') => '\x0c',
            Some(itself @ ('\\' | '\'' | '"')) => itself,
            _ => {
                let help = r#"the escapes are \n \t \r \0 \a \b \v \f \\ \' and \""#;
                return Err(Diagnostic::new(self.position, "this literal has an unknown escape").with_help(help));
            }
        })
    }

    fn symbol(&mut self, first: char) -> Result<&'static str, Diagnostic> {
        let symbols = self.lexicon.symbols;
        if let Some(symbol) = symbols.iter().find(|symbol| self.rest.starts_with(**symbol)) {
            self.advance(symbol.len());
            return Ok(symbol);
        }
        let typographic = TYPOGRAPHIC.iter().find(|(forms, _)| forms.contains(first)).map(|(_, plain)| *plain);
        let Some(symbol) = typographic.filter(|plain| symbols.contains(plain)) else {
            let message = format!("unexpected character `{}` (U+{:04X})", first.escape_debug(), u32::from(first));
            let error = Diagnostic::new(self.position, message);
            return Err(match (typographic, self.lexicon.comments.first()) {
                (None, Some((open, _))) if "#%;/{".contains(first) => {
                    error.with_help(format!("a comment starts with `{open}` here"))
                }
                _ => error,
            });
        };
        self.advance(first.len_utf8());
        Ok(symbol)
    }
}
