//! Which types go together, and how messages name them.

use stackspec_spec::pascal::syntax::{Expression, ExpressionKind, Formal, Signature, Type, TypeId, Unary};

use super::{Parsed, Parser};
use crate::Diagnostic;

impl Parser<'_> {
    /// The length of a string: an array of characters whose indices count from 1.
    pub(super) fn string_length(&self, ty: TypeId) -> Option<i64> {
        let Type::Array { index, element: TypeId::CHAR } = self.program[ty] else { return None };
        match self.program[index] {
            Type::Subrange { host: TypeId::INTEGER, low: 1, high } => Some(high),
            _ => None,
        }
    }

    /// Whether a variable of one type can stand for a `var` parameter of the other.
    pub(super) fn same(&self, a: TypeId, b: TypeId) -> bool {
        match (&self.program[a], &self.program[b]) {
            (Type::Pointer(a), Type::Pointer(b)) => a == b,
            (Type::Routine(a), Type::Routine(b)) => self.congruent(a, b),
            (Type::DescriptorArray { indices, element }, Type::DescriptorArray { indices: others, element: other }) => {
                indices == others && self.same(*element, *other)
            }
            _ => a == b,
        }
    }

    /// Whether a procedure with one heading can be passed for a parameter with the other.
    pub(super) fn congruent(&self, a: &Signature, b: &Signature) -> bool {
        let alike = |(a, b): (&Formal, &Formal)| a.by_reference == b.by_reference && self.same(a.ty, b.ty);
        let results = a.result.zip(b.result).map_or(a.result == b.result, |(a, b)| self.same(a, b));
        let lists = a.parameters.as_ref().zip(b.parameters.as_ref());
        results && lists.is_none_or(|(a, b)| a.len() == b.len() && a.iter().zip(b).all(alike))
    }

    /// Whether values of the two types can be compared or assigned as they are.
    pub(super) fn compatible(&self, a: TypeId, b: TypeId) -> bool {
        match (&self.program[a], &self.program[b]) {
            (Type::Pointer(_), Type::Nil) | (Type::Nil, Type::Pointer(_)) => true,
            (Type::Set(a), Type::Set(b)) => [*a, *b].contains(&TypeId::NIL) || self.compatible(*a, *b),
            _ if self.string_length(a).is_some() => self.string_length(a) == self.string_length(b),
            _ => self.same(self.program.host(a), self.program.host(b)),
        }
    }

    /// The expression as a value of type `ty`.
    pub(super) fn coerce(&self, e: Expression, ty: TypeId) -> Parsed<Expression> {
        if ty == TypeId::REAL && self.program.host(e.ty) == TypeId::INTEGER {
            return Ok(Expression { ty, position: e.position, kind: ExpressionKind::Unary(Unary::Float, Box::new(e)) });
        }
        if self.compatible(e.ty, ty) { Ok(e) } else { Err(self.mismatch(&self.describe(ty), &e)) }
    }

    pub(super) fn require_ordinal(&self, e: &Expression) -> Parsed<()> {
        if self.program.is_ordinal(e.ty) { Ok(()) } else { Err(self.mismatch("an ordinal value", e)) }
    }

    /// The type of a number: `integer` or `real`.
    pub(super) fn number_type(&self, e: &Expression) -> Parsed<TypeId> {
        match self.program.host(e.ty) {
            ty @ (TypeId::INTEGER | TypeId::REAL) => Ok(ty),
            _ => Err(self.mismatch("a number", e)),
        }
    }

    pub(super) fn mismatch(&self, wanted: &str, found: &Expression) -> Diagnostic {
        let description = self.describe(found.ty);
        let error = Diagnostic::new(found.position, format!("expected {wanted}, found {description}"));
        if description == wanted {
            error.with_help("types that are declared apart differ, even if they look alike")
        } else {
            error
        }
    }

    pub(super) fn describe(&self, ty: TypeId) -> String {
        if let Some(length) = self.string_length(ty) {
            return format!("a string of {length} characters");
        }
        if let Some(name) = &self.facts[ty.0].name {
            return format!("`{name}`");
        }
        match &self.program[ty] {
            Type::Subrange { host, .. } => return format!("a subrange of {}", self.describe(*host)),
            Type::Enumeration(_) => "an enumeration",
            Type::Array { .. } => "an array",
            Type::DescriptorArray { .. } => "an array with run-time bounds",
            Type::Record(_) => "a record",
            Type::Set(_) => "a set",
            Type::Pointer(_) => "a pointer",
            Type::Routine(_) => "a procedure",
            Type::Nil => "`nil`",
            Type::Integer | Type::Real | Type::Boolean | Type::Char { .. } => unreachable!("these have names"),
        }
        .into()
    }
}
