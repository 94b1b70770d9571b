//! The schemes, and the functions that choose among them.
//!
//! `code` runs a statement, `value` pushes the value of an expression, and `address` pushes an address on ADST. Reals
//! and sets are computed on EVST, and all else on ADST. In a row, `x̂` is the BN and ON of x, and `s` and `t` are those
//! of two scratch words after the procedure's variables.

mod expressions;
mod functions;
mod procedures;
mod sets;
mod statements;
mod transfer;
mod variables;

use super::Argument::{self, Number, To};
use super::Unit;
use super::environment::{Environment, Translation};
use crate::aarhus::Instruction::{self, *};
use crate::pascal::syntax::{
    Arm, Expression, ExpressionKind, Operator, ProcedureId, Relation, Statement, StatementKind, Type, Unary,
};

type Op = Instruction<Argument>;
type Code = crate::Code<Op>;

/// See [`Arm::dense`]. An entry takes four bytes of a segment that is small.
const SPARE_ENTRIES: u64 = 16;

pub(super) fn unit(procedure: ProcedureId, translation: &Translation) -> Unit {
    procedures::body(procedure, &Environment::inside(translation, procedure))
}

fn code(statement: &Statement, env: &Environment) -> Code {
    use StatementKind::*;
    let at = statement.position;
    match &statement.kind {
        Assign { target, value } if env.program.is_structured(target.ty) => variables::copy(target, value, at, env),
        Assign { target, value: e } => variables::assignment(target, value(e, env), at, env),
        Result { function, value } => procedures::result(*function, value, at, env),
        Call(call) => procedures::call(call, env),
        Sequence(list) => statements::sequence(list, env),
        If { condition, consequent, alternative } => {
            statements::if_statement(condition, consequent, alternative.as_deref(), at, env)
        }
        While { condition, body } => statements::while_loop(condition, body, at, env),
        Repeat { body, condition } => statements::repeat_loop(body, condition, env),
        For { control, first, direction, last, body } => {
            let counting = statements::Counting { control, first, direction: *direction, body };
            match known(last).filter(|&limit| counting.can_pass(limit)) {
                Some(limit) => statements::for_loop(counting, limit, at, env),
                None => statements::for_limit(counting, last, at, env),
            }
        }
        Case { selector, arms, otherwise } => match Arm::dense(arms, SPARE_ENTRIES) {
            Some(range) if otherwise.is_none() => statements::case(selector, arms, range, at, env),
            _ => statements::case_search(selector, arms, otherwise.as_deref(), at, env),
        },
        With { alias, record, body } => variables::with(*alias, record, body, env),
        New(_) | Dispose(_) => env.unsupported(at, "pointers"),
        Read { targets, line } => transfer::read(targets, env).then_all(line.then(|| transfer::readln(at, env))),
        Write { items, line } => Code::empty()
            .then_all(items.iter().map(|item| transfer::output(item, env)))
            .then_all(line.then(|| transfer::writeln(at))),
    }
}

/// The value of an array, a record or a string is its address.
fn value(e: &Expression, env: &Environment) -> Code {
    use ExpressionKind as Kind;
    let at = e.position;
    if let Some(number) = known(e) {
        return expressions::constant(number, at);
    }
    match &e.kind {
        Kind::Ordinal(_) => env.unsupported(at, "integers of more than 16 bits"),
        Kind::Real(real) => expressions::long_constant(real.to_bits().cast_signed(), at, env),
        Kind::String(text) => expressions::string(text, at, env),
        Kind::Variable(x) if env.program.is_structured(x.ty) => variables::address(x, env),
        Kind::Variable(x) => variables::variable(x, env),
        Kind::Call(call) => procedures::call(call, env),
        Kind::Unary(operation, operand) => unary(*operation, operand, e, env),
        Kind::Binary(operator, left, right) => match (&env.program[e.ty], operator) {
            (Type::Set(_), Operator::Subtract) => sets::difference(left, right, at, env),
            (Type::Set(_), _) => sets::operation(*operator, left, right, at, env),
            (Type::Real, _) => expressions::real_arithmetic(*operator, left, right, at, env),
            _ => expressions::arithmetic(*operator, left, right, at, env),
        },
        Kind::Compare(relation, left, right) => match (&env.program[left.ty], relation) {
            (Type::Set(_), _) => sets::comparison(*relation, left, right, at, env),
            (Type::Real, _) => expressions::real_comparison(*relation, left, right, at, env),
            (Type::Array { .. }, Relation::Equal | Relation::Unequal) => {
                expressions::string_equality(*relation, left, right, at, env)
            }
            (Type::Array { .. }, _) => expressions::string_order(*relation, left, right, at, env),
            _ => expressions::comparison(*relation, left, right, at, env),
        },
        Kind::In(element, set) => sets::membership(element, set, at, env),
        Kind::Set(members) => match sets::known_set(members) {
            Some(word) => expressions::long_constant(word, at, env),
            None => sets::constructor(members, at, env),
        },
        Kind::Nil => env.unsupported(at, "pointers"),
        Kind::Bound { .. } => env.unsupported(at, "arrays with run-time bounds"),
        Kind::EndOfFile | Kind::EndOfLine => env.unsupported(at, "`eof` and `eoln`"),
    }
}

fn unary(operation: Unary, operand: &Expression, whole: &Expression, env: &Environment) -> Code {
    let (at, real) = (whole.position, env.is_wide(operand.ty));
    let apply = |instruction| functions::function(instruction, operand, at, env);
    match operation {
        Unary::Negate => apply(Some(if real { Negev } else { Neg })),
        Unary::Abs => apply(Some(if real { Absev } else { Abs })),
        Unary::Not => apply(Some(Non)),
        Unary::Odd => apply(Some(Odd)),
        Unary::Trunc => apply(Some(Fix)),
        Unary::Succ => apply(Some(Plusc(1))),
        Unary::Pred => apply(Some(Plusc(-1))),
        Unary::Ord | Unary::Chr => apply(None),
        Unary::Float => functions::float(operand, at, env),
        Unary::Sqr => functions::sqr(operand, at, env),
        Unary::Sqrt => env.unsupported(at, "square roots"),
        Unary::Round => functions::round(operand, at, env),
    }
}

/// The number of an ordinal constant, with or without a sign.
fn known(e: &Expression) -> Option<i16> {
    match &e.kind {
        ExpressionKind::Ordinal(number) => i16::try_from(*number).ok(),
        ExpressionKind::Unary(Unary::Negate, operand) => match operand.kind {
            ExpressionKind::Ordinal(number) => i16::try_from(number.checked_neg()?).ok(),
            _ => None,
        },
        _ => None,
    }
}

/// `LN n`, for an `n` that the layout or the checker has found to fit.
fn ln(n: impl Into<i64>) -> Op {
    Ln(Number(n.into() as i16))
}

/// The two instructions of an operation: the general one, and the one whose right operand is its argument.
type Forms = (Op, fn(i8) -> Op);

/// An operation on the two top elements of ADST.
fn on_stack((general, _): Forms) -> Op {
    general
}

/// An operation on the top of ADST and a constant: the form with an argument if the constant fits a byte.
fn with_constant((general, short): Forms, n: impl Into<i64>) -> Vec<Op> {
    let n = n.into();
    i8::try_from(n).map_or_else(|_| vec![ln(n), general], |c| vec![short(c)])
}

/// Subtracts a constant. Appendix B adds its negation, and never uses `MINUSC`.
fn minus(n: i64) -> Vec<Op> {
    i8::try_from(-n).map_or_else(|_| vec![ln(n), Minus], |c| vec![Plusc(c)])
}

/// The instructions for a relation between ordinals.
fn relation(relation: Relation) -> Forms {
    match relation {
        Relation::Equal => (Eq, Eqc),
        Relation::Unequal => (Ne, Nec),
        Relation::Less => (Lt, Ltc),
        Relation::AtMost => (Le, Lec),
        Relation::Greater => (Gt, Gtc),
        Relation::AtLeast => (Ge, Gec),
    }
}

/// Appends a loop that pops an address, and runs `body` on that of each of `n` words from there.
///
/// `each(n, body) = SADI s; LN 0; l: DOUBLE; LADI s; PLUS; body; PLUSC 1; DOUBLE; EQC n; JMPF l; DELETE`
fn each_word(code: Code, n: i64, body: [Op; 2], env: &Environment) -> Code {
    if n == 0 {
        return code.emit(Delete);
    }
    let ([next], (bn, s, _)) = (env.labels(["word"]), env.scratch());
    code.emit_all([Sadi(bn, s), ln(0)])
        .label(next)
        .emit_all([Double, Ladi(bn, s), Plus])
        .emit_all(body)
        .emit_all([Plusc(1), Double])
        .emit_all(with_constant((Eq, Eqc), n))
        .emit_all([Jmpf(To(next)), Delete])
}
