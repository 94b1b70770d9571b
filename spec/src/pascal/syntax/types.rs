//! Types, and what can be asked of them.

use super::{Program, TypeId};

/// A type. An ordinal value is its number: `false` is 0, a character is its code on the target machine, and an
/// enumeration counts from 0.
#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// `integer`
    Integer,
    /// `real`
    Real,
    /// `boolean`
    Boolean,
    /// `char`, whose codes run from 0 to `last`.
    Char {
        /// The greatest code of the target's character set.
        last: i64,
    },
    /// The type of `nil`.
    Nil,
    /// `(red, white, blue)`
    Enumeration(Vec<String>),
    /// `low..high`
    Subrange {
        /// The type of the bounds, which is no subrange.
        host: TypeId,
        /// The least value.
        low: i64,
        /// The greatest value.
        high: i64,
    },
    /// One dimension of an array with constant bounds: `array [a, b] of t` is `array [a] of array [b] of t`.
    Array {
        /// An ordinal type other than `integer`.
        index: TypeId,
        /// The components' type.
        element: TypeId,
    },
    /// An array whose bounds are known only at run time: a conformant parameter, or a local array.
    DescriptorArray {
        /// The ordinal type of each dimension's bounds.
        indices: Vec<TypeId>,
        /// The components' type, whose size is constant.
        element: TypeId,
    },
    /// `record ... end`. One with no fields takes the room of one value, so that no two variables share an address.
    Record(Vec<Field>),
    /// `^t`
    Pointer(TypeId),
    /// `set of t`. Members lie in 0..63.
    Set(TypeId),
    /// The type of a procedure or function parameter.
    Routine(Signature),
}

/// One dimension of an array with constant bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dimension {
    /// The least index.
    pub low: i64,
    /// The greatest index.
    pub high: i64,
    /// The type of what one index selects.
    pub element: TypeId,
}

/// A field of a record.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The name as declared.
    pub name: String,
    /// Its type.
    pub ty: TypeId,
}

/// How a procedure or function parameter is called.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// The parameters. `None` is the form of 1972, which has no list and may be called with any arguments.
    pub parameters: Option<Vec<Formal>>,
    /// A function's result type.
    pub result: Option<TypeId>,
}

/// One parameter in a [`Signature`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Formal {
    /// Its type.
    pub ty: TypeId,
    /// Whether it is a `var` parameter.
    pub by_reference: bool,
}

impl TypeId {
    /// `integer`
    pub const INTEGER: TypeId = TypeId(0);
    /// `real`
    pub const REAL: TypeId = TypeId(1);
    /// `boolean`
    pub const BOOLEAN: TypeId = TypeId(2);
    /// `char`
    pub const CHAR: TypeId = TypeId(3);
    /// The type of `nil`.
    pub const NIL: TypeId = TypeId(4);
}

impl Program {
    /// The type that a subrange is a subrange of. Any other type is its own host.
    pub fn host(&self, ty: TypeId) -> TypeId {
        if let Type::Subrange { host, .. } = self[ty] { host } else { ty }
    }

    /// The least and the greatest value of an ordinal type other than `integer`.
    pub fn range(&self, ty: TypeId) -> Option<(i64, i64)> {
        match &self[ty] {
            Type::Boolean => Some((0, 1)),
            Type::Char { last } => Some((0, *last)),
            Type::Enumeration(names) => Some((0, names.len() as i64 - 1)),
            Type::Subrange { low, high, .. } => Some((*low, *high)),
            _ => None,
        }
    }

    /// Whether the type's values are counted: integers, booleans, characters, enumerations and their subranges.
    pub fn is_ordinal(&self, ty: TypeId) -> bool {
        ty == TypeId::INTEGER || self.range(ty).is_some()
    }

    /// Whether the type is an array or a record.
    pub fn is_structured(&self, ty: TypeId) -> bool {
        matches!(self[ty], Type::Array { .. } | Type::DescriptorArray { .. } | Type::Record(_))
    }

    /// The dimensions of a [`Type::Array`] and of the arrays that are its components, outermost first.
    pub fn dimensions(&self, ty: TypeId) -> impl Iterator<Item = Dimension> {
        std::iter::successors(self.dimension(ty), |outer| self.dimension(outer.element))
    }

    /// The first dimension of a [`Type::Array`].
    pub fn dimension(&self, ty: TypeId) -> Option<Dimension> {
        let Type::Array { index, element } = self[ty] else { return None };
        self.range(index).map(|(low, high)| Dimension { low, high, element })
    }
}
