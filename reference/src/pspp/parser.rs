//! From text to a syntax tree, by recursive descent.

use stackspec_spec::Position;
use stackspec_spec::pspp::{
    Block, Command, Condition, Connective, Expression, Name, Operator, Procedure, Program, Relation,
};

use crate::Diagnostic;
use crate::lexer::{Kind, Lexicon, Quoting};
use crate::tokens::{Descent, Tokens};

const LEXICON: Lexicon = Lexicon {
    comments: &[("%", "\n")],
    symbols: &[":=", "<=", ">=", "<>", "<", ">", "=", "+", "-", "*", "/", "(", ")", ",", ";", "."],
    word_extras: "_",
    quotes: "",
    quoting: Quoting::Plain,
    reals: false,
    any_case: false,
};

const KEYWORDS: &[&str] = &["const", "var", "proc", "if", "then", "else", "while", "do", "not", "and", "or"];

#[derive(Clone, Copy)]
enum Infix {
    Logic(Connective),
    Comparison(Relation),
    Arithmetic(Operator),
}

/// The binary operators, with how tightly each binds.
const INFIXES: &[(&str, u8, Infix)] = &[
    ("or", 1, Infix::Logic(Connective::Or)),
    ("and", 2, Infix::Logic(Connective::And)),
    ("<", 3, Infix::Comparison(Relation::Less)),
    ("<=", 3, Infix::Comparison(Relation::AtMost)),
    ("=", 3, Infix::Comparison(Relation::Equal)),
    ("<>", 3, Infix::Comparison(Relation::Unequal)),
    (">=", 3, Infix::Comparison(Relation::AtLeast)),
    (">", 3, Infix::Comparison(Relation::Greater)),
    ("+", 4, Infix::Arithmetic(Operator::Add)),
    ("-", 4, Infix::Arithmetic(Operator::Subtract)),
    ("*", 5, Infix::Arithmetic(Operator::Multiply)),
    ("/", 5, Infix::Arithmetic(Operator::Divide)),
];

/// `not` takes a whole comparison.
const NOT_BINDS: u8 = 2;
/// A sign takes no binary operator.
const SIGN_BINDS: u8 = 5;

type Parsed<T> = Result<T, Diagnostic>;

/// An expression or a condition, and where it starts. An opening parenthesis does not tell which of them follows.
enum Phrase {
    Integer(Position, Expression),
    Truth(Position, Condition),
}

impl Phrase {
    fn integer(self) -> Parsed<Box<Expression>> {
        match self {
            Phrase::Integer(_, expression) => Ok(expression.into()),
            Phrase::Truth(at, _) => Err(Diagnostic::new(at, "expected an integer expression, found a condition")),
        }
    }

    fn truth(self) -> Parsed<Box<Condition>> {
        match self {
            Phrase::Truth(_, condition) => Ok(condition.into()),
            Phrase::Integer(at, _) => Err(Diagnostic::new(at, "expected a condition, found an integer expression")),
        }
    }
}

pub(super) fn parse(source: &str) -> Parsed<Program> {
    Parser { tokens: Tokens::of_text(source, &LEXICON)?, numbered: 0 }.program()
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    numbered: u32,
}

impl<'a> Descent<'a> for Parser<'a> {
    fn tokens(&mut self) -> &mut Tokens<'a> {
        &mut self.tokens
    }
}

impl Parser<'_> {
    fn program(&mut self) -> Parsed<Program> {
        let at = self.here();
        if !["in", "/", "out"].iter().all(|part| self.tokens.eat(part)) {
            return Err(self.tokens.expected("`in/out`"));
        }
        let in_out = self.list(Self::name)?;
        self.tokens.expect(";")?;
        let block = self.nested(|parser| parser.block(Self::sequence))?;
        self.close(".")?;
        self.tokens.expect_end()?;
        Ok(Program { at, in_out, block })
    }

    fn block(&mut self, body: fn(&mut Self) -> Parsed<Command>) -> Parsed<Block> {
        let number = self.number();
        let constants = self.declarations("const", Self::constant)?;
        let variables = self.declarations("var", Self::name)?;
        let mut procedures = Vec::new();
        while self.tokens.eat("proc") {
            procedures.push(self.procedure()?);
        }
        if self.tokens.at("const") || self.tokens.at("var") {
            let help = "a block has at most one `const` list, then at most one `var` list, then its procedures";
            return Err(self.tokens.expected("a command").with_help(help));
        }
        let (begin, body, end) = (self.here(), body(self)?, self.here());
        Ok(Block { number, constants, variables, procedures, body, begin, end })
    }

    fn declarations<T>(&mut self, keyword: &str, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        if !self.tokens.eat(keyword) {
            return Ok(Vec::new());
        }
        let items = self.list(item)?;
        self.tokens.expect(";").and(Ok(items))
    }

    fn constant(&mut self) -> Parsed<(Name, i64)> {
        let name = self.name()?;
        self.tokens.expect("=")?;
        Ok((name, self.tokens.integer("a constant", i64::MIN..=i64::MAX)?))
    }

    fn procedure(&mut self) -> Parsed<Procedure> {
        let name = self.name()?;
        self.tokens.expect("(")?;
        if self.tokens.at("var") {
            return Err(self.tokens.expected("`;`").with_help("var parameters follow a semicolon: `(; var V)`"));
        }
        let values = self.optional_list(Self::name)?;
        let variables = if self.tokens.eat(";") && !self.tokens.at(")") {
            self.tokens.expect("var")?;
            self.list(Self::name)?
        } else {
            Vec::new()
        };
        self.tokens.expect(")")?;
        self.tokens.expect(";")?;
        let block = self.nested(|parser| parser.block(Self::command))?;
        self.tokens.expect(";")?;
        Ok(Procedure { name, values, variables, block })
    }

    fn sequence(&mut self) -> Parsed<Command> {
        let mut commands = vec![self.command()?];
        while self.tokens.eat(";") && !self.tokens.at(")") && !self.tokens.at(".") {
            commands.push(self.command()?);
        }
        Ok(Command::Sequence(commands))
    }

    /// Takes the symbol that ends a sequence.
    fn close(&mut self, symbol: &str) -> Parsed<()> {
        self.tokens.eat(symbol).then_some(()).ok_or_else(|| self.tokens.expected(format_args!("`;` or `{symbol}`")))
    }

    fn command(&mut self) -> Parsed<Command> {
        self.nested(Self::any_command)
    }

    fn any_command(&mut self) -> Parsed<Command> {
        self.tokens.begin_statement();
        let at = self.here();
        Ok(if self.tokens.eat("if") {
            let (number, condition, then) = (self.number(), self.condition_before("then")?, self.command()?.into());
            let otherwise = if self.tokens.eat("else") { Some(self.command()?.into()) } else { None };
            Command::If { at, number, condition, then, otherwise }
        } else if self.tokens.eat("while") {
            let (number, condition, body) = (self.number(), self.condition_before("do")?, self.command()?.into());
            Command::While { at, number, condition, body }
        } else if self.tokens.eat("(") {
            let sequence = self.sequence()?;
            self.close(")").and(Ok(sequence))?
        } else {
            self.assignment_or_call()?
        })
    }

    fn assignment_or_call(&mut self) -> Parsed<Command> {
        let name = self.name().map_err(|_| self.tokens.expected("a command"))?;
        if self.tokens.eat(":=") {
            return Ok(Command::Assign(name, self.expression()?));
        }
        if !self.tokens.eat("(") {
            return Err(self.tokens.expected("`:=` or `(`").suggesting(&name.text, KEYWORDS.iter().copied()));
        }
        let values = self.optional_list(Self::expression)?;
        let variables = if self.tokens.eat(";") { self.optional_list(Self::name)? } else { Vec::new() };
        self.tokens.expect(")")?;
        Ok(Command::Call(name, values, variables))
    }

    fn condition_before(&mut self, keyword: &str) -> Parsed<Condition> {
        let condition = *self.phrase(0)?.truth()?;
        self.tokens.expect(keyword).and(Ok(condition))
    }

    fn expression(&mut self) -> Parsed<Expression> {
        Ok(*self.phrase(0)?.integer()?)
    }

    /// An operand, and the operators after it that bind more tightly than `floor`.
    fn phrase(&mut self, floor: u8) -> Parsed<Phrase> {
        let start = self.here();
        let mut left = self.nested(Self::operand)?;
        while let Some(&(_, binds, infix)) =
            INFIXES.iter().find(|(text, binds, _)| *binds > floor && self.tokens.at(text))
        {
            self.tokens.count_operator()?;
            let at = self.tokens.take().position;
            let right = self.phrase(binds)?;
            left = match infix {
                Infix::Logic(op) => Phrase::Truth(start, Condition::Logic(at, op, left.truth()?, right.truth()?)),
                Infix::Comparison(relation) => {
                    Phrase::Truth(start, Condition::Comparison(at, relation, left.integer()?, right.integer()?))
                }
                Infix::Arithmetic(op) => {
                    Phrase::Integer(start, Expression::Arithmetic(at, op, left.integer()?, right.integer()?))
                }
            };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parsed<Phrase> {
        let at = self.here();
        Ok(if self.tokens.eat("not") {
            Phrase::Truth(at, Condition::Not(at, self.phrase(NOT_BINDS)?.truth()?))
        } else if self.tokens.eat("-") {
            Phrase::Integer(at, Expression::Negation(at, self.phrase(SIGN_BINDS)?.integer()?))
        } else if self.tokens.eat("(") {
            let inside = self.phrase(0)?;
            self.tokens.expect(")").and(Ok(inside))?
        } else if self.tokens.peek().kind == Kind::Integer {
            Phrase::Integer(at, Expression::Numeral(at, self.tokens.integer("a numeral", 0..=i64::MAX)?))
        } else {
            let name = self.name().map_err(|_| self.tokens.expected("an expression"))?;
            Phrase::Integer(at, Expression::Identifier(name))
        })
    }

    fn name(&mut self) -> Parsed<Name> {
        if KEYWORDS.iter().any(|keyword| self.tokens.at(keyword)) {
            return Err(self.tokens.expected("a name"));
        }
        let token = self.tokens.expect_kind(Kind::Word, "a name")?;
        Ok(Name { text: token.text.into_owned(), at: token.position })
    }

    /// A list of parameters or arguments, which may be empty.
    fn optional_list<T>(&mut self, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        if self.tokens.at(";") || self.tokens.at(")") { Ok(Vec::new()) } else { self.list(item) }
    }

    fn here(&self) -> Position {
        self.tokens.peek().position
    }

    fn number(&mut self) -> u32 {
        self.numbered += 1;
        self.numbered
    }
}
