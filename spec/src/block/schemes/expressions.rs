//! Templates 2.b to 2.g: expressions.

use super::{Code, Constant, call, constant, push, push_label, variable_address};
use crate::Position;
use crate::block::Environment;
use crate::block::syntax::{Bounds, Expression, Form, Node, Operator, Place, Relation, Shape};
use crate::csc488::Instruction::{self, *};

/// Picks the template that pushes an expression's value.
pub fn expression(e: &Expression, env: Environment) -> Code {
    let at = e.node.at;
    match &e.form {
        Form::Integer(n) => constant(at, *n),
        Form::Boolean(truth) => constant(at, (*truth).into()),
        Form::Place(place) => value(place, env),
        Form::Call(routine, arguments) => call(e.node, *routine, arguments, env),
        Form::Negate(operand) => negation(at, operand, env),
        Form::Not(operand) => not(at, operand, env),
        Form::Arithmetic(operator, pair) => arithmetic(at, *operator, pair, env),
        Form::Compare(Relation::Less, pair) => direct_comparison(at, Lt, pair, env),
        Form::Compare(Relation::Equal, pair) => direct_comparison(at, Eq, pair, env),
        Form::Compare(Relation::Greater, pair) => greater(at, pair, env),
        Form::Compare(Relation::AtLeast, pair) => negated_comparison(at, &[Lt], pair, env),
        Form::Compare(Relation::NotEqual, pair) => negated_comparison(at, &[Eq], pair, env),
        Form::Compare(Relation::AtMost, pair) => negated_comparison(at, &[Swap, Lt], pair, env),
        Form::Or(pair) => (env.repairs.or)(e.node, pair, env),
        Form::And(pair) => (env.repairs.and)(e.node, pair, env),
        Form::Conditional(parts) => (env.repairs.conditional)(e.node, parts, env),
    }
}

/// Picks the template that pushes a place's address.
pub fn address(place: &Place, env: Environment) -> Code {
    match env.shape(place) {
        Shape::Scalar => variable_address(place, env),
        Shape::Vector(bounds) => (env.repairs.element_1d)(place, bounds, env),
        Shape::Matrix(rows, columns) => element_2d(place, rows, columns, env),
    }
}

/// The left operand and then the right, which finds the left one waiting on the stack.
pub fn operands([left, right]: &[Expression; 2], env: Environment) -> Code {
    expression(left, env).then(expression(right, env.above(1)))
}

/// Pushes the value of a scalar variable, or of an element.
///
/// `code(x) = address(x); LOAD`
///
/// - Id: `block/value`
/// - Source: CSC488 code generation templates (2019), 2.b
pub fn value(place: &Place, env: Environment) -> Code {
    Code::of("block/value", place.at).then(address(place, env)).emit(Load)
}

/// Pushes the address of an element. A lower bound of 0 is not subtracted, and the subscript is not checked.
///
/// `address(a[i]) = address(a); code(i); PUSH lower; SUB; ADD`
///
/// - Id: `block/element-1d`
/// - Source: CSC488 code generation templates (2019), 2.c.i
/// - Erratum: `block/errata/element-offset`
/// - Erratum: `block/errata/missing-add`
pub fn element_1d(place: &Place, bounds: Bounds, env: Environment) -> Code {
    Code::of("block/element-1d", place.at)
        .then(variable_address(place, env))
        .then(expression(&place.subscripts[0], env.above(1)))
        .emit_all(from_zero(bounds))
        .emit(Add)
}

/// Pushes the address of an element of an array that lies row after row. A row has `stride` words.
///
/// `address(a[i, j]) = address(a); code(i); PUSH lower1; SUB; PUSH stride; MUL; code(j); PUSH lower2; SUB; ADD; ADD`
///
/// - Id: `block/element-2d`
/// - Source: CSC488 code generation templates (2019), 2.c.ii
pub fn element_2d(place: &Place, rows: Bounds, columns: Bounds, env: Environment) -> Code {
    Code::of("block/element-2d", place.at)
        .then(variable_address(place, env))
        .then(expression(&place.subscripts[0], env.above(1)))
        .emit_all(from_zero(rows))
        .emit_all([push(columns.extent()), Mul])
        .then(expression(&place.subscripts[1], env.above(2)))
        .emit_all(from_zero(columns))
        .emit_all([Add, Add])
}

fn from_zero(bounds: Bounds) -> Vec<Instruction<Constant>> {
    if bounds.lower == 0 { Vec::new() } else { vec![push(bounds.lower), Sub] }
}

/// Each arithmetic operator is one instruction.
///
/// `code(x + y) = code(x); code(y); ADD     and so SUB, MUL and DIV`
///
/// - Id: `block/arithmetic`
/// - Source: CSC488 code generation templates (2019), 2.d
pub fn arithmetic(at: Position, operator: Operator, pair: &[Expression; 2], env: Environment) -> Code {
    Code::of("block/arithmetic", at).then(operands(pair, env)).emit(match operator {
        Operator::Add => Add,
        Operator::Subtract => Sub,
        Operator::Multiply => Mul,
        Operator::Divide => Div,
    })
}

/// The unary minus, which a negative number is written with too.
///
/// `code(-x) = code(x); NEG`
///
/// - Id: `block/negation`
/// - Source: after the CSC488 code generation templates (2019), 2.d
/// - Standing: extension
pub fn negation(at: Position, operand: &Expression, env: Environment) -> Code {
    Code::of("block/negation", at).then(expression(operand, env)).emit(Neg)
}

/// The two comparisons that the machine has.
///
/// `code(x < y) = code(x); code(y); LT`
/// `code(x = y) = code(x); code(y); EQ`
///
/// - Id: `block/direct-comparison`
/// - Source: CSC488 code generation templates (2019), 2.e.i
pub fn direct_comparison(at: Position, test: Instruction<Constant>, pair: &[Expression; 2], env: Environment) -> Code {
    Code::of("block/direct-comparison", at).then(operands(pair, env)).emit(test)
}

/// The values are exchanged, not the operands, so that side effects still come from left to right.
///
/// `code(x > y) = code(x); code(y); SWAP; LT`
///
/// - Id: `block/greater`
/// - Source: CSC488 code generation templates (2019), 2.e.ii
pub fn greater(at: Position, pair: &[Expression; 2], env: Environment) -> Code {
    Code::of("block/greater", at).then(operands(pair, env)).emit_all([Swap, Lt])
}

/// The other three comparisons are 1 less their opposites.
///
/// `code(x >= y)    = PUSH 1; code(x); code(y); LT; SUB`
/// `code(x not = y) = PUSH 1; code(x); code(y); EQ; SUB`
/// `code(x <= y)    = PUSH 1; code(x); code(y); SWAP; LT; SUB`
///
/// - Id: `block/negated-comparison`
/// - Source: CSC488 code generation templates (2019), 2.e.iii
pub fn negated_comparison(
    at: Position,
    opposite: &[Instruction<Constant>],
    pair: &[Expression; 2],
    env: Environment,
) -> Code {
    Code::of("block/negated-comparison", at)
        .emit(push(1))
        .then(operands(pair, env.above(1)))
        .emit_all(opposite.iter().copied())
        .emit(Sub)
}

/// The right operand must not run when the left is true, unless nobody could tell: it can neither trap nor call.
///
/// `code(x or y) = code(x); code(y); OR                                         if y is harmless`
/// `code(x or y) = code(x); DUP; PUSH 0; EQ; PUSH end; BF; POP; code(y); end:   otherwise`
///
/// - Id: `block/or`
/// - Source: CSC488 code generation templates (2019), 2.f
/// - Erratum: `block/errata/no-short-circuit`
pub fn or(node: Node, pair @ [x, y]: &[Expression; 2], env: Environment) -> Code {
    let (code, end) = (Code::of("block/or", node.at), node.label("or"));
    if harmless(y) {
        return code.then(operands(pair, env)).emit(Or);
    }
    code.then(expression(x, env))
        .emit_all([Dup, push(0), Eq, push_label(end), Bf, Pop])
        .then(expression(y, env))
        .label(end)
}

/// Two truth values are both true when their sum is 2. A right operand that can trap or call is skipped when the left
/// is false.
///
/// `code(x and y) = code(x); code(y); ADD; PUSH 2; EQ               if y is harmless`
/// `code(x and y) = code(x); DUP; PUSH end; BF; POP; code(y); end:  otherwise`
///
/// - Id: `block/and`
/// - Source: CSC488 code generation templates (2019), 2.f
/// - Erratum: `block/errata/no-short-circuit`
pub fn and(node: Node, pair @ [x, y]: &[Expression; 2], env: Environment) -> Code {
    let (code, end) = (Code::of("block/and", node.at), node.label("and"));
    if harmless(y) {
        return code.then(operands(pair, env)).emit_all([Add, push(2), Eq]);
    }
    code.then(expression(x, env)).emit_all([Dup, push_label(end), Bf, Pop]).then(expression(y, env)).label(end)
}

/// Whether an expression can neither trap nor call. Arithmetic can overflow, and a subscript can leave its array.
fn harmless(e: &Expression) -> bool {
    match &e.form {
        Form::Integer(_) | Form::Boolean(_) => true,
        Form::Place(place) => place.subscripts.is_empty(),
        Form::Call(..) | Form::Arithmetic(..) => false,
        Form::Negate(operand) | Form::Not(operand) => harmless(operand),
        Form::Compare(_, pair) | Form::And(pair) | Form::Or(pair) => pair.iter().all(harmless),
        Form::Conditional(parts) => parts.iter().all(harmless),
    }
}

/// The opposite of a truth value is 1 less it.
///
/// `code(not x) = PUSH 1; code(x); SUB`
///
/// - Id: `block/not`
/// - Source: CSC488 code generation templates (2019), 2.f
pub fn not(at: Position, operand: &Expression, env: Environment) -> Code {
    Code::of("block/not", at).emit(push(1)).then(expression(operand, env.above(1))).emit(Sub)
}

/// Evaluates just one of the two arms. `BF` wants its target on top of the condition.
///
/// `code((c ? x : y)) = code(c); PUSH else; BF; code(x); PUSH end; BR; else: code(y); end:`
///
/// - Id: `block/conditional`
/// - Source: CSC488 code generation templates (2019), 2.g
/// - Erratum: `block/errata/branch-operands`
pub fn conditional(node: Node, [c, x, y]: &[Expression; 3], env: Environment) -> Code {
    let (otherwise, end) = (node.label("else"), node.label("end"));
    Code::of("block/conditional", node.at)
        .then(expression(c, env))
        .emit_all([push_label(otherwise), Bf])
        .then(expression(x, env))
        .emit_all([push_label(end), Br])
        .label(otherwise)
        .then(expression(y, env))
        .label(end)
}
