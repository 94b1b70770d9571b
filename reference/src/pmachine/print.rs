//! Writes programs. A [`Style`] says how a dialect differs from the `book` syntax.

use std::collections::{BTreeMap, HashSet};

use stackspec_spec::Site;
use stackspec_spec::pmachine::{Instruction, PMachine, Program, Type, Value};

use crate::{Dialect, Notes};

pub(super) struct Style {
    pub indent: &'static str,
    /// Whether the home machine takes this name as a label.
    pub takes_label: fn(&str) -> bool,
    /// One instruction, given the label of its target. There is no label for a target outside the code.
    pub instruction: fn(Instruction, Option<&str>) -> Result<String, String>,
}

pub(super) fn print(program: &Program, notes: &Notes) -> Result<String, String> {
    let instruction = |instruction, label: Option<&str>| Ok(spell(instruction, label));
    print_in(&Style { indent: "    ", takes_label: |_| true, instruction }, program, notes)
}

/// An instruction in the `book` syntax. A target is always the last operand.
pub(super) fn spell(instruction: Instruction, label: Option<&str>) -> String {
    let text = instruction.to_string();
    match (label, text.rsplit_once(' ')) {
        (Some(label), Some((head, _))) => format!("{head} {label}"),
        _ => text,
    }
}

/// The error for an instruction that a dialect cannot write.
pub(super) fn inexpressible(dialect: &Dialect<PMachine>, instruction: Instruction, reason: &str) -> String {
    format!("the {} dialect cannot express `{instruction}`: {reason}", dialect.name)
}

/// Whether an operand does not fit 32 bits with a sign.
pub(super) fn too_wide(instruction: Instruction) -> bool {
    use Instruction::*;
    let operands = match instruction {
        Ldc(Value::Integer(q)) | Inc(_, q) | Dec(_, q) => [q, 0],
        Chk(p, q) => [p, q],
        Cup(p, _) | Ssp(p) | Sep(p) | Movs(p) | Smp(p) => [p.into(), 0],
        Ent(p, q) => [p.into(), q.into()],
        _ => [0, 0],
    };
    operands.into_iter().any(|operand| i32::try_from(operand).is_err())
}

pub(super) fn print_in(style: &Style, program: &Program, notes: &Notes) -> Result<String, String> {
    let labels = name_targets(style.takes_label, program, notes);
    let mut text = String::new();
    for address in 0..=program.len() {
        if let Some(label) = labels.get(&(address as i32)) {
            text.extend([label, ":\n"]);
        }
        if let Some(comment) = notes.comments.get(&Site::at(address as i64)) {
            text.extend([style.indent, "; ", comment, "\n"]);
        }
        if let Some(&instruction) = program.get(address) {
            let label = target(instruction).and_then(|target| labels.get(&target));
            text.extend([style.indent, &(style.instruction)(instruction, label.map(String::as_str))?, "\n"]);
        }
    }
    Ok(text)
}

/// The place in the code that an instruction names, if it names one.
pub(super) fn target(mut instruction: Instruction) -> Option<i32> {
    instruction.target_mut().copied()
}

/// The type that an instruction names, by its letter or by its constant.
pub(super) fn letter(mut instruction: Instruction) -> Option<Type> {
    match instruction {
        Instruction::Ldc(value) => value.tag(),
        Instruction::In(t) => Some(t),
        _ => *instruction.type_mut()?,
    }
}

/// Whether an instruction could have a type letter, and has none.
pub(super) fn lacks_letter(mut instruction: Instruction) -> bool {
    instruction.type_mut().is_some_and(|t| t.is_none())
}

/// A label for each target in the code, or just after it: the noted one where the dialect takes it.
pub(super) fn name_targets(takes_label: fn(&str) -> bool, program: &Program, notes: &Notes) -> BTreeMap<i32, String> {
    let noted: HashSet<_> = notes.labels.values().collect();
    let name = |target: i32| match notes.labels.get(&Site::at(target.into())) {
        Some(label) if takes_label(label) => label.clone(),
        _ => {
            let mut label = format!("L{target}");
            while noted.contains(&label) {
                label.push('_');
            }
            label
        }
    };
    let targets = program.iter().copied().filter_map(target);
    targets.filter(|target| (0..=program.len() as i32).contains(target)).map(|target| (target, name(target))).collect()
}
