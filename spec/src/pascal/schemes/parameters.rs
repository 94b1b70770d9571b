//! Schemes 31 to 34: passing parameters.

use super::arrays::dimensions;
use super::{A, Environment, PCode, code_l, code_r, code_structure, ldc_i};
use crate::Position;
use crate::pascal::layout::Descriptor;
use crate::pascal::syntax::{Callee, Expression, Place, VariableId};
use crate::pmachine::Instruction::*;

/// Passes a variable's address.
///
/// `code_A x ρ st = code_L x ρ st`
///
/// - Id: `pascal/var-argument`
/// - Condition: the parameter is a var parameter
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 31, p. 49
pub(super) fn var_argument(x: &Place, rho: &Environment) -> PCode {
    code_l(x, rho)
}

/// Passes a value.
///
/// `code_A e ρ st = code_R e ρ st`
///
/// - Id: `pascal/value-argument`
/// - Condition: the parameter is a value parameter that takes one cell
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 32, p. 50
pub(super) fn value_argument(e: &Expression, rho: &Environment) -> PCode {
    code_r(e, rho)
}

/// Passes a copy of a record, of an array with constant bounds, or of a descriptor.
///
/// `code_A x ρ st = code_L x ρ st; movs s`
///
/// - Id: `pascal/structured-argument`
/// - Condition: the parameter is a value parameter of static size s, or x has a descriptor of s cells
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 33, p. 50
pub(super) fn structured_argument(x: &Expression, rho: &Environment) -> PCode {
    PCode::of("pascal/structured-argument", x.position)
        .then(code_structure(x, rho))
        .emit(Movs(rho.layout.size(x.ty) as u32))
}

/// On entry, copies a conformant array that is passed by value.
///
/// `code_P(value x: array [u₁..o₁, …, uₖ..oₖ] of t) ρ st = movd ra`
///
/// - Id: `pascal/copy-array`
/// - Condition: the descriptor of x is at ra
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 34, p. 52
pub(super) fn copy_array(x: VariableId, rho: &Environment) -> PCode {
    PCode::of("pascal/copy-array", rho.program[x].position).emit(Movd(rho.layout.address(x)))
}

/// Builds a descriptor on the stack: the fictitious start, the size, the subtrahend, the bounds, and the extents of all
/// dimensions but the first.
///
/// `code_A x ρ st = code_L x ρ st; dec a g·d; ldc i size(x); ldc i g·d;`
/// `ldc i u₁; ldc i o₁; …; ldc i uₖ; ldc i oₖ; ldc i d₂; …; ldc i dₖ`
///
/// - Id: `pascal/conformant-argument`
/// - Condition: x has constant bounds, and the parameter is a conformant array of k dimensions
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn conformant_argument(x: &Expression, k: usize, rho: &Environment) -> (PCode, i32) {
    let (dimensions, subtrahend) = dimensions(x.ty, k, rho);
    let code = PCode::of("pascal/conformant-argument", x.position)
        .then(code_structure(x, rho))
        .emit_all([Dec(A, subtrahend), ldc_i(rho.layout.size(x.ty)), ldc_i(subtrahend)])
        .emit_all(dimensions.iter().flat_map(|d| [ldc_i(d.u), ldc_i(d.o)]))
        .emit_all(dimensions[1..].iter().map(|d| ldc_i(d.o - d.u + 1)));
    (code, Descriptor { dimensions: k }.cells())
}

/// Passes a procedure or a function as two cells: its code address and its static link.
///
/// `code_A p ρ st = ldc a l; lda st-st′ 0`
/// `code_A p ρ st = lod a d q; lod a d q+1`
///
/// - Id: `pascal/procedure-argument`
/// - Condition: ρ(p) = (l, st′); or p is itself a parameter, at (d, q)
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn procedure_argument(p: Callee, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/procedure-argument", at).emit_all(match p {
        Callee::Declared(p) => [LdcLabel(rho.entry(p)), Lda(rho.distance(rho.program[p].depth - 1), 0)],
        Callee::Parameter(p) => {
            let (d, q) = rho.locate(p);
            [Lod(A, d, q), Lod(A, d, q + 1)]
        }
    })
}
