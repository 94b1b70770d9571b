//! Input and output, which the tables leave out.

use super::library::Routine;
use super::{C, Environment, I, PCode, code_l, code_r, code_structure, ldc_c, ldc_i};
use crate::Position;
use crate::pascal::Repertoire;
use crate::pascal::syntax::{Expression, ExpressionKind, Output, Place, TypeId};
use crate::pmachine::Instruction::*;
use crate::pmachine::Type as Tag;

/// `read(x₁, …, xₖ)` or `readln(x₁, …, xₖ)`.
pub(super) fn code_read(targets: &[Place], line: bool, at: Position, rho: &Environment) -> PCode {
    let line = line && rho.repertoire == Repertoire::Full;
    PCode::empty().then_all(targets.iter().map(|x| read(x, rho))).then_all(line.then(|| readln(at, rho)))
}

/// `write(e₁, …, eₖ)` or `writeln(e₁, …, eₖ)`.
pub(super) fn code_write(items: &[Output], line: bool, at: Position, rho: &Environment) -> PCode {
    let printable = |ty| matches!(rho.program.host(ty), TypeId::INTEGER | TypeId::REAL | TypeId::CHAR);
    let item = |item: &Output| match (&item.value.kind, &item.width) {
        (ExpressionKind::String(text), width) => write_text(text, width.as_ref(), item.value.position, rho),
        (_, None) if printable(item.value.ty) => write(&item.value, rho),
        _ => write_field(item, rho),
    };
    PCode::empty().then_all(items.iter().map(item)).then_all(line.then(|| writeln(at)))
}

/// Reads a number, or the very next character. A machine without `get` reads a character by `in c`, which skips white
/// space.
///
/// `code(read(x)) ρ = code_L x ρ; in N; sto N`
/// `code(read(x)) ρ = code_L x ρ; get 1; conv i c; sto c`
///
/// - Id: `pascal/read`
/// - Condition: x is a variable of type T
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn read(x: &Place, rho: &Environment) -> PCode {
    let (target, tag) = (PCode::of("pascal/read", x.position).then(code_l(x, rho)), rho.tag(x.ty));
    if tag == Tag::Character && rho.repertoire == Repertoire::Full {
        return target.emit_all([Get(true), Conv(Tag::Integer, Tag::Character), Sto(C)]);
    }
    target.emit_all([In(tag), Sto(Some(tag))])
}

/// Skips the rest of the line, and stops at the end of the input. For a machine without `get` there is no code.
///
/// `code(readln) ρ = l₁: get 0; ldc i 0; geq i; fjp l₂; get 1; ldc i 10; equ i; fjp l₁; l₂:`
///
/// - Id: `pascal/readln`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn readln(at: Position, rho: &Environment) -> PCode {
    let [l1, l2] = rho.labels(["skip", "skipped"]);
    PCode::of("pascal/readln", at)
        .label(l1)
        .emit_all([Get(false), ldc_i(0), Geq(I), Fjp(l2), Get(true), ldc_i(b'\n'), Equ(I), Fjp(l1)])
        .label(l2)
}

/// Tests whether the input is used up.
///
/// `code_R(eof) ρ = get 0; ldc i 0; les i`
///
/// - Id: `pascal/eof`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn eof(at: Position) -> PCode {
    PCode::of("pascal/eof", at).emit_all([Get(false), ldc_i(0), Les(I)])
}

/// Tests whether the input is at the end of a line. The last line need not end in a newline.
///
/// `code_R(eoln) ρ = get 0; ldc i 10; equ i; code_R(eof) ρ; or`
///
/// - Id: `pascal/eoln`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn eoln(at: Position) -> PCode {
    PCode::of("pascal/eoln", at).emit_all([Get(false), ldc_i(b'\n'), Equ(I)]).then(eof(at)).emit(Or)
}

/// Prints a value with no padding.
///
/// `code(write(e)) ρ = code_R e ρ; out T`
///
/// - Id: `pascal/write`
/// - Condition: e is an integer, a real or a character
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn write(e: &Expression, rho: &Environment) -> PCode {
    PCode::of("pascal/write", e.position).then(code_r(e, rho)).emit(Out(rho.t(e.ty)))
}

/// Prints a string constant. If it has a width w, `mst 0; code_R w ρ; ldc i n; cup 2 pad` comes first.
///
/// `code(write('c₁…cₙ')) ρ = ldc c c₁; out c; …; ldc c cₙ; out c`
///
/// - Id: `pascal/write-text`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn write_text(text: &[u8], width: Option<&Expression>, at: Position, rho: &Environment) -> PCode {
    let own = || PCode::of("pascal/write-text", at);
    let pad = |w| own().emit(Mst(0)).then(code_r(w, rho)).emit_all([ldc_i(text.len() as i64), Routine::Pad.call()]);
    own().then_all(width.map(pad)).emit_all(text.iter().flat_map(|&c| [ldc_c(c), Out(C)]))
}

/// Prints a value at the right of a field, by the library routine for its type. A boolean or a string variable comes
/// here without a width too, and gets the width 0. A string is passed as its address and its length.
///
/// `code(write(e:w)) ρ = mst 0; code_R e ρ; code_R w ρ; cup 2 l`
/// `code(write(e:w:d)) ρ = mst 0; code_R e ρ; code_R w ρ; code_R d ρ; cup 3 l`
///
/// - Id: `pascal/write-field`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn write_field(Output { value: e, width, decimals }: &Output, rho: &Environment) -> PCode {
    let own = || PCode::of("pascal/write-field", e.position);
    let (routine, value) = match rho.program.host(e.ty) {
        TypeId::INTEGER => (Routine::Integer, code_r(e, rho)),
        TypeId::REAL if decimals.is_some() => (Routine::Fixed, code_r(e, rho)),
        TypeId::REAL => (Routine::Floating, code_r(e, rho)),
        TypeId::BOOLEAN => (Routine::Boolean, code_r(e, rho)),
        TypeId::CHAR => (Routine::Character, code_r(e, rho)),
        string => (Routine::String, own().then(code_structure(e, rho)).emit(ldc_i(rho.layout.size(string)))),
    };
    let width = width.as_ref().map_or_else(|| own().emit(ldc_i(0)), |w| code_r(w, rho));
    own().emit(Mst(0)).then(value).then(width).then_all(decimals.iter().map(|d| code_r(d, rho))).emit(routine.call())
}

/// Ends the line.
///
/// `code(writeln) ρ = ldc c '\n'; out c`
///
/// - Id: `pascal/writeln`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn writeln(at: Position) -> PCode {
    PCode::of("pascal/writeln", at).emit_all([ldc_c(b'\n'), Out(C)])
}
