//! Expressions, variable accesses and calls.

use super::{ProcedureId, TypeId, VariableId};
use crate::Position;

/// An expression. Its operands are all evaluated, from left to right.
#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    /// What it computes.
    pub kind: ExpressionKind,
    /// Its type. Only a variable or a call can have a subrange type.
    pub ty: TypeId,
    /// Where its operator is, or else where it starts.
    pub position: Position,
}

/// The forms of expression.
#[derive(Clone, Debug, PartialEq)]
pub enum ExpressionKind {
    /// A constant of an ordinal type, `EOL` among them. `-1` is a negation of 1, but a named constant may be negative.
    Ordinal(i64),
    /// A real constant.
    Real(f64),
    /// `nil`
    Nil,
    /// A string constant, as the target's character codes. Its type is `array [1..n] of char`. A string of one
    /// character is an `Ordinal`, and an empty one occurs only in `write`.
    String(Vec<u8>),
    /// The value of a variable.
    Variable(Place),
    /// A bound identifier of a conformant array parameter.
    Bound {
        /// The parameter.
        array: VariableId,
        /// The dimension, from 0.
        dimension: usize,
        /// Which of its bounds.
        side: Side,
    },
    /// A call of a function.
    Call(Call),
    /// A sign, `not`, a standard function or a conversion.
    Unary(Unary, Box<Expression>),
    /// An operator. Both operands are integers, reals, booleans or sets, like the result.
    Binary(Operator, Box<Expression>, Box<Expression>),
    /// A comparison of two ordinals, reals, pointers, strings or sets. On sets, `<=` and `>=` are inclusion.
    Compare(Relation, Box<Expression>, Box<Expression>),
    /// `element in set`
    In(Box<Expression>, Box<Expression>),
    /// `[a, b..c]`
    Set(Vec<Member>),
    /// `eof`
    EndOfFile,
    /// `eoln`
    EndOfLine,
}

/// One of a dimension's two bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The least index.
    Lower,
    /// The greatest index.
    Upper,
}

/// The operations on one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the standard functions go by their names")]
pub enum Unary {
    /// `-e`
    Negate,
    /// `not e`
    Not,
    /// The conversion of an integer that stands where a real is needed. The checker inserts it.
    Float,
    Abs,
    Sqr,
    Sqrt,
    Odd,
    Ord,
    Chr,
    Succ,
    Pred,
    Trunc,
    Round,
}

/// The operators that are not comparisons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`, which is union on sets.
    Add,
    /// `-`, which is difference on sets.
    Subtract,
    /// `*`, which is intersection on sets.
    Multiply,
    /// `/` on reals, and `div` on integers.
    Divide,
    /// `mod`: the remainder that goes with `div`.
    Modulo,
    /// `and`
    And,
    /// `or`
    Or,
}

/// The comparisons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `=`
    Equal,
    /// `<>`
    Unequal,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}

/// An entry of a set constructor.
#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    /// `e`
    One(Expression),
    /// `low..high`, which is empty if `low` is the greater.
    Range(Expression, Expression),
}

/// A variable access: a name, and the selectors after it.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// The variable that is named.
    pub variable: VariableId,
    /// The selectors, from left to right.
    pub selectors: Vec<Selector>,
    /// The type of what is selected in the end.
    pub ty: TypeId,
    /// Where the name is.
    pub position: Position,
}

/// One step from a variable to a part of it, or to what it points to.
#[derive(Clone, Debug, PartialEq)]
pub enum Selector {
    /// `[i, j]`, which takes as many dimensions as it has subscripts. A descriptor array gets all of its own at once.
    Index {
        /// The type of the array.
        array: TypeId,
        /// The subscripts.
        subscripts: Vec<Expression>,
    },
    /// `.x`
    Field {
        /// The type of the record.
        record: TypeId,
        /// The field's number, from 0.
        field: usize,
    },
    /// `^`
    Dereference,
}

/// A call of a procedure or a function.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    /// What is called.
    pub callee: Callee,
    /// The arguments, which are evaluated from left to right.
    pub arguments: Vec<Argument>,
    /// Where the callee's name is.
    pub position: Position,
}

/// The name of a procedure or a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    /// One that is declared with a body.
    Declared(ProcedureId),
    /// A procedure or function parameter.
    Parameter(VariableId),
}

/// An argument, by the way in which it is passed. Where the callee's parameters are unknown, as in the form of 1972,
/// the bare name of a procedure or function is a `Routine` and anything else is a `Value`.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// For a value parameter.
    Value(Expression),
    /// For a `var` parameter.
    Reference(Place),
    /// For a conformant array parameter, `var` or not.
    Conformant {
        /// An array variable or a string constant.
        array: Expression,
        /// How many of its dimensions the parameter describes.
        dimensions: usize,
    },
    /// For a procedure or function parameter.
    Routine(Callee),
}
