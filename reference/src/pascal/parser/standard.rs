//! The names that need no declaration.

use stackspec_spec::pascal::syntax::{Expression, ExpressionKind, Output, Place, StatementKind, Type, TypeId, Unary};

use super::expressions::value_of;
use super::names::Meaning;
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::pascal::Feature;

#[derive(Clone, Copy, Debug)]
pub(super) enum Function {
    Unary(Unary),
    Eof,
    Eoln,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Procedure {
    Read { line: bool },
    Write { line: bool },
    New,
    Dispose,
}

const FUNCTIONS: [(&str, Function); 12] = [
    ("abs", Function::Unary(Unary::Abs)),
    ("sqr", Function::Unary(Unary::Sqr)),
    ("sqrt", Function::Unary(Unary::Sqrt)),
    ("odd", Function::Unary(Unary::Odd)),
    ("ord", Function::Unary(Unary::Ord)),
    ("chr", Function::Unary(Unary::Chr)),
    ("succ", Function::Unary(Unary::Succ)),
    ("pred", Function::Unary(Unary::Pred)),
    ("trunc", Function::Unary(Unary::Trunc)),
    ("round", Function::Unary(Unary::Round)),
    ("eof", Function::Eof),
    ("eoln", Function::Eoln),
];

const PROCEDURES: [(&str, Procedure); 6] = [
    ("read", Procedure::Read { line: false }),
    ("readln", Procedure::Read { line: true }),
    ("write", Procedure::Write { line: false }),
    ("writeln", Procedure::Write { line: true }),
    ("new", Procedure::New),
    ("dispose", Procedure::Dispose),
];

/// Names that other Pascals declare, and the features that they belong to.
const ABSENT: [(&[&str], &str); 6] = [
    (&["text", "input", "output", "reset", "rewrite", "get", "put", "page", "assign", "close"], "files"),
    (&["sin", "cos", "arctan", "exp", "ln"], "`sin`, `cos`, `arctan`, `exp` and `ln`"),
    (&["pack", "unpack"], "`pack` and `unpack`"),
    (&["string", "length"], "strings of varying length"),
    (&["longint", "int64", "byte", "word", "cardinal", "double"], "number types other than `integer` and `real`"),
    (&["break", "continue", "exit", "halt", "inc", "dec"], "`break`, `continue`, `exit`, `halt`, `inc` and `dec`"),
];

/// The error for an undeclared name that belongs to a feature outside the subset.
pub(super) fn refusal(name: &Token) -> Option<Diagnostic> {
    let is_name = |known: &&str| name.text.eq_ignore_ascii_case(known);
    ABSENT.iter().find(|(names, _)| names.iter().any(is_name)).map(|(_, features)| unsupported(name, features))
}

impl Parser<'_> {
    pub(super) fn declare_standard_names(&mut self) -> Parsed<()> {
        let char = Type::Char { last: self.profile.last_code };
        // The order is that of the constants of `TypeId`.
        for (name, ty) in [("integer", Type::Integer), ("real", Type::Real), ("boolean", Type::Boolean), ("char", char)]
        {
            let ty = self.new_type(ty, self.here())?;
            self.facts[ty.0].name = Some(name.into());
            self.names.insert(name.into(), Meaning::Type(ty));
        }
        self.new_type(Type::Nil, self.here())?;
        let end_of_line = (self.profile.encode)(b'\n').expect("every character set can end a line");
        let constants = [
            ("false", 0, TypeId::BOOLEAN),
            ("true", 1, TypeId::BOOLEAN),
            ("maxint", self.profile.maxint(), TypeId::INTEGER),
            ("eol", end_of_line, TypeId::CHAR),
        ];
        let constants =
            constants.map(|(name, number, ty)| (name, Meaning::Constant(ExpressionKind::Ordinal(number), ty)));
        let functions = FUNCTIONS.map(|(name, function)| (name, Meaning::StandardFunction(function)));
        let procedures = PROCEDURES.map(|(name, procedure)| (name, Meaning::StandardProcedure(procedure)));
        for (name, meaning) in constants.into_iter().chain(functions).chain(procedures) {
            self.names.insert(name.into(), meaning);
        }
        Ok(())
    }

    pub(super) fn standard_function(&mut self, function: Function, name: &Token) -> Parsed<(ExpressionKind, TypeId)> {
        let test = match function {
            Function::Unary(operation) => return self.unary_function(operation, name),
            Function::Eof => ExpressionKind::EndOfFile,
            Function::Eoln => ExpressionKind::EndOfLine,
        };
        self.profile.require(Feature::LookAhead, name.position)?;
        self.transfer_list("input", |parser| Err::<(), _>(unsupported(parser.tokens.peek(), "files")))?;
        Ok((test, TypeId::BOOLEAN))
    }

    fn unary_function(&mut self, operation: Unary, name: &Token) -> Parsed<(ExpressionKind, TypeId)> {
        let e = self.only_argument(name, Self::expression)?;
        let (operand, result) = match operation {
            Unary::Odd => (TypeId::INTEGER, TypeId::BOOLEAN),
            Unary::Chr => (TypeId::INTEGER, TypeId::CHAR),
            Unary::Sqrt => {
                self.profile.require(Feature::SquareRoots, name.position).map(|()| (TypeId::REAL, TypeId::REAL))?
            }
            Unary::Trunc | Unary::Round => (TypeId::REAL, TypeId::INTEGER),
            Unary::Ord => self.require_ordinal(&e).map(|()| (e.ty, TypeId::INTEGER))?,
            Unary::Succ | Unary::Pred => self.require_ordinal(&e).map(|()| (e.ty, self.program.host(e.ty)))?,
            Unary::Abs | Unary::Sqr => (e.ty, self.number_type(&e)?),
            Unary::Negate | Unary::Not | Unary::Float => unreachable!("no standard function does this"),
        };
        Ok((ExpressionKind::Unary(operation, Box::new(self.coerce(e, operand)?)), result))
    }

    pub(super) fn standard_procedure(&mut self, procedure: Procedure, name: &Token) -> Parsed<StatementKind> {
        Ok(match procedure {
            Procedure::Read { line } => {
                StatementKind::Read { targets: self.transfer_list("input", Self::read_target)?, line }
            }
            Procedure::Write { line } => {
                StatementKind::Write { items: self.transfer_list("output", Self::output)?, line }
            }
            Procedure::New => {
                let place = self.only_argument(name, Self::target)?;
                self.require_pointer(&value_of(place.clone()), name)?;
                StatementKind::New(place)
            }
            Procedure::Dispose => {
                let e = self.only_argument(name, Self::expression)?;
                self.require_pointer(&e, name)?;
                StatementKind::Dispose(e)
            }
        })
    }

    /// Checks the argument of `new` or `dispose`. On a target with no heap, the error is at the procedure's name.
    fn require_pointer(&self, e: &Expression, name: &Token) -> Parsed<()> {
        self.profile.require(Feature::Pointers, name.position)?;
        if matches!(self.program[e.ty], Type::Pointer(_)) { Ok(()) } else { Err(self.mismatch("a pointer", e)) }
    }

    fn only_argument<T>(&mut self, name: &Token, argument: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let only = <[T; 1]>::try_from(self.arguments(argument)?);
        only.map(|[only]| only).map_err(|_| name.error(format!("`{}` takes 1 argument", name.text)))
    }

    /// The arguments of a procedure or function that may name its standard file first.
    fn transfer_list<T>(&mut self, file: &str, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut is_first = true;
        let items = self.arguments(|parser| {
            let names_file = std::mem::take(&mut is_first) && parser.find(parser.tokens.peek()).is_none();
            if names_file && parser.tokens.eat(file) { Ok(None) } else { item(parser).map(Some) }
        })?;
        Ok(items.into_iter().flatten().collect())
    }

    fn read_target(&mut self) -> Parsed<Place> {
        let place = self.target()?;
        match self.host(place.ty) {
            Type::Integer | Type::Char { .. } => Ok(place),
            Type::Real => self.profile.require(Feature::RealTransfer, place.position).map(|()| place),
            _ => Err(self.mismatch("a variable for a number or a character", &value_of(place))),
        }
    }

    fn output(&mut self) -> Parsed<Output> {
        let value = self.expression()?;
        match self.host(value.ty) {
            Type::Integer | Type::Boolean | Type::Char { .. } => {}
            Type::Real => self.profile.require(Feature::RealTransfer, value.position)?,
            _ if self.string_length(value.ty).is_some() => {}
            _ => return Err(self.mismatch("a number, a boolean, a character or a string", &value)),
        }
        let mut format = || self.tokens.eat(":").then(|| self.expression_of(TypeId::INTEGER)).transpose();
        match (format()?, format()?) {
            (_, Some(decimals)) if value.ty != TypeId::REAL => {
                Err(Diagnostic::new(decimals.position, "only a real is written with decimals"))
            }
            (width, decimals) => Ok(Output { value, width, decimals }),
        }
    }
}
