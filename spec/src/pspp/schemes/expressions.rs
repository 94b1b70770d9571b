//! `et`: expressions and conditions. The code of each leaves one value on the stack.

use super::blocks::reach;
use super::{Code, Translation};
use crate::Position;
use crate::mpp::Instruction::*;
use crate::mpp::Operand::{Cell, Value};
use crate::mpp::Term::{Constant, R};
use crate::pspp::{Condition, Connective, Entry, Expression, Name, Operator, Relation, Table};

/// Picks the row for an expression.
pub(super) fn et(expression: &Expression, st: &Table, l: u32) -> Translation {
    match expression {
        Expression::Identifier(i) => et_identifier(i, st, l),
        Expression::Numeral(at, z) => Some(et_numeral(*at, *z)),
        Expression::Negation(at, e) => et_negation(*at, e, st, l),
        Expression::Arithmetic(at, op, e1, e2) => et_arithmetic(*at, *op, e1, e2, st, l),
    }
}

/// Picks the row for a condition.
pub(super) fn et_condition(condition: &Condition, st: &Table, l: u32) -> Translation {
    match condition {
        Condition::Comparison(at, relation, e1, e2) => et_comparison(*at, *relation, e1, e2, st, l),
        Condition::Not(at, be) => et_not(*at, be, st, l),
        Condition::Logic(at, op, be1, be2) => et_logic(*at, *op, be1, be2, st, l),
    }
}

/// Pushes a constant, a variable's cell, or the cell that a var parameter points at. Where l > dl,
/// `deref(l - dl - 1)` comes first, and R stands for FP.
///
/// `et(I) = PUSH Z                        if st(I) = (const, Z)`
/// `et(I) = PUSH <FP+o>                   if st(I) = (var, l, o)`
/// `et(I) = LOAD R, <FP+o>; PUSH <R>      if st(I) = (vpar, l, o)`
///
/// - Id: `pspp/et-identifier`
/// - Form: `I`
/// - Source: *MPP - eine Stackmaschine für PSPP*, et of an identifier
pub(super) fn et_identifier(i: &Name, st: &Table, l: u32) -> Translation {
    let code = Code::of("pspp/et-identifier", i.at);
    match st.get(i)? {
        Entry::Const { z } => Some(code.emit(Push(Value(Constant(z))))),
        Entry::Var { dl, o } => {
            let (links, cell) = reach(l, dl, o, i.at);
            Some(code.then(links).emit(Push(Cell(cell))))
        }
        Entry::Vpar { dl, o } => {
            let (links, cell) = reach(l, dl, o, i.at);
            Some(code.then(links).emit(LoadR(Cell(cell))).emit(Push(Cell(R(0)))))
        }
        Entry::Proc { .. } => None,
    }
}

/// Pushes a numeral.
///
/// `et(Z) = LIT Z`
///
/// - Id: `pspp/et-numeral`
/// - Form: `Z`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 7
/// - Standing: inherited
pub(super) fn et_numeral(at: Position, z: i64) -> Code {
    Code::of("pspp/et-numeral", at).emit(Lit(z))
}

/// Subtracts from 0, since the machine has no instruction that negates.
///
/// `et(-E) = LIT 0; et(E); SUB`
///
/// - Id: `pspp/et-negation`
/// - Form: `-E`
/// - Source: *MPP - eine Stackmaschine für PSPP*, by analogy with the example's lines 17 to 19
/// - Standing: guess
pub(super) fn et_negation(at: Position, e: &Expression, st: &Table, l: u32) -> Translation {
    Some(Code::of("pspp/et-negation", at).emit(Lit(0)).then(et(e, st, l)?).emit(Sub))
}

/// The left operand, the right operand, the operator. The slides show `SUB` and `MULT`; `ADD` and `DIV` are our guess.
///
/// `et(E1 op E2) = et(E1); et(E2); ADD, SUB, MULT or DIV`
///
/// - Id: `pspp/et-arithmetic`
/// - Form: `E1 op E2`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's lines 11 to 14 and 17 to 19
/// - Standing: inherited
pub(super) fn et_arithmetic(
    at: Position,
    op: Operator,
    e1: &Expression,
    e2: &Expression,
    st: &Table,
    l: u32,
) -> Translation {
    let operator = match op {
        Operator::Add => Add,
        Operator::Subtract => Sub,
        Operator::Multiply => Mult,
        Operator::Divide => Div,
    };
    Some(Code::of("pspp/et-arithmetic", at).then(et(e1, st, l)?).then(et(e2, st, l)?).emit(operator))
}

/// Makes the six relations from `LESS`, `EQ` and `NOT`. The slides show only `<`. For `>` and `<=` the right operand
/// comes first, which shows only when both operands would trap.
///
/// `et(E1 < E2) = et(E1); et(E2); LESS      et(E1 >= E2) = et(E1); et(E2); LESS; NOT`
/// `et(E1 > E2) = et(E2); et(E1); LESS      et(E1 <= E2) = et(E2); et(E1); LESS; NOT`
/// `et(E1 = E2) = et(E1); et(E2); EQ        et(E1 <> E2) = et(E1); et(E2); EQ; NOT`
///
/// - Id: `pspp/et-comparison`
/// - Form: `E1 rel E2`
/// - Source: *MPP - eine Stackmaschine für PSPP*, by analogy with the example's lines 7 to 9
/// - Standing: guess
pub(super) fn et_comparison(
    at: Position,
    rel: Relation,
    e1: &Expression,
    e2: &Expression,
    st: &Table,
    l: u32,
) -> Translation {
    let (code, e1, e2) = (Code::of("pspp/et-comparison", at), et(e1, st, l)?, et(e2, st, l)?);
    Some(match rel {
        Relation::Less => code.then(e1).then(e2).emit(Less),
        Relation::AtLeast => code.then(e1).then(e2).emit(Less).emit(Not),
        Relation::Greater => code.then(e2).then(e1).emit(Less),
        Relation::AtMost => code.then(e2).then(e1).emit(Less).emit(Not),
        Relation::Equal => code.then(e1).then(e2).emit(Eq),
        Relation::Unequal => code.then(e1).then(e2).emit(Eq).emit(Not),
    })
}

/// Negates a condition.
///
/// `et(not BE) = et(BE); NOT`
///
/// - Id: `pspp/et-not`
/// - Form: `not BE`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the logical instructions that it inherits and does not list
/// - Standing: guess
pub(super) fn et_not(at: Position, be: &Condition, st: &Table, l: u32) -> Translation {
    Some(Code::of("pspp/et-not", at).then(et_condition(be, st, l)?).emit(Not))
}

/// Joins two conditions. Both are always evaluated.
///
/// `et(BE1 op BE2) = et(BE1); et(BE2); AND or OR`
///
/// - Id: `pspp/et-logic`
/// - Form: `BE1 op BE2`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the logical instructions that it inherits and does not list
/// - Standing: guess
pub(super) fn et_logic(
    at: Position,
    op: Connective,
    be1: &Condition,
    be2: &Condition,
    st: &Table,
    l: u32,
) -> Translation {
    let operator = match op {
        Connective::And => And,
        Connective::Or => Or,
    };
    Some(Code::of("pspp/et-logic", at).then(et_condition(be1, st, l)?).then(et_condition(be2, st, l)?).emit(operator))
}
