//! The VM's own reading of the code's words.

/// What a word means to the fetch, by opcode. A jump can land on any word, so the code is decoded as it is met.
#[derive(Clone, Copy, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Opcode {
    Halt, Addr, Load, Store, Push, Pushmt, Setd, Pop, Popn, Dup, Dupn, Br, Bf, Neg, Add, Sub, Mul, Div, Eq, Lt, Or,
    Swap, Readc, Printc, Readi, Printi, Tron, Troff, Ilimit,
}

#[rustfmt::skip]
const OPCODES: [Opcode; 29] = {
    use Opcode::*;
    [
        Halt, Addr, Load, Store, Push, Pushmt, Setd, Pop, Popn, Dup, Dupn, Br, Bf, Neg, Add, Sub, Mul, Div, Eq, Lt, Or,
        Swap, Readc, Printc, Readi, Printi, Tron, Troff, Ilimit,
    ]
};

impl Opcode {
    pub fn of(word: i64) -> Option<Opcode> {
        OPCODES.get(word as usize).copied()
    }
}
