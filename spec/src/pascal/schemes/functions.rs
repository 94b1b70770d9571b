//! The standard functions, which the tables leave out.

use super::library::{Body, Routine};
use super::{Environment, I, OUT_OF_RANGE, Op, PCode, R, code_number, code_r, convert, ldc_i, ldc_r};
use crate::Position;
use crate::pascal::syntax::{Expression, TypeId};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;

/// Serves `ord`, `chr`, `trunc`, and an integer that stands for a real. `chr` checks its argument first, and where the
/// two types have one tag there is no `conv`.
///
/// `code_R(f(e)) ρ = code_R e ρ; conv T₁ T₂`
/// `code_R(chr(e)) ρ = code_R e ρ; chk 0 255; conv i c`
///
/// - Id: `pascal/conversion`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn conversion(e: &Expression, to: TypeId, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/conversion", at)
        .then(code_r(e, rho))
        .emit_all(check(to, rho))
        .emit_all(convert(rho.tag(e.ty), rho.tag(to)))
}

/// Gives a number without its sign.
///
/// `code_R(abs(e)) ρ = code_R e ρ; dpl N; ldc N 0; les N; fjp l; neg N; l:`
///
/// - Id: `pascal/abs`
/// - Condition: type(e) = N
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn abs(e: &Expression, at: Position, rho: &Environment) -> PCode {
    let ([l], n) = (rho.labels(["abs"]), rho.t(e.ty));
    let zero = if n == R { ldc_r(0.0) } else { ldc_i(0) };
    PCode::of("pascal/abs", at).then(code_r(e, rho)).emit_all([Dpl(n), zero, Les(n), Fjp(l), Neg(n)]).label(l)
}

/// Squares a number, which is evaluated once.
///
/// `code_R(sqr(e)) ρ = code_R e ρ; dpl N; mul N`
///
/// - Id: `pascal/sqr`
/// - Condition: type(e) = N
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn sqr(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/sqr", at).then(code_r(e, rho)).emit_all([Dpl(rho.t(e.ty)), Mul(rho.t(e.ty))])
}

/// Gives a square root, by a library routine that applies Heron's rule from above until the estimate stops falling. The
/// result may be off in its last bit. A negative number traps.
///
/// `code_R(sqrt(e)) ρ = mst 0; code_R e ρ; cup 1 sqrt`
///
/// - Id: `pascal/sqrt`
/// - Condition: type(e) = r
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn sqrt(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/sqrt", at).emit(Mst(0)).then(code_r(e, rho)).emit(Routine::Root.call())
}

/// The routine `sqrt(x)`.
pub(super) fn root_routine(body: Body) -> Body {
    let [root, x, next] = [0, 5, 6];
    let improve =
        [Lod(R, 0, root), Lod(R, 0, x), Lod(R, 0, root), Div(R), Add(R), ldc_r(2.0), Div(R), Dpl(R), Str(R, 0, next)];
    body.when([Lod(R, 0, x), ldc_r(0.0), Les(R)], |body| body.emit([ldc_i(0), OUT_OF_RANGE]))
        .emit([Lod(R, 0, x), Str(R, 0, root)])
        .when([Lod(R, 0, x), ldc_r(0.0), Grt(R)], |body| {
            body.emit([Lod(R, 0, x), ldc_r(1.0), Add(R), Str(R, 0, root)])
                .whilst(improve.into_iter().chain([Lod(R, 0, root), Les(R)]), |body| {
                    body.emit([Lod(R, 0, next), Str(R, 0, root)])
                })
        })
}

/// An integer is odd if halving and doubling it does not bring it back.
///
/// `code_R(odd(e)) ρ = code_R e ρ; dpl i; ldc i 2; div i; ldc i 2; mul i; neq i`
///
/// - Id: `pascal/odd`
/// - Condition: type(e) = i
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn odd(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/odd", at).then(code_r(e, rho)).emit_all([Dpl(I), ldc_i(2), Div(I), ldc_i(2), Mul(I), Neq(I)])
}

/// Serves `succ`, and `pred` with `dec`. An integer needs neither the conversions nor the check.
///
/// `code_R(succ(e)) ρ = code_R e ρ; conv T i; inc i 1; chk u o; conv i T`
///
/// - Id: `pascal/neighbour`
/// - Condition: e has an ordinal type whose host runs from u to o
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn neighbour(step: Op, e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/neighbour", at)
        .then(code_number(e, "pascal/neighbour", rho))
        .emit(step)
        .emit_all(check(rho.program.host(e.ty), rho))
        .emit_all(convert(Tag::Integer, rho.tag(e.ty)))
}

/// Gives the nearest integer. A half goes away from zero.
///
/// `code_R(round(e)) ρ = code_R e ρ; dpl r; ldc r 0; les r; fjp l₁; ldc r 0.5; sub r; ujp l₂;`
/// `l₁: ldc r 0.5; add r; l₂: conv r i`
///
/// - Id: `pascal/round`
/// - Condition: type(e) = r
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn round(e: &Expression, at: Position, rho: &Environment) -> PCode {
    let [l1, l2] = rho.labels(["positive", "round"]);
    PCode::of("pascal/round", at)
        .then(code_r(e, rho))
        .emit_all([Dpl(R), ldc_r(0.0), Les(R), Fjp(l1), ldc_r(0.5), Sub(R), Ujp(l2)])
        .label(l1)
        .emit_all([ldc_r(0.5), Add(R)])
        .label(l2)
        .emit(Conv(Tag::Real, Tag::Integer))
}

/// The check that an integer is the number of a value of this type, if some are not.
fn check(ty: TypeId, rho: &Environment) -> Option<Op> {
    rho.program.range(ty).map(|(u, o)| Chk(u, o))
}
