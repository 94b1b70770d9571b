//! Procedures, calls and arguments.

use super::variables::address;
use super::{Code, Environment, code, each_word, ln, value};
use crate::Position;
use crate::aarhus::Instruction::*;
use crate::aarhus::Parameter;
use crate::pascal::syntax::{
    Argument, Call, Callee, Expression, ExpressionKind, Place, ProcedureId, Type, VariableId, VariableKind,
};
use crate::pascal_aarhus::Argument::Descriptor;
use crate::pascal_aarhus::Unit;
use crate::pascal_aarhus::layout::RESULT;

/// Gives each procedure a code segment of its own. Its descriptor holds all that entry needs, so there is no prologue.
/// A function ends in `EXITF`, or in `EXITFEV` if it gives a real or a set, and the main program in `STOP`.
///
/// `segment(procedure P; begin S end) = code(S); EXIT`
///
/// - Id: `pascal-aarhus/body`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn body(id: ProcedureId, env: &Environment) -> Unit {
    let procedure = &env.program[id];
    let exit = match procedure.result {
        _ if id == ProcedureId::MAIN => Stop,
        Some(ty) if env.is_wide(ty) => Exitfev,
        Some(_) => Exitf,
        None => Exit,
    };
    let code = Code::of("pascal-aarhus/body", procedure.end).then(code(&procedure.body, env)).emit(exit);
    let parameters = procedure.parameters.iter().map(|&parameter| passing(parameter, env)).collect();
    Unit { level: env.level(id), data: env.data(), parameters, code }
}

fn passing(parameter: VariableId, env: &Environment) -> Parameter {
    let variable = &env.program[parameter];
    match &env.program[variable.ty] {
        Type::Routine(signature) if signature.result.is_some() => Parameter::Func,
        Type::Routine(_) => Parameter::Proc,
        _ if variable.kind == VariableKind::Reference => Parameter::Var,
        _ => Parameter::Const,
    }
}

/// A function's result is ON 1 of its data segment. A real or a set has `SEVI`.
///
/// `code(F := e) = value(e); SADI BN 1`
///
/// - Id: `pascal-aarhus/result`
/// - Condition: F has level BN
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn result(function: ProcedureId, e: &Expression, at: Position, env: &Environment) -> Code {
    let bn = env.level(function);
    Code::of("pascal-aarhus/result", at).then(value(e, env)).emit(if env.is_wide(e.ty) {
        Sevi(bn, RESULT)
    } else {
        Sadi(bn, RESULT)
    })
}

/// Pushes the arguments on RUST, behind a mark. For a function, a 0 precedes them and becomes the result. A formal
/// procedure or function Q is entered through its word.
///
/// `code(P(a, …)) = MARK; pass(a); …; ENTER P`
/// `value(F(a, …)) = MARK; LN 0; MVADRU; pass(a); …; ENTER F`
/// `code(Q(a, …)) = MARK; pass(a); …; ENTERP Q̂`
///
/// - Id: `pascal-aarhus/call`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn call(call: &Call, env: &Environment) -> Code {
    let (enter, is_function, unlisted) = match call.callee {
        Callee::Declared(id) => (Enter(Descriptor(id)), env.program[id].result.is_some(), None),
        Callee::Parameter(q) => {
            let Type::Routine(signature) = &env.program[env.program[q].ty] else {
                unreachable!("the checker lets only a routine be called")
            };
            let (bn, on) = env.locate(q);
            (Enterp(bn, on), signature.result.is_some(), signature.parameters.is_none().then_some(q))
        }
    };
    let pass = |(i, argument): (i64, &Argument)| match (argument, unlisted) {
        (Argument::Value(e), Some(_)) if env.program.is_structured(e.ty) => {
            env.refuse(e.position, "an array or a record can be passed only where the parameters are listed")
        }
        (Argument::Value(Expression { kind: ExpressionKind::Variable(x), .. }), Some(q)) => {
            unlisted_argument(x, i, q, env)
        }
        (Argument::Value(e), _) => value_argument(e, env),
        (Argument::Reference(x), _) => var_argument(x, env),
        (Argument::Routine(callee), _) => routine_argument(*callee, call.position, env),
        (Argument::Conformant { array, .. }, _) => env.unsupported(array.position, "arrays with run-time bounds"),
    };
    Code::of("pascal-aarhus/call", call.position)
        .emit(Mark)
        .emit_all(is_function.then_some([ln(0), Mvadru]).into_iter().flatten())
        .then_all((1..).zip(&call.arguments).map(pass))
        .emit(enter)
}

/// Moves the value to RUST: by `MVEVRU` if it is a real or a set, and a word at a time if it has several.
///
/// `pass(e) = value(e); MVADRU`
/// `pass(x) = address(x); SADI s; LN 0; l: DOUBLE; LADI s; PLUS; LEV; MVEVRU; PLUSC 1; DOUBLE; EQC n; JMPF l; DELETE`
///
/// - Id: `pascal-aarhus/value-argument`
/// - Condition: x is an array, a record or a string of n words
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 2
/// - Standing: convention
pub(super) fn value_argument(e: &Expression, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/value-argument", e.position).then(value(e, env));
    if env.program.is_structured(e.ty) {
        return each_word(own, env.layout.size(e.ty), [Lev, Mvevru], env);
    }
    own.emit(if env.is_wide(e.ty) { Mvevru } else { Mvadru })
}

/// Passes the variable's address.
///
/// `pass(x) = address(x); MVADRU`
///
/// - Id: `pascal-aarhus/var-argument`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, section 4; the code is this project's
/// - Standing: extension
pub(super) fn var_argument(x: &Place, env: &Environment) -> Code {
    Code::of("pascal-aarhus/var-argument", x.position).then(address(x, env)).emit(Mvadru)
}

/// Makes the word of a declared procedure P. That of a formal one, Q, is handed on through EVST, since ADST would cut
/// it.
///
/// `pass(P) = GPPW P`
/// `pass(Q) = LEVI Q̂; MVEVRU`
///
/// - Id: `pascal-aarhus/routine-argument`
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the code of Appendix B, Example 1
/// - Standing: convention
pub(super) fn routine_argument(routine: Callee, at: Position, env: &Environment) -> Code {
    let own = Code::of("pascal-aarhus/routine-argument", at);
    match routine {
        Callee::Declared(p) => own.emit(Gppw(Descriptor(p))),
        Callee::Parameter(q) => {
            let (bn, on) = env.locate(q);
            own.emit_all([Levi(bn, on), Mvevru])
        }
    }
}

/// A formal procedure of 1972 does not list its parameters. So the machine looks in the actual procedure's descriptor
/// to see whether a variable is passed by value or by address.
///
/// `pass(x) = address(x); LN i; COPALI Q̂`
///
/// - Id: `pascal-aarhus/unlisted-argument`
/// - Condition: x takes one word, and is argument i of the formal procedure Q
/// - Source: Kristensen, Madsen and Jensen, DAIMI PB-28, the comments of Appendix A; the code is this project's
/// - Standing: extension
pub(super) fn unlisted_argument(x: &Place, i: i64, q: VariableId, env: &Environment) -> Code {
    let (bn, on) = env.locate(q);
    Code::of("pascal-aarhus/unlisted-argument", x.position).then(address(x, env)).emit_all([ln(i), Copali(bn, on)])
}
