//! One step of a trace, in words and in JSON.

use serde_json::{Map, Value, json};
use stackspec_conformance::format::Scalar;
use stackspec_reference::{Assembly, Step, text};
use stackspec_spec::{BankId, Registers, Status};

use super::listing::Listing;

/// How many of a step's writes are spelled out in words. JSON has them all.
const WRITES: usize = 12;

pub fn instruction<M: Assembly>(step: &Step<M>) -> String {
    step.instruction.map_or_else(|| "(no instruction)".into(), |instruction| instruction.to_string())
}

/// What a step did. The program counter is left out, since the next step shows it.
pub fn changes<M: Assembly>(step: &Step<M>) -> Vec<String> {
    let transition = match &step.outcome {
        Ok(transition) => transition,
        Err(fault) => return vec![format!("trap {fault}")],
    };
    let registers = step.registers().filter(|(name, _)| *name != M::Registers::NAMES[0]);
    let mut changes: Vec<_> = registers.map(|(name, value)| format!("{name} := {value}")).collect();
    let writes = step.writes().take(WRITES);
    changes
        .extend(writes.map(|(bank, at, cell)| format!("{}[{at}] := {}", M::BANKS[bank.0], M::print_cell(bank, cell))));
    let unsaid = transition.writes().len().saturating_sub(WRITES);
    changes.extend((unsaid > 0).then(|| format!("and {unsaid} more")));
    changes.extend(match transition.consumed {
        0 => None,
        1 => Some("reads 1 byte".into()),
        bytes => Some(format!("reads {bytes} bytes")),
    });
    changes.extend((!step.output().is_empty()).then(|| format!("prints \"{}\"", step.output().escape_ascii())));
    changes
}

/// The line that `trace --json` prints for a step.
pub fn to_json<M: Assembly>(step: &Step<M>, listing: &Listing<M>) -> Value {
    let write = |(bank, address, cell): (BankId, i64, M::Cell)| {
        let content = Scalar(M::print_cell(bank, cell));
        json!({"bank": M::BANKS[bank.0], "address": address, "cell": content})
    };
    let origin = listing.origin(step.site);
    json!({
        "step": step.number,
        "segment": step.site.segment,
        "address": step.site.address,
        "instruction": step.instruction.map(|instruction| instruction.to_string()),
        "rule": format!("{}/{}", M::ID, step.rule),
        "line": origin.map(|origin| origin.position).or(listing.assembled.position(step.site)).map(|at| at.line),
        "scheme": origin.map(|origin| origin.scheme),
        "registers": step.registers().map(|(name, value)| (name.into(), value.into())).collect::<Map<_, _>>(),
        "writes": step.writes().map(write).collect::<Vec<_>>(),
        "consumed": step.outcome.as_ref().map_or(0, |transition| transition.consumed),
        "output": text::from_bytes(step.output()),
        "trap": step.fault().map(|fault| fault.trap().code()),
    })
}

/// How a trace ends. Without a status, the run would go on.
pub fn ending(status: Option<Status>, steps: u64) -> String {
    let steps = count(steps);
    match status {
        Some(Status::StepLimit) => format!("reached the step limit after {steps}"),
        Some(status) => format!("{status} after {steps}"),
        None => format!("still running after {steps}"),
    }
}

/// A number of steps, as `--from` and `--max-steps` take it: without separators.
pub fn count(steps: u64) -> String {
    if steps == 1 { "1 step".into() } else { format!("{steps} steps") }
}
