//! The statements, which the templates stop short of.

use super::storage::release;
use super::{Code, address, call, expression, minor_scope, plain_return, push, push_label, return_with, text};
use crate::Position;
use crate::block::Environment;
use crate::block::environment::Loop;
use crate::block::syntax::{Action, Expression, Node, Output, Place, Statement};
use crate::csc488::Instruction::*;

/// Statements, one after the other.
pub fn statements(list: &[Statement], env: Environment) -> Code {
    Code::empty().then_all(list.iter().map(|s| statement(s, env)))
}

/// Picks the template for a statement.
pub fn statement(s: &Statement, env: Environment) -> Code {
    let (node, at) = (s.node, s.node.at);
    match &s.action {
        Action::Assign(place, value) => assignment(at, place, value, env),
        Action::Call(routine, arguments) => call(node, *routine, arguments, env),
        Action::Block(block) => minor_scope(block, env),
        Action::If(condition, yes, no) => if_statement(node, condition, yes, no.as_deref(), env),
        Action::While(condition, body) => while_loop(node, condition, body, env),
        Action::Repeat(body, condition) => repeat_loop(node, body, condition, env),
        Action::Exit(loops, condition) => exit(node, *loops, condition.as_ref(), env),
        Action::Return => plain_return(at, env),
        Action::ReturnWith(value) => return_with(at, value, env),
        Action::Write(outputs) => Code::empty().then_all(outputs.iter().map(|output| write(at, output, env))),
        Action::Read(places) => Code::empty().then_all(places.iter().map(|place| read(place, env))),
    }
}

/// The target's subscripts are evaluated before the value.
///
/// `code(x := e) = address(x); code(e); STORE`
///
/// - Id: `block/assignment`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn assignment(at: Position, place: &Place, e: &Expression, env: Environment) -> Code {
    Code::of("block/assignment", at).then(address(place, env)).then(expression(e, env.above(1))).emit(Store)
}

/// Runs one statement or the other.
///
/// `code(if c then S)        = code(c); PUSH end; BF; code(S); end:`
/// `code(if c then S else T) = code(c); PUSH else; BF; code(S); PUSH end; BR; else: code(T); end:`
///
/// - Id: `block/if`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn if_statement(node: Node, c: &Expression, yes: &Statement, no: Option<&Statement>, env: Environment) -> Code {
    let (otherwise, end) = (node.label("else"), node.label("end"));
    let code = Code::of("block/if", node.at).then(expression(c, env));
    match no {
        None => code.emit_all([push_label(end), Bf]).then(statement(yes, env)).label(end),
        Some(no) => code
            .emit_all([push_label(otherwise), Bf])
            .then(statement(yes, env))
            .emit_all([push_label(end), Br])
            .label(otherwise)
            .then(statement(no, env))
            .label(end),
    }
}

/// Tests before each round.
///
/// `code(while c do S) = top: code(c); PUSH end; BF; code(S); PUSH top; BR; end:`
///
/// - Id: `block/while`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn while_loop(node: Node, c: &Expression, body: &Statement, env: Environment) -> Code {
    let (top, end) = (node.label("while"), node.label("end"));
    Code::of("block/while", node.at)
        .label(top)
        .then(expression(c, env))
        .emit_all([push_label(end), Bf])
        .then(statement(body, Loop { end, outside: env }.inside()))
        .emit_all([push_label(top), Br])
        .label(end)
}

/// Tests after each round.
///
/// `code(repeat S until c) = top: code(S); code(c); PUSH top; BF; end:`
///
/// - Id: `block/repeat`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn repeat_loop(node: Node, body: &[Statement], c: &Expression, env: Environment) -> Code {
    let (top, end) = (node.label("repeat"), node.label("end"));
    Code::of("block/repeat", c.node.at)
        .label(top)
        .then(statements(body, Loop { end, outside: env }.inside()))
        .then(expression(c, env))
        .emit_all([push_label(top), Bf])
        .label(end)
}

/// Leaves n loops, and frees the k words of the minor scopes that it leaves with them.
///
/// `code(exit n)        = PUSH k; POPN; PUSH end of loop n; BR     without PUSH k; POPN if k = 0`
/// `code(exit n when c) = code(c); PUSH stay; BF; code(exit n); stay:`
///
/// - Id: `block/exit`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn exit(node: Node, n: usize, c: Option<&Expression>, env: Environment) -> Code {
    let (target, stay) = (env.enclosing_loop(n), node.label("stay"));
    let k = env.variables() - target.outside.variables();
    let leave = |code| release(code, k).emit_all([push_label(target.end), Br]);
    let code = Code::of("block/exit", node.at);
    match c {
        None => leave(code),
        Some(c) => leave(code.then(expression(c, env)).emit_all([push_label(stay), Bf])).label(stay),
    }
}

/// Each output is printed before the next is evaluated. A text has a template of its own.
///
/// `code(write e)       = code(e); PRINTI`
/// `code(write newline) = PUSH 10; PRINTC`
///
/// - Id: `block/write`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn write(at: Position, output: &Output, env: Environment) -> Code {
    let code = Code::of("block/write", at);
    match output {
        Output::Integer(e) => code.then(expression(e, env)).emit(Printi),
        Output::Text(characters) => text(at, characters),
        Output::Newline => code.emit_all([push(b'\n'), Printc]),
    }
}

/// Each place is filled before the subscripts of the next are evaluated.
///
/// `code(read x) = address(x); READI; STORE`
///
/// - Id: `block/read`
/// - Source: not in the CSC488 code generation templates (2019)
/// - Standing: extension
pub fn read(place: &Place, env: Environment) -> Code {
    Code::of("block/read", place.at).then(address(place, env)).emit_all([Readi, Store])
}
