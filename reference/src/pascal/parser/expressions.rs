//! Expressions.

use stackspec_spec::pascal::syntax::{
    Expression, ExpressionKind, Member, Operator, Place, Relation, Type, TypeId, Unary,
};

use super::names::Meaning;
use super::{Parsed, Parser};
use crate::lexer::{Kind, Token};
use crate::pascal::Feature;
use crate::tokens::Descent;

const RELATIONS: [(&str, Relation); 6] = [
    ("=", Relation::Equal),
    ("<>", Relation::Unequal),
    ("<", Relation::Less),
    ("<=", Relation::AtMost),
    (">", Relation::Greater),
    (">=", Relation::AtLeast),
];

const ADDING: [(&str, Operator); 3] = [("+", Operator::Add), ("-", Operator::Subtract), ("or", Operator::Or)];

const MULTIPLYING: [(&str, Operator); 5] = [
    ("*", Operator::Multiply),
    ("/", Operator::Divide),
    ("div", Operator::Divide),
    ("mod", Operator::Modulo),
    ("and", Operator::And),
];

pub(super) fn value_of(place: Place) -> Expression {
    Expression { ty: place.ty, position: place.position, kind: ExpressionKind::Variable(place) }
}

impl<'a> Parser<'a> {
    /// An expression that can be assigned to a variable of this type.
    pub(super) fn expression_of(&mut self, ty: TypeId) -> Parsed<Expression> {
        let e = self.expression()?;
        self.coerce(e, ty)
    }

    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        let left = self.simple_expression()?;
        let (position, kind) = if let Some((token, relation)) = self.operator(&RELATIONS)? {
            let right = self.simple_expression()?;
            (token.position, self.comparison(&token, relation, left, right)?)
        } else if let Some((token, ())) = self.operator(&[("in", ())])? {
            self.profile.require(Feature::Sets, token.position)?;
            self.require_ordinal(&left)?;
            let (set, ty) = (self.simple_expression()?, Type::Set(self.program.host(left.ty)));
            let ty = self.new_type(ty, token.position)?;
            (token.position, ExpressionKind::In(Box::new(left), Box::new(self.coerce(set, ty)?)))
        } else {
            return Ok(left);
        };
        Ok(Expression { kind, ty: TypeId::BOOLEAN, position })
    }

    pub(super) fn simple_expression(&mut self) -> Parsed<Expression> {
        let first = self.signed(Self::term)?;
        self.chain(first, &ADDING, Self::term)
    }

    fn term(&mut self) -> Parsed<Expression> {
        let first = self.factor()?;
        self.chain(first, &MULTIPLYING, Self::factor)
    }

    fn operator<T: Copy>(&mut self, operators: &[(&str, T)]) -> Parsed<Option<(Token<'a>, T)>> {
        let Some(&(_, operator)) = operators.iter().find(|(text, _)| self.tokens.at(text)) else { return Ok(None) };
        self.tokens.count_operator()?;
        Ok(Some((self.tokens.take(), operator)))
    }

    fn chain(
        &mut self,
        mut left: Expression,
        operators: &[(&str, Operator)],
        operand: fn(&mut Self) -> Parsed<Expression>,
    ) -> Parsed<Expression> {
        while let Some((token, operator)) = self.operator(operators)? {
            let right = operand(self)?;
            let ty = self.operand_type(&token, operator, &left, &right)?;
            let (e1, e2) = (self.coerce(left, ty)?, self.coerce(right, ty)?);
            left = Expression {
                kind: ExpressionKind::Binary(operator, Box::new(e1), Box::new(e2)),
                ty,
                position: token.position,
            };
        }
        Ok(left)
    }

    /// The type of an operator's operands, and of its result.
    fn operand_type(&self, token: &Token, operator: Operator, left: &Expression, right: &Expression) -> Parsed<TypeId> {
        match (operator, &self.program[left.ty]) {
            (Operator::And | Operator::Or, _) => {
                let advise = |e| self.mismatch("`boolean`", e).with_help("put the comparisons in parentheses");
                let other = [left, right].into_iter().find(|e| self.program.host(e.ty) != TypeId::BOOLEAN);
                other.map(advise).map_or(Ok(TypeId::BOOLEAN), Err)
            }
            (Operator::Divide, _) if token.text == "/" => Ok(TypeId::REAL),
            (Operator::Divide | Operator::Modulo, _) => Ok(TypeId::INTEGER),
            (_, Type::Set(TypeId::NIL)) if matches!(self.program[right.ty], Type::Set(_)) => Ok(right.ty),
            (_, Type::Set(_)) => Ok(left.ty),
            _ => self.wider(left, right),
        }
    }

    /// `real` if either number is one, and else `integer`.
    fn wider(&self, left: &Expression, right: &Expression) -> Parsed<TypeId> {
        let types = [self.number_type(left)?, self.number_type(right)?];
        Ok(if types.contains(&TypeId::REAL) { TypeId::REAL } else { TypeId::INTEGER })
    }

    fn comparison(
        &self,
        token: &Token,
        relation: Relation,
        left: Expression,
        right: Expression,
    ) -> Parsed<ExpressionKind> {
        let ty = self.wider(&left, &right).unwrap_or(self.program.host(left.ty));
        let allowed = match self.program[ty] {
            Type::Pointer(_) | Type::Nil => matches!(relation, Relation::Equal | Relation::Unequal),
            Type::Set(_) => !matches!(relation, Relation::Less | Relation::Greater),
            _ => !self.program.is_structured(ty) || self.string_length(ty).is_some_and(|length| length > 0),
        };
        if !allowed {
            return Err(token.error(format!("`{}` cannot be applied to {}", token.text, self.describe(ty))));
        }
        Ok(ExpressionKind::Compare(relation, Box::new(self.coerce(left, ty)?), Box::new(self.coerce(right, ty)?)))
    }

    /// An operand, with or without a sign.
    fn signed(&mut self, operand: fn(&mut Self) -> Parsed<Expression>) -> Parsed<Expression> {
        let Some((sign, negative)) = self.operator(&[("+", false), ("-", true)])? else { return operand(self) };
        let e = self.nested(operand)?;
        let (ty, position) = (self.number_type(&e)?, sign.position);
        Ok(if negative {
            Expression { kind: ExpressionKind::Unary(Unary::Negate, Box::new(e)), ty, position }
        } else {
            e
        })
    }

    fn factor(&mut self) -> Parsed<Expression> {
        let Token { kind, position, .. } = *self.tokens.peek();
        let (kind, ty) = match kind {
            Kind::Integer => (
                ExpressionKind::Ordinal(self.tokens.integer("an integer", 0..=self.profile.maxint())?),
                TypeId::INTEGER,
            ),
            Kind::Real => (ExpressionKind::Real(self.tokens.real()?), TypeId::REAL),
            Kind::Quoted => {
                let literal = self.tokens.take();
                self.quoted(&literal)?
            }
            _ if self.at_identifier() => self.named_operand()?,
            _ if self.tokens.at("+") || self.tokens.at("-") => return self.signed(Self::factor),
            _ if self.tokens.eat("(") => {
                let e = self.nested(Self::expression)?;
                return self.tokens.expect(")").map(|_| e);
            }
            _ if self.tokens.eat("not") => {
                let e = self.nested(Self::factor)?;
                (ExpressionKind::Unary(Unary::Not, Box::new(self.coerce(e, TypeId::BOOLEAN)?)), TypeId::BOOLEAN)
            }
            _ if self.tokens.eat("nil") => {
                self.profile.require(Feature::Pointers, position).map(|()| (ExpressionKind::Nil, TypeId::NIL))?
            }
            _ if self.tokens.at("[") => self.nested(Self::set)?,
            _ => return Err(self.tokens.expected("an expression")),
        };
        Ok(Expression { kind, ty, position })
    }

    fn named_operand(&mut self) -> Parsed<(ExpressionKind, TypeId)> {
        let name = self.tokens.take();
        if let Some(callee) = self.callee(&name) {
            return self.function_call(callee, &name);
        }
        match self.resolve(&name)? {
            Meaning::Constant(kind, ty) => self.count_copy(&kind, &name).map(|()| (kind, ty)),
            Meaning::StandardFunction(function) => self.standard_function(function, &name),
            Meaning::Bound { array, dimension, side } => match &self.program[self.program[array].ty] {
                Type::DescriptorArray { indices, .. } => {
                    Ok((ExpressionKind::Bound { array, dimension, side }, indices[dimension]))
                }
                _ => unreachable!("only a conformant array has bound identifiers"),
            },
            Meaning::Variable(_) | Meaning::Field { .. } => {
                self.place_named(&name).map(value_of).map(|e| (e.kind, e.ty))
            }
            Meaning::Type(_) | Meaning::Procedure(_) | Meaning::StandardProcedure(_) => {
                Err(name.error(format!("`{}` has no value", name.text)))
            }
        }
    }

    /// A set constructor. The empty one is a set of the type of `nil`, which goes with every set.
    fn set(&mut self) -> Parsed<(ExpressionKind, TypeId)> {
        let at = self.tokens.take().position;
        self.profile.require(Feature::Sets, at)?;
        let mut base = None;
        let mut element = |parser: &mut Self| -> Parsed<Expression> {
            let e = parser.expression()?;
            parser.require_ordinal(&e)?;
            let base = *base.get_or_insert(parser.program.host(e.ty));
            parser.coerce(e, base)
        };
        let member = |parser: &mut Self| {
            let first = element(parser)?;
            Ok(if parser.tokens.eat("..") { Member::Range(first, element(parser)?) } else { Member::One(first) })
        };
        let members = if self.tokens.at("]") { Vec::new() } else { self.list(member)? };
        self.tokens.expect("]")?;
        Ok((ExpressionKind::Set(members), self.new_type(Type::Set(base.unwrap_or(TypeId::NIL)), at)?))
    }
}
