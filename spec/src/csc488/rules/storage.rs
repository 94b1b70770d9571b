//! Opcodes 1 to 10 and 21: addresses, memory, the display, and rearranging the stack.

use crate::Trap;
use crate::csc488::access::level;
use crate::csc488::{DISPLAY, Next, Outcome, UNSET, Word};

/// Pushes the address of word n of the frame at lexical level l. Whether it names a word is not checked here.
///
/// `→ display[l] + n`
///
/// - Id: `csc488/addr`
/// - Form: `ADDR l n`
/// - Condition: l ∈ [0, 15], and display\[l\] is set
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 1
/// - Traps: bad-operand, undefined-value, overflow, store-overflow
pub fn addr(mut m: Next, l: i16, n: i64) -> Outcome {
    let base = m.read(DISPLAY, level(l)?).filter(|&base| base != UNSET);
    let base =
        base.ok_or_else(|| Trap::UndefinedValue.because(format_args!("a frame in display register {l}"), "none"))?;
    m.push(Word::fit(base.defined()? + n)?)?;
    m.done()
}

/// Replaces an address by the word that it names, which may be a word of the code.
///
/// `a → memory[a]`
///
/// - Id: `csc488/load`
/// - Form: `LOAD`
/// - Condition: a ∈ [0, MLP], and that word is defined
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 2
/// - Traps: stack-underflow, undefined-value, bad-address
pub fn load(mut m: Next) -> Outcome {
    let [a] = m.pop()?;
    let word = m.word(a.address(0)?);
    if word == Word::UNDEFINED {
        return Err(Trap::UndefinedValue.because(format_args!("a value at address {a}"), word));
    }
    m.push(word)?;
    m.done()
}

/// Stores the top of the stack, defined or not, at the address below it. The code cannot be overwritten.
///
/// `a v → ; memory[a] := v`
///
/// - Id: `csc488/store`
/// - Form: `STORE`
/// - Condition: a ∈ [B, MLP]
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 3
/// - Traps: stack-underflow, undefined-value, bad-address
pub fn store(mut m: Next) -> Outcome {
    let [a, v] = m.pop()?;
    m.set_word(a.address(m.b())?, v);
    m.done()
}

/// Pushes a constant, which may be the undefined word.
///
/// `→ v`
///
/// - Id: `csc488/push`
/// - Form: `PUSH v`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 4
/// - Traps: store-overflow
pub fn push(mut m: Next, v: Word) -> Outcome {
    m.push(v)?;
    m.done()
}

/// Pushes the stack pointer as it was before the push, so the new word holds its own address.
///
/// `→ MSP`
///
/// - Id: `csc488/pushmt`
/// - Form: `PUSHMT`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 5
/// - Traps: store-overflow
pub fn pushmt(mut m: Next) -> Outcome {
    m.push(Word(m.msp as i16))?;
    m.done()
}

/// Pops an address into a display register. The unset value clears the register.
///
/// `a → ; display[l] := a`
///
/// - Id: `csc488/setd`
/// - Form: `SETD l`
/// - Condition: l ∈ [0, 15], and a ∈ [B, MLP] or a = -32767
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 6
/// - Traps: bad-operand, stack-underflow, undefined-value, bad-address
pub fn setd(mut m: Next, l: i16) -> Outcome {
    let l = level(l)?;
    let [a] = m.pop()?;
    if a != UNSET {
        a.address(m.b())?;
    }
    m.write(DISPLAY, l, a).expect("every level has a register");
    m.done()
}

/// Drops the top of the stack.
///
/// `v →`
///
/// - Id: `csc488/pop`
/// - Form: `POP`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 7
/// - Traps: stack-underflow
pub fn pop(mut m: Next) -> Outcome {
    m.discard(1)?;
    m.done()
}

/// Pops a count, and then drops that many more words.
///
/// `v1 … vn n →`
///
/// - Id: `csc488/popn`
/// - Form: `POPN`
/// - Condition: n ≥ 0
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 8
/// - Traps: stack-underflow, undefined-value, bad-operand
pub fn popn(mut m: Next) -> Outcome {
    let [n] = m.pop()?;
    m.discard(n.count()?)?;
    m.done()
}

/// Pushes a copy of the top of the stack.
///
/// `v → v v`
///
/// - Id: `csc488/dup`
/// - Form: `DUP`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 9
/// - Traps: stack-underflow, store-overflow
pub fn dup(mut m: Next) -> Outcome {
    let [v] = m.pop()?;
    m.push(v)?;
    m.push(v)?;
    m.done()
}

/// Pops a count and leaves that many copies, in all, of the word below it.
///
/// `v n → v … v (n times)`
///
/// - Id: `csc488/dupn`
/// - Form: `DUPN`
/// - Condition: n ≥ 0
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 10
/// - Traps: stack-underflow, undefined-value, bad-operand, store-overflow
pub fn dupn(mut m: Next) -> Outcome {
    let [v, n] = m.pop()?;
    for _ in 0..n.count()? {
        m.push(v)?;
    }
    m.done()
}

/// Exchanges the two words on top of the stack.
///
/// `x y → y x`
///
/// - Id: `csc488/swap`
/// - Form: `SWAP`
/// - Source: University of Toronto, the CSC488 machine (2016), opcode 21
/// - Traps: stack-underflow
pub fn swap(mut m: Next) -> Outcome {
    let [x, y] = m.pop()?;
    m.push(y)?;
    m.push(x)?;
    m.done()
}
