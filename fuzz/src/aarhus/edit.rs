//! Edits programs.

use stackspec_spec::Site;
use stackspec_spec::aarhus::Instruction::{self, Exitl, Jmpf, Jmpfn, Jmpt, Jmptn, Jmpu};
use stackspec_spec::aarhus::{Aarhus, Form, Mark, Procedure, Program, Segment, Word};

use crate::{Editable, Moves};

impl Editable for Aarhus {
    fn rewrite(program: &Program, parts: &[&[Instruction]]) -> Option<(Program, Moves)> {
        let (mut procedures, mut parts) = (program.procedures().to_vec(), parts.iter());
        let (mut moves, mut open) = (Moves::default(), Vec::new());
        for (index, Procedure { code, .. }) in procedures.iter_mut().enumerate() {
            let (segment, old) = (Program::descriptor(index), std::mem::take(code));
            for (placed, &part) in old.instructions().zip(&mut parts) {
                moves.record(Site { segment, address: placed.address }, code.end());
                // A table of jumps relies on the size of its entries.
                let form = if placed.next - placed.address > 2 { Form::Long } else { Form::Short };
                for &instruction in part {
                    let address = code.push(instruction, form);
                    let aim = aim(program, Site { segment, address: placed.address }, instruction, address);
                    open.extend(aim.map(|aim| (index, address, aim)));
                }
            }
            moves.record(Site { segment, address: old.end() }, code.end());
        }
        for (index, address, (target, base)) in open {
            patch(&mut procedures[index].code, address, moves.address(target) - base)?;
        }
        Some((Program::new(procedures, program.constants().to_vec()).ok()?, moves))
    }

    fn follow(program: &Program, moves: &Moves, cell: Word) -> Word {
        let mark = Mark::from(cell);
        let resume = moves.address(Site { segment: mark.pdaddr, address: mark.resume });
        if program.procedure(mark.pdaddr).is_some() { Mark { resume, ..mark }.into() } else { cell }
    }
}

/// The target of an instruction that moves from `old` to `address`, and the address from which its argument counts.
fn aim(program: &Program, old: Site, instruction: Instruction, address: i64) -> Option<(Site, i64)> {
    match instruction {
        Jmpu(k) | Jmpf(k) | Jmpt(k) | Jmpfn(k) | Jmptn(k) => {
            Some((Site { address: old.address + i64::from(k), ..old }, address))
        }
        Exitl(level, target) => {
            // The code does not say which procedure of that level is meant.
            let fits = |procedure: &Procedure| procedure.level == level && procedure.code.at(target.into()).is_some();
            let segment = Program::descriptor(program.procedures().iter().position(fits)?);
            Some((Site { segment, address: target.into() }, 0))
        }
        _ => None,
    }
}

fn patch(code: &mut Segment, address: i64, argument: i64) -> Option<()> {
    let argument = i16::try_from(argument).ok()?;
    let fits = code.at(address)?.next - address > 2 || i8::try_from(argument).is_ok();
    fits.then(|| code.patch(address, argument))
}
