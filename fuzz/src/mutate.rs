//! Small changes, which take a program just off the paths that its generator keeps to.

use stackspec_conformance::Trial;

use crate::sketch::Sketch;
use crate::words::{self, Word};
use crate::{Dice, Generated, Scope, SourceProgram, entropy, trace};

/// Drops, repeats, swaps or replaces a few instructions. Half of the mutants start from the middle of the original's
/// run, among its frames and values.
pub(crate) fn code<M: Generated>(original: Trial<M>, dice: &mut Dice, scope: &Scope) -> Trial<M> {
    let midway = dice.chance(50).then(|| trace::after(&original, dice.within(1..=300) as u64)).flatten();
    let sketch = Sketch::of(midway.as_ref().unwrap_or(&original));
    let donor = M::single_step(&mut Dice::new(&entropy(u64::from_le_bytes(dice.bytes()), 512)), scope);
    let (code, foreign) = (sketch.code(), Vec::from_iter(donor.interpreter().next_instruction()));
    let doubled: Vec<_> = code.iter().map(|&instruction| [instruction; 2]).collect();

    let mut parts: Vec<&[M::Instruction]> = code.chunks(1).collect();
    for _ in (0..dice.within(1..=3)).filter(|_| !code.is_empty()) {
        let (here, there) = (dice.below(code.len()), dice.below(code.len()));
        match dice.below(5) {
            0 => parts[here] = &[],
            1 => parts[here] = &doubled[here],
            2 => parts.swap(here, (here + 1) % code.len()),
            3 => parts[here] = &code[there..=there],
            _ => parts[here] = &foreign,
        }
    }
    sketch.rewritten(&parts).and_then(|mutant| mutant.trial()).unwrap_or(original)
}

/// Changes a number, drops or repeats a line, or drops an item from a list.
pub(crate) fn source(mut program: SourceProgram, dice: &mut Dice) -> SourceProgram {
    let mut lines: Vec<String> = program.text.lines().map(String::from).collect();
    let here = dice.below(lines.len());
    match dice.below(4) {
        0 => drop(lines.remove(here)),
        1 => lines.insert(here, lines[here].clone()),
        kind => {
            // The change is made in the first line from here on that allows it.
            let change = if kind == 2 { other_number } else { shorter_list };
            lines[here..].iter_mut().any(|line| change(line, dice).is_some());
        }
    }
    program.text = lines.iter().flat_map(|line| [line, "\n"]).collect();
    program
}

fn other_number(line: &mut String, dice: &mut Dice) -> Option<()> {
    let numbers: Vec<_> = words::split(line).into_iter().filter(Word::is_number).map(|word| word.span()).collect();
    let span = numbers.get(dice.below(numbers.len()))?.clone();
    line.replace_range(span, &dice.boundary(0..=i16::MAX.into()).to_string());
    Some(())
}

fn shorter_list(line: &mut String, _: &mut Dice) -> Option<()> {
    let start = line.find(',')?;
    let end = start + 1 + line[start + 1..].find([',', ';', ')'])?;
    line.replace_range(start..end, "");
    Some(())
}
