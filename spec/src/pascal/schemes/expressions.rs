//! Schemes 1 to 9: operators, variables and constants.

use super::{Environment, I, Op, PCode, code_l, code_r};
use crate::Position;
use crate::pascal::Repertoire;
use crate::pascal::syntax::{Expression, Place, Relation};
use crate::pmachine::Instruction::*;
use crate::pmachine::{Type as Tag, Value};

/// Tests two values for equality.
///
/// `code_R(e₁ = e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; equ T`
///
/// - Id: `pascal/equal`
/// - Condition: type(e₁) = type(e₂) = T
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 1, p. 13
pub(super) fn equal(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/equal", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Equ(rho.t(e1.ty)))
}

/// Tests two values for inequality.
///
/// `code_R(e₁ ≠ e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; neq T`
///
/// - Id: `pascal/unequal`
/// - Condition: type(e₁) = type(e₂) = T
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 2, p. 13
pub(super) fn unequal(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/unequal", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Neq(rho.t(e1.ty)))
}

/// Compares two values by their order. `≤`, `>` and `≥` end in `leq`, `grt` and `geq`.
///
/// `code_R(e₁ < e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; les T`
///
/// - Id: `pascal/order`
/// - Condition: type(e₁) = type(e₂) = T
/// - Source: Wilhelm and Maurer, *Compiler Design*, the row between schemes 2 and 3, and table 2.1, p. 11
pub(super) fn order(relation: Relation, e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/order", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(comparison(relation, rho.t(e1.ty)))
}

/// Joins two conditions by `and` or by `or`. Both are always evaluated.
///
/// `code_R(e₁ and e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; and`
///
/// - Id: `pascal/connective`
/// - Condition: type(e₁) = type(e₂) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, the row between schemes 2 and 3, and table 2.1, p. 11
pub(super) fn connective(instruction: Op, e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/connective", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(instruction)
}

/// Negates a condition.
///
/// `code_R(not e) ρ = code_R e ρ; not`
///
/// - Id: `pascal/not`
/// - Condition: type(e) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, the row between schemes 2 and 3, and table 2.1, p. 11
pub(super) fn not(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/not", at).then(code_r(e, rho)).emit(Not)
}

/// Adds two numbers.
///
/// `code_R(e₁ + e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; add N`
///
/// - Id: `pascal/add`
/// - Condition: type(e₁) = type(e₂) = N
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 3, p. 13
pub(super) fn add(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/add", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Add(rho.t(e1.ty)))
}

/// Subtracts the second number from the first.
///
/// `code_R(e₁ - e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; sub N`
///
/// - Id: `pascal/subtract`
/// - Condition: type(e₁) = type(e₂) = N
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 4, p. 13
pub(super) fn subtract(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/subtract", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Sub(rho.t(e1.ty)))
}

/// Multiplies two numbers.
///
/// `code_R(e₁ * e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; mul N`
///
/// - Id: `pascal/multiply`
/// - Condition: type(e₁) = type(e₂) = N
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 5, p. 13
pub(super) fn multiply(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/multiply", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Mul(rho.t(e1.ty)))
}

/// Divides the first number by the second. On integers this is Pascal's `div`.
///
/// `code_R(e₁ / e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; div N`
///
/// - Id: `pascal/divide`
/// - Condition: type(e₁) = type(e₂) = N
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 6, p. 13
pub(super) fn divide(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/divide", at).then(code_r(e1, rho)).then(code_r(e2, rho)).emit(Div(rho.t(e1.ty)))
}

/// Gives the remainder that goes with `div`. For a machine without `mod`, the operands go to two scratch cells and the
/// code computes e₁ - (e₁ div e₂) * e₂.
///
/// `code_R(e₁ mod e₂) ρ = code_R e₁ ρ; code_R e₂ ρ; mod i`
///
/// - Id: `pascal/modulo`
/// - Condition: type(e₁) = type(e₂) = i
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn modulo(e1: &Expression, e2: &Expression, at: Position, rho: &Environment) -> PCode {
    let operands = PCode::of("pascal/modulo", at).then(code_r(e1, rho)).then(code_r(e2, rho));
    if rho.repertoire == Repertoire::Full {
        return operands.emit(Mod(I));
    }
    let (dividend, divisor) = (rho.scratch(1), rho.scratch(1));
    operands.emit_all([Str(I, 0, divisor), Dpl(I), Str(I, 0, dividend)]).emit_all([
        Lod(I, 0, dividend),
        Lod(I, 0, divisor),
        Div(I),
        Lod(I, 0, divisor),
        Mul(I),
        Sub(I),
    ])
}

/// Changes the sign of a number.
///
/// `code_R(-e) ρ = code_R e ρ; neg N`
///
/// - Id: `pascal/negate`
/// - Condition: type(e) = N
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 7, p. 13
pub(super) fn negate(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/negate", at).then(code_r(e, rho)).emit(Neg(rho.t(e.ty)))
}

/// Loads a variable through its address.
///
/// `code_R(x) ρ = code_L x ρ; ind T`
///
/// - Id: `pascal/variable`
/// - Condition: x is a variable of type T
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 8, p. 13
pub(super) fn variable(x: &Place, rho: &Environment) -> PCode {
    PCode::of("pascal/variable", x.position).then(code_l(x, rho)).emit(Ind(rho.t(x.ty)))
}

/// Loads a constant. A value of an enumeration is the integer that counts it, from 0.
///
/// `code_R(c) ρ = ldc T c`
///
/// - Id: `pascal/constant`
/// - Condition: c is a constant of type T
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 9, p. 13
pub(super) fn constant(c: Value, at: Position) -> PCode {
    PCode::of("pascal/constant", at).emit(Ldc(c))
}

/// The value with this ordinal number.
pub(super) fn ordinal(number: i64, tag: Tag) -> Value {
    match tag {
        Tag::Boolean => Value::Boolean(number != 0),
        Tag::Character => Value::Character(number as u8),
        Tag::Integer => Value::Integer(number),
        Tag::Real | Tag::Address => unreachable!("no ordinal type has this tag"),
    }
}

/// The instruction that decides a relation.
pub(super) fn comparison(relation: Relation, t: Option<Tag>) -> Op {
    match relation {
        Relation::Equal => Equ(t),
        Relation::Unequal => Neq(t),
        Relation::Less => Les(t),
        Relation::AtMost => Leq(t),
        Relation::Greater => Grt(t),
        Relation::AtLeast => Geq(t),
    }
}
