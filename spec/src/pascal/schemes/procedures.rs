//! Schemes 28 to 30 and 37: declarations, calls and results.

use super::arrays::dynamic_array;
use super::library::Routine;
use super::parameters::copy_array;
use super::{Environment, Op, PCode, code, code_a, code_r};
use crate::pascal::depth;
use crate::pascal::environment::FUNCTION;
use crate::pascal::syntax::{Call, Expression, ProcedureId, Type, VariableId, VariableKind};
use crate::pmachine::Instruction::*;
use crate::{Label, Position};

/// Declares a procedure or a function. Callers enter at the `ssp`. The parameters, the variables and the body lie one
/// level deeper than the procedure's name.
///
/// `code(proc p(specs); vdecls; pdecls; body) ρ st = ssp n_a″; code_P specs ρ′ st; code_P vdecls ρ″ st;`
/// `sep k; ujp l; proc_code; l: code body ρ‴ st; ret[f|p]`
///
/// - Id: `pascal/procedure`
/// - Condition: n_a″ is the size of the frame's static part, and k the greatest depth of the local stack
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 28, p. 49
/// - Erratum: `pascal/errata/body-label`
pub(super) fn procedure(rho: &Environment) -> PCode {
    let (p, l) = (&rho.program[rho.procedure], body_label(rho));
    let (specs, vdecls, proc_code, body) = (code_specs(rho), code_vdecls(rho), code_pdecls(rho), code(&p.body, rho));
    let k = local_stack(&body, rho);
    PCode::of("pascal/procedure", p.position)
        .label(rho.entry(rho.procedure))
        .emit(Ssp(rho.frame()))
        .then_all([specs, vdecls])
        .emit_all([Sep(k), Ujp(l)])
        .then(proc_code)
        .label(l)
        .then(body)
        .then(PCode::of("pascal/procedure", p.end).emit(if p.result.is_some() { Retf } else { Retp }))
}

/// Calls a procedure or a function by its name.
///
/// `code p(e₁, …, eₖ) ρ st = mst st-st′; code_A e₁ ρ st; …; code_A eₖ ρ st; cup s l`
///
/// - Id: `pascal/call`
/// - Condition: ρ(p) = (l, st′), where st′ is the depth at which p is declared; s is the size of the arguments
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 29, p. 49
/// - Erratum: `pascal/errata/body-label`
pub(super) fn call(p: ProcedureId, call: &Call, rho: &Environment) -> PCode {
    let (arguments, s) = code_arguments(call, rho);
    let mark = Mst(rho.distance(rho.program[p].depth - 1));
    PCode::of("pascal/call", call.position).emit(mark).then(arguments).emit(Cup(s, rho.entry(p)))
}

/// Calls a procedure or function parameter, with the static link that came with it.
///
/// `code p(e₁, …, eₖ) ρ st = mstf d q; code_A e₁ ρ st; …; code_A eₖ ρ st; smp s; cupi d q`
///
/// - Id: `pascal/formal-call`
/// - Condition: p is a parameter at (d, q), and s is the size of the arguments
/// - Source: ISO 7185 Pascal; the code is this project's
/// - Standing: extension
pub(super) fn formal_call(p: VariableId, call: &Call, rho: &Environment) -> PCode {
    let ((arguments, s), (d, q)) = (code_arguments(call, rho), rho.locate(p));
    PCode::of("pascal/formal-call", call.position).emit(Mstf(d, q)).then(arguments).emit_all([Smp(s), Cupi(d, q)])
}

/// Translates the main program, whose nesting depth is 1. Its variables start at cell 5, after a mark that is never
/// filled.
///
/// `code(program vdecls; pdecls; stats) ρ₀ = ssp n_a; code_P vdecls ρ 1;`
/// `sep k; ujp l; proc_code; l: code stats ρ′ 1; stp`
///
/// - Id: `pascal/program`
/// - Condition: SP is -1, NP is past the store's end, and the other registers are 0
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 30, p. 56
/// - Erratum: `pascal/errata/heap-start`
pub(super) fn program(rho: &Environment) -> PCode {
    let (main, l) = (&rho.program[ProcedureId::MAIN], body_label(rho));
    let (vdecls, proc_code, stats) = (code_vdecls(rho), code_pdecls(rho), code(&main.body, rho));
    let k = local_stack(&stats, rho);
    PCode::of("pascal/program", main.position)
        .emit(Ssp(rho.frame()))
        .then(vdecls)
        .emit_all([Sep(k), Ujp(l)])
        .then(proc_code)
        .label(l)
        .then(stats)
        .then(PCode::of("pascal/program", main.end).emit(Stp))
}

/// Stores a function's result in the first cell of its frame, and goes on. In the function's own body d is 0, as in the
/// table.
///
/// `code(f := e) ρ st = code_R e ρ st; str T d 0`
///
/// - Id: `pascal/result`
/// - Condition: type(e) = T, and d is the number of static links to the frame of f
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 37
/// - Erratum: `pascal/errata/return`
pub(super) fn result(f: ProcedureId, e: &Expression, at: Position, rho: &Environment) -> PCode {
    PCode::of("pascal/result", at).then(code_r(e, rho)).emit(Str(rho.t(e.ty), rho.distance(rho.program[f].depth), 0))
}

fn body_label(rho: &Environment) -> Label {
    Label { stem: "begin", number: rho.procedure.0 as u32 }
}

/// `code_P specs`: copies the conformant arrays that are passed by value.
fn code_specs(rho: &Environment) -> PCode {
    let copied = rho.program[rho.procedure].parameters.iter().filter(|&&x| {
        let x = &rho.program[x];
        x.kind == VariableKind::Value && matches!(rho.program[x.ty], Type::DescriptorArray { .. })
    });
    PCode::empty().then_all(copied.map(|&x| copy_array(x, rho)))
}

/// `code_P vdecls`: makes the arrays with run-time bounds.
fn code_vdecls(rho: &Environment) -> PCode {
    PCode::empty().then_all(rho.program[rho.procedure].locals.iter().filter_map(|&x| match &rho.program[x].kind {
        VariableKind::Dynamic(bounds) => Some(dynamic_array(x, bounds, rho)),
        VariableKind::Value | VariableKind::Reference => None,
    }))
}

/// `proc_code`: the procedures that are declared here.
fn code_pdecls(rho: &Environment) -> PCode {
    let declared = &rho.program[rho.procedure].procedures;
    PCode::empty().then_all(declared.iter().map(|&p| procedure(&Environment::inside(rho, p))))
}

/// The arguments of a call, and their size.
fn code_arguments(call: &Call, rho: &Environment) -> (PCode, u32) {
    call.arguments.iter().fold((PCode::empty(), 0), |(so_far, size), argument| {
        let (code, cells) = code_a(argument, call.position, rho);
        (so_far.then(code), size + cells as u32)
    })
}

/// The `k` of `sep k`.
fn local_stack(body: &PCode, rho: &Environment) -> u32 {
    depth::greatest(body, |call: Op| match call {
        Cupi(d, q) => matches!(&rho.program[rho.parameter_at(d, q)], Type::Routine(p) if p.result.is_some()),
        Cup(_, l) => l.stem == FUNCTION || Routine::at(l).is_some_and(Routine::is_function),
        _ => false,
    })
}
