//! The translation of PSPP and its example, as the slides print them.

use stackspec_reference::pspp::{Arity, compile_altered};
use stackspec_reference::{Compiled, Diagnostic, Target};
use stackspec_spec::mpp::Instruction::Push;
use stackspec_spec::mpp::Mpp;
use stackspec_spec::mpp::Operand::{Cell, Value};
use stackspec_spec::{Item, source_files};

use crate::erratum::{Errata, Erratum};

pub(crate) const ERRATA: Errata<Mpp> = Errata {
    file: source_files!("pspp": "errata.rs"),
    list: &[
        Erratum::scheme("pspp/errata/deref-count", deref_count),
        Erratum::scheme("pspp/errata/forwarded-var-parameter", forwarded_var_parameter),
        Erratum::scheme("pspp/errata/call-arity", call_arity),
        EXAMPLE_COMMA,
    ],
};

/// The brace that says "k times" takes in the load from FP as well. Every use passes k = l - dl - 1, so R stops one
/// frame short, and for the nearest outer level it is not loaded at all.
///
/// `deref(k) = k times: LOAD R, <FP+2>; LOAD R, <R+2>; ...; LOAD R, <R+2>`
///
/// - Id: `pspp/errata/deref-count`
/// - Rule: `pspp/deref`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the function deref
/// - Kind: error in the source
/// - Repair: Only the loads through R are repeated k times, as in the example's line 31.
fn deref_count(source: &str, _: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, Arity::Checked, |code| {
        let in_deref = |item: &Item<_>| matches!(item, Item::Instruction(_, origin) if origin.scheme == "pspp/deref");
        let last_of_deref = |(item, next)| in_deref(item) && !in_deref(next);
        let pairs = code.items().zip(code.items().skip(1));
        pairs.filter(|&pair| !last_of_deref(pair)).map(|(item, _)| item).chain(code.items().last()).cloned().collect()
    })
}

/// The row for a call covers only arguments that are plain variables, and says that a var parameter is "similar".
/// Treated alike, the callee gets the address of the parameter's own cell, and not the address that this cell holds.
///
/// `if l = dl then PUSH FP+o else deref(l - dl - 1); PUSH R+o`
///
/// - Id: `pspp/errata/forwarded-var-parameter`
/// - Rule: `pspp/ct-pass-vpar`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the remark under ct of a call
/// - Kind: error in the source
/// - Repair: `PUSH <FP+o>` or `PUSH <R+o>`, as in the example's line 20.
fn forwarded_var_parameter(source: &str, _: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, Arity::Checked, |code| {
        let like_a_variable = |item| match item {
            Item::Instruction(Push(Cell(cell)), origin) if origin.scheme == "pspp/ct-pass-vpar" => {
                Item::Instruction(Push(Value(cell)), origin)
            }
            other => other,
        };
        code.into_iter().map(like_a_variable).collect()
    })
}

/// The conditions on a call never compare its arguments with the procedure's parameters. The callee's `RET` drops as
/// many cells as it declares, so a call with too few arguments frees cells of the caller's frame.
///
/// `if st(I) = (proc, ca, dl, lv) and type(Ei) = int and st(Vj) = (var, lj, oj) then ...`
///
/// - Id: `pspp/errata/call-arity`
/// - Rule: `pspp/ct-call`
/// - Source: *MPP - eine Stackmaschine für PSPP*, ct of a call
/// - Kind: error in the source
/// - Repair: A call is rejected unless it has as many values and as many variables as the procedure declares.
fn call_arity(source: &str, _: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, Arity::Unchecked, |code| code)
}

/// The example's main block parts its two arguments with a comma, which makes E a second value argument.
///
/// `F(X,E)`
///
/// - Id: `pspp/errata/example-comma`
/// - Rule: `pspp/ct-call`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's PSPP program
/// - Kind: error in the source
/// - Repair: `F(X;E)`
const EXAMPLE_COMMA: Erratum<Mpp> = Erratum::listing("pspp/errata/example-comma");
