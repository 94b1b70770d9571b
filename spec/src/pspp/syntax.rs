//! PSPP's syntax tree.
//!
//! A node whose code has labels carries a `number` that no other node of its kind has, so that the schemes can name
//! those labels without keeping a counter.

use crate::Position;

/// An identifier, where it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// Its spelling. Letter case matters.
    pub text: String,
    /// Where it stands.
    pub at: Position,
}

/// `in/out I1, ..., In; B.`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// Where the program starts.
    pub at: Position,
    /// The variables that are read before the run and printed after it.
    pub in_out: Vec<Name>,
    /// The main block.
    pub block: Block,
}

/// `Δ Γ`: declarations and a command.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// The number of its label.
    pub number: u32,
    /// `const I = Z, ...;`
    pub constants: Vec<(Name, i64)>,
    /// `var I, ...;`
    pub variables: Vec<Name>,
    /// `proc ...;`
    pub procedures: Vec<Procedure>,
    /// The command.
    pub body: Command,
    /// Where the command starts.
    pub begin: Position,
    /// Where the token after the command stands.
    pub end: Position,
}

/// `proc I(I1, ..., Ip; var J1, ..., Jq); B;`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Procedure {
    /// Its name.
    pub name: Name,
    /// The value parameters.
    pub values: Vec<Name>,
    /// The var parameters.
    pub variables: Vec<Name>,
    /// Its block.
    pub block: Block,
}

/// `Γ`
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// `I := E`
    Assign(Name, Expression),
    /// `I(E1, ..., Ep; V1, ..., Vq)`
    Call(Name, Vec<Expression>, Vec<Name>),
    /// `Γ1; ...; Γn`
    Sequence(Vec<Command>),
    /// `if BE then Γ1 else Γ2`
    If {
        /// Where the keyword stands.
        at: Position,
        /// The number of its labels.
        number: u32,
        /// `BE`
        condition: Condition,
        /// `Γ1`
        then: Box<Command>,
        /// `Γ2`, if there is one.
        otherwise: Option<Box<Command>>,
    },
    /// `while BE do Γ`
    While {
        /// Where the keyword stands.
        at: Position,
        /// The number of its labels.
        number: u32,
        /// `BE`
        condition: Condition,
        /// `Γ`
        body: Box<Command>,
    },
}

/// `E`. The position of an operation is its operator's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// `Z`
    Numeral(Position, i64),
    /// `I`
    Identifier(Name),
    /// `-E`
    Negation(Position, Box<Expression>),
    /// `E1 op E2`
    Arithmetic(Position, Operator, Box<Expression>, Box<Expression>),
}

/// `BE`. The position is the operator's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    /// `E1 rel E2`
    Comparison(Position, Relation, Box<Expression>, Box<Expression>),
    /// `not BE`
    Not(Position, Box<Condition>),
    /// `BE1 and BE2`, `BE1 or BE2`
    Logic(Position, Connective, Box<Condition>, Box<Condition>),
}

/// An arithmetic operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
}

/// A relation between integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `=`
    Equal,
    /// `<>`
    Unequal,
    /// `>=`
    AtLeast,
    /// `>`
    Greater,
}

/// A binary operator on truth values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// `and`
    And,
    /// `or`
    Or,
}
