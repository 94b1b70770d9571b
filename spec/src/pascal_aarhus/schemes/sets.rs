//! Sets, each of which is one word on EVST.

use std::ops::RangeInclusive;

use super::{Code, Environment, To, known, ln, value};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::Word;
use crate::pascal::syntax::{Expression, Member, Operator, Relation};

const ELEMENTS: RangeInclusive<i64> = 0..=63;

/// Starts from the empty set, and puts each member in. One outside 0 to 63 traps.
///
/// `value([e, …]) = LN 0; SA; value(e); SETBIT; …`
/// `value([a..b]) = LN 0; SA; value(a); value(b); SADI s;`
/// `l₁: DOUBLE; LADI s; LE; JMPF l₂; DOUBLE; SETBIT; PLUSC 1; JMPU l₁; l₂: DELETE`
///
/// - Id: `pascal-aarhus/set`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn constructor(members: &[Member], at: Position, env: &Environment) -> Code {
    members.iter().fold(Code::of("pascal-aarhus/set", at).emit_all([ln(0), Sa]), |own, member| match member {
        Member::One(e) => own.then(value(e, env)).emit(Setbit),
        Member::Range(a, b) => {
            let ([l1, l2], (bn, s, _)) = (env.labels(["range", "ranged"]), env.scratch());
            own.then(value(a, env))
                .then(value(b, env))
                .emit(Sadi(bn, s))
                .label(l1)
                .emit_all([Double, Ladi(bn, s), Le, Jmpf(To(l2)), Double, Setbit, Plusc(1), Jmpu(To(l1))])
                .label(l2)
                .emit(Delete)
        }
    })
}

/// Gives the union or the intersection.
///
/// `value(a + b) = value(a); value(b); OREV`
/// `value(a * b) = value(a); value(b); ANDEV`
///
/// - Id: `pascal-aarhus/set-operation`
/// - Condition: a and b are sets
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn operation(operator: Operator, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    Code::of("pascal-aarhus/set-operation", at)
        .then(value(a, env))
        .then(value(b, env))
        .emit(if operator == Operator::Add { Orev } else { Andev })
}

/// The machine cannot complement a word, so the complement of b is built an element at a time.
///
/// `value(a - b) = value(a); value(b); SEVI s; LN 0; SA; LN 63;`
/// `l₁: DOUBLE; LEVI s; TESTBIT; JMPT l₂; DOUBLE; SETBIT; l₂: PLUSC -1; DOUBLE; LTC 0; JMPF l₁; DELETE; ANDEV`
///
/// - Id: `pascal-aarhus/set-difference`
/// - Condition: a and b are sets
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn difference(a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    let ([l1, l2], (bn, s, _)) = (env.labels(["element", "member"]), env.scratch());
    Code::of("pascal-aarhus/set-difference", at)
        .then(value(a, env))
        .then(value(b, env))
        .emit_all([Sevi(bn, s), ln(0), Sa, ln(*ELEMENTS.end())])
        .label(l1)
        .emit_all([Double, Levi(bn, s), Testbit, Jmpt(To(l2)), Double, Setbit])
        .label(l2)
        .emit_all([Plusc(-1), Double, Ltc(0), Jmpf(To(l1)), Delete, Andev])
}

/// `<>` has `NEEV`, and `>=` has `EXCL`. An inclusion leaves its answer on EVST, from where it is moved.
///
/// `value(a = b) = value(a); value(b); EQEV`
/// `value(a <= b) = value(a); value(b); INCL; LA`
///
/// - Id: `pascal-aarhus/set-comparison`
/// - Condition: a and b are sets
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn comparison(r: Relation, a: &Expression, b: &Expression, at: Position, env: &Environment) -> Code {
    Code::of("pascal-aarhus/set-comparison", at).then(value(a, env)).then(value(b, env)).emit_all(match r {
        Relation::Equal => vec![Eqev],
        Relation::Unequal => vec![Neev],
        Relation::AtMost => vec![Incl, La],
        Relation::AtLeast => vec![Excl, La],
        Relation::Less | Relation::Greater => unreachable!("the checker allows no strict inclusion"),
    })
}

/// Tests for a member. `TESTBIT` traps on a number outside 0 to 63, which is in no set. So unless the element's type
/// rules that out, such a number is replaced by 0 and the set by the empty one.
///
/// `value(c in a) = value(a); TESTBITC c`
/// `value(e in a) = value(e); value(a); TESTBIT`
/// `value(e in a) = value(e); value(a); DOUBLE; DOUBLE; GEC 0; SWITCH; LEC 63; MULT; JMPT l;`
/// `MULTC 0; DOUBLE; SA; ANDEV; l: TESTBIT`
///
/// - Id: `pascal-aarhus/in`
/// - Condition: c is a constant from 0 to 63
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn membership(e: &Expression, a: &Expression, at: Position, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/in", at);
    if let Some(c) = element(e) {
        return own.then(value(a, env)).emit(Testbitc(c));
    }
    let operands = own.then(value(e, env)).then(value(a, env));
    let host = env.program.range(env.program.host(e.ty));
    if host.is_some_and(|(low, high)| ELEMENTS.contains(&low) && ELEMENTS.contains(&high)) {
        return operands.emit(Testbit);
    }
    let [l] = env.labels(["in"]);
    operands
        .emit_all([Double, Double, Gec(0), Switch, Lec(63), Mult, Jmpt(To(l)), Multc(0), Double, Sa, Andev])
        .label(l)
        .emit(Testbit)
}

/// The word of a set whose members are all constant elements.
pub(super) fn known_set(members: &[Member]) -> Option<Word> {
    members.iter().try_fold(0, |set: Word, member| {
        let (low, high) = match member {
            Member::One(e) => (e, e),
            Member::Range(low, high) => (low, high),
        };
        Some((element(low)?..=element(high)?).fold(set, |set, k| set | (1 << k)))
    })
}

fn element(e: &Expression) -> Option<i8> {
    known(e).filter(|&c| ELEMENTS.contains(&c.into())).map(|c| c as i8)
}
