//! Edits programs.

use stackspec_spec::Site;
use stackspec_spec::pmachine::{Instruction, PMachine, Program};

use crate::{Editable, Moves};

impl Editable for PMachine {
    fn rewrite(_: &Program, parts: &[&[Instruction]]) -> Option<(Program, Moves)> {
        let (mut code, moves) = (parts.concat(), Moves::in_line(0, parts));
        for target in code.iter_mut().filter_map(Instruction::target_mut) {
            *target = moves.address(Site::at((*target).into())) as i32;
        }
        Some((code, moves))
    }
}
