//! The templates as their source has them. Each is a compiler with one repair taken back.

use stackspec_reference::block::compile;
use stackspec_reference::{Compiled, Diagnostic, Target};
use stackspec_spec::block::schemes::{
    Code, Repairs, element_1d, expression, operands, push, push_label, restore_display, routine_variables,
};
use stackspec_spec::block::syntax::Bounds;
use stackspec_spec::csc488::Csc488;
use stackspec_spec::csc488::Instruction::*;
use stackspec_spec::source_files;

use crate::erratum::{Errata, Erratum};

type Compilation = Result<Compiled, Diagnostic>;

pub(crate) const ERRATA: Errata<Csc488> = Errata {
    file: source_files!("block": "errata.rs"),
    list: &[
        Erratum::scheme("block/errata/display-0-unset", display_0_unset),
        Erratum::scheme("block/errata/element-offset", element_offset),
        Erratum::scheme("block/errata/missing-add", missing_add),
        Erratum::scheme("block/errata/no-short-circuit", no_short_circuit),
        Erratum::scheme("block/errata/branch-operands", branch_operands),
        Erratum::scheme("block/errata/locals-count", locals_count),
        Erratum::scheme("block/errata/three-pushes", three_pushes),
        Erratum::scheme("block/errata/pending-operands", pending_operands),
        Erratum::scheme("block/errata/own-level", own_level),
        Erratum::scheme("block/errata/function-end", function_end),
        EXAMPLES_DO_NOT_PARSE,
    ],
};

/// The main program's variables are reached through display register 0, but no template sets it.
///
/// - Id: `block/errata/display-0-unset`
/// - Rule: `block/start`
/// - Source: CSC488 code generation templates (2019), 1.a
/// - Kind: error in the source
/// - Repair: Begin the program with `PUSHMT; SETD 0`.
fn display_0_unset(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.start = |_| Code::empty();
    compile(source, &templates)
}

/// With x in word 0 and y[1] in word 1, y[2] is word 2. The listing adds the subscript without taking off the lower
/// bound of 1, and so names y[3].
///
/// `address(y[2]) = ADDR 0 3`
///
/// - Id: `block/errata/element-offset`
/// - Rule: `block/element-1d`
/// - Source: CSC488 code generation templates (2019), 1.a.2
/// - Kind: error in the source
/// - Repair: `ADDR 0 2`, which is the address that template 2.c.i computes.
fn element_offset(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.element_1d = |place, bounds, env| {
        let lower = if bounds.lower == 1 { 0 } else { bounds.lower };
        element_1d(place, Bounds { lower, ..bounds }, env)
    };
    compile(source, &templates)
}

/// The text adds the offset to the array's address, but the listing does not. It loads from the offset, which lies in
/// the code.
///
/// `code(a[i]) = address(a); code(i); PUSH lower; SUB; LOAD`
///
/// - Id: `block/errata/missing-add`
/// - Rule: `block/element-1d`
/// - Source: CSC488 code generation templates (2019), 2.c.i.1
/// - Kind: error in the source
/// - Repair: `ADD` before `LOAD`.
fn missing_add(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.element_1d = |place, bounds, env| {
        let mut items: Vec<_> = element_1d(place, bounds, env).into_iter().collect();
        items.pop();
        items.into_iter().collect()
    };
    compile(source, &templates)
}

/// Both operands of `and` and `or` are always evaluated. In the language, the right one is skipped when the left
/// decides.
///
/// `code(x or y) = code(x); code(y); OR`
/// `code(x and y) = code(x); code(y); ADD; PUSH 2; EQ`
///
/// - Id: `block/errata/no-short-circuit`
/// - Rule: `block/or`
/// - Rule: `block/and`
/// - Source: CSC488 code generation templates (2019), 2.f
/// - Kind: error in the source
/// - Repair: Jump over a right operand that can trap or call.
fn no_short_circuit(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.or = |node, pair, env| Code::of("block/or", node.at).then(operands(pair, env)).emit(Or);
    templates.and =
        |node, pair, env| Code::of("block/and", node.at).then(operands(pair, env)).emit_all([Add, push(2), Eq]);
    compile(source, &templates)
}

/// The target is pushed before the condition, so `BF` takes each for the other. An address after the branch is never 0,
/// so the first arm always runs.
///
/// `code((c ? x : y)) = PUSH else; code(c); BF; code(x); PUSH end; BR; else: code(y); end:`
///
/// - Id: `block/errata/branch-operands`
/// - Rule: `block/conditional`
/// - Source: CSC488 code generation templates (2019), 2.g.1
/// - Kind: error in the source
/// - Repair: `code(c); PUSH else; BF`
fn branch_operands(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.conditional = |node, [c, x, y], env| {
        let (otherwise, end) = (node.label("else"), node.label("end"));
        let branch = Code::of("block/conditional", node.at)
            .emit(push_label(otherwise))
            .then(expression(c, env.above(1)))
            .emit(Bf);
        branch
            .then(expression(x, env))
            .emit_all([push_label(end), Br])
            .label(otherwise)
            .then(expression(y, env))
            .label(end)
    };
    compile(source, &templates)
}

/// For one parameter and x[5], the listing makes room for six words: it counts the parameter, which its own text rules
/// out. Everything above the variables then lies higher than the other templates think.
///
/// `PUSH 0; PUSH 6; DUPN`
///
/// - Id: `block/errata/locals-count`
/// - Rule: `block/routine-variables`
/// - Source: CSC488 code generation templates (2019), 3.b.2
/// - Kind: error in the source
/// - Repair: `PUSH 5`
fn locals_count(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.routine_variables = |at, _, env| routine_variables(at, 0, env);
    compile(source, &templates)
}

/// For three words of variables or fewer, the text offers three pushes in place of `DUPN`. That is too many unless
/// there are exactly three.
///
/// `PUSH 0; PUSH 0; PUSH 0     if n ≤ 3`
///
/// - Id: `block/errata/three-pushes`
/// - Rule: `block/routine-variables`
/// - Source: CSC488 code generation templates (2019), 3.b
/// - Kind: error in the source
/// - Repair: One `PUSH 0` for each word.
fn three_pushes(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.routine_variables = |at, parameters, env| match env.variables() - parameters {
        ..=3 => Code::of("block/routine-variables", at).emit_all([push(0); 3]),
        _ => routine_variables(at, parameters, env),
    };
    compile(source, &templates)
}

/// After a call, the caller's frame is sought below its variables and the result alone. Operands, addresses and marks
/// that wait on the stack are forgotten.
///
/// `k = variables + result`
///
/// - Id: `block/errata/pending-operands`
/// - Rule: `block/restore-display`
/// - Source: CSC488 code generation templates (2019), 3.c
/// - Kind: error in the source
/// - Repair: k counts the waiting words too.
fn pending_operands(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.restore_display = |at, result, env| restore_display(at, result, env.above(-env.pending()));
    compile(source, &templates)
}

/// The display is restored from the caller's static link downward. The caller's own register is left as it is, though a
/// callee at the same level or an outer one may have changed it.
///
/// `PUSHMT; PUSH k+1; SUB; LOAD; SETD L-1`
/// `for i = L-1 down to 1: ADDR i -1; LOAD; SETD i-1`
///
/// - Id: `block/errata/own-level`
/// - Rule: `block/restore-display`
/// - Source: CSC488 code generation templates (2019), 3.c
/// - Kind: error in the source
/// - Repair: Begin with `PUSHMT; PUSH k; SUB; SETD L`.
fn own_level(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.restore_display = |at, result, env| match env.level() {
        0 => Code::empty(),
        level => Code::of("block/restore-display", at)
            .emit_all([Pushmt, push(env.variables() + env.pending() + result + 1), Sub, Load, Setd(level - 1)])
            .emit_all((1..level).rev().flat_map(|i| [Addr(i, -1), Load, Setd(i - 1)])),
    };
    compile(source, &templates)
}

/// The exit code assumes that a function never reaches its closing brace. The language asks only for one `return with`
/// somewhere, which need not be taken. The function then returns whatever is on top of the stack.
///
/// - Id: `block/errata/function-end`
/// - Rule: `block/missing-return`
/// - Source: CSC488 code generation templates (2019), 3.c.4
/// - Kind: error in the source
/// - Repair: Trap between the last statement and the exit code.
fn function_end(source: &str, _: &Target) -> Compilation {
    let mut templates = Repairs::ALL;
    templates.missing_return = |_| Code::empty();
    compile(source, &templates)
}

/// Six examples are no programs. Those of 1.a, 1.b, 3.b.2, 3.c.3 and 3.c.4 have a block with declarations and no
/// statement, and that of 3.c.1 has an `if` without `then`.
///
/// - Id: `block/errata/examples-do-not-parse`
/// - Rule: `block/program`
/// - Source: CSC488 code generation templates (2019), 1.a, 1.b, 3.b and 3.c
/// - Kind: error in the source
/// - Repair: Add a statement, or the `then`.
const EXAMPLES_DO_NOT_PARSE: Erratum<Csc488> = Erratum::listing("block/errata/examples-do-not-parse");
