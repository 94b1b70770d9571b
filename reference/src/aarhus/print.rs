//! Writes programs as the paper lists them: every instruction with its address, and every argument a number.

use std::fmt::Write;

use stackspec_spec::Site;
use stackspec_spec::aarhus::{Operands, Placed, Procedure, Program, Word};

use crate::Notes;

/// A word has no tag, so its spelling is a guess at what it is for. Any spelling reads back as the same bits.
pub(super) fn word(word: Word) -> String {
    let real = f64::from_bits(word.cast_unsigned());
    if i32::try_from(word).is_ok() {
        word.to_string()
    } else if (1e-30..1e30).contains(&real.abs()) {
        format!("real {real:?}")
    } else {
        format!("0x{word:016X}")
    }
}

fn words(words: &[Word]) -> String {
    words.iter().copied().map(word).collect::<Vec<_>>().join(", ")
}

/// The `.const` lines of a constant segment.
pub(crate) fn constant_lines(constants: &[Word]) -> impl Iterator<Item = String> {
    constants.chunks(8).map(|line| format!(".const {}", words(line)))
}

/// The `.proc` line that opens a procedure.
pub(crate) fn heading(procedure: &Procedure) -> String {
    let Procedure { name, level, data, parameters, .. } = procedure;
    let parameters: Vec<_> = parameters.iter().map(|parameter| parameter.name()).collect();
    let key = if parameters.is_empty() { "" } else { " params=" };
    format!(".proc {name} level={level} data={data}{key}{}", parameters.join(","))
}

pub(super) fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    let mut text = String::new();
    let mut line = |line: &dyn std::fmt::Display| writeln!(text, "{line}").expect("a string takes any text");
    constant_lines(program.constants()).for_each(|constants| line(&constants));
    for (index, procedure) in program.procedures().iter().enumerate() {
        line(&heading(procedure));
        if !procedure.values.words.is_empty() {
            line(&format_args!(".value at={} {}", procedure.values.start, words(&procedure.values.words)));
        }
        for placed in procedure.code.instructions() {
            let Placed { address, next, instruction } = placed;
            if let Some(comment) = notes.comments.get(&Site { segment: Program::descriptor(index), address }) {
                line(&format_args!("      ; {comment}"));
            }
            // The next address shows that a form is long, except at the end of the segment.
            let long = matches!(instruction.operands(), Operands::Variable(_)) && next - address > 2;
            let suffix = if long && next == procedure.code.end() { ".L" } else { "" };
            let mnemonic = instruction.mnemonic().to_ascii_uppercase();
            line(&format_args!("{address:4}: {mnemonic}{suffix}{}", instruction.operands()));
        }
    }
    Ok(text)
}
