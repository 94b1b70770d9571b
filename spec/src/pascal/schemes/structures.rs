//! Whole arrays, records and strings, which the tables only pass as parameters.

use super::expressions::comparison;
use super::library::{Body, Routine};
use super::{A, C, Environment, I, Op, PCode, Translation, code_l, code_structure, ldc_c, ldc_i};
use crate::Position;
use crate::pascal::Repertoire;
use crate::pascal::syntax::{Dimension, Expression, Place, Relation, Type, TypeId};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;

/// Assigns an array or a record. No instruction stores a block, so a library routine for the type copies it component
/// by component. Its `ind` and `sto` have no type letter where the machine allows that, so that they copy components
/// which are still undefined.
///
/// `code(x := y) ρ = mst 0; code_L x ρ; code_L y ρ; cup 2 copy_t`
///
/// - Id: `pascal/copy`
/// - Condition: x and y have the structured type t
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn copy(x: &Place, y: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/copy", at)
        .emit(Mst(0))
        .then(code_l(x, rho))
        .then(code_structure(y, rho))
        .emit(Routine::Copy(x.ty).call())
}

/// Gives a string constant an address, where it is assigned, compared or passed.
///
/// `code_L('c₁…cₙ') ρ = ldc c c₁; str c 0 s; …; ldc c cₙ; str c 0 s+n-1; lda 0 s`
///
/// - Id: `pascal/string`
/// - Condition: s is the first of n scratch cells
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn string(text: &[u8], at: Position, rho: &Environment) -> PCode {
    let s = rho.scratch(text.len() as i32);
    let stores = text.iter().zip(s..).flat_map(|(&c, cell)| [ldc_c(c), Str(C, 0, cell)]);
    PCode::of("pascal/string", at).emit_all(stores).emit(Lda(0, s))
}

/// Compares two strings, by any of the six relations. A library routine gives the difference of the first two
/// characters that differ, or 0.
///
/// `code_R(x < y) ρ = mst 0; code_L x ρ; code_L y ρ; ldc i n; cup 3 compare; ldc i 0; les i`
///
/// - Id: `pascal/compare-strings`
/// - Condition: x and y are strings of n characters
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn compare_strings(
    relation: Relation,
    x: &Expression,
    y: &Expression,
    at: Position,
    rho: &Environment,
) -> PCode {
    PCode::of("pascal/compare-strings", at)
        .emit(Mst(0))
        .then_all([code_structure(x, rho), code_structure(y, rho)])
        .emit_all([ldc_i(rho.layout.size(x.ty)), Routine::Compare.call(), ldc_i(0), comparison(relation, I)])
}

/// The routine `copy_t(to, from)`.
pub(super) fn copy_routine<'a>(body: Body<'a>, t: TypeId, rho: &Translation) -> Body<'a> {
    let [to, from, left] = [5, 6, 7];
    // Copies one component, and moves both addresses past it.
    let component = |ty| -> Vec<Op> {
        let copy = if rho.program.is_structured(ty) {
            [Mst(0), Lod(A, 0, to), Lod(A, 0, from), Routine::Copy(ty).call()]
        } else {
            let letter = rho.t(ty).filter(|_| rho.repertoire == Repertoire::Basic);
            [Lod(A, 0, to), Lod(A, 0, from), Ind(letter), Sto(letter)]
        };
        let advance = |cell| [Lod(A, 0, cell), Inc(A, rho.layout.size(ty).into()), Str(A, 0, cell)];
        copy.into_iter().chain(advance(to)).chain(advance(from)).collect()
    };
    if let Type::Record(fields) = &rho.program[t] {
        return body.emit(fields.iter().flat_map(|field| component(field.ty)));
    }
    let Dimension { low, high, element } =
        rho.program.dimension(t).expect("what is assigned whole has constant bounds");
    body.emit([ldc_i(high - low + 1), Str(I, 0, left)]).times(left, |body| body.emit(component(element)))
}

/// The routine `compare(x, y, n)`.
pub(super) fn compare_routine(body: Body) -> Body {
    let [result, x, y, n] = [0, 5, 6, 7];
    let next = |s| [Lod(A, 0, s), Dpl(A), Inc(A, 1), Str(A, 0, s), Ind(C), Conv(Tag::Character, Tag::Integer)];
    body.times(n, |body| {
        let difference = body.emit(next(x)).emit(next(y)).emit([Sub(I), Str(I, 0, result)]);
        difference.when([Lod(I, 0, result), ldc_i(0), Neq(I)], |body| body.emit([Retf]))
    })
}
