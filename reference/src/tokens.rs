//! A cursor over tokens, with the limits that keep every parser, and every walk of its tree, on the native stack.

use std::fmt::Display;
use std::ops::RangeInclusive;

use crate::Diagnostic;
use crate::lexer::{Kind, Lexer, Lexicon, Token};

/// How deeply the constructs of a source program may nest.
pub(crate) const MAX_NESTING: u32 = 2_000;

/// How many operators one expression may have.
pub(crate) const MAX_OPERATORS: u32 = 20_000;

/// How many tokens a source program, or one line of code, may have. All are in memory at once.
const MAX_TOKENS: usize = 4_000_000;

pub(crate) struct Tokens<'a> {
    lexicon: &'static Lexicon,
    /// What is left, the next token last. The first is always [`Kind::End`].
    stack: Vec<Token<'a>>,
    end: &'static str,
    nesting: u32,
    operators: u32,
}

/// What every recursive-descent parser does with its tokens.
pub(crate) trait Descent<'a>: Sized {
    fn tokens(&mut self) -> &mut Tokens<'a>;

    /// `item {"," item}`
    fn list<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T, Diagnostic>) -> Result<Vec<T>, Diagnostic> {
        self.separated(",", item)
    }

    /// `item {separator item}`
    fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<Vec<T>, Diagnostic> {
        let mut items = vec![item(self)?];
        while self.tokens().eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Reads a construct that can hold others of its kind. Every recursion of a parser goes through here.
    fn nested<T>(&mut self, construct: impl FnOnce(&mut Self) -> Result<T, Diagnostic>) -> Result<T, Diagnostic> {
        let tokens = self.tokens();
        if tokens.nesting == MAX_NESTING {
            return Err(tokens.peek().error(format!("the program is nested deeper than the limit of {MAX_NESTING}")));
        }
        tokens.nesting += 1;
        let parsed = construct(self);
        self.tokens().nesting -= 1;
        parsed
    }
}

impl<'a> Descent<'a> for Tokens<'a> {
    fn tokens(&mut self) -> &mut Tokens<'a> {
        self
    }
}

impl<'a> Tokens<'a> {
    /// The tokens of a whole text.
    pub fn of_text(text: &'a str, lexicon: &'static Lexicon) -> Result<Self, Diagnostic> {
        Self::of(Lexer::new(text, 1, lexicon), "the end of the text", |_| false)
    }

    /// The tokens of a text up to the first one that is `last`. Whatever follows that is not looked at. `end` is
    /// what errors call the end.
    pub fn of(
        mut lexer: Lexer<'a>,
        end: &'static str,
        last: impl Fn(&[Token<'a>]) -> bool,
    ) -> Result<Self, Diagnostic> {
        let mut stack = Vec::with_capacity(6);
        loop {
            let token = lexer.token()?;
            if stack.len() > MAX_TOKENS {
                return Err(token.error(format!("the text exceeds the limit of {MAX_TOKENS} words and symbols")));
            }
            let (kind, position) = (token.kind, token.position);
            stack.push(token);
            if kind == Kind::End {
                break;
            }
            if last(&stack) {
                stack.push(Token { kind: Kind::End, text: "".into(), position, length: 0 });
                break;
            }
        }
        stack.reverse();
        Ok(Tokens { lexicon: lexer.lexicon, stack, end, nesting: 0, operators: 0 })
    }

    /// The next token.
    pub fn peek(&self) -> &Token<'a> {
        self.ahead(0)
    }

    /// The token `distance` places after the next.
    pub fn ahead(&self, distance: usize) -> &Token<'a> {
        &self.stack[(self.stack.len() - 1).saturating_sub(distance)]
    }

    /// Takes the next token.
    pub fn take(&mut self) -> Token<'a> {
        if self.stack.len() > 1 { self.stack.pop().expect("there are two") } else { self.stack[0].clone() }
    }

    pub fn at_end(&self) -> bool {
        self.peek().kind == Kind::End
    }

    /// Whether the token `distance` places after the next is this keyword or symbol.
    pub fn is_ahead(&self, distance: usize, text: &str) -> bool {
        let token = self.ahead(distance);
        match token.kind {
            Kind::Word if self.lexicon.any_case => token.text.eq_ignore_ascii_case(text),
            Kind::Word | Kind::Symbol => token.text == text,
            Kind::Integer | Kind::Real | Kind::Quoted | Kind::End => false,
        }
    }

    /// Whether the next token is this keyword or symbol.
    pub fn at(&self, text: &str) -> bool {
        self.is_ahead(0, text)
    }

    /// Takes the next token if it is this keyword or symbol.
    pub fn eat(&mut self, text: &str) -> bool {
        self.at(text).then(|| self.take()).is_some()
    }

    /// Takes the next token, which must be this keyword or symbol.
    pub fn expect(&mut self, text: &str) -> Result<Token<'a>, Diagnostic> {
        if self.at(text) { Ok(self.take()) } else { Err(self.expected(format_args!("`{text}`"))) }
    }

    /// Takes the next token, which must be of this kind. `what` names it in the error.
    pub fn expect_kind(&mut self, kind: Kind, what: &str) -> Result<Token<'a>, Diagnostic> {
        if self.peek().kind == kind { Ok(self.take()) } else { Err(self.expected(what)) }
    }

    pub fn expect_end(&self) -> Result<(), Diagnostic> {
        if self.at_end() { Ok(()) } else { Err(self.expected(self.end)) }
    }

    /// The error for a next token that is not `what`.
    pub fn expected(&self, what: impl Display) -> Diagnostic {
        let token = self.peek();
        token.error(match token.kind {
            Kind::End => format!("expected {what}, found {}", self.end),
            Kind::Quoted => format!("expected {what}, found a quoted literal"),
            _ => format!("expected {what}, found `{:.60}`", token.text),
        })
    }

    /// Takes a sign if there is one, and tells whether it is a minus.
    pub fn negative(&mut self) -> bool {
        !self.eat("+") && self.eat("-")
    }

    /// Takes an integer, with or without a sign, that lies in `range`.
    pub fn integer<T>(&mut self, what: &str, range: RangeInclusive<T>) -> Result<T, Diagnostic>
    where
        T: TryFrom<i128> + PartialOrd + Display,
    {
        let negative = self.negative();
        let token = self.expect_kind(Kind::Integer, what)?;
        let value = token.text.parse::<i128>().ok().map(|magnitude| if negative { -magnitude } else { magnitude });
        let value = value.and_then(|value| T::try_from(value).ok()).filter(|value| range.contains(value));
        value.ok_or_else(|| token.error(format!("{what} must be from {} to {}", range.start(), range.end())))
    }

    /// Takes a finite number, with or without a sign.
    pub fn real(&mut self) -> Result<f64, Diagnostic> {
        let negative = self.negative();
        let token =
            if self.peek().kind == Kind::Integer { self.take() } else { self.expect_kind(Kind::Real, "a real")? };
        let magnitude = token.text.parse::<f64>().ok().filter(|real| real.is_finite());
        let magnitude = magnitude.ok_or_else(|| token.error("this real is too large"))?;
        Ok(if negative { -magnitude } else { magnitude })
    }

    /// Notes that a statement or declaration begins, and with it a new count of operators.
    pub fn begin_statement(&mut self) {
        self.operators = 0;
    }

    /// Notes an operator or selector. A chain of them deepens the tree without nesting the parser.
    pub fn count_operator(&mut self) -> Result<(), Diagnostic> {
        self.operators += 1;
        if self.operators > MAX_OPERATORS {
            return Err(self.peek().error(format!("this expression exceeds the limit of {MAX_OPERATORS} operators")));
        }
        Ok(())
    }
}
