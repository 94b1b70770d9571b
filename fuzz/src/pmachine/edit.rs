//! Edits programs.

use stackspec_spec::Site;
use stackspec_spec::pmachine::{Instruction, PMachine, Program, Value};

use crate::{Editable, Moves};

impl Editable for PMachine {
    fn rewrite(_: &Program, parts: &[&[Instruction]]) -> Option<(Program, Moves)> {
        let (mut code, moves) = (parts.concat(), Moves::in_line(0, parts));
        for target in code.iter_mut().filter_map(Instruction::target_mut) {
            *target = moves.address(Site::at((*target).into())) as i32;
        }
        Some((code, moves))
    }

    fn follow(program: &Program, moves: &Moves, cell: Value) -> Value {
        let Value::Address(address) = cell else { return cell };
        match usize::try_from(address).ok().and_then(|address| program.get(address.checked_sub(1)?)) {
            Some(Instruction::Cup(..) | Instruction::Cupi(..)) => {
                Value::Address(moves.address(Site::at(address.into())) as i32)
            }
            _ => cell,
        }
    }
}
