//! Signs, `not` and the standard functions.

use super::{Code, Environment, Op, To, known, value};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::Level;
use crate::pascal::syntax::Expression;

/// Serves whatever one instruction does: `-` by `NEG` or `NEGEV`, `abs` by `ABS` or `ABSEV`, `not` by `NON`, `odd` by
/// `ODD`, `trunc` by `FIX`, `succ` by `PLUSC 1` and `pred` by `PLUSC -1`. `ord` and `chr` need none.
///
/// `value(abs(e)) = value(e); ABS`
///
/// - Id: `pascal-aarhus/function`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn function(instruction: Option<Op>, e: &Expression, at: Position, env: &Environment) -> Code {
    Code::of("pascal-aarhus/function", at).then(value(e, env)).emit_all(instruction)
}

/// Converts an integer that stands where a real is needed.
///
/// `value(e) = value(e); FLOAT`
/// `value(c) = FLOATC c`
///
/// - Id: `pascal-aarhus/float`
/// - Condition: e is an integer, and c is a constant that fits a byte
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn float(e: &Expression, at: Position, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/float", at);
    match known(e).and_then(|c| i8::try_from(c).ok()) {
        Some(c) => own.emit(Floatc(c)),
        None => own.then(value(e, env)).emit(Float),
    }
}

/// Evaluates its argument once. EVST has no `DOUBLE`, so a real goes through a scratch word.
///
/// `value(sqr(e)) = value(e); DOUBLE; MULT`
/// `value(sqr(e)) = value(e); SEVI s; LEVI s; LEVI s; MULTEV`
///
/// - Id: `pascal-aarhus/sqr`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn sqr(e: &Expression, at: Position, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/sqr", at).then(value(e, env));
    if env.is_wide(e.ty) { own.emit_all(double_real(env)).emit(Multev) } else { own.emit_all([Double, Mult]) }
}

/// Gives the nearest integer. A half goes away from zero.
///
/// `value(round(e)) = value(e); SEVI s; LEVI s; LEVI s; FLOATC 0; LTEV; LEVI 1 k; JMPF l; NEGEV; l: PLUSEV; FIX`
///
/// - Id: `pascal-aarhus/round`
/// - Condition: 0.5 is at ON k of data segment 1
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn round(e: &Expression, at: Position, env: &Environment) -> Code {
    let ([l], k) = (env.labels(["round"]), env.constant(vec![0.5f64.to_bits().cast_signed()], at));
    Code::of("pascal-aarhus/round", at)
        .then(value(e, env))
        .emit_all(double_real(env))
        .emit_all([Floatc(0), Ltev, Levi(Level::CONSTANTS, k), Jmpf(To(l)), Negev])
        .label(l)
        .emit_all([Plusev, Fix])
}

fn double_real(env: &Environment) -> [Op; 3] {
    let (bn, s, _) = env.scratch();
    [Sevi(bn, s), Levi(bn, s), Levi(bn, s)]
}
