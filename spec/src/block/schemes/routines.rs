//! Templates 3.a to 3.c: functions and procedures.

use super::{Code, Constant, expression, push, push_label, statements};
use crate::block::Environment;
use crate::block::syntax::{Expression, Node, RoutineId};
use crate::csc488::Instruction::*;
use crate::{Label, Position};

/// The words of a block mark: the return address and the static link.
const MARK: i64 = 2;

/// A routine's entrance code, its statements and its exit code.
pub fn routine(id: RoutineId, outside: Environment) -> Code {
    let (declaration, env) = (outside.routine(id), outside.in_routine(id));
    let (at, body, parameters) = (declaration.at, &declaration.body, declaration.parameters as i64);
    Code::empty()
        .label(id.label("routine"))
        .then(entrance(at, parameters, env))
        .then((env.repairs.routine_variables)(at, parameters, env))
        .then(statements(&body.statements, env))
        .then(if declaration.function {
            (env.repairs.missing_return)(body.end).then(function_exit(body.end, env))
        } else {
            procedure_exit(body.end, env)
        })
}

/// An activation record is a mark of two words, then the parameters and the variables. The display points just past
/// the mark, so the static link is at offset -1. The caller leaves room for it. There is no dynamic link.
///
/// `mark = PUSH back; PUSH 0`
///
/// - Id: `block/mark`
/// - Source: CSC488 code generation templates (2019), 3.a
pub fn mark(at: Position, back: Label) -> Code {
    Code::of("block/mark", at).emit_all([push_label(back), push(0)])
}

/// Calls a function or a procedure. A function leaves its value on the stack.
///
/// `code(r(e1, …, en)) = mark; code(e1); …; code(en); PUSH r; BR; back: restore the display`
///
/// - Id: `block/call`
/// - Source: CSC488 code generation templates (2019), 3.b
pub fn call(node: Node, callee: RoutineId, arguments: &[Expression], env: Environment) -> Code {
    let back = node.label("back");
    let result = i64::from(env.routine(callee).function);
    Code::of("block/call", node.at)
        .then(mark(node.at, back))
        .then_all(arguments.iter().zip(MARK..).map(|(argument, below)| expression(argument, env.above(below))))
        .emit_all([push_label(callee.label("routine")), Br])
        .label(back)
        .then((env.repairs.restore_display)(node.at, result, env))
}

/// A routine with p parameters fills in its static link, and points its own display register at the first parameter.
///
/// `PUSHMT; PUSH p+1; SUB; ADDR L-1 0; STORE`
/// `PUSHMT; PUSH p; SUB; SETD L`
///
/// - Id: `block/entrance`
/// - Source: CSC488 code generation templates (2019), 3.b
pub fn entrance(at: Position, p: i64, env: Environment) -> Code {
    let level = env.level();
    Code::of("block/entrance", at).emit_all([Pushmt, push(p + 1), Sub, Addr(level - 1, 0), Store]).emit_all([
        Pushmt,
        push(p),
        Sub,
        Setd(level),
    ])
}

/// After a call, the caller finds its own frame k words down the stack, and the outer frames along the static links.
/// k counts its variables, whatever waits on the stack, and the result, which is one word after a function. Register 0
/// never changes, so the main program has nothing to restore.
///
/// `PUSHMT; PUSH k; SUB; SETD L`
/// `for i = L down to 1: ADDR i -1; LOAD; SETD i-1`
///
/// - Id: `block/restore-display`
/// - Source: CSC488 code generation templates (2019), 3.c
/// - Erratum: `block/errata/pending-operands`
/// - Erratum: `block/errata/own-level`
pub fn restore_display(at: Position, result: i64, env: Environment) -> Code {
    let (code, level) = (Code::of("block/restore-display", at), env.level());
    if level == 0 {
        return code;
    }
    code.emit_all([Pushmt, push(env.variables() + env.pending() + result), Sub, Setd(level)])
        .emit_all((1..=level).rev().flat_map(|i| [Addr(i, -1), Load, Setd(i - 1)]))
}

/// Goes to the procedure's exit code.
///
/// `code(return) = PUSH cleanup; BR`
///
/// - Id: `block/return`
/// - Source: CSC488 code generation templates (2019), 3.c.1
pub fn plain_return(at: Position, env: Environment) -> Code {
    Code::of("block/return", at).emit_all([push_label(env.cleanup()), Br])
}

/// Drops everything from the static link up, open minor scopes included, and jumps to the return address.
///
/// `cleanup: PUSHMT; ADDR L -1; SUB; POPN; BR`
///
/// - Id: `block/procedure-exit`
/// - Source: CSC488 code generation templates (2019), 3.c.2
pub fn procedure_exit(at: Position, env: Environment) -> Code {
    Code::of("block/procedure-exit", at).label(env.cleanup()).emit_all([Pushmt, Addr(env.level(), -1), Sub, Popn, Br])
}

/// Goes to the function's exit code with the value on the stack.
///
/// `code(return with e) = code(e); PUSH cleanup; BR`
///
/// - Id: `block/return-with`
/// - Source: CSC488 code generation templates (2019), 3.c.3
pub fn return_with(at: Position, e: &Expression, env: Environment) -> Code {
    Code::of("block/return-with", at).then(expression(e, env)).emit_all([push_label(env.cleanup()), Br])
}

/// A function that reaches its closing brace has no value to give, and traps with `undefined-value`.
///
/// `PUSH undefined; NEG`
///
/// - Id: `block/missing-return`
/// - Source: implied by the CSC488 code generation templates (2019), 3.c.4
/// - Standing: convention
/// - Erratum: `block/errata/function-end`
pub fn missing_return(at: Position) -> Code {
    Code::of("block/missing-return", at).emit_all([Push(Constant::Undefined), Neg])
}

/// Moves the value into the static link's word, drops everything above that, and jumps to the return address below it.
///
/// `cleanup: ADDR L -1; SWAP; STORE; PUSHMT; ADDR L 0; SUB; POPN; SWAP; BR`
///
/// - Id: `block/function-exit`
/// - Source: CSC488 code generation templates (2019), 3.c.4
pub fn function_exit(at: Position, env: Environment) -> Code {
    Code::of("block/function-exit", at)
        .label(env.cleanup())
        .emit_all([Addr(env.level(), -1), Swap, Store])
        .emit_all([Pushmt, Addr(env.level(), 0), Sub, Popn])
        .emit_all([Swap, Br])
}
