//! Schemes 11, 21 to 27, 35 and 36: the addresses of variables and of their parts, and the heap.

use super::arrays::{code_i, descriptor_index};
use super::{A, Environment, PCode, code, code_l, code_m, code_r, ldc_a, ldc_i};
use crate::Position;
use crate::pascal::MAX_SUBTRAHEND;
use crate::pascal::syntax::{Expression, Place, Selector, Statement, Type, TypeId, VariableId};
use crate::pmachine::Instruction::*;

/// The main program's frame starts at cell 0, so there a relative address is an absolute one.
///
/// `code_L x ρ = ldc a ρ(x)`
///
/// - Id: `pascal/address`
/// - Condition: x is a variable, named in the main program's body
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 11, p. 13
pub(super) fn address(x: &Place, rho: &Environment) -> PCode {
    PCode::of("pascal/address", x.position).emit(ldc_a(rho.layout.address(x.variable)))
}

/// Gives the address of a field of one of the main program's records.
///
/// `code_L v.cᵢ ρ = ldc a ρ(v); inc a ρ(cᵢ)`
///
/// - Id: `pascal/field`
/// - Condition: cᵢ is a field of the record v, and ρ(cᵢ) is the size of the fields before it
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 21, p. 28
pub(super) fn field(v: &Place, record: TypeId, c: usize, rho: &Environment) -> PCode {
    let (start, offset) = (rho.layout.address(v.variable), rho.layout.field(record, c));
    PCode::of("pascal/field", v.position).emit_all([ldc_a(start), Inc(A, offset.into())])
}

/// Points a variable at fresh cells of the heap. The row's `ldc a ρ(x)` is `code_L x ρ`, which serves every variable.
///
/// `code(new(x)) ρ = ldc a ρ(x); ldc i size(t); new`
///
/// - Id: `pascal/new`
/// - Condition: x is a variable of type ↑t
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 22, p. 30
pub(super) fn new(x: &Place, at: Position, rho: &Environment) -> PCode {
    let Type::Pointer(t) = rho.program[x.ty] else { unreachable!("`new` takes a pointer") };
    PCode::of("pascal/new", at).then(code_l(x, rho)).emit_all([ldc_i(rho.layout.size(t)), New])
}

/// Starts from a variable and follows any selectors.
///
/// `code_L(x r) ρ = ldc a ρ(x); code_M(r) ρ`
///
/// - Id: `pascal/access`
/// - Condition: x is a variable, named in the main program's body
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 23, p. 31
pub(super) fn access(x: &Place, rho: &Environment) -> PCode {
    PCode::of("pascal/access", x.position).emit(ldc_a(rho.layout.address(x.variable))).then(code_m(
        x,
        &x.selectors,
        rho,
    ))
}

/// Moves from a record's address to a field's.
///
/// `code_M(.x r) ρ = inc a ρ(x); code_M(r) ρ`
///
/// - Id: `pascal/select-field`
/// - Condition: x is a field
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 24, p. 31
pub(super) fn select_field(whole: &Place, record: TypeId, x: usize, r: &[Selector], rho: &Environment) -> PCode {
    let offset = rho.layout.field(record, x);
    PCode::of("pascal/select-field", whole.position).emit(Inc(A, offset.into())).then(code_m(whole, r, rho))
}

/// Moves from a pointer's address to the address that it holds.
///
/// `code_M(↑r) ρ = ind a; code_M(r) ρ`
///
/// - Id: `pascal/dereference`
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 25, p. 31
pub(super) fn dereference(whole: &Place, r: &[Selector], rho: &Environment) -> PCode {
    PCode::of("pascal/dereference", whole.position).emit(Ind(A)).then(code_m(whole, r, rho))
}

/// Moves from the address of an array, or of its descriptor, to a component's.
///
/// `code_M([i] r) ρ = code_I(d) [i] g ρ; code_M(r) ρ`
///
/// - Id: `pascal/select-element`
/// - Condition: g is the size of the array's components
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 26, p. 31
pub(super) fn select_element(
    whole: &Place,
    array: TypeId,
    i: &[Expression],
    r: &[Selector],
    rho: &Environment,
) -> PCode {
    let index = match rho.program[array] {
        Type::DescriptorArray { .. } => descriptor_index(whole, i, rho),
        _ => code_i(array, i, whole.position, rho),
    };
    index.then(code_m(whole, r, rho))
}

/// After the last selector the address is complete.
///
/// `code_M(ε) = ε`
///
/// - Id: `pascal/select-nothing`
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 27, p. 31
pub(super) fn select_nothing() -> PCode {
    PCode::empty()
}

/// In a procedure, a variable is found in the frame that lies d static links away.
///
/// `code_L(x r) ρ st = lda d ra; code_M r ρ st`
///
/// - Id: `pascal/local`
/// - Condition: x is a variable or a value parameter, ρ(x) = (ra, st′) and d = st - st′
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 35, p. 53
pub(super) fn local(x: &Place, rho: &Environment) -> PCode {
    let (d, ra) = rho.locate(x.variable);
    PCode::of("pascal/local", x.position).emit(Lda(d, ra)).then(code_m(x, &x.selectors, rho))
}

/// The cell of a `var` parameter holds the address of the variable that it stands for.
///
/// `code_L(x r) ρ st = lod a d ra; code_M r ρ st`
///
/// - Id: `pascal/reference`
/// - Condition: x is a var parameter, ρ(x) = (ra, st′) and d = st - st′
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 36, p. 53
pub(super) fn reference(x: &Place, rho: &Environment) -> PCode {
    let (d, ra) = rho.locate(x.variable);
    PCode::of("pascal/reference", x.position).emit(Lod(A, d, ra)).then(code_m(x, &x.selectors, rho))
}

/// Finds a record once and keeps its address. The statement reaches the fields as it would those of a `var` parameter.
///
/// `code(with x do st) ρ = code_L x ρ; str a 0 w; code st ρ`
///
/// - Id: `pascal/with`
/// - Condition: w is a cell of the frame
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn with(w: VariableId, x: &Place, st: &Statement, rho: &Environment) -> PCode {
    PCode::of("pascal/with", x.position).then(code_l(x, rho)).emit(Str(A, 0, rho.layout.address(w))).then(code(st, rho))
}

/// `nil` lies so far below the store that no field or component of what it points to is a cell. So every load or store
/// through it traps, and scheme 25 needs no test.
///
/// `code_R(nil) ρ = ldc a -1000000000`
///
/// - Id: `pascal/nil`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn nil(at: Position) -> PCode {
    PCode::of("pascal/nil", at).emit(ldc_a(-MAX_SUBTRAHEND as i32))
}

/// The machine's heap never shrinks, so the pointer is evaluated and put aside.
///
/// `code(dispose(e)) ρ = code_R e ρ; str a 0 s`
///
/// - Id: `pascal/dispose`
/// - Condition: s is a scratch cell
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn dispose(e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/dispose", at).then(code_r(e, rho)).emit(Str(A, 0, rho.scratch(1)))
}
