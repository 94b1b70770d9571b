//! The schemes, and the functions that choose among them: `code`, `code_R`, `code_L`, `code_M` and `code_A`.

mod arrays;
mod expressions;
mod formats;
mod functions;
mod library;
mod parameters;
mod procedures;
mod statements;
mod structures;
mod transfer;
mod variables;

use super::PCode;
use super::environment::{Environment, Translation};
use super::layout::{ROUTINE, holds_address};
use super::syntax::{
    Argument, Arm, Call, Callee, Expression, ExpressionKind, Operator, Place, ProcedureId, Relation, Selector,
    Statement, StatementKind, Type, Unary,
};
use crate::pmachine::{Instruction, Type as Tag, Value};
use crate::{Label, Position};

type Op = Instruction<Label>;

/// The type letters `a`, `b`, `c`, `i` and `r`.
const A: Option<Tag> = Some(Tag::Address);
const B: Option<Tag> = Some(Tag::Boolean);
const C: Option<Tag> = Some(Tag::Character);
const I: Option<Tag> = Some(Tag::Integer);
const R: Option<Tag> = Some(Tag::Real);

/// The machine has no instruction that only traps, but no integer lies between these bounds.
const OUT_OF_RANGE: Op = Instruction::Chk(1, 0);

/// See [`Arm::dense`].
const SPARE_ENTRIES: u64 = 64;

fn ldc_a(address: i32) -> Op {
    Instruction::Ldc(Value::Address(address))
}

fn ldc_c(character: u8) -> Op {
    Instruction::Ldc(Value::Character(character))
}

fn ldc_i(integer: impl Into<i64>) -> Op {
    Instruction::Ldc(Value::Integer(integer.into()))
}

fn ldc_r(real: f64) -> Op {
    Instruction::Ldc(Value::Real(real))
}

/// `conv`, where the two tags differ.
fn convert(from: Tag, to: Tag) -> Option<Op> {
    (from != to).then_some(Instruction::Conv(from, to))
}

/// The program, and after it the library routines that it calls.
pub(super) fn translate(translation: &Translation) -> PCode {
    library::link(procedures::program(&Environment::inside(translation, ProcedureId::MAIN)), translation)
}

/// `code st ρ`: runs a statement.
fn code(statement: &Statement, rho: &Environment) -> PCode {
    use StatementKind::*;
    let at = statement.position;
    match &statement.kind {
        Assign { target, value } if rho.program.is_structured(target.ty) => structures::copy(target, value, at, rho),
        Assign { target, value } => statements::assignment(target, value, at, rho),
        Result { function, value } => procedures::result(*function, value, at, rho),
        Call(call) => code_call(call, rho),
        Sequence(statements) => statements::sequence(statements, rho),
        If { condition, consequent, alternative: None } => statements::if_then(condition, consequent, at, rho),
        If { condition, consequent, alternative: Some(alternative) } => {
            statements::if_else(condition, consequent, alternative, at, rho)
        }
        While { condition, body } => statements::while_do(condition, body, at, rho),
        Repeat { body, condition } => statements::repeat(body, condition, rho),
        For { control, first, direction, last, body } => {
            statements::for_do(control, first, *direction, last, body, rho)
        }
        Case { selector, arms, otherwise } => match Arm::dense(arms, SPARE_ENTRIES) {
            Some(range) if otherwise.is_none() => statements::case(selector, arms, range, at, rho),
            _ => statements::case_search(selector, arms, otherwise.as_deref(), at, rho),
        },
        With { alias, record, body } => variables::with(*alias, record, body, rho),
        New(pointer) => variables::new(pointer, at, rho),
        Dispose(pointer) => variables::dispose(pointer, at, rho),
        Read { targets, line } => transfer::code_read(targets, *line, at, rho),
        Write { items, line } => transfer::code_write(items, *line, at, rho),
    }
}

/// `code_R e ρ`: pushes the value of an expression that takes one cell.
fn code_r(e: &Expression, rho: &Environment) -> PCode {
    use ExpressionKind as Kind;
    let at = e.position;
    match &e.kind {
        Kind::Ordinal(number) => expressions::constant(expressions::ordinal(*number, rho.tag(e.ty)), at),
        Kind::Real(real) => expressions::constant(Value::Real(*real), at),
        Kind::Nil => variables::nil(at),
        Kind::Variable(x) => expressions::variable(x, rho),
        Kind::Bound { array, dimension, side } => arrays::bound(*array, *dimension, *side, e, rho),
        Kind::Call(call) => code_call(call, rho),
        Kind::Unary(operation, operand) => match operation {
            Unary::Negate => expressions::negate(operand, at, rho),
            Unary::Not => expressions::not(operand, at, rho),
            Unary::Float | Unary::Trunc | Unary::Ord | Unary::Chr => functions::conversion(operand, e.ty, at, rho),
            Unary::Abs => functions::abs(operand, at, rho),
            Unary::Sqr => functions::sqr(operand, at, rho),
            Unary::Sqrt => functions::sqrt(operand, at, rho),
            Unary::Odd => functions::odd(operand, at, rho),
            Unary::Succ => functions::neighbour(Instruction::Inc(I, 1), operand, at, rho),
            Unary::Pred => functions::neighbour(Instruction::Dec(I, 1), operand, at, rho),
            Unary::Round => functions::round(operand, at, rho),
        },
        Kind::Binary(operator, e1, e2) => match operator {
            Operator::Add => expressions::add(e1, e2, at, rho),
            Operator::Subtract => expressions::subtract(e1, e2, at, rho),
            Operator::Multiply => expressions::multiply(e1, e2, at, rho),
            Operator::Divide => expressions::divide(e1, e2, at, rho),
            Operator::Modulo => expressions::modulo(e1, e2, at, rho),
            Operator::And => expressions::connective(Instruction::And, e1, e2, at, rho),
            Operator::Or => expressions::connective(Instruction::Or, e1, e2, at, rho),
        },
        Kind::Compare(relation, e1, e2) => match relation {
            _ if rho.program.is_structured(e1.ty) => structures::compare_strings(*relation, e1, e2, at, rho),
            Relation::Equal => expressions::equal(e1, e2, at, rho),
            Relation::Unequal => expressions::unequal(e1, e2, at, rho),
            Relation::Less | Relation::AtMost | Relation::Greater | Relation::AtLeast => {
                expressions::order(*relation, e1, e2, at, rho)
            }
        },
        Kind::EndOfFile => transfer::eof(at),
        Kind::EndOfLine => transfer::eoln(at),
        Kind::String(_) | Kind::In(..) | Kind::Set(_) => {
            unreachable!("a string takes many cells, and sets are refused")
        }
    }
}

/// `code_R e ρ`, and then the ordinal number of the value.
fn code_number(e: &Expression, scheme: &'static str, rho: &Environment) -> PCode {
    PCode::of(scheme, e.position).then(code_r(e, rho)).emit_all(convert(rho.tag(e.ty), Tag::Integer))
}

/// `code_L x ρ`: pushes the address of a variable. The rows with absolute addresses serve the main program's body.
fn code_l(x: &Place, rho: &Environment) -> PCode {
    if holds_address(rho.program, x.variable) {
        return variables::reference(x, rho);
    }
    match x.selectors.as_slice() {
        _ if rho.procedure != ProcedureId::MAIN => variables::local(x, rho),
        [] => variables::address(x, rho),
        [Selector::Field { record, field }] => variables::field(x, *record, *field, rho),
        [Selector::Index { array, subscripts }] => match rho.program[*array] {
            Type::DescriptorArray { .. } => arrays::descriptor_element(x, subscripts, rho),
            _ => arrays::element(x, subscripts, rho),
        },
        _ => variables::access(x, rho),
    }
}

/// Pushes the address of an array or a record, or of a string constant.
fn code_structure(e: &Expression, rho: &Environment) -> PCode {
    match &e.kind {
        ExpressionKind::Variable(x) => code_l(x, rho),
        ExpressionKind::String(text) => structures::string(text, e.position, rho),
        _ => unreachable!("no operator or function yields a structure"),
    }
}

/// `code_M r ρ`: turns the address on the stack into that of the part which the selectors `r` of `x` name.
fn code_m(x: &Place, r: &[Selector], rho: &Environment) -> PCode {
    match r {
        [Selector::Field { record, field }, r @ ..] => variables::select_field(x, *record, *field, r, rho),
        [Selector::Dereference, r @ ..] => variables::dereference(x, r, rho),
        [Selector::Index { array, subscripts }, r @ ..] => variables::select_element(x, *array, subscripts, r, rho),
        [] => variables::select_nothing(),
    }
}

fn code_call(call: &Call, rho: &Environment) -> PCode {
    match call.callee {
        Callee::Declared(p) => procedures::call(p, call, rho),
        Callee::Parameter(p) => procedures::formal_call(p, call, rho),
    }
}

/// `code_A e ρ st`: pushes an argument. Also gives the number of its cells.
fn code_a(argument: &Argument, at: Position, rho: &Environment) -> (PCode, i32) {
    let structured = |e: &Expression| (parameters::structured_argument(e, rho), rho.layout.size(e.ty));
    match argument {
        Argument::Reference(x) => (parameters::var_argument(x, rho), 1),
        Argument::Value(e) if rho.program.is_structured(e.ty) => structured(e),
        Argument::Value(e) => (parameters::value_argument(e, rho), 1),
        Argument::Conformant { array, dimensions } => match rho.program[array.ty] {
            Type::DescriptorArray { .. } => structured(array),
            _ => parameters::conformant_argument(array, *dimensions, rho),
        },
        Argument::Routine(callee) => (parameters::procedure_argument(*callee, at, rho), ROUTINE),
    }
}
