//! The `k` of `sep k`: how deep a piece of code takes the local stack.

use std::collections::HashMap;

use super::PCode;
use super::layout::MARK;
use crate::pmachine::Instruction::{self, *};
use crate::{Item, Label};

/// The most cells that `code` has on the stack at once. `returns` says whether a `cup` or `cupi` leaves a result.
pub(super) fn greatest(code: &PCode, returns: impl Fn(Instruction<Label>) -> bool) -> u32 {
    let (mut depth, mut greatest) = (0, 0);
    // Code after a `ujp` is reached by a jump, so its depth is the one at that jump.
    let mut at_label = HashMap::new();
    for item in code.items() {
        match *item {
            Item::Label(label) => depth = at_label.get(&label).copied().unwrap_or(depth),
            Item::Instruction(instruction, _) => {
                depth += growth(instruction);
                match instruction {
                    Ujp(label) | Fjp(label) => drop(at_label.insert(label, depth)),
                    Cup(..) | Cupi(..) => depth += i64::from(returns(instruction)),
                    _ => {}
                }
                greatest = greatest.max(depth);
            }
        }
    }
    u32::try_from(greatest).unwrap_or(u32::MAX)
}

/// By how much SP has risen when the next instruction starts, a call's result aside.
fn growth(instruction: Instruction<Label>) -> i64 {
    match instruction {
        Mst(_) | Mstf(..) => MARK.into(),
        Movs(cells) => i64::from(cells) - 1,
        Ldo(..) | Ldc(_) | LdcLabel(_) | Lod(..) | Lda(..) | Dpl(_) | Ldd(_) | In(_) | Get(_) => 1,
        Neg(_) | Not | Ind(_) | Inc(..) | Dec(..) | Chk(..) | Conv(..) | Ujp(_) | Cupi(..) => 0,
        Ssp(_) | Sep(_) | Ent(..) | Movd(_) | Retf | Retp | Stp => 0,
        Add(_) | Sub(_) | Mul(_) | Div(_) | Mod(_) | And | Or | Ixa(_) | Sli(_) => -1,
        Equ(_) | Geq(_) | Leq(_) | Les(_) | Grt(_) | Neq(_) => -1,
        Sro(..) | Str(..) | Fjp(_) | Ixj(_) | Out(_) | Pop => -1,
        Sto(_) | New | OutFixed => -2,
        Cup(parameters, _) | Smp(parameters) => -i64::from(parameters) - i64::from(MARK),
    }
}
