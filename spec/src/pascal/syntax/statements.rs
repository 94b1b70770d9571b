//! Statements.

use super::{Call, Expression, Place, ProcedureId, VariableId};
use crate::Position;

/// A statement.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// Where it starts.
    pub position: Position,
}

/// The forms of statement.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "each field is named in its statement's form")]
pub enum StatementKind {
    /// `target := value`. The target's subscripts are evaluated first.
    Assign { target: Place, value: Expression },
    /// `function := value`, in that function's body or in a procedure nested in it.
    Result { function: ProcedureId, value: Expression },
    /// A call of a procedure.
    Call(Call),
    /// `begin ... end`. With no statements, it is the empty statement too.
    Sequence(Vec<Statement>),
    /// `if condition then consequent else alternative`
    If { condition: Expression, consequent: Box<Statement>, alternative: Option<Box<Statement>> },
    /// `while condition do body`
    While { condition: Expression, body: Box<Statement> },
    /// `repeat body until condition`
    Repeat { body: Box<Statement>, condition: Expression },
    /// `for control := first to last do body`. The control variable has no selectors. `first` and then `last` are
    /// evaluated once, before it is set.
    For { control: Place, first: Expression, direction: Direction, last: Expression, body: Box<Statement> },
    /// `case selector of arms otherwise ... end`. There is at least one arm, and no label occurs twice.
    Case { selector: Expression, arms: Vec<Arm>, otherwise: Option<Box<Statement>> },
    /// `with record do body`. In the body, the record's fields are selected from `alias`.
    With { alias: VariableId, record: Place, body: Box<Statement> },
    /// `new(pointer)`
    New(Place),
    /// `dispose(pointer)`
    Dispose(Expression),
    /// `read(targets)`, or `readln` if `line`. A target is an integer, a real or a character.
    Read { targets: Vec<Place>, line: bool },
    /// `write(items)`, or `writeln` if `line`.
    Write { items: Vec<Output>, line: bool },
}

/// Which way a `for` statement counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// `to`
    Up,
    /// `downto`
    Down,
}

/// `labels: body`, in a `case` statement.
#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    /// The labels' ordinal numbers, in the order written.
    pub labels: Vec<i64>,
    /// The statement.
    pub body: Statement,
}

impl Arm {
    /// The least and the greatest label, if a table from one to the other has at most 4 entries a label and `spare`
    /// besides.
    pub(crate) fn dense(arms: &[Arm], spare: u64) -> Option<(i64, i64)> {
        let labels = || arms.iter().flat_map(|arm| arm.labels.iter().copied());
        let (least, greatest) = (labels().min()?, labels().max()?);
        (greatest.abs_diff(least) < 4 * labels().count() as u64 + spare).then_some((least, greatest))
    }
}

/// `value:width:decimals`, in `write`.
#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    /// An integer, a real, a boolean, a character or a string.
    pub value: Expression,
    /// The least number of characters.
    pub width: Option<Expression>,
    /// For a real with a width, the digits after the point.
    pub decimals: Option<Expression>,
}
