//! Schemes 10 and 12 to 16, and the `for` and `case` statements.

use std::collections::HashMap;

use super::expressions::variable;
use super::{Environment, I, OUT_OF_RANGE, PCode, code, code_l, code_number, code_r, convert, ldc_i};
use crate::pascal::syntax::{Arm, Direction, Expression, Place, Statement};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;
use crate::{Label, Position};

/// Stores a value in a variable. The row does not check the value against a subrange.
///
/// `code(x := e) ρ = code_L x ρ; code_R e ρ; sto T`
///
/// - Id: `pascal/assignment`
/// - Condition: x is a variable of type T
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 10, p. 13
pub(super) fn assignment(x: &Place, e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/assignment", at).then(code_l(x, rho)).then(code_r(e, rho)).emit(Sto(rho.t(x.ty)))
}

/// Runs one of two statements.
///
/// `code(if e then st₁ else st₂ fi) ρ = code_R e ρ; fjp l₁; code st₁ ρ; ujp l₂; l₁: code st₂ ρ; l₂:`
///
/// - Id: `pascal/if-else`
/// - Condition: type(e) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 12, p. 14
pub(super) fn if_else(e: &Expression, st1: &Statement, st2: &Statement, at: Position, rho: &Environment) -> PCode {
    let [l1, l2] = rho.labels(["else", "fi"]);
    let test = PCode::of("pascal/if-else", at).then(code_r(e, rho)).emit(Fjp(l1));
    test.then(code(st1, rho)).emit(Ujp(l2)).label(l1).then(code(st2, rho)).label(l2)
}

/// Runs a statement or skips it.
///
/// `code(if e then st fi) ρ = code_R e ρ; fjp l; code st ρ; l:`
///
/// - Id: `pascal/if`
/// - Condition: type(e) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 13, p. 14
pub(super) fn if_then(e: &Expression, st: &Statement, at: Position, rho: &Environment) -> PCode {
    let [l] = rho.labels(["fi"]);
    PCode::of("pascal/if", at).then(code_r(e, rho)).emit(Fjp(l)).then(code(st, rho)).label(l)
}

/// Tests before each round.
///
/// `code(while e do st od) ρ = l₁: code_R e ρ; fjp l₂; code st ρ; ujp l₁; l₂:`
///
/// - Id: `pascal/while`
/// - Condition: type(e) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 14, p. 14
pub(super) fn while_do(e: &Expression, st: &Statement, at: Position, rho: &Environment) -> PCode {
    let [l1, l2] = rho.labels(["while", "od"]);
    let test = PCode::of("pascal/while", at).label(l1).then(code_r(e, rho)).emit(Fjp(l2));
    test.then(code(st, rho)).emit(Ujp(l1)).label(l2)
}

/// Tests after each round.
///
/// `code(repeat st until e) ρ = l: code st ρ; code_R e ρ; fjp l`
///
/// - Id: `pascal/repeat`
/// - Condition: type(e) = b
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 15, p. 14
pub(super) fn repeat(st: &Statement, e: &Expression, rho: &Environment) -> PCode {
    let [l] = rho.labels(["repeat"]);
    PCode::of("pascal/repeat", e.position).label(l).then(code(st, rho)).then(code_r(e, rho)).emit(Fjp(l))
}

/// Runs statements one after the other.
///
/// `code(st₁; st₂) ρ = code st₁ ρ; code st₂ ρ`
///
/// - Id: `pascal/sequence`
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 16, p. 15
pub(super) fn sequence(statements: &[Statement], rho: &Environment) -> PCode {
    PCode::empty().then_all(statements.iter().map(|st| code(st, rho)))
}

/// Counts up to a limit that is evaluated once. The test comes before the step, so the limit may be `maxint`. `downto`
/// has `geq`, `grt` and `dec`. Booleans and characters are stepped as integers, between two `conv`.
///
/// `code(for x := e₁ to e₂ do st) ρ = code_L x ρ; code_R e₁ ρ; code_R e₂ ρ; str T 0 s; sto T;`
/// `code_R x ρ; lod T 0 s; leq T; fjp l₂; l₁: code st ρ; code_R x ρ; lod T 0 s; les T; fjp l₂;`
/// `code_L x ρ; code_R x ρ; inc i 1; sto T; ujp l₁; l₂:`
///
/// - Id: `pascal/for`
/// - Condition: x is a variable of the ordinal type T, and s is a scratch cell
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn for_do(
    x: &Place,
    e1: &Expression,
    direction: Direction,
    e2: &Expression,
    st: &Statement,
    rho: &Environment,
) -> PCode {
    let ([l1, l2], s, tag, t) = (rho.labels(["for", "od"]), rho.scratch(1), rho.tag(x.ty), rho.t(x.ty));
    let (enter, go_on, step) = match direction {
        Direction::Up => (Leq(t), Les(t), Inc(I, 1)),
        Direction::Down => (Geq(t), Grt(t), Dec(I, 1)),
    };
    let own = || PCode::of("pascal/for", x.position);
    let test = |comparison| own().then(variable(x, rho)).emit_all([Lod(t, 0, s), comparison, Fjp(l2)]);
    let start = own().then(code_l(x, rho)).then(code_r(e1, rho)).then(code_r(e2, rho)).emit_all([Str(t, 0, s), Sto(t)]);
    let step = [convert(tag, Tag::Integer), Some(step), convert(Tag::Integer, tag)].into_iter().flatten();
    let next = own().then(code_l(x, rho)).then(variable(x, rho)).emit_all(step).emit_all([Sto(t), Ujp(l1)]);
    start.then(test(enter)).label(l1).then(code(st, rho)).then(test(go_on)).then(next).label(l2)
}

/// Jumps through a table that follows the arms, in reverse order. `dec` is left out if u is 0. The entry of a value
/// between u and o that labels no arm leads to `ldc i 0; chk 1 0`, before the table, which traps.
///
/// `code(case e of u: st_u; …; o: st_o end) ρ = code_R e ρ; chk u o; dec i u; neg i; ixj q;`
/// `l_u: code st_u ρ; ujp l; …; l_o: code st_o ρ; ujp l; ujp l_o; …; q: ujp l_u; l:`
///
/// - Id: `pascal/case`
/// - Condition: the labels lie close together, from u to o
/// - Source: Wilhelm and Maurer, *Compiler Design*, the use of `ixj`, table 2.5, p. 17
/// - Standing: convention
pub(super) fn case(e: &Expression, arms: &[Arm], (u, o): (i64, i64), at: Position, rho: &Environment) -> PCode {
    let [q, gap, l] = rho.labels(["table", "gap", "esac"]);
    let own = || PCode::of("pascal/case", at);
    let jump = own().then(code_number(e, "pascal/case", rho)).emit(Chk(u, o)).emit_all((u != 0).then_some(Dec(I, u)));
    let (bodies, targets) = labelled(arms, own().emit_all([Neg(I), Ixj(q)]), l, rho);
    let targets: HashMap<i64, Label> = targets.into_iter().collect();
    let complete = targets.len() as i64 == o - u + 1;
    let trap = if complete { own() } else { own().label(gap).emit_all([ldc_i(0), OUT_OF_RANGE]) };
    let entry = |value| Ujp(targets.get(&value).copied().unwrap_or(gap));
    jump.then(bodies).then(trap).emit_all((u..o).rev().map(|below| entry(below + 1))).label(q).emit(entry(u)).label(l)
}

/// Compares the selector with each label in turn, where the labels lie too far apart for a table or there is an
/// `otherwise` part. Without one, `lod i 0 s; chk 1 0` stands for it and traps.
///
/// `code(case e of c₁: st₁; … otherwise st end) ρ = code_R e ρ; str i 0 s;`
/// `lod i 0 s; ldc i c₁; neq i; fjp l₁; …; code st ρ; ujp l; l₁: code st₁ ρ; ujp l; …; l:`
///
/// - Id: `pascal/case-search`
/// - Condition: s is a scratch cell
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn case_search(
    e: &Expression,
    arms: &[Arm],
    otherwise: Option<&Statement>,
    at: Position,
    rho: &Environment,
) -> PCode {
    let ([l], s) = (rho.labels(["esac"]), rho.scratch(1));
    let own = || PCode::of("pascal/case-search", at);
    let select = own().then(code_number(e, "pascal/case-search", rho)).emit(Str(I, 0, s));
    let (bodies, targets) = labelled(arms, own(), l, rho);
    let tests = targets.into_iter().flat_map(|(c, arm)| [Lod(I, 0, s), ldc_i(c), Neq(I), Fjp(arm)]);
    let rest = otherwise.map_or_else(|| own().emit_all([Lod(I, 0, s), OUT_OF_RANGE]), |st| code(st, rho));
    select.emit_all(tests).then(rest).emit(Ujp(l)).then(bodies).label(l)
}

/// Appends the arms, each with a label before it and a jump to `end` after it. Also gives each value's label.
fn labelled(arms: &[Arm], mut so_far: PCode, end: Label, rho: &Environment) -> (PCode, Vec<(i64, Label)>) {
    let mut targets = Vec::new();
    for arm in arms {
        let [l] = rho.labels(["arm"]);
        targets.extend(arm.labels.iter().map(|&value| (value, l)));
        so_far = so_far.label(l).then(code(&arm.body, rho)).emit(Ujp(end));
    }
    (so_far, targets)
}
