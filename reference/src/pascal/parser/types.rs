//! Types, as they are written.

use std::collections::HashMap;

use stackspec_spec::Position;
use stackspec_spec::pascal::syntax::{Expression, ExpressionKind, Field, Type, TypeId};

use super::names::Meaning;
use super::{Parsed, Parser, unsupported};
use crate::Diagnostic;
use crate::lexer::Token;
use crate::pascal::Feature;
use crate::tokens::Descent;

/// The lower and upper bound of each dimension of an array.
pub(super) type Bounds = Vec<(Expression, Expression)>;

/// An array's index, as written.
enum Index {
    Type(TypeId),
    /// Bounds of which at least one is no constant.
    Computed(Expression, Expression),
}

impl Index {
    fn constant(&self) -> Option<TypeId> {
        match self {
            Index::Type(ty) => Some(*ty),
            Index::Computed(..) => None,
        }
    }
}

impl Parser<'_> {
    pub(super) fn type_name(&mut self) -> Parsed<TypeId> {
        if !self.at_identifier() {
            return Err(self.tokens.expected("the name of a type"));
        }
        let name = self.tokens.take();
        self.named_type(&name)
    }

    pub(super) fn named_type(&self, name: &Token) -> Parsed<TypeId> {
        match self.resolve(name)? {
            Meaning::Type(ty) => Ok(ty),
            _ => Err(name.error(format!("`{}` is not a type", name.text))),
        }
    }

    /// A type whose size is constant.
    pub(super) fn static_type(&mut self) -> Parsed<TypeId> {
        match self.any_type()? {
            (ty, None) => Ok(ty),
            (_, Some(bounds)) => Err(Diagnostic::new(bounds[0].0.position, "these bounds must be constants")
                .with_help("only an array that is declared in a `var` part may have run-time bounds")),
        }
    }

    /// A type, and its bounds if it is an array and they are not all constants.
    pub(super) fn any_type(&mut self) -> Parsed<(TypeId, Option<Bounds>)> {
        self.nested(|parser| {
            parser.tokens.eat("packed");
            if parser.tokens.at("array") { parser.array_type() } else { Ok((parser.other_type()?, None)) }
        })
    }

    fn other_type(&mut self) -> Parsed<TypeId> {
        let at = self.here();
        if self.tokens.at("file") {
            Err(unsupported(self.tokens.peek(), "files"))
        } else if self.tokens.eat("record") {
            self.record_type(at)
        } else if self.tokens.eat("^") {
            self.pointer_type(at)
        } else if self.tokens.eat("set") {
            self.profile.require(Feature::Sets, at)?;
            self.tokens.expect("of")?;
            let base = self.static_type()?;
            match self.program.range(base) {
                Some((0.., ..=63)) => self.new_type(Type::Set(base), at),
                _ => Err(Diagnostic::new(at, "a set's members must be ordinal values from 0 to 63")),
            }
        } else {
            match self.index()? {
                Index::Type(ty) => Ok(ty),
                Index::Computed(..) => Err(Diagnostic::new(at, "the bounds of a subrange must be constants")),
            }
        }
    }

    /// A type's name, an enumeration or two bounds.
    fn index(&mut self) -> Parsed<Index> {
        let at = self.here();
        if self.tokens.at("(") && (self.tokens.is_ahead(2, ",") || self.tokens.is_ahead(2, ")")) {
            return self.enumeration(at).map(Index::Type);
        }
        // A name that stands alone can only be meant as a type, whatever it is.
        let is_last = [";", ",", "]", "end"].iter().any(|end| self.tokens.is_ahead(1, end));
        if self.at_identifier() && (is_last || matches!(self.find(self.tokens.peek()), Some(Meaning::Type(_)))) {
            return self.type_name().map(Index::Type);
        }
        let low = self.simple_expression()?;
        self.require_ordinal(&low)?;
        self.tokens.expect("..")?;
        let (high, host) = (self.simple_expression()?, self.program.host(low.ty));
        let high = self.coerce(high, host)?;
        match (self.fold(&low)?, self.fold(&high)?) {
            (Some(ExpressionKind::Ordinal(low)), Some(ExpressionKind::Ordinal(high))) if low <= high => {
                self.new_type(Type::Subrange { host, low, high }, at).map(Index::Type)
            }
            (Some(_), Some(_)) => Err(Diagnostic::new(at, "the lower bound is greater than the upper")),
            _ => Ok(Index::Computed(low, high)),
        }
    }

    fn enumeration(&mut self, at: Position) -> Parsed<TypeId> {
        self.tokens.expect("(")?;
        let names = self.list(Self::identifier)?;
        self.tokens.expect(")")?;
        if names.len() as i64 - 1 > self.profile.maxint() {
            return Err(Diagnostic::new(at, "this enumeration has more values than an integer can count"));
        }
        let ty = self.new_type(Type::Enumeration(names.iter().map(|name| name.text.to_string()).collect()), at)?;
        for (name, number) in names.iter().zip(0..) {
            self.names.declare(name, Meaning::Constant(ExpressionKind::Ordinal(number), ty))?;
        }
        Ok(ty)
    }

    /// Reads the indices of `array [a, b] of array [c] of`, which may stand in any number of brackets.
    pub(super) fn dimensions<T>(&mut self, separator: &str, index: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut dimensions = Vec::new();
        while self.tokens.eat("array") {
            self.tokens.expect("[")?;
            dimensions.extend(
                self.separated(separator, |parser| parser.tokens.count_operator().and_then(|()| index(parser)))?,
            );
            self.tokens.expect("]")?;
            self.tokens.expect("of")?;
            self.tokens.eat("packed");
        }
        Ok(dimensions)
    }

    fn array_type(&mut self) -> Parsed<(TypeId, Option<Bounds>)> {
        let at = self.here();
        let indices = self.dimensions(",", Self::index)?;
        let element = self.static_type()?;
        if let Some(types) = indices.iter().map(Index::constant).collect::<Option<Vec<_>>>() {
            let array = |element, index| self.new_type(Type::Array { index, element }, at);
            return Ok((types.into_iter().rev().try_fold(element, array)?, None));
        }
        self.profile.require(Feature::DynamicArrays, at)?;
        let bounds = indices.into_iter().map(|index| self.bounds_of(index, at)).collect::<Parsed<Bounds>>()?;
        let indices = bounds.iter().map(|(low, _)| self.program.host(low.ty)).collect();
        Ok((self.new_type(Type::DescriptorArray { indices, element }, at)?, Some(bounds)))
    }

    fn bounds_of(&self, index: Index, position: Position) -> Parsed<(Expression, Expression)> {
        match index {
            Index::Computed(low, high) => Ok((low, high)),
            Index::Type(ty) => {
                let bound =
                    |number| Expression { kind: ExpressionKind::Ordinal(number), ty: self.program.host(ty), position };
                let bounds = self.program.range(ty).map(|(low, high)| (bound(low), bound(high)));
                bounds.ok_or_else(|| Diagnostic::new(position, format!("{} cannot be an index", self.describe(ty))))
            }
        }
    }

    fn record_type(&mut self, at: Position) -> Parsed<TypeId> {
        let (mut fields, mut numbers) = (Vec::new(), HashMap::new());
        while !self.tokens.at("end") {
            if self.tokens.at("case") {
                return Err(unsupported(self.tokens.peek(), "variant records"));
            }
            let names = self.list(Self::identifier)?;
            self.tokens.expect(":")?;
            let ty = self.static_type()?;
            for name in names {
                if numbers.insert(name.text.to_lowercase(), fields.len()).is_some() {
                    return Err(name.error(format!("this record already has a field `{}`", name.text)));
                }
                fields.push(Field { name: name.text.into_owned(), ty });
            }
            if !self.tokens.eat(";") {
                break;
            }
        }
        self.tokens.expect("end")?;
        let record = self.new_type(Type::Record(fields), at)?;
        self.facts[record.0].fields = numbers;
        Ok(record)
    }

    fn pointer_type(&mut self, at: Position) -> Parsed<TypeId> {
        self.profile.require(Feature::Pointers, at)?;
        let name = self.identifier()?;
        // In a `type` part the target may be declared later, so it is filled in when the part ends.
        let target = if self.pointers.is_some() { TypeId::NIL } else { self.named_type(&name)? };
        let pointer = self.new_type(Type::Pointer(target), at)?;
        if let Some(pending) = &mut self.pointers {
            pending.push((pointer, name));
        }
        Ok(pointer)
    }
}
