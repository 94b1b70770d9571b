//! What a machine has to tell the translator.

use super::Trace;
use crate::range::Range;
use crate::store::Store;

/// The most cells or links that one instruction should describe one by one.
pub const UNROLLED: i64 = 16;

/// The instruction is left to its single-step handler: it would trap, or is rare, or reads input.
pub struct Declined;

/// The result of describing an instruction, or a part of one.
pub type Attempt<T = ()> = Result<T, Declined>;

/// Where control goes after an instruction, and why.
#[derive(Clone, Copy)]
pub enum Flow {
    Next(i64),
    Jump(i64),
    Call(i64),
    Return(i64),
}

/// What the translator needs to know of a machine, apart from its instructions.
pub struct Shape {
    /// For each stack, the register that points to its top. It must only be set to a static value.
    pub pointers: &'static [u8],
    /// The distances from such a pointer at which cells are in use.
    pub live: Range,
    /// The addresses in the main store that may be written, if any may.
    pub writable: Option<Range>,
    /// The ranges that stand for types, narrowest first. A loop keeps these when it cannot keep more.
    pub classes: Vec<Range>,
}

/// A machine as the translator sees it.
pub trait Translate {
    fn shape(&self) -> Shape;

    /// The site of the next instruction.
    fn site(&self) -> i64;

    /// How many steps may run before a single-step handler must have a look.
    fn allowance(&self) -> u64 {
        u64::MAX
    }

    /// Copies out the registers, by the numbers that [`Translate::translate`] gives them.
    fn export(&self, registers: &mut [i64]);

    /// Takes the registers back, after translated code has made `steps` steps and come to `site`.
    fn import(&mut self, site: i64, registers: &[i64], steps: u64);

    /// One store for each stack.
    fn stores(&self) -> &[Store];

    fn stores_mut(&mut self) -> &mut [Store];

    /// Describes the instruction at `site`. Its writes take effect together, when it returns.
    fn translate(&self, site: i64, trace: &mut Trace) -> Attempt<Flow>;
}
