//! Templates 1.a to 1.e: where variables and constants are kept.

use super::{Code, Constant, push, routine, statements};
use crate::Position;
use crate::block::Environment;
use crate::block::syntax::{Block, Place, Program, RoutineId};
use crate::csc488::Instruction::*;

/// The main program comes first and ends the run. The routines follow it, so that nothing has to jump over them.
///
/// `code(program) = start; its variables; its statements; HALT; every routine`
///
/// - Id: `block/program`
/// - Source: implied by the CSC488 code generation templates (2019), 1.a
/// - Standing: convention
/// - Erratum: `block/errata/examples-do-not-parse`
pub fn program(tree: &Program, env: Environment) -> Code {
    let main = &tree.main;
    Code::of("block/program", main.end)
        .then((env.repairs.start)(main.at))
        .then(main_variables(main.at, env))
        .then(statements(&main.statements, env))
        .emit(Halt)
        .then_all((0..tree.routines.len()).map(|index| routine(RoutineId(index), env)))
}

/// Points display register 0 at the bottom of the stack, where the main program's variables will lie.
///
/// `PUSHMT; SETD 0`
///
/// - Id: `block/start`
/// - Source: implied by the CSC488 code generation templates (2019), 1.a
/// - Standing: convention
/// - Erratum: `block/errata/display-0-unset`
pub fn start(at: Position) -> Code {
    Code::of("block/start", at).emit(Pushmt).emit(Setd(0))
}

/// Makes room for the main program's n words of variables, all 0.
///
/// `PUSH 0; PUSH n; DUPN     if n > 0`
///
/// - Id: `block/main-variables`
/// - Source: CSC488 code generation templates (2019), 1.a
pub fn main_variables(at: Position, env: Environment) -> Code {
    allocate(Code::of("block/main-variables", at), env.variables())
}

/// Makes room for a routine's n words of variables, all 0. The caller has pushed the parameters, which do not count.
///
/// `PUSH 0, n times          if n ≤ 3`
/// `PUSH 0; PUSH n; DUPN     if n > 3`
///
/// - Id: `block/routine-variables`
/// - Source: CSC488 code generation templates (2019), 1.b and 3.b
/// - Erratum: `block/errata/locals-count`
/// - Erratum: `block/errata/three-pushes`
pub fn routine_variables(at: Position, parameters: i64, env: Environment) -> Code {
    let code = Code::of("block/routine-variables", at);
    match env.variables() - parameters {
        n @ ..=3 => code.emit_all((0..n).map(|_| push(0))),
        n => allocate(code, n),
    }
}

/// A block that is a statement has no frame: its n words lie on top of those of the scope around it while it runs.
///
/// `code({ declarations S }) = PUSH 0; PUSH n; DUPN; code(S); PUSH n; POPN     or just code(S) if n = 0`
///
/// - Id: `block/minor-scope`
/// - Source: CSC488 code generation templates (2019), 1.c
pub fn minor_scope(block: &Block, env: Environment) -> Code {
    let inside = env.in_scope(block.scope);
    let n = inside.variables() - env.variables();
    allocate(Code::of("block/minor-scope", block.at), n)
        .then(statements(&block.statements, inside))
        .then(release(Code::of("block/minor-scope", block.end), n))
}

/// Pushes the address of a variable's first word: l is the level of its routine, and n counts the words that are
/// declared before it in that routine's scopes.
///
/// `address(x) = ADDR l n`
///
/// - Id: `block/variable-address`
/// - Source: CSC488 code generation templates (2019), 1.a to 1.c
pub fn variable_address(place: &Place, env: Environment) -> Code {
    let (l, n) = env.location(place);
    Code::of("block/variable-address", place.at).emit(Addr(l, n))
}

/// A constant lives only in the code. False is 0 and true is 1.
///
/// `code(c) = PUSH c`
///
/// - Id: `block/constant`
/// - Source: CSC488 code generation templates (2019), 1.d and 2.a
pub fn constant(at: Position, c: i16) -> Code {
    Code::of("block/constant", at).emit(push(c))
}

/// A text is only ever written, so each character is printed as soon as it is pushed.
///
/// `code(write "AB…") = PUSH "A"; PRINTC; PUSH "B"; PRINTC; …`
///
/// - Id: `block/text`
/// - Source: CSC488 code generation templates (2019), 1.e
pub fn text(at: Position, characters: &str) -> Code {
    Code::of("block/text", at).emit_all(characters.bytes().flat_map(|c| [Push(Constant::Character(c)), Printc]))
}

fn allocate(code: Code, words: i64) -> Code {
    if words == 0 { code } else { code.emit_all([push(0), push(words), Dupn]) }
}

pub(super) fn release(code: Code, words: i64) -> Code {
    if words == 0 { code } else { code.emit_all([push(words), Popn]) }
}
