//! The schemes for Pascal, as the summary prints them.

use stackspec_reference::pascal::compile_altered;
use stackspec_reference::{Compiled, Diagnostic, Target};
use stackspec_spec::pascal::PCode;
use stackspec_spec::pmachine::Instruction::{self, Cup, Dpl, Ind, Retf, Str};
use stackspec_spec::pmachine::{Next, Outcome, PMachine, Type};
use stackspec_spec::{Item, Label, Machine, source_files};

use crate::erratum::{Errata, Erratum};

pub(crate) const ERRATA: Errata<PMachine> = Errata {
    file: source_files!("pascal": "errata.rs"),
    list: &[
        INDEX_TYPE,
        Erratum::scheme("pascal/errata/descriptor-address", descriptor_address),
        Erratum::scheme("pascal/errata/body-label", body_label),
        Erratum::rule("pascal/errata/heap-start", &["ssp"], heap_start),
        Erratum::scheme("pascal/errata/return", returning),
    ],
};

/// The rows let a subscript have any numeric type. For a real one they yield code that stops at `chk` or `ixa`.
///
/// `type(i₁) = … = type(iₖ) = N`
///
/// - Id: `pascal/errata/index-type`
/// - Rule: `pascal/element`
/// - Rule: `pascal/index`
/// - Rule: `pascal/checked-index`
/// - Source: Buys's summary of Wilhelm and Maurer, schemes 17, 18a and 18b
/// - Kind: error in the source
/// - Repair: Subscripts are integers.
const INDEX_TYPE: Erratum<PMachine> = Erratum::listing("pascal/errata/index-type");

/// The row copies the descriptor's address, and loads the array's, as integers. Neither passes the type condition.
///
/// `code_Id [i₁, …, iₖ] g ρ = dpl i; ind i; ldc i 0; …`
///
/// - Id: `pascal/errata/descriptor-address`
/// - Rule: `pascal/descriptor-index`
/// - Source: Buys's summary of Wilhelm and Maurer, scheme 20
/// - Kind: error in the source
/// - Repair: `dpl a; ind a`
fn descriptor_address(source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, target, |code| {
        rewrite(code, "pascal/descriptor-index", |instruction| match instruction {
            Dpl(Some(Type::Address)) => vec![Dpl(Some(Type::Integer))],
            Ind(Some(Type::Address)) => vec![Ind(Some(Type::Integer))],
            other => vec![other],
        })
    })
}

/// Scheme 28 calls the label of the body l, and glosses it as the procedure's start, which is what scheme 29 jumps to.
/// A call that enters there skips `ssp`, so operands overwrite the local variables.
///
/// `ujp l; proc_code; l: code body ρ‴ st, where l = procedure start CODE address`
///
/// - Id: `pascal/errata/body-label`
/// - Rule: `pascal/procedure`
/// - Rule: `pascal/call`
/// - Source: Buys's summary of Wilhelm and Maurer, schemes 28 and 29
/// - Kind: error in the source
/// - Repair: These are two labels. That of scheme 29 is the address of the `ssp`.
fn body_label(source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, target, |code| {
        rewrite(code, "pascal/call", |instruction| match instruction {
            Cup(size, entry) => vec![Cup(size, Label { stem: "begin", ..entry })],
            other => vec![other],
        })
    })
}

/// A program is said to start with every register but SP at 0. With NP at 0 the heap fills the store, and the
/// program's first `sep` overflows. This reading clears NP as the first instruction runs.
///
/// `ρ₀: all registers initialised to 0; SP to -1`
///
/// - Id: `pascal/errata/heap-start`
/// - Rule: `pascal/program`
/// - Source: Buys's summary of Wilhelm and Maurer, scheme 30
/// - Kind: error in the source
/// - Repair: NP starts just past the store's end.
fn heap_start(mut m: Next, instruction: Instruction) -> Outcome {
    if m.before().pc == 0 {
        m.np = 0;
    }
    PMachine::execute(m, instruction)
}

/// The row is headed `return`, but its code only stores the result. Code that does what the heading says, and leaves
/// the function there, skips statements that Pascal runs.
///
/// `code(return e) ρ st = code_R e ρ st; str T 0 0`
///
/// - Id: `pascal/errata/return`
/// - Rule: `pascal/result`
/// - Source: Buys's summary of Wilhelm and Maurer, scheme 37
/// - Kind: error in the source
/// - Repair: The row translates `f := e`. The only `retf` is at the body's end.
fn returning(source: &str, target: &Target) -> Result<Compiled, Diagnostic> {
    compile_altered(source, target, |code| {
        rewrite(code, "pascal/result", |instruction| match instruction {
            Str(_, 0, 0) => vec![instruction, Retf],
            other => vec![other],
        })
    })
}

/// Replaces each instruction that one scheme has emitted.
fn rewrite(code: PCode, scheme: &str, replace: fn(Instruction<Label>) -> Vec<Instruction<Label>>) -> PCode {
    let items = code.into_iter().flat_map(|item| match item {
        Item::Instruction(instruction, origin) if origin.scheme == scheme => {
            replace(instruction).into_iter().map(|instruction| Item::Instruction(instruction, origin)).collect()
        }
        other => vec![other],
    });
    items.collect()
}
