//! Schemes 17 to 20: indexing, with constant bounds and through a descriptor.

use super::{A, Environment, I, OUT_OF_RANGE, PCode, code_number, convert, ldc_a, ldc_i};
use crate::Position;
use crate::arithmetic::signed;
use crate::pascal::layout::Descriptor;
use crate::pascal::syntax::{self, Expression, Place, Side, Type, TypeId, VariableId};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;

/// One dimension of an array with constant bounds.
pub(super) struct Dimension {
    pub(super) u: i64,
    pub(super) o: i64,
    /// `g·d⁽ʲ⁾`: the cells from one index to the next.
    pub(super) stride: i32,
}

/// The first `k` dimensions of an array, and its subtrahend `g·d`.
pub(super) fn dimensions(array: TypeId, k: usize, rho: &Environment) -> (Vec<Dimension>, i64) {
    let measure =
        |syntax::Dimension { low, high, element }| Dimension { u: low, o: high, stride: rho.layout.size(element) };
    let dimensions: Vec<_> = rho.program.dimensions(array).take(k).map(measure).collect();
    let subtrahend = dimensions.iter().map(|dimension| dimension.u * i64::from(dimension.stride)).sum();
    (dimensions, subtrahend)
}

/// `code_I`, which is scheme 18b or 18a by the choice `index-checks`.
pub(super) fn code_i(array: TypeId, i: &[Expression], at: Position, rho: &Environment) -> PCode {
    if rho.choices.index_checks { checked_index(array, i, at, rho) } else { index(array, i, at, rho) }
}

/// Gives the address of a component of one of the main program's arrays.
///
/// `code_L c[i₁, …, iₖ] ρ = ldc a ρ(c); code_I [i₁, …, iₖ] g ρ`
///
/// - Id: `pascal/element`
/// - Condition: the subscripts are integers, and g is the size of the components
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 17, p. 23
/// - Erratum: `pascal/errata/index-type`
pub(super) fn element(c: &Place, i: &[Expression], rho: &Environment) -> PCode {
    let index = code_i(rho.program[c.variable].ty, i, c.position, rho);
    PCode::of("pascal/element", c.position).emit(ldc_a(rho.layout.address(c.variable))).then(index)
}

/// Indexes without checks, under `index-checks=off`. The lower bounds are subtracted all at once. A subscript that is a
/// character or a boolean is followed by `conv T i`.
///
/// `code_I [i₁, …, iₖ] g ρ = code_R i₁ ρ; ixa g·d⁽¹⁾; …; code_R iₖ ρ; ixa g·d⁽ᵏ⁾; dec a g·d`
///
/// - Id: `pascal/index`
/// - Condition: d⁽ʲ⁾ is the product of the extents after dimension j, and d = Σ uⱼ·d⁽ʲ⁾
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 18a, pp. 22–23
/// - Erratum: `pascal/errata/index-type`
pub(super) fn index(array: TypeId, i: &[Expression], at: Position, rho: &Environment) -> PCode {
    let (dimensions, subtrahend) = dimensions(array, i.len(), rho);
    let steps = i.iter().zip(dimensions).map(|(i, d)| code_number(i, "pascal/index", rho).emit(Ixa(d.stride)));
    PCode::of("pascal/index", at).then_all(steps).emit(Dec(A, subtrahend))
}

/// Indexes as scheme 18a does, and checks each subscript against its bounds.
///
/// `code_I [i₁, …, iₖ] arr ρ = code_R i₁ ρ; chk u₁ o₁; ixa g·d⁽¹⁾; …;`
/// `code_R iₖ ρ; chk uₖ oₖ; ixa g·d⁽ᵏ⁾; dec a g·d`
///
/// - Id: `pascal/checked-index`
/// - Condition: arr = (g; u₁, o₁, …, uₖ, oₖ)
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 18b, pp. 22–23
/// - Erratum: `pascal/errata/index-type`
pub(super) fn checked_index(array: TypeId, i: &[Expression], at: Position, rho: &Environment) -> PCode {
    let (dimensions, subtrahend) = dimensions(array, i.len(), rho);
    let step =
        |(i, d): (_, Dimension)| code_number(i, "pascal/checked-index", rho).emit_all([Chk(d.u, d.o), Ixa(d.stride)]);
    PCode::of("pascal/checked-index", at).then_all(i.iter().zip(dimensions).map(step)).emit(Dec(A, subtrahend))
}

/// Gives the address of a component of one of the main program's arrays with run-time bounds.
///
/// `code_Ld b[i₁, …, iₖ] ρ = ldc a ρ(b); code_Id [i₁, …, iₖ] g ρ`
///
/// - Id: `pascal/descriptor-element`
/// - Condition: b has a descriptor, and g is the size of its components
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 19, p. 26
pub(super) fn descriptor_element(b: &Place, i: &[Expression], rho: &Environment) -> PCode {
    let start = PCode::of("pascal/descriptor-element", b.position).emit(ldc_a(rho.layout.address(b.variable)));
    start.then(descriptor_index(b, i, rho))
}

/// Combines the subscripts by Horner's rule, with the extents from the descriptor. Under `index-checks=on`,
/// `pascal/descriptor-check` follows each subscript.
///
/// `code_Id [i₁, …, iₖ] g ρ = dpl a; ind a; ldc i 0;`
/// `code_R i₁ ρ; add i; ldd 2k+3; mul i; …; code_R iₖ₋₁ ρ; add i; ldd 3k+1; mul i;`
/// `code_R iₖ ρ; add i; ixa g; sli a`
///
/// - Id: `pascal/descriptor-index`
/// - Condition: the address of a descriptor is on the stack
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 20, p. 26
/// - Erratum: `pascal/errata/descriptor-address`
pub(super) fn descriptor_index(b: &Place, i: &[Expression], rho: &Environment) -> PCode {
    let (descriptor, g) = descriptor_of(b.variable, rho);
    let term = |(j, i)| {
        let check = rho.choices.index_checks.then(|| descriptor_check(b.variable, j, i, rho));
        let scale = (j + 1 < descriptor.dimensions).then(|| [Ldd(descriptor.extent(j + 1)), Mul(I)]);
        code_number(i, "pascal/descriptor-index", rho)
            .then_all(check)
            .emit(Add(I))
            .emit_all(scale.into_iter().flatten())
    };
    PCode::of("pascal/descriptor-index", b.position)
        .emit_all([Dpl(A), Ind(A), ldc_i(0)])
        .then_all(i.iter().enumerate().map(term))
        .emit_all([Ixa(g), Sli(A)])
}

/// Traps unless a subscript lies within the bounds in a descriptor. `chk` takes only constants, so the code compares,
/// and then fails a check that nothing passes.
///
/// `dpl i; lod i d ra+2j+1; geq i; fjp l₁; dpl i; lod i d ra+2j+2; grt i; fjp l₂; l₁: chk 1 0; l₂:`
///
/// - Id: `pascal/descriptor-check`
/// - Condition: the descriptor is at (d, ra), and the subscript of dimension j is on the stack
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn descriptor_check(b: VariableId, j: usize, i: &Expression, rho: &Environment) -> PCode {
    let ([l1, l2], (d, ra)) = (rho.labels(["outside", "inside"]), rho.locate(b));
    PCode::of("pascal/descriptor-check", i.position)
        .emit_all([Dpl(I), Lod(I, d, ra + Descriptor::bound(j, Side::Lower)), Geq(I), Fjp(l1)])
        .emit_all([Dpl(I), Lod(I, d, ra + Descriptor::bound(j, Side::Upper)), Grt(I), Fjp(l2)])
        .label(l1)
        .emit(OUT_OF_RANGE)
        .label(l2)
}

/// A bound identifier of a conformant array is read from the descriptor. It is converted if it is a character or a
/// boolean.
///
/// `code_R(uⱼ) ρ = lod i d ra+2j+1`
/// `code_R(oⱼ) ρ = lod i d ra+2j+2`
///
/// - Id: `pascal/bound`
/// - Condition: the descriptor is at (d, ra)
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn bound(b: VariableId, j: usize, side: Side, e: &Expression, rho: &Environment) -> PCode {
    let (d, ra) = rho.locate(b);
    PCode::of("pascal/bound", e.position)
        .emit(Lod(I, d, ra + Descriptor::bound(j, side)))
        .emit_all(convert(Tag::Integer, rho.tag(e.ty)))
}

/// Fills the descriptor of a local array, and makes room for the array. No instruction but `movd` allocates a computed
/// size, so the array starts as a copy of the store's first cells. An extent dⱼ = oⱼ - uⱼ + 1 may be 0, but not less.
///
/// `code_P(x: array [u₁..o₁, …, uₖ..oₖ] of t) ρ st = code_R u₁ ρ; str i 0 ra+3; code_R o₁ ρ; str i 0 ra+4; …;`
/// `⟨d₁⟩; ⟨d₂⟩; dpl i; str i 0 ra+2k+3; mul i; …; ldc i g; mul i; str i 0 ra+1;`
/// `lod i 0 ra+3; lod i 0 ra+2k+3; mul i; lod i 0 ra+5; add i; …; ldc i g; mul i; str i 0 ra+2;`
/// `ldc a 0; lod i 0 ra+2; neg i; ixa 1; str a 0 ra; movd ra`
/// `⟨dⱼ⟩ = lod i 0 ra+2j+2; lod i 0 ra+2j+1; sub i; inc i 1; chk 0 maxint`
///
/// - Id: `pascal/dynamic-array`
/// - Condition: the descriptor is at ra, and has 3k+2 cells
/// - Source: Wilhelm and Maurer, *Compiler Design*, `code_P vdecls` of schemes 28 and 30, pp. 49 and 56
/// - Standing: convention
pub(super) fn dynamic_array(x: VariableId, bounds: &[(Expression, Expression)], rho: &Environment) -> PCode {
    let ((descriptor, g), ra) = (descriptor_of(x, rho), rho.layout.address(x));
    let (load, store) = (|cell| Lod(I, 0, ra + cell), |cell| Str(I, 0, ra + cell));
    let (u, o) = (|j| Descriptor::bound(j, Side::Lower), |j| Descriptor::bound(j, Side::Upper));
    let set = |e, cell| code_number(e, "pascal/dynamic-array", rho).emit(store(cell));
    let extent = |j| [load(o(j)), load(u(j)), Sub(I), Inc(I, 1), Chk(0, *signed(rho.choices.int_bits).end())];
    let later = || 1..descriptor.dimensions;
    PCode::of("pascal/dynamic-array", rho.program[x].position)
        .then_all(bounds.iter().enumerate().map(|(j, (lower, upper))| set(lower, u(j)).then(set(upper, o(j)))))
        .emit_all(extent(0))
        .emit_all(later().flat_map(|j| extent(j).into_iter().chain([Dpl(I), store(descriptor.extent(j)), Mul(I)])))
        .emit_all([ldc_i(g), Mul(I), store(Descriptor::SIZE), load(u(0))])
        .emit_all(later().flat_map(|j| [load(descriptor.extent(j)), Mul(I), load(u(j)), Add(I)]))
        .emit_all([ldc_i(g), Mul(I), store(Descriptor::SUBTRAHEND)])
        .emit_all([ldc_a(0), load(Descriptor::SUBTRAHEND), Neg(I), Ixa(1), Str(A, 0, ra + Descriptor::START), Movd(ra)])
}

/// The shape of an array's descriptor, and `g`.
fn descriptor_of(array: VariableId, rho: &Environment) -> (Descriptor, i32) {
    let Type::DescriptorArray { indices, element } = &rho.program[rho.program[array].ty] else {
        unreachable!("only a whole variable has a descriptor")
    };
    (Descriptor { dimensions: indices.len() }, rho.layout.size(*element))
}
