//! The types and signatures of one program.

use std::fmt::{self, Display};

use super::Writer;
use crate::writing::Writes;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Integer,
    Boolean,
    Char,
    Real,
    /// An enumeration of three values.
    Colour,
    /// A subrange, -2..9.
    Digit,
    Set,
    /// A pointer to a node of a ring.
    Link,
    /// One of the program's arrays and records.
    Structure(usize),
    /// An array with run-time bounds, with the dimensions and components of this structure.
    Described(usize),
    /// A procedure parameter with this signature.
    Routine(usize),
}

/// The structure that is a string of three characters.
pub(super) const WORD: usize = 0;

/// The structure that a link points to.
pub(super) const NODE: usize = 1;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Index {
    Range(i64, i64),
    Letters,
    Boolean,
    Colour,
}

/// The type of an index, and expressions for its first value and its last.
#[derive(Clone)]
pub(super) struct Bounds {
    pub ty: Type,
    pub low: String,
    pub high: String,
}

#[derive(Clone)]
pub(super) enum Structure {
    Array(Vec<Index>, Type),
    Record(Vec<(&'static str, Type)>),
}

#[derive(Clone, Copy)]
pub(super) struct Parameter {
    pub ty: Type,
    pub by_reference: bool,
}

#[derive(Clone)]
pub(super) struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Option<Type>,
    /// Whether a procedure parameter of this signature is declared with no list.
    pub unlisted: bool,
}

impl Type {
    pub fn name(self) -> String {
        match self {
            Type::Integer => "integer",
            Type::Boolean => "boolean",
            Type::Char => "char",
            Type::Real => "real",
            Type::Colour => "colour",
            Type::Digit => "digit",
            Type::Set => "numbers",
            Type::Link => "link",
            Type::Structure(number) | Type::Described(number) | Type::Routine(number) => return format!("t{number}"),
        }
        .into()
    }
}

impl Bounds {
    pub fn integers(low: impl ToString, high: impl ToString) -> Self {
        Bounds { ty: Type::Integer, low: low.to_string(), high: high.to_string() }
    }
}

impl Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.low, self.high)
    }
}

impl Index {
    pub fn bounds(self) -> Bounds {
        let (ty, low, high) = match self {
            Index::Range(low, high) => return Bounds::integers(low, high),
            Index::Letters => (Type::Char, "'B'", "'D'"),
            Index::Boolean => (Type::Boolean, "false", "true"),
            Index::Colour => (Type::Colour, "red", "blue"),
        };
        Bounds { ty, low: low.into(), high: high.into() }
    }

    fn text(self) -> String {
        match self {
            Index::Range(..) | Index::Letters => self.bounds().to_string(),
            Index::Boolean | Index::Colour => self.bounds().ty.name(),
        }
    }
}

impl Writer<'_, '_> {
    pub(super) fn scalar_types(&self) -> Vec<Type> {
        let optional = [self.features.sets.then_some(Type::Set), self.features.heap.then_some(Type::Link)];
        let usual = [Type::Integer, Type::Boolean, Type::Char, Type::Real, Type::Colour, Type::Digit];
        usual.into_iter().chain(optional.into_iter().flatten()).collect()
    }

    pub(super) fn scalar_type(&mut self) -> Type {
        if self.dice.chance(55) { self.dice.pick(&self.scalar_types()) } else { Type::Integer }
    }

    /// The type of a variable or a component.
    pub(super) fn any_type(&mut self) -> Type {
        if self.dice.chance(35) { Type::Structure(self.dice.below(self.structures.len())) } else { self.scalar_type() }
    }

    /// The structures that an array with run-time bounds can be modelled on.
    pub(super) fn models(&self) -> Vec<usize> {
        let is_model = |&number: &usize| self.features.heap && self.shape(number).is_some();
        (0..self.structures.len()).rev().filter(is_model).collect()
    }

    /// The shape of one of the [models](Writer::models).
    pub(super) fn model_shape(&self, model: usize) -> (usize, Type) {
        self.shape(model).expect("a model has a shape")
    }

    /// The dimensions and components of an array whose indices are all integers.
    fn shape(&self, structure: usize) -> Option<(usize, Type)> {
        let Structure::Array(indices, element) = &self.structures[structure] else { return None };
        indices.iter().all(|index| matches!(index, Index::Range(..))).then_some((indices.len(), *element))
    }

    pub(super) fn type_part(&mut self) {
        let next = if self.features.heap { Type::Link } else { Type::Digit };
        self.structures.push(Structure::Array(vec![Index::Range(1, 3)], Type::Char));
        self.structures.push(Structure::Record(vec![("x", Type::Integer), ("next", next)]));
        for _ in 0..2 + self.dice.below(4) {
            let structure = self.structure();
            self.structures.push(structure);
        }
        self.line("type colour = (red, green, blue); digit = -2..9;");
        if self.features.sets {
            self.line("  numbers = set of 0..63;");
        }
        if self.features.heap {
            self.line(format!("  link = ^t{NODE};"));
        }
        for (number, structure) in self.structures.clone().into_iter().enumerate() {
            self.line(match structure {
                Structure::Array(indices, element) => {
                    let indices: Vec<_> = indices.into_iter().map(Index::text).collect();
                    format!("  t{number} = packed array [{}] of {};", indices.join(", "), element.name())
                }
                Structure::Record(fields) => {
                    let fields: Vec<_> = fields.iter().map(|(name, ty)| format!("{name}: {}", ty.name())).collect();
                    format!("  t{number} = record {} end;", fields.join("; "))
                }
            });
        }
    }

    fn structure(&mut self) -> Structure {
        if self.dice.chance(35) {
            let names = self.names().take(1 + self.dice.below(3));
            return Structure::Record(names.map(|name| (name, self.component())).collect());
        }
        let indices = (0..self.dice.pick(&[1, 1, 2, 2, 3])).map(|_| {
            let low = self.dice.pick(&[1, 0, -2, 7, -40]);
            let range = Index::Range(low, low + self.dice.within(0..=2));
            if self.dice.chance(25) { self.dice.pick(&[Index::Letters, Index::Boolean, Index::Colour]) } else { range }
        });
        Structure::Array(indices.collect(), self.component())
    }

    /// A type that is small enough to be a component.
    fn component(&mut self) -> Type {
        Some(self.any_type()).filter(|&ty| self.size(ty) <= 4).unwrap_or(Type::Integer)
    }

    /// At least as many as the type has components.
    fn size(&self, ty: Type) -> usize {
        let Type::Structure(number) = ty else { return 1 };
        match &self.structures[number] {
            Structure::Array(indices, element) => 3usize.pow(indices.len() as u32) * self.size(*element),
            Structure::Record(fields) => fields.iter().map(|&(_, ty)| self.size(ty)).sum(),
        }
    }

    pub(super) fn signature(&mut self) -> Signature {
        let parameters: Vec<_> = (0..self.dice.below(4)).map(|_| self.parameter()).collect();
        let result = self.dice.chance(55).then(|| self.scalar_type());
        let is_plain = |&Parameter { ty, by_reference }| {
            !by_reference && matches!(ty, Type::Integer | Type::Boolean | Type::Char | Type::Routine(_))
        };
        let unlisted = self.features.unlisted_parameters && parameters.iter().all(is_plain) && self.dice.chance(60);
        Signature { parameters, result, unlisted }
    }

    fn parameter(&mut self) -> Parameter {
        let (ty, by_reference) = match self.dice.below(10) {
            6 | 7 if !self.signatures.is_empty() => (Type::Routine(self.dice.below(self.signatures.len())), false),
            8 | 9 if self.features.heap => (Type::Described(self.near(&self.models())), self.dice.chance(50)),
            _ => (self.any_type(), self.dice.chance(45)),
        };
        Parameter { ty, by_reference }
    }
}
