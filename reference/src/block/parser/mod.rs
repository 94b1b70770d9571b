//! Reads a program into a checked tree, one function for each rule of the grammar. This file has the declarations.

mod expressions;
mod statements;

use stackspec_spec::Position;
use stackspec_spec::block::syntax::{Block, Bounds, Node, Program, Routine, RoutineId, Shape};

use super::checker::{Checked, Checker, Signature, Type};
use crate::lexer::{Kind, Lexicon, Quoting, Token};
use crate::tokens::{Descent, Tokens};

const LEXICON: Lexicon = Lexicon {
    comments: &[("%", "\n")],
    symbols: &[
        ":=", "<=", ">=", "..", "{", "}", "(", ")", "[", "]", ",", ":", "=", "<", ">", ".", "?", "+", "-", "*", "/",
    ],
    word_extras: "_",
    quotes: "\"",
    quoting: Quoting::Plain,
    reals: false,
    any_case: false,
};

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "and", "boolean", "do", "else", "exit", "false", "function", "if", "integer", "newline", "not", "or", "procedure",
    "read", "repeat", "return", "then", "true", "until", "var", "when", "while", "with", "write",
];

/// The symbols that may be written as two tokens.
const SPLITTABLE: &[(&str, [&str; 2])] =
    &[(":=", [":", "="]), ("<=", ["<", "="]), (">=", [">", "="]), ("..", [".", "."]), ("not =", ["not", "="])];

/// What the statements of one routine, or of the main program, may do.
#[derive(Default)]
struct Body {
    routine: Option<RoutineId>,
    /// The loops around the current statement.
    loops: usize,
    returns_a_value: bool,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    checker: Checker,
    /// The routines whose declarations have ended, in that order.
    routines: Vec<(RoutineId, Routine)>,
    body: Body,
    nodes: u32,
    calls: u32,
}

pub(super) fn parse(source: &str) -> Checked<Program> {
    let tokens = Tokens::of_text(source, &LEXICON)?;
    let mut parser =
        Parser { tokens, checker: Checker::default(), routines: Vec::new(), body: Body::default(), nodes: 0, calls: 0 };
    parser.checker.open_scope(false);
    let main = parser.block()?;
    parser.tokens.expect_end()?;
    parser.routines.sort_by_key(|(id, _)| id.0);
    let routines = parser.routines.into_iter().map(|(_, routine)| routine).collect();
    Ok(Program { scopes: parser.checker.scopes, routines, main })
}

impl<'a> Descent<'a> for Parser<'a> {
    fn tokens(&mut self) -> &mut Tokens<'a> {
        &mut self.tokens
    }
}

impl<'a> Parser<'a> {
    /// A block, whose scope the caller has opened.
    fn block(&mut self) -> Checked<Block> {
        let at = self.tokens.expect("{")?.position;
        let mut statements = Vec::new();
        if !self.tokens.at("}") {
            while self.declaration()? {}
            statements = self.statements("}")?;
        }
        let end = self.tokens.expect("}")?.position;
        Ok(Block { at, scope: self.checker.close_scope(), statements, end })
    }

    /// Reads a declaration, if one comes next.
    fn declaration(&mut self) -> Checked<bool> {
        if self.tokens.eat("var") {
            let items = self.list(|parser| Ok((parser.name()?, parser.shape()?)))?;
            let holds = self.type_name()?;
            items.iter().try_for_each(|(name, shape)| self.checker.declare_variable(name, *shape, holds))?;
        } else if self.tokens.at("function") || self.tokens.at("procedure") {
            self.routine()?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn routine(&mut self) -> Checked<()> {
        let function = self.tokens.at("function");
        let (at, name) = (self.tokens.take().position, self.name()?);
        let id = self.checker.declare_routine(&name)?;
        self.checker.open_scope(false);
        let types = self.bracketed("(", ")", Self::parameter)?;
        let parameters = types.len();
        let result = function.then(|| self.type_name()).transpose()?;
        self.checker.signatures[id.0] = Signature { parameters: types, result };
        let outer = std::mem::replace(&mut self.body, Body { routine: Some(id), ..Body::default() });
        let body = self.block()?;
        if function && !self.body.returns_a_value {
            return Err(name.error(format!("the function `{:.60}` has no `return with`", name.text)));
        }
        self.body = outer;
        self.routines.push((id, Routine { at, function, parameters, body }));
        Ok(())
    }

    fn parameter(&mut self) -> Checked<Type> {
        let (name, holds) = (self.name()?, self.type_name()?);
        self.checker.declare_variable(&name, Shape::Scalar, holds).and(Ok(holds))
    }

    /// `: type`
    fn type_name(&mut self) -> Checked<Type> {
        self.tokens.expect(":")?;
        let types = [("integer", Type::Integer), ("boolean", Type::Boolean)];
        self.one_of(&types).ok_or_else(|| self.tokens.expected("`integer` or `boolean`"))
    }

    fn shape(&mut self) -> Checked<Shape> {
        let bracket = self.tokens.peek().clone();
        match self.bracketed("[", "]", Self::bounds)?[..] {
            [] => Ok(Shape::Scalar),
            [bounds] => Ok(Shape::Vector(bounds)),
            [rows, columns] => Ok(Shape::Matrix(rows, columns)),
            _ => Err(bracket.error("an array has one or two dimensions")),
        }
    }

    fn bounds(&mut self) -> Checked<Bounds> {
        let start = self.tokens.peek().clone();
        let first = self.bound()?;
        let (lower, upper) = if self.eat_symbol("..") { (first, self.bound()?) } else { (1, first) };
        if lower > upper {
            return Err(start.error(format!("the bounds {lower}..{upper} are empty")));
        }
        Ok(Bounds { lower, upper })
    }

    fn bound(&mut self) -> Checked<i16> {
        let sign = if self.tokens.eat("-") { -1 } else { 1 };
        Ok(sign * self.number()?)
    }

    fn number(&mut self) -> Checked<i16> {
        let digits = self.tokens.expect_kind(Kind::Integer, "a number")?;
        digits.text.parse().map_err(|_| digits.error(format!("a number must be at most {}", i16::MAX)))
    }

    fn at_name(&self) -> bool {
        let token = self.tokens.peek();
        token.kind == Kind::Word && !token.text.starts_with('_') && !KEYWORDS.contains(&&*token.text)
    }

    fn name(&mut self) -> Checked<Token<'a>> {
        if self.at_name() { Ok(self.tokens.take()) } else { Err(self.tokens.expected("a name")) }
    }

    /// Takes a keyword or a symbol, whole or in its two parts.
    fn eat_symbol(&mut self, symbol: &str) -> bool {
        let parts = SPLITTABLE.iter().find(|(whole, _)| *whole == symbol);
        if let Some((_, [first, second])) = parts
            && self.tokens.at(first)
            && self.tokens.is_ahead(1, second)
        {
            return self.tokens.eat(first) && self.tokens.eat(second);
        }
        self.tokens.eat(symbol)
    }

    /// Takes the first of these spellings that comes next, and gives its meaning.
    fn one_of<T: Copy>(&mut self, meanings: &[(&str, T)]) -> Option<T> {
        meanings.iter().find(|(spelling, _)| self.eat_symbol(spelling)).map(|(_, meaning)| *meaning)
    }

    /// `[open item {"," item} close]`
    fn bracketed<T>(&mut self, open: &str, close: &str, item: fn(&mut Self) -> Checked<T>) -> Checked<Vec<T>> {
        if !self.tokens.eat(open) {
            return Ok(Vec::new());
        }
        let items = self.list(item)?;
        self.tokens.expect(close).and(Ok(items))
    }

    fn node(&mut self, at: Position) -> Node {
        self.nodes += 1;
        Node { at, number: self.nodes }
    }
}
