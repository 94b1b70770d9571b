//! The structured statements.

use std::collections::HashMap;

use super::variables::{address, direct, variable};
use super::{Code, Environment, Op, To, code, minus, on_stack, relation, value, with_constant};
use crate::aarhus::Instruction::*;
use crate::pascal::syntax::{Arm, Direction, Expression, Place, Relation, Statement};
use crate::pascal_aarhus::Argument::{Distance, Far};
use crate::{Label, Position};

/// Runs one statement after the other.
///
/// `code(S; T) = code(S); code(T)`
///
/// - Id: `pascal-aarhus/sequence`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn sequence(statements: &[Statement], env: &Environment) -> Code {
    Code::empty().then_all(statements.iter().map(|statement| code(statement, env)))
}

/// Runs one statement or the other.
///
/// `code(if e then S) = value(e); JMPF l; code(S); l:`
/// `code(if e then S else T) = value(e); JMPF l₁; code(S); JMPU l₂; l₁: code(T); l₂:`
///
/// - Id: `pascal-aarhus/if`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn if_statement(
    e: &Expression,
    yes: &Statement,
    no: Option<&Statement>,
    at: Position,
    env: &Environment,
) -> Code {
    let [l1, l2] = env.labels(["else", "fi"]);
    let test = Code::of("pascal-aarhus/if", at).then(value(e, env));
    match no {
        None => test.emit(Jmpf(To(l2))).then(code(yes, env)),
        Some(no) => test.emit(Jmpf(To(l1))).then(code(yes, env)).emit(Jmpu(To(l2))).label(l1).then(code(no, env)),
    }
    .label(l2)
}

/// Tests before each round.
///
/// `code(while e do S) = l₁: value(e); JMPF l₂; code(S); JMPU l₁; l₂:`
///
/// - Id: `pascal-aarhus/while`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn while_loop(e: &Expression, body: &Statement, at: Position, env: &Environment) -> Code {
    let [l1, l2] = env.labels(["while", "od"]);
    Code::of("pascal-aarhus/while", at)
        .label(l1)
        .then(value(e, env))
        .emit(Jmpf(To(l2)))
        .then(code(body, env))
        .emit(Jmpu(To(l1)))
        .label(l2)
}

/// Tests after each round.
///
/// `code(repeat S until e) = l: code(S); value(e); JMPF l`
///
/// - Id: `pascal-aarhus/repeat`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn repeat_loop(body: &Statement, e: &Expression, env: &Environment) -> Code {
    let [l] = env.labels(["repeat"]);
    Code::of("pascal-aarhus/repeat", e.position).label(l).then(code(body, env)).then(value(e, env)).emit(Jmpf(To(l)))
}

/// A `for` statement, but for its limit.
#[derive(Clone, Copy)]
pub(super) struct Counting<'a> {
    pub(super) control: &'a Place,
    pub(super) first: &'a Expression,
    pub(super) direction: Direction,
    pub(super) body: &'a Statement,
}

/// What differs between `to` and `downto`.
struct Course {
    step: i8,
    /// How a value that is not past the limit compares with it.
    within: Relation,
    /// How a value that is before the limit compares with it.
    before: Relation,
}

impl Counting<'_> {
    fn course(self) -> Course {
        match self.direction {
            Direction::Up => Course { step: 1, within: Relation::AtMost, before: Relation::Less },
            Direction::Down => Course { step: -1, within: Relation::AtLeast, before: Relation::Greater },
        }
    }

    /// Whether the number after `limit` fits ADST.
    pub(super) fn can_pass(self, limit: i16) -> bool {
        limit.checked_add(self.course().step.into()).is_some()
    }

    /// Appends `SADI x̂; code(S); LADI x̂`.
    fn round(self, own: Code, env: &Environment) -> Code {
        let own = match direct(self.control, env) {
            Some((bn, on)) => own.emit(Sadi(bn, on)),
            None => own.then(address(self.control, env)).emit_all([Switch, Sad]),
        };
        own.then(code(self.body, env)).then(variable(self.control, env))
    }
}

/// Keeps the next value on ADST, and stores it only if it has not passed the limit. `downto` has `GEC` and `PLUSC -1`.
///
/// `code(for x := e to c do S) = value(e); l₁: DOUBLE; LEC c; JMPF l₂;`
/// `SADI x̂; code(S); LADI x̂; PLUSC 1; JMPU l₁; l₂: DELETE`
///
/// - Id: `pascal-aarhus/for`
/// - Condition: c is a constant, and c + 1 fits 16 bits
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn for_loop(counting: Counting, c: i16, at: Position, env: &Environment) -> Code {
    let ([l1, l2], Course { step, within, .. }) = (env.labels(["for", "od"]), counting.course());
    let start = Code::of("pascal-aarhus/for", at).then(value(counting.first, env));
    let test = start.label(l1).emit(Double).emit_all(with_constant(relation(within), c)).emit(Jmpf(To(l2)));
    counting.round(test, env).emit_all([Plusc(step), Jmpu(To(l1))]).label(l2).emit(Delete)
}

/// Evaluates the limit once. The test comes before the step, so the limit may be `maxint`. `downto` has `GE`, `GT` and
/// `PLUSC -1`.
///
/// `code(for x := a to b do S) = value(a); value(b); SADI ŵ; DOUBLE; LADI ŵ; LE; JMPF l₂;`
/// `l₁: SADI x̂; code(S); LADI x̂; DOUBLE; LADI ŵ; LT; JMPF l₂; PLUSC 1; JMPU l₁; l₂: DELETE`
///
/// - Id: `pascal-aarhus/for-limit`
/// - Condition: w is a word of the data segment
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn for_limit(counting: Counting, b: &Expression, at: Position, env: &Environment) -> Code {
    let ([l1, l2], (bn, w)) = (env.labels(["for", "od"]), env.reserve());
    let Course { step, within, before } = counting.course();
    let test = |r| [Double, Ladi(bn, w), on_stack(relation(r)), Jmpf(To(l2))];
    let start = Code::of("pascal-aarhus/for-limit", at).then(value(counting.first, env)).then(value(b, env));
    let rounds = counting.round(start.emit(Sadi(bn, w)).emit_all(test(within)).label(l1), env);
    rounds.emit_all(test(before)).emit_all([Plusc(step), Jmpu(To(l1))]).label(l2).emit(Delete)
}

/// Jumps through a table that follows the arms. Each `JMPU` is long and starts at an even address, so that it takes
/// four bytes. There is no `PLUSC 0`, a value between u and o that labels no arm leads to the end, and one outside is
/// not checked.
///
/// `code(case e of u: S; …; o: T end) = value(e); PLUSC -u; MULTC 4; LN q-j; PLUS; j: JMP; JMPU l;`
/// `l_u: code(S); JMPU l; …; l_o: code(T); JMPU l; q: JMPU l_u; …; JMPU l_o; l:`
///
/// - Id: `pascal-aarhus/case`
/// - Condition: the labels lie close together, from u to o
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn case(e: &Expression, arms: &[Arm], (u, o): (i64, i64), at: Position, env: &Environment) -> Code {
    let [j, q, l] = env.labels(["case", "table", "esac"]);
    let own = || Code::of("pascal-aarhus/case", at);
    let index = own().then(value(e, env)).emit_all(if u == 0 { Vec::new() } else { minus(u) });
    let jump = index.emit_all([Multc(4), Ln(Distance(q, j)), Plus]).label(j).emit_all([Jmp, Jmpu(Far(l))]);
    let (bodies, targets) = labelled(arms, own(), None, Jmpu(Far(l)), env);
    let targets: HashMap<_, _> = targets.into_iter().collect();
    let table = (u..=o).map(|c| Jmpu(Far(targets.get(&c).copied().unwrap_or(l))));
    jump.then(bodies).label(q).emit_all(table).label(l)
}

/// Compares the selector with each label in turn, where the labels lie too far apart for a table or there is an
/// `otherwise` part.
///
/// `code(case e of c: S; … otherwise T end) = value(e); DOUBLE; EQC c; JMPT l_c; …; DELETE; code(T); JMPU l;`
/// `l_c: DELETE; code(S); JMPU l; …; l:`
///
/// - Id: `pascal-aarhus/case-search`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn case_search(
    e: &Expression,
    arms: &[Arm],
    otherwise: Option<&Statement>,
    at: Position,
    env: &Environment,
) -> Code {
    let [l] = env.labels(["esac"]);
    let own = || Code::of("pascal-aarhus/case-search", at);
    let selector = own().then(value(e, env));
    let (bodies, targets) = labelled(arms, own(), Some(Delete), Jmpu(To(l)), env);
    let test = |own: Code, (c, arm)| own.emit(Double).emit_all(with_constant((Eq, Eqc), c)).emit(Jmpt(To(arm)));
    let rest = own().emit(Delete).then_all(otherwise.map(|statement| code(statement, env))).emit(Jmpu(To(l)));
    targets.into_iter().fold(selector, test).then(rest).then(bodies).label(l)
}

/// Appends each arm, between a label and `leave`. Also gives each value's label.
fn labelled(arms: &[Arm], mut own: Code, first: Option<Op>, leave: Op, env: &Environment) -> (Code, Vec<(i64, Label)>) {
    let mut targets = Vec::new();
    for Arm { labels, body } in arms {
        let [arm] = env.labels(["arm"]);
        own = own.label(arm).emit_all(first).then(code(body, env)).emit(leave);
        targets.extend(labels.iter().map(|&c| (c, arm)));
    }
    (own, targets)
}
