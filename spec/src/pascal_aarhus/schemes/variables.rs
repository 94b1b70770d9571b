//! Variables: their addresses, their values, and assignment to them.

use super::{Code, Environment, Number, code, minus, value, with_constant};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::Level;
use crate::pascal::syntax::{Dimension, Expression, Place, Selector, Statement, VariableId, VariableKind};

/// Loads a variable, or a field of one, by its BN and ON. What takes a subscript or a `var` parameter to reach is
/// loaded through its address. A real or a set has `LEVI` and `LEV`.
///
/// `value(x) = LADI x̂`
/// `value(x) = address(x); LAD`
///
/// - Id: `pascal-aarhus/variable`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn variable(x: &Place, env: &Environment) -> Code {
    let (own, wide) = (Code::of("pascal-aarhus/variable", x.position), env.is_wide(x.ty));
    match direct(x, env) {
        Some((bn, on)) => own.emit(if wide { Levi(bn, on) } else { Ladi(bn, on) }),
        None => own.then(address(x, env)).emit(if wide { Lev } else { Lad }),
    }
}

/// Computes the subscripts first and adds the variable's address last. The fields' offsets and the lower bounds are
/// constant, so they go into its ON as k. A lower bound that could make the sum pass 16 bits is subtracted from its
/// subscript instead. Nothing is checked, and there is no `MULTC 1`. The word of a `var` parameter holds an address, so
/// `LADI â; PLUSC k` stands for its `LADR`.
///
/// `address(x.f) = LADR x̂+k`
/// `address(a[i, j]) = value(i); MULTC g₁; value(j); MULTC g₂; PLUS; LADR â+k; PLUS`
///
/// - Id: `pascal-aarhus/address`
/// - Condition: component i of a lies (i - u)·g words into it
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn address(x: &Place, env: &Environment) -> Code {
    let mut own = Code::of("pascal-aarhus/address", x.position);
    let (mut k, mut terms) = (0, 0);
    let mut room = i64::from(i16::MAX) - env.layout.size(env.program[x.variable].ty);
    for selector in &x.selectors {
        match selector {
            Selector::Field { record, field } => k += env.layout.field(*record, *field),
            Selector::Dereference => return env.unsupported(x.position, "pointers"),
            Selector::Index { array, subscripts } => {
                for (i, Dimension { low: u, high: o, element }) in subscripts.iter().zip(env.program.dimensions(*array))
                {
                    let g = env.layout.size(element);
                    own = own.then(value(i, env));
                    if u >= 0 && o * g <= room {
                        (k, room) = (k - u * g, room - o * g);
                    } else if u != 0 {
                        own = own.emit_all(minus(u));
                    }
                    own = own.emit_all(if g == 1 { Vec::new() } else { with_constant((Mult, Multc), g) });
                    own = own.emit_all((terms > 0).then_some(Plus));
                    terms += 1;
                }
            }
        }
    }
    let (bn, on) = env.locate(x.variable);
    let base = match env.program[x.variable].kind {
        VariableKind::Reference if k == 0 => vec![Ladi(bn, on)],
        VariableKind::Reference => [vec![Ladi(bn, on)], with_constant((Plus, Plusc), k)].concat(),
        VariableKind::Value | VariableKind::Dynamic(_) => vec![Ladr(bn, (i64::from(on) + k) as i16)],
    };
    own.emit_all(base).emit_all((terms > 0).then_some(Plus))
}

/// Stores by BN and ON where that can be done. Otherwise the address is computed before the value. A real or a set has
/// `SEVI` and `SEV`.
///
/// `code(x := e) = value(e); SADI x̂`
/// `code(x := e) = address(x); value(e); SAD`
///
/// - Id: `pascal-aarhus/assignment`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn assignment(x: &Place, e: Code, at: Position, env: &Environment) -> Code {
    let (own, wide) = (Code::of("pascal-aarhus/assignment", at), env.is_wide(x.ty));
    match direct(x, env) {
        Some((bn, on)) => own.then(e).emit(if wide { Sevi(bn, on) } else { Sadi(bn, on) }),
        None => own.then(address(x, env)).then(e).emit(if wide { Sev } else { Sad }),
    }
}

/// Assigns an array, a record or a string. `SADV` wants the destination on top.
///
/// `code(x := y) = address(x); address(y); SWITCH; SADV n`
///
/// - Id: `pascal-aarhus/copy`
/// - Condition: x takes n words
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn copy(x: &Place, y: &Expression, at: Position, env: &Environment) -> Code {
    let n = Number(env.layout.size(x.ty) as i16);
    Code::of("pascal-aarhus/copy", at).then(address(x, env)).then(value(y, env)).emit_all([Switch, Sadv(n)])
}

/// Computes the record's address once. The body reaches its fields as it would those of a `var` parameter.
///
/// `code(with r do S) = address(r); SADI ŵ; code(S)`
///
/// - Id: `pascal-aarhus/with`
/// - Condition: w is a word of the data segment
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn with(alias: VariableId, r: &Place, body: &Statement, env: &Environment) -> Code {
    let (bn, on) = env.locate(alias);
    Code::of("pascal-aarhus/with", r.position).then(address(r, env)).emit(Sadi(bn, on)).then(code(body, env))
}

/// The BN and ON of a place, if they are constant.
pub(super) fn direct(x: &Place, env: &Environment) -> Option<(Level, i16)> {
    let start = (env.program[x.variable].kind == VariableKind::Value).then(|| env.locate(x.variable))?;
    x.selectors.iter().try_fold(start, |(bn, on), selector| match selector {
        Selector::Field { record, field } => Some((bn, on.wrapping_add(env.layout.field(*record, *field) as i16))),
        Selector::Index { .. } | Selector::Dereference => None,
    })
}
