//! Writes programs.

use stackspec_spec::Site;
use stackspec_spec::csc488::Instruction::{Bf, Br, Push};
use stackspec_spec::csc488::Program;

use crate::Notes;

/// A pushed number need not be an address, so it is given as a label only where a branch takes it at once.
pub(super) fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    let starts: Vec<_> = program.instructions().map(|(address, _)| address).chain([program.length()]).collect();
    let label = |address| notes.labels.get(&Site::at(address)).filter(|_| starts.binary_search(&address).is_ok());
    let mut text = String::new();
    for &address in &starts {
        if let Some(label) = label(address) {
            text.extend([label, ":\n"]);
        }
        if let Some(comment) = notes.comments.get(&Site::at(address)) {
            text.extend(["    % ", comment, "\n"]);
        }
        let Some(instruction) = program.at(address) else { break };
        let target = match (instruction, program.at(address + instruction.length())) {
            (Push(word), Some(Br | Bf)) => word.integer().and_then(label),
            _ => None,
        };
        text.extend(["    ", &target.map_or_else(|| instruction.to_string(), |name| Push(name).to_string()), "\n"]);
    }
    Ok(text)
}
