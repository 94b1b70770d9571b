//! Edits programs.

use stackspec_spec::Site;
use stackspec_spec::mpp::{Instruction, Mpp, Program};

use crate::{Editable, Moves};

impl Editable for Mpp {
    fn rewrite(program: &Program, parts: &[&[Instruction]]) -> Option<(Program, Moves)> {
        let (mut code, moves) = (parts.concat(), Moves::in_line(1, parts));
        for target in code.iter_mut().filter_map(Instruction::target_mut) {
            *target = moves.address(Site::at((*target).into())) as u32;
        }
        Some((Program { code, in_out: program.in_out }, moves))
    }

    fn follow(program: &Program, moves: &Moves, cell: i64) -> i64 {
        let returns = matches!(program.at(cell.saturating_sub(1)), Some(Instruction::Call(_)));
        if returns { moves.address(Site::at(cell)) } else { cell }
    }
}
