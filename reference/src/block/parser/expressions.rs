//! Expressions, from the loosest operator to the tightest.

use stackspec_spec::Position;
use stackspec_spec::block::syntax::{Expression, Form, Operator, Place, Relation, RoutineId, Shape};

use super::Parser;
use crate::Diagnostic;
use crate::block::checker::{Checked, Meaning, Type, Typed};
use crate::lexer::{Kind, Token};
use crate::tokens::Descent;

/// Several times what fits the memory. A call can cost fifty instructions for two characters of text, so a small
/// program could otherwise take gigabytes before its code is found too long.
const MAX_CALLS: u32 = 10_000;

/// Makes an expression of two operands.
type Join = fn(Box<[Expression; 2]>) -> Form;

/// Longer spellings come first.
const RELATIONS: &[(&str, Relation)] = &[
    ("not =", Relation::NotEqual),
    ("<=", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("=", Relation::Equal),
    ("<", Relation::Less),
    (">", Relation::Greater),
];

const ADDING: &[(&str, Join)] =
    &[("+", |pair| Form::Arithmetic(Operator::Add, pair)), ("-", |pair| Form::Arithmetic(Operator::Subtract, pair))];

const MULTIPLYING: &[(&str, Join)] =
    &[("*", |pair| Form::Arithmetic(Operator::Multiply, pair)), ("/", |pair| Form::Arithmetic(Operator::Divide, pair))];

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Checked<Typed> {
        self.nested(|parser| parser.chain(&[("or", Form::Or)], Type::Boolean, Self::conjunction))
    }

    fn conjunction(&mut self) -> Checked<Typed> {
        self.chain(&[("and", Form::And)], Type::Boolean, Self::negation)
    }

    fn negation(&mut self) -> Checked<Typed> {
        let at = self.tokens.peek().position;
        if !self.tokens.eat("not") {
            return self.comparison();
        }
        let operand = self.nested(Self::negation)?.of_type(Type::Boolean, "the operand of `not`")?;
        Ok(self.typed(at, Form::Not(operand.into()), Type::Boolean))
    }

    fn comparison(&mut self) -> Checked<Typed> {
        let (left, at) = (self.sum()?, self.tokens.peek().position);
        let Some(relation) = self.one_of(RELATIONS) else { return Ok(left) };
        let (wanted, role) = match relation {
            Relation::Equal | Relation::NotEqual => (left.1, "the right operand, like the left,"),
            _ => (Type::Integer, "an operand of an ordering"),
        };
        let pair = [left.of_type(wanted, role)?, self.sum()?.of_type(wanted, role)?];
        Ok(self.typed(at, Form::Compare(relation, pair.into()), Type::Boolean))
    }

    fn sum(&mut self) -> Checked<Typed> {
        self.chain(ADDING, Type::Integer, Self::term)
    }

    fn term(&mut self) -> Checked<Typed> {
        self.chain(MULTIPLYING, Type::Integer, Self::unary)
    }

    /// Operands of one type, joined from the left.
    fn chain(&mut self, joins: &[(&str, Join)], of: Type, operand: fn(&mut Self) -> Checked<Typed>) -> Checked<Typed> {
        let mut left = operand(self)?;
        while let Some((spelling, join)) = joins.iter().find(|(spelling, _)| self.tokens.at(spelling)) {
            self.tokens.count_operator()?;
            let at = self.tokens.take().position;
            let check = |operand: Typed| operand.of_type(of, format_args!("an operand of `{spelling}`"));
            let pair = [check(left)?, check(operand(self)?)?];
            left = self.typed(at, join(pair.into()), of);
        }
        Ok(left)
    }

    fn unary(&mut self) -> Checked<Typed> {
        let at = self.tokens.peek().position;
        let (form, of) = if self.tokens.eat("-") {
            (
                Form::Negate(self.nested(Self::unary)?.of_type(Type::Integer, "the operand of `-`")?.into()),
                Type::Integer,
            )
        } else if self.tokens.peek().kind == Kind::Integer {
            (Form::Integer(self.number()?), Type::Integer)
        } else if let Some(truth) = self.one_of(&[("true", true), ("false", false)]) {
            (Form::Boolean(truth), Type::Boolean)
        } else if self.at_name() {
            self.named()?
        } else if self.tokens.eat("(") {
            return self.parenthesised(at);
        } else {
            return Err(self.tokens.expected("an expression"));
        };
        Ok(self.typed(at, form, of))
    }

    fn parenthesised(&mut self, at: Position) -> Checked<Typed> {
        let mut inside = self.expression()?;
        if self.tokens.eat("?") {
            let condition = inside.of_type(Type::Boolean, "a condition")?;
            let Typed(yes, of) = self.expression()?;
            self.tokens.expect(":")?;
            let no = self.expression()?.of_type(of, "the second arm, like the first,")?;
            inside = self.typed(at, Form::Conditional([condition, yes, no].into()), of);
        }
        self.tokens.expect(")").and(Ok(inside))
    }

    /// A place or a call.
    fn named(&mut self) -> Checked<(Form, Type)> {
        let name = self.tokens.peek();
        let Meaning::Routine(id) = self.checker.look_up(name)? else {
            return self.place().map(|(place, holds)| (Form::Place(place), holds));
        };
        let result = self.checker.signatures[id.0].result;
        let result =
            result.ok_or_else(|| name.error(format!("`{:.60}` is a procedure, so it has no value", name.text)))?;
        Ok((Form::Call(id, self.call(id)?), result))
    }

    /// The name of this routine, and its arguments.
    pub(super) fn call(&mut self, id: RoutineId) -> Checked<Vec<Expression>> {
        let (name, arguments) = (self.tokens.take(), self.bracketed("(", ")", Self::expression)?);
        self.calls += 1;
        if self.calls > MAX_CALLS {
            return Err(name.error(format!("the program has more than the limit of {MAX_CALLS} calls")));
        }
        let parameters = &self.checker.signatures[id.0].parameters;
        check_count(&name, "argument", parameters.len(), arguments.len())?;
        arguments.into_iter().zip(parameters).map(|(argument, of)| argument.of_type(*of, "this argument")).collect()
    }

    pub(super) fn place(&mut self) -> Checked<(Place, Type)> {
        let name = self.name()?;
        let Meaning::Variable { scope, index, shape, holds } = self.checker.look_up(&name)? else {
            return Err(name.error(format!("`{:.60}` is a routine, not a variable", name.text)));
        };
        if self.tokens.at("(") {
            return Err(name.error(format!("`{:.60}` is a variable, so it cannot be called", name.text)));
        }
        let subscript = |parser: &mut Self| parser.expression()?.of_type(Type::Integer, "a subscript");
        let subscripts = self.bracketed("[", "]", subscript)?;
        let dimensions = match shape {
            Shape::Scalar => 0,
            Shape::Vector(_) => 1,
            Shape::Matrix(..) => 2,
        };
        check_count(&name, "subscript", dimensions, subscripts.len())?;
        Ok((Place { at: name.position, scope, variable: index, subscripts }, holds))
    }

    fn typed(&mut self, at: Position, form: Form, of: Type) -> Typed {
        Typed(Expression { node: self.node(at), form }, of)
    }
}

fn check_count(name: &Token, noun: &str, wanted: usize, found: usize) -> Result<(), Diagnostic> {
    if wanted == found {
        return Ok(());
    }
    let plural = if wanted == 1 { "" } else { "s" };
    Err(name.error(format!("`{:.60}` takes {wanted} {noun}{plural}, not {found}", name.text)))
}
