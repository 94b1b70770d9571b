//! Input and output. The machine transfers only integers and characters.

use super::variables::assignment;
use super::{Code, Environment, Op, To, each_word, ln, value, with_constant};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::display_code;
use crate::pascal::syntax::{Expression, ExpressionKind, Output, Place, TypeId};

const EOL: i8 = 0;
const SPACE: i8 = 45;

/// Assigns what is read. An integer has `ININT`. The end of a line is read as the character `EOL`.
///
/// `code(read(x)) = INCH; SADI x̂`
///
/// - Id: `pascal-aarhus/read`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn read(targets: &[Place], env: &Environment) -> Code {
    Code::empty().then_all(targets.iter().map(|x| {
        let own = Code::of("pascal-aarhus/read", x.position);
        let input = match env.program.host(x.ty) {
            TypeId::CHAR => own.emit(Inch),
            TypeId::INTEGER => own.emit(Inint),
            _ => env.unsupported(x.position, "reals in `read`"),
        };
        assignment(x, input, x.position, env)
    }))
}

/// Reads up to the end of the line, and that too.
///
/// `code(readln) = l: INCH; EQC 0; JMPF l`
///
/// - Id: `pascal-aarhus/readln`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn readln(at: Position, env: &Environment) -> Code {
    let [l] = env.labels(["readln"]);
    Code::of("pascal-aarhus/readln", at).label(l).emit_all([Inch, Eqc(EOL), Jmpf(To(l))])
}

/// Picks the scheme for one item of `write`.
pub(super) fn output(Output { value: e, width, .. }: &Output, env: &Environment) -> Code {
    let width = width.as_ref();
    match (&e.kind, env.program.host(e.ty)) {
        (ExpressionKind::String(text), _) => write_text(text, width, e.position, env),
        (_, TypeId::REAL) => env.unsupported(e.position, "reals in `write`"),
        (_, TypeId::BOOLEAN) => write_boolean(e, width, env),
        (_, TypeId::INTEGER | TypeId::CHAR) => write(e, width, env),
        _ => write_string(e, width, env),
    }
}

/// Prints an integer. A character has `OUTCH`, and is padded by `pad(1)`.
///
/// `code(write(e)) = value(e); OUTINT`
/// `code(write(e:w)) = value(e); value(w); pad(e); OUTINT`
///
/// - Id: `pascal-aarhus/write`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn write(e: &Expression, width: Option<&Expression>, env: &Environment) -> Code {
    let is_character = env.program.host(e.ty) == TypeId::CHAR;
    Code::of("pascal-aarhus/write", e.position)
        .then(value(e, env))
        .then_all(width.map(|w| value(w, env).then(pad(is_character.then_some(1), w.position, env))))
        .emit(if is_character { Outch } else { Outint })
}

/// Prints a string constant, a character at a time. With a width, `value(w); pad(n)` comes first.
///
/// `code(write('ab…')) = LN a; OUTCH; LN b; OUTCH; …`
///
/// - Id: `pascal-aarhus/write-text`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn write_text(text: &[u8], width: Option<&Expression>, at: Position, env: &Environment) -> Code {
    Code::of("pascal-aarhus/write-text", at)
        .then_all(width.map(|w| value(w, env).then(pad(Some(text.len() as i64), w.position, env))))
        .emit_all(spell(text.iter().copied().map(i64::from)))
}

/// Prints a string variable. With a width, `value(w); pad(n)` follows the address.
///
/// `code(write(x)) = address(x); SADI s; LN 0;`
/// `l: DOUBLE; LADI s; PLUS; LAD; OUTCH; PLUSC 1; DOUBLE; EQC n; JMPF l; DELETE`
///
/// - Id: `pascal-aarhus/write-string`
/// - Condition: x is a string of n characters
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn write_string(x: &Expression, width: Option<&Expression>, env: &Environment) -> Code {
    let n = env.layout.size(x.ty);
    let own = Code::of("pascal-aarhus/write-string", x.position).then(value(x, env));
    each_word(own.then_all(width.map(|w| value(w, env).then(pad(Some(n), w.position, env)))), n, [Lad, Outch], env)
}

/// Prints TRUE or FALSE. With a width, `value(w); SWITCH` precedes the jump, and `pad(4)` or `pad(5)` each word.
///
/// `code(write(e)) = value(e); JMPF l₁; code(write('TRUE')); JMPU l₂; l₁: code(write('FALSE')); l₂:`
///
/// - Id: `pascal-aarhus/write-boolean`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn write_boolean(e: &Expression, width: Option<&Expression>, env: &Environment) -> Code {
    let [l1, l2] = env.labels(["false", "written"]);
    let own = || Code::of("pascal-aarhus/write-boolean", e.position);
    let word = |word: &str| {
        let padding = width.map(|w| pad(Some(word.len() as i64), w.position, env));
        own().then_all(padding).emit_all(spell(word.bytes().filter_map(display_code)))
    };
    let test = own().then(value(e, env)).then_all(width.map(|w| own().then(value(w, env)).emit(Switch)));
    test.emit(Jmpf(To(l1))).then(word("TRUE")).emit(Jmpu(To(l2))).label(l1).then(word("FALSE")).label(l2)
}

/// Pops a width, and prints a space for each character by which it exceeds n. For an integer, which lies below the
/// width, n is first counted in `t`. The count divides on EVST, where the `division` choice has no say.
///
/// `pad(n) = l₁: DOUBLE; GTC n; JMPF l₂; LN 45; OUTCH; PLUSC -1; JMPU l₁; l₂: DELETE`
/// `pad(e) = SADI s; DOUBLE; DOUBLE; LTC 0; SADI t; l: LADI t; PLUSC 1; SADI t;`
/// `FLOAT; FLOATC 10; DIVEV; FIX; DOUBLE; EQC 0; JMPF l; DELETE; LADI s; pad(t)`
///
/// - Id: `pascal-aarhus/pad`
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn pad(n: Option<i64>, at: Position, env: &Environment) -> Code {
    let [l, l1, l2] = env.labels(["digit", "pad", "padded"]);
    let own = Code::of("pascal-aarhus/pad", at);
    let (own, exceeds) = match n {
        Some(n) => (own, with_constant((Gt, Gtc), n)),
        None => {
            let (bn, s, t) = env.scratch();
            let count = own
                .emit_all([Sadi(bn, s), Double, Double, Ltc(0), Sadi(bn, t)])
                .label(l)
                .emit_all([Ladi(bn, t), Plusc(1), Sadi(bn, t), Float, Floatc(10), Divev, Fix])
                .emit_all([Double, Eqc(0), Jmpf(To(l)), Delete, Ladi(bn, s)]);
            (count, vec![Ladi(bn, t), Gt])
        }
    };
    own.label(l1)
        .emit(Double)
        .emit_all(exceeds)
        .emit_all([Jmpf(To(l2)), ln(SPACE), Outch, Plusc(-1), Jmpu(To(l1))])
        .label(l2)
        .emit(Delete)
}

/// Ends the line, as `write(EOL)` does.
///
/// `code(writeln) = LN 0; OUTCH`
///
/// - Id: `pascal-aarhus/writeln`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn writeln(at: Position) -> Code {
    Code::of("pascal-aarhus/writeln", at).emit_all(spell([EOL.into()]))
}

fn spell(codes: impl IntoIterator<Item = i64>) -> impl Iterator<Item = Op> {
    codes.into_iter().flat_map(|code| [ln(code), Outch])
}
