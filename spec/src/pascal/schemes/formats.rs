//! The library routines behind `pascal/write-field`. `out` pads nothing, so each works out how long its text will be.

use super::library::{Body, Routine};
use super::{A, B, C, I, Op, R, ldc_c, ldc_i, ldc_r};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;

/// Below this, a real that holds a whole number holds it exactly, with bits to spare.
const EXACT: f64 = 1e15;

/// Adding 2⁵² to a smaller real, and taking it away again, leaves the nearest whole number.
const NO_FRACTION: f64 = 4_503_599_627_370_496.0;

fn int(cell: i32) -> Op {
    Lod(I, 0, cell)
}

fn real(cell: i32) -> Op {
    Lod(R, 0, cell)
}

fn text(text: &[u8]) -> impl Iterator<Item = Op> {
    text.iter().flat_map(|&c| [ldc_c(c), Out(C)])
}

fn call_pad(width: i32, length: Op) -> [Op; 4] {
    [Mst(0), int(width), length, Routine::Pad.call()]
}

/// `pad(width, length)`: the blanks before a text of that length.
pub(super) fn pad(body: Body) -> Body {
    let [width, length] = [5, 6];
    body.whilst([int(width), int(length), Grt(I)], |body| body.emit(text(b" ")).add(width, -1))
}

/// `write(n:width)`
pub(super) fn integer(body: Body) -> Body {
    let [n, width, length, rest] = [5, 6, 7, 8];
    // The least integer has no negation, and a negative quotient depends on the choice `division`.
    let tenth_of_negative = [int(n), Inc(I, 10), Neg(I), ldc_i(10), Div(I), Inc(I, 1), Str(I, 0, rest)];
    body.emit([ldc_i(1), Str(I, 0, length), int(n), Str(I, 0, rest)])
        .when([int(n), ldc_i(0), Les(I)], |body| body.add(length, 1))
        .when([int(n), ldc_i(-9), Les(I)], |body| body.add(length, 1).emit(tenth_of_negative))
        .whilst([int(rest), ldc_i(9), Grt(I)], |body| {
            body.add(length, 1).emit([int(rest), ldc_i(10), Div(I), Str(I, 0, rest)])
        })
        .emit(call_pad(width, int(length)))
        .emit([int(n), Out(I)])
}

/// `write(b:width)`
pub(super) fn boolean(body: Body) -> Body {
    let [b, width] = [5, 6];
    let word = |word: &'static [u8]| call_pad(width, ldc_i(word.len() as i64)).into_iter().chain(text(word));
    body.when([Lod(B, 0, b)], |body| body.emit(word(b"TRUE")).emit([Retp])).emit(word(b"FALSE"))
}

/// `write(c:width)`
pub(super) fn character(body: Body) -> Body {
    let [c, width] = [5, 6];
    body.emit(call_pad(width, ldc_i(1))).emit([Lod(C, 0, c), Out(C)])
}

/// `write(s:width)`, given the string's address and length.
pub(super) fn string(body: Body) -> Body {
    let [s, length, width] = [5, 6, 7];
    body.emit(call_pad(width, int(length)))
        .times(length, |body| body.emit([Lod(A, 0, s), Dpl(A), Ind(C), Out(C), Inc(A, 1), Str(A, 0, s)]))
}

/// `write(x:width:decimals)`
pub(super) fn fixed(body: Body) -> Body {
    let [x, width, decimals, length, power, negative] = [5, 6, 7, 8, 9, 10];
    let body = round(magnitude(body, x, negative), x, decimals, [length, power]);
    body.emit([ldc_i(1), Str(I, 0, length), ldc_r(1.0), Str(R, 0, power)])
        .when([Lod(B, 0, negative)], |body| body.add(length, 1))
        .when([int(decimals), ldc_i(0), Grt(I)], |body| {
            body.emit([int(length), int(decimals), Add(I), Inc(I, 1), Str(I, 0, length)])
        })
        .whilst([real(x), real(power), Div(R), ldc_r(10.0), Geq(R)], |body| {
            body.add(length, 1).emit(by_ten(Mul(R), power))
        })
        .emit(call_pad(width, int(length)))
        .when([Lod(B, 0, negative)], |body| body.emit(text(b"-")))
        .emit([real(x), int(decimals), OutFixed])
}

/// `write(x:width)`, in the form `-1.50E+002`, with as many decimals from 1 to 16 as the width has room for.
pub(super) fn floating(body: Body) -> Body {
    let [x, width, decimals, exponent, negative, count, power] = [5, 6, 7, 8, 9, 10, 11];
    let below_ten =
        |body| Body::whilst(body, [real(x), ldc_r(10.0), Geq(R)], |body| body.emit(by_ten(Div(R), x)).add(exponent, 1));
    let body = magnitude(body, x, negative)
        .emit([ldc_i(0), Str(I, 0, exponent), ldc_i(1), Str(I, 0, decimals)])
        .whilst([int(decimals), ldc_i(16), Les(I), int(decimals), Inc(I, 8), int(width), Les(I), And], |body| {
            body.add(decimals, 1)
        })
        .whilst([real(x), ldc_r(0.0), Grt(R), real(x), ldc_r(1.0), Les(R), And], |body| {
            body.emit(by_ten(Mul(R), x)).add(exponent, -1)
        });
    // Rounding can carry the mantissa up to 10.
    below_ten(round(below_ten(body), x, decimals, [count, power]))
        .emit([Mst(0), int(width), int(decimals), Inc(I, 8), Routine::Pad.call()])
        .when([Lod(B, 0, negative)], |body| body.emit(text(b"-")))
        .when([Lod(B, 0, negative), Not], |body| body.emit(text(b" ")))
        .emit([real(x), int(decimals), OutFixed])
        .when([int(exponent), ldc_i(0), Geq(I)], |body| body.emit(text(b"E+")))
        .when([int(exponent), ldc_i(0), Les(I)], |body| {
            body.emit(text(b"E-")).emit([int(exponent), Neg(I), Str(I, 0, exponent)])
        })
        .when([int(exponent), ldc_i(100), Les(I)], |body| body.emit(text(b"0")))
        .when([int(exponent), ldc_i(10), Les(I)], |body| body.emit(text(b"0")))
        .emit([int(exponent), Out(I)])
}

/// `x := x * 10` or `x := x / 10`
fn by_ten(operation: Op, x: i32) -> [Op; 4] {
    [real(x), ldc_r(10.0), operation, Str(R, 0, x)]
}

/// `negative := x < 0; x := abs(x)`. Subtracting from 0 also clears the sign of a negative zero.
fn magnitude(body: Body, x: i32, negative: i32) -> Body {
    body.emit([real(x), ldc_r(0.0), Les(R), Str(B, 0, negative)])
        .when([real(x), ldc_r(0.0), Leq(R)], |body| body.emit([ldc_r(0.0), real(x), Sub(R), Str(R, 0, x)]))
}

/// Rounds `x`, which is not negative, to so many decimals, where that leaves at most 15 digits. A half goes up, as in
/// Pascal, whereas `out r i` would take it to the even digit.
fn round(body: Body, x: i32, decimals: i32, [count, power]: [i32; 2]) -> Body {
    let scaled = [real(x), real(power), Mul(R)];
    let nearest = || scaled.into_iter().chain([ldc_r(NO_FRACTION), Add(R), ldc_r(NO_FRACTION), Sub(R)]);
    // Of the two roundings of a half, the even one is too low if it lies a half below.
    let too_low =
        || scaled.into_iter().chain(nearest()).chain([Sub(R), ldc_r(0.5), Geq(R), Conv(Tag::Boolean, Tag::Real)]);
    body.when([int(decimals), ldc_i(15), Leq(I), real(x), ldc_r(EXACT), Les(R), And], |body| {
        body.emit([ldc_r(1.0), Str(R, 0, power), int(decimals), Str(I, 0, count)])
            .times(count, |body| body.emit(by_ten(Mul(R), power)))
            .when(scaled.into_iter().chain([ldc_r(EXACT), Les(R)]), |body| {
                body.emit(nearest()).emit(too_low()).emit([Add(R), real(power), Div(R), Str(R, 0, x)])
            })
    })
}
