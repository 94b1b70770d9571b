//! MPP's registers and its stack.

use super::Mpp;
use crate::state::{registers, within};
use crate::{Bank, BankId, Choices, State};

registers! {
    /// The instruction counter: the address of the next instruction, or 0 once the machine has stopped.
    ic,
    /// The stack pointer: the lowest cell in use.
    sp,
    /// The frame pointer: the cell of the current frame's dynamic link.
    fp,
    /// The index register, with which code follows static links and var parameters.
    r,
    /// The number of in/out values. The slides have no such register, and no instruction changes it.
    io,
}

/// The one bank. The stack grows downward from cell -1.
pub const STACK: BankId = BankId(0);

pub(super) fn cold(choices: &Choices) -> State<Mpp> {
    State {
        registers: Registers { ic: 1, sp: 0, fp: 0, r: 0, io: 0 },
        banks: vec![Bank::new(-choices.store_size..choices.store_size, 0)],
    }
}

pub(super) fn validate(choices: &Choices, state: &State<Mpp>) -> Result<(), String> {
    let Registers { ic, sp, io, .. } = state.registers;
    within("ic", ic, 0..=u32::MAX.into())?;
    within("sp", sp, -choices.store_size..=choices.store_size)?;
    within("io", io, 0..=choices.store_size)
}
