//! The shape of an assembly line: labels, a stated address, and the rest.

use crate::Diagnostic;
use crate::lexer::{Kind, Lexer, Lexicon, Token};
use crate::tokens::Tokens;

pub(crate) struct Line<'a> {
    /// The labels that the line defines.
    pub labels: Vec<Token<'a>>,
    /// The address that the line states for its instruction, and the token that states it.
    pub stated: Option<(i64, Token<'a>)>,
    /// The instruction or directive, if the line has one.
    pub tokens: Tokens<'a>,
}

/// The lines of an assembly text that are not empty.
pub(crate) fn lines<'a>(
    text: &'a str,
    lexicon: &'static Lexicon,
) -> impl Iterator<Item = Result<Line<'a>, Diagnostic>> {
    let read = move |(text, number)| Line::read(text, number, lexicon);
    text.lines().zip(1..).map(read).filter(|line| !line.as_ref().is_ok_and(Line::is_empty))
}

impl<'a> Line<'a> {
    pub fn read(text: &'a str, number: u32, lexicon: &'static Lexicon) -> Result<Self, Diagnostic> {
        let mut tokens = Tokens::of(Lexer::new(text, number, lexicon), "the end of the line", |_| false)?;
        let (mut labels, mut stated) = (Vec::new(), None);
        while tokens.is_ahead(1, ":") {
            match tokens.peek().clone() {
                token @ Token { kind: Kind::Integer, .. } if stated.is_none() => {
                    stated = Some((tokens.integer("an address", 0..=i64::from(i32::MAX))?, token));
                }
                _ => labels.push(tokens.expect_kind(Kind::Word, "a label")?),
            }
            tokens.take();
        }
        Ok(Line { labels, stated, tokens })
    }

    fn is_empty(&self) -> bool {
        self.labels.is_empty() && self.stated.is_none() && self.tokens.at_end()
    }

    /// Checks the stated address, if there is one, against the one that the instruction has.
    pub fn check_address(&self, actual: i64) -> Result<(), Diagnostic> {
        match &self.stated {
            Some((stated, token)) if *stated != actual => {
                Err(token.error(format!("this line states address {stated}, but its instruction is at {actual}")))
            }
            _ => Ok(()),
        }
    }

    /// Takes the mnemonic, in any letter case, and gives what `forms` lists for it.
    pub fn mnemonic<'f, F>(&mut self, forms: &'f [(impl AsRef<str>, F)]) -> Result<&'f F, Diagnostic> {
        let word = self.tokens.expect_kind(Kind::Word, "an instruction")?;
        match forms.iter().find(|(name, _)| name.as_ref().eq_ignore_ascii_case(&word.text)) {
            Some((_, form)) => Ok(form),
            None => {
                let error = word.error(format!("unknown instruction `{:.60}`", word.text));
                Err(error.suggesting(&word.text, forms.iter().map(|(name, _)| name.as_ref())))
            }
        }
    }

    /// Checks that nothing follows the operands but a closing `;`.
    pub fn finish(&mut self) -> Result<(), Diagnostic> {
        self.tokens.eat(";");
        self.tokens.expect_end()
    }
}
