//! Edits programs.

use stackspec_spec::csc488::Instruction::{self, Bf, Br, Push};
use stackspec_spec::csc488::{Csc488, DISPLAY, MEMORY, Program, Registers, Word};
use stackspec_spec::{Registers as _, Site};

use super::length;
use crate::{Editable, Given, Moves};

impl Editable for Csc488 {
    fn rewrite(program: &Program, parts: &[&[Instruction]]) -> Option<(Program, Moves)> {
        let (mut moves, mut end, mut returns) = (Moves::default(), 0, Vec::new());
        for ((address, old), part) in program.instructions().zip(parts) {
            moves.record(Site::at(address), end);
            end += length(part);
            returns.extend((old == Br).then_some(address + 1));
        }
        moves.record(Site::at(program.length()), end);

        // A pushed number is taken for an address if a branch uses it at once, or if a call would return to it.
        let mut code = parts.concat();
        for index in 0..code.len() {
            let branches = matches!(code.get(index + 1), Some(Br | Bf));
            if let Push(Word(number)) = &mut code[index]
                && (branches || returns.binary_search(&(*number).into()).is_ok())
            {
                *number = moves.address(Site::at((*number).into())) as i16;
            }
        }
        Some((Program::new(code)?, moves))
    }

    fn follow(program: &Program, moves: &Moves, Word(cell): Word) -> Word {
        let returns = program.at(i64::from(cell) - 1) == Some(Br);
        Word(if returns { moves.address(Site::at(cell.into())) as i16 } else { cell })
    }

    /// The stack starts where the code ends, so it moves, and with it whatever points into it.
    fn carry(given: &mut Given<Self>, old: &Program, new: &Program) {
        let shift = new.length() - old.length();
        let msp = Registers::NAMES.iter().position(|name| *name == "msp").expect("the machine has this register");
        let stack = old.length()..=given.registers.get(&msp).copied().unwrap_or(old.length());
        given.registers.entry(msp).and_modify(|msp| *msp += shift);
        for (bank, address, Word(word)) in &mut given.cells {
            if *bank == MEMORY {
                *address += shift;
            }
            if *bank == DISPLAY || stack.contains(&(*word).into()) {
                *word = word.saturating_add(shift as i16);
            }
        }
    }
}
