//! Constants, operators and comparisons.

use super::{Code, Environment, Forms, Number, Op, To, known, ln, minus, on_stack, relation, value, with_constant};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::{Level, Word};
use crate::pascal::syntax::{Expression, Operator, Relation};

/// An integer, a truth value, a character or a name from an enumeration is an argument of the instruction.
///
/// `value(n) = LN n`
///
/// - Id: `pascal-aarhus/constant`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn constant(n: i16, at: Position) -> Code {
    Code::of("pascal-aarhus/constant", at).emit(ln(n))
}

/// A real, or a set whose members are constants, lies in the constant segment.
///
/// `value(c) = LEVI 1 k`
///
/// - Id: `pascal-aarhus/long-constant`
/// - Condition: c is at ON k of data segment 1
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, section 4; the code is this project's
/// - Standing: extension
pub(super) fn long_constant(c: Word, at: Position, env: &Environment) -> Code {
    Code::of("pascal-aarhus/long-constant", at).emit(Levi(Level::CONSTANTS, env.constant(vec![c], at)))
}

/// A string lies in the constant segment, with a word for each character.
///
/// `address('…') = LADR 1 k`
///
/// - Id: `pascal-aarhus/string`
/// - Condition: the string starts at ON k of data segment 1
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, section 4; the code is this project's
/// - Standing: extension
pub(super) fn string(text: &[u8], at: Position, env: &Environment) -> Code {
    let k = env.constant(text.iter().copied().map(Word::from).collect(), at);
    Code::of("pascal-aarhus/string", at).emit(Ladr(Level::CONSTANTS, k))
}

/// Likewise `-`, `*`, `div` and `mod`, with `MINUS`, `MULT`, `DIV` and `REM`. A constant on the right becomes the
/// argument, and one that is subtracted is added with the other sign.
///
/// `value(a + b) = value(a); value(b); PLUS`
/// `value(a + c) = value(a); PLUSC c`
/// `value(a - c) = value(a); PLUSC -c`
///
/// - Id: `pascal-aarhus/arithmetic`
/// - Condition: a and b are integers, and c is a constant that fits a byte
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn arithmetic(operator: Operator, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let forms: Forms = match operator {
        Operator::Add => (Plus, Plusc),
        Operator::Subtract => (Minus, Minusc),
        Operator::Multiply => (Mult, Multc),
        Operator::Divide => (Div, Divc),
        Operator::Modulo => (Rem, Remc),
        Operator::And | Operator::Or => return logic(operator, a, b, at, env),
    };
    let own = Code::of("pascal-aarhus/arithmetic", at).then(value(a, env));
    match known(b) {
        Some(c) if operator == Operator::Subtract => own.emit_all(minus(c.into())),
        Some(c) => own.emit_all(with_constant(forms, c)),
        None => own.then(value(b, env)).emit(on_stack(forms)),
    }
}

/// Likewise `-`, `*` and `/`, with `MINUSEV`, `MULTEV` and `DIVEV`.
///
/// `value(a + b) = value(a); value(b); PLUSEV`
///
/// - Id: `pascal-aarhus/real-arithmetic`
/// - Condition: a and b are reals
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn real_arithmetic(
    operator: Operator,
    a: &Expression,
    b: &Expression,
    at: Position,
    env: &Environment,
) -> Code {
    Code::of("pascal-aarhus/real-arithmetic", at).then(value(a, env)).then(value(b, env)).emit(match operator {
        Operator::Add => Plusev,
        Operator::Subtract => Minusev,
        Operator::Multiply => Multev,
        Operator::Divide => Divev,
        Operator::Modulo | Operator::And | Operator::Or => unreachable!("the checker allows these on no real"),
    })
}

/// Evaluates both operands, as the translation to the P-machine does. ADST has no logical operators, so the truth
/// values are multiplied or added.
///
/// `value(a and b) = value(a); value(b); MULT`
/// `value(a or b) = value(a); value(b); PLUS; NEC 0`
///
/// - Id: `pascal-aarhus/logic`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
fn logic(operator: Operator, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let operands = Code::of("pascal-aarhus/logic", at).then(value(a, env)).then(value(b, env));
    if operator == Operator::And { operands.emit(Mult) } else { operands.emit_all([Plus, Nec(0)]) }
}

/// Likewise the other five relations.
///
/// `value(a < b) = value(a); value(b); LT`
/// `value(a < c) = value(a); LTC c`
///
/// - Id: `pascal-aarhus/comparison`
/// - Condition: a and b are ordinals, and c is a constant that fits a byte
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn comparison(r: Relation, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/comparison", at).then(value(a, env));
    match known(b) {
        Some(c) => own.emit_all(with_constant(relation(r), c)),
        None => own.then(value(b, env)).emit(on_stack(relation(r))),
    }
}

/// Likewise the other relations. `EQEV` and `NEEV` compare bits, so 0 is added to their operands, which turns -0.0 into
/// 0.0.
///
/// `value(a < b) = value(a); value(b); LTEV`
/// `value(a = b) = value(a); FLOATC 0; PLUSEV; value(b); FLOATC 0; PLUSEV; EQEV`
///
/// - Id: `pascal-aarhus/real-comparison`
/// - Condition: a and b are reals
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn real_comparison(r: Relation, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let (plain_zero, compare): (&[Op], Op) = match r {
        Relation::Equal => (&[Floatc(0), Plusev], Eqev),
        Relation::Unequal => (&[Floatc(0), Plusev], Neev),
        Relation::Less => (&[], Ltev),
        Relation::AtMost => (&[], Leev),
        Relation::Greater => (&[], Gtev),
        Relation::AtLeast => (&[], Geev),
    };
    let operand = |own: Code, e| own.then(value(e, env)).emit_all(plain_zero.iter().copied());
    [a, b].into_iter().fold(Code::of("pascal-aarhus/real-comparison", at), operand).emit(compare)
}

/// `<>` has `NEV`.
///
/// `value(a = b) = address(a); address(b); EQV n`
///
/// - Id: `pascal-aarhus/string-equality`
/// - Condition: a and b are strings of n characters
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn string_equality(r: Relation, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let n = Number(env.layout.size(a.ty) as i16);
    Code::of("pascal-aarhus/string-equality", at)
        .then(value(a, env))
        .then(value(b, env))
        .emit(if r == Relation::Equal { Eqv(n) } else { Nev(n) })
}

/// Moves along both strings while they agree, and compares the characters where that ends. Likewise `<=`, `>` and `>=`.
///
/// `value(a < b) = address(a); address(b); SADI t; SADI s; LN n-1;`
/// `l₁: DOUBLE; GTC 0; JMPF l₂; LADI s; LADI t; EQV 1; JMPF l₂;`
/// `LADI s; PLUSC 1; SADI s; LADI t; PLUSC 1; SADI t; PLUSC -1; JMPU l₁;`
/// `l₂: DELETE; LADI s; LAD; LADI t; LAD; LT`
///
/// - Id: `pascal-aarhus/string-order`
/// - Condition: a and b are strings of n characters
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn string_order(r: Relation, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let ([l1, l2], (bn, s, t)) = (env.labels(["agree", "differ"]), env.scratch());
    Code::of("pascal-aarhus/string-order", at)
        .then(value(a, env))
        .then(value(b, env))
        .emit_all([Sadi(bn, t), Sadi(bn, s), ln(env.layout.size(a.ty) - 1)])
        .label(l1)
        .emit_all([Double, Gtc(0), Jmpf(To(l2)), Ladi(bn, s), Ladi(bn, t), Eqv(Number(1)), Jmpf(To(l2))])
        .emit_all([s, t].into_iter().flat_map(|on| [Ladi(bn, on), Plusc(1), Sadi(bn, on)]))
        .emit_all([Plusc(-1), Jmpu(To(l1))])
        .label(l2)
        .emit_all([Delete, Ladi(bn, s), Lad, Ladi(bn, t), Lad, on_stack(relation(r))])
}
