//! Instructions that the schemes or real machines need, and the tables lack.

use crate::Trap;
use crate::arithmetic::{Wide, remainder, truncate};
use crate::pmachine::access::{MIXING, Numbers, wide};
use crate::pmachine::text::spelling;
use crate::pmachine::{Next, Outcome, Type, Value};

/// The most decimals that `out r i` prints.
const MAX_DECIMALS: i64 = 1000;

/// Makes the mark under p cells of parameters the current frame, ahead of `cupi`.
///
/// `MP := SP - (p + 4)`
///
/// - Id: `pmachine/smp`
/// - Form: `smp p`
/// - Source: the reference of the Antwerp P-machine
/// - Standing: extension
/// - Traps: stack-underflow
pub fn smp(mut m: Next, p: i64) -> Outcome {
    m.set_mp(m.sp - (p + 4))?;
    m.done()
}

/// Begins a call of a procedure parameter. As `mst`, but the static link is the parameter's second cell.
///
/// `STORE[SP+2] := STORE[base(p, MP) + q + 1]; STORE[SP+3] := MP; STORE[SP+4] := EP; SP := SP + 5`
///
/// - Id: `pmachine/mstf`
/// - Form: `mstf p q`
/// - Source: the reference of the Antwerp P-machine
/// - Standing: extension
/// - Traps: store-overflow, bad-address, type-mismatch, undefined-value
pub fn mstf(mut m: Next, p: i64, q: i64) -> Outcome {
    m.grow(m.sp + 2, m.cell(m.base(p, m.mp)? + q + 1).typed(Some(Type::Address))?)?;
    m.grow(m.sp + 3, m.link(m.mp)?)?;
    m.grow(m.sp + 4, m.link(m.ep)?)?;
    m.set_sp(m.sp + 5)?;
    m.done()
}

/// Calls a procedure parameter. MP is already the callee's, so the parameter is found through the dynamic link.
///
/// `STORE[MP+4] := PC; PC := STORE[base(p, STORE[MP+2]) + q]`
///
/// - Id: `pmachine/cupi`
/// - Form: `cupi p q`
/// - Source: the reference of the Antwerp P-machine
/// - Standing: extension
/// - Traps: bad-address, type-mismatch, undefined-value, bad-jump
pub fn cupi(mut m: Next, p: i64, q: i64) -> Outcome {
    m.store(m.mp + 4, m.link(m.pc)?)?;
    let caller = m.cell(m.mp + 2).address()?;
    m.jump(m.cell(m.base(p, caller)? + q).address()?)?;
    m.done()
}

/// Stops the machine.
///
/// `stop`
///
/// - Id: `pmachine/stp`
/// - Form: `stp`
/// - Source: Wilhelm and Maurer, *Compiler Design*, scheme 30, p. 56
/// - Standing: extension
pub fn stp(m: Next) -> Outcome {
    m.halt()
}

/// Does `ssp q` and `sep p` in one instruction.
///
/// `SP := MP + q - 1; EP := SP + p; if EP ≥ NP then error('store overflow') fi`
///
/// - Id: `pmachine/ent`
/// - Form: `ent p q`
/// - Source: the Antwerp P-machine
/// - Standing: extension
/// - Traps: store-overflow, stack-underflow
pub fn ent(mut m: Next, p: i64, q: i64) -> Outcome {
    m.set_sp(m.mp + q - 1)?;
    m.set_ep(m.sp + p)?;
    m.done()
}

/// Converts the top of the stack. A real loses its fraction, anything but zero is true, and a character is the low
/// byte.
///
/// `STORE[SP] := T₂(STORE[SP])`
///
/// - Id: `pmachine/conv`
/// - Form: `conv T₁ T₂`
/// - Condition: (T₁) → (T₂)
/// - Source: the Antwerp P-machine
/// - Standing: extension
/// - Traps: stack-underflow, type-mismatch, undefined-value, overflow
pub fn conv(mut m: Next, from: Type, to: Type) -> Outcome {
    let converted = match (m.stack(m.sp).typed(Some(from))?, to) {
        (Value::Real(real), Type::Real) => Value::Real(real),
        (Value::Real(real), Type::Boolean) => Value::Boolean(real != 0.0),
        (Value::Real(real), Type::Character) => Value::Character(truncate(real, from.range(m.choices))? as u8),
        (Value::Real(real), Type::Integer | Type::Address) => m.whole(to, truncate(real, to.range(m.choices))?)?,
        (value, Type::Boolean) => Value::Boolean(wide(value) != 0),
        (value, Type::Character) => Value::Character(wide(value) as u8),
        (value, Type::Integer | Type::Real | Type::Address) => m.whole(to, wide(value))?,
    };
    m.store(m.sp, converted)?;
    m.done()
}

/// Skips white space, reads one value and pushes it.
///
/// `SP := SP + 1; STORE[SP] := read(T)`
///
/// - Id: `pmachine/in`
/// - Form: `in T`
/// - Condition: → (T)
/// - Source: the Antwerp P-machine
/// - Standing: extension
/// - Traps: store-overflow, end-of-input, bad-input, overflow
pub fn input(mut m: Next, t: Type) -> Outcome {
    m.set_sp(m.sp + 1)?;
    m.skip_space()?;
    let value = match t {
        Type::Real => Value::Real(m.take_real()?),
        Type::Boolean => Value::Boolean(m.take_boolean()?),
        Type::Character => Value::Character(m.take_byte()?),
        Type::Integer | Type::Address => {
            let number = m.take_integer(t.range(m.choices))?;
            m.whole(t, Wide::from(number))?
        }
    };
    m.store(m.sp, value)?;
    m.done()
}

/// Pops a value and prints it with no separator: a boolean as `t` or `f`, a character as its byte, a real as C's
/// `%.6g`.
///
/// `write(STORE[SP]); SP := SP - 1`
///
/// - Id: `pmachine/out`
/// - Form: `out T`
/// - Condition: (T)
/// - Source: the Antwerp P-machine
/// - Standing: extension
/// - Traps: stack-underflow, type-mismatch, undefined-value
pub fn out(mut m: Next, t: Option<Type>) -> Outcome {
    let value = m.stack(m.sp).operand(t)?;
    m.print(spelling(value));
    m.sp -= 1;
    m.done()
}

/// Pops a precision and a real, and prints the real with that many decimals.
///
/// `write(STORE[SP-1] with STORE[SP] decimals); SP := SP - 2`
///
/// - Id: `pmachine/out-fixed`
/// - Form: `out r i`
/// - Condition: (r, i)
/// - Source: the Antwerp P-machine
/// - Standing: extension
/// - Traps: stack-underflow, type-mismatch, undefined-value, bad-operand
pub fn out_fixed(mut m: Next) -> Outcome {
    let (real, decimals) = (m.stack(m.sp - 1).real()?, m.stack(m.sp).integer()?);
    if !(0..=MAX_DECIMALS).contains(&decimals) {
        return Err(Trap::BadOperand.because(format_args!("a precision from 0 to {MAX_DECIMALS}"), decimals));
    }
    m.print(format!("{real:.*}", decimals as usize));
    m.sp -= 2;
    m.done()
}

/// Drops the top of the stack, defined or not.
///
/// `SP := SP - 1`
///
/// - Id: `pmachine/pop`
/// - Form: `pop`
/// - Source: several forks of the Antwerp P-machine, and the Namur GPMachine
/// - Standing: extension
/// - Traps: stack-underflow
pub fn pop(mut m: Next) -> Outcome {
    m.set_sp(m.sp - 1)?;
    m.done()
}

/// Gives the remainder that goes with `div`.
///
/// `STORE[SP-1] := STORE[SP-1] mod STORE[SP]; SP := SP - 1`
///
/// - Id: `pmachine/mod`
/// - Form: `mod i`
/// - Condition: (i, i) → (i)
/// - Source: several forks of the Antwerp P-machine
/// - Standing: extension
/// - Traps: stack-underflow, type-mismatch, undefined-value, divide-by-zero, overflow
pub fn modulo(mut m: Next, t: Option<Type>) -> Outcome {
    let Numbers::Whole(t, left, right) = m.pair(m.stack(m.sp - 1).among(t, "an integer", &MIXING)?, t)? else {
        unreachable!("integers and addresses are whole numbers")
    };
    m.store(m.sp - 1, m.whole(t, remainder(left, right, m.choices.division)?)?)?;
    m.sp -= 1;
    m.done()
}

/// Pushes the code of the next character of the input, white space included. `get 1` consumes it. `get 0` only looks,
/// and gives -1 at the end. LF, CR and CR LF are all one character, 10.
///
/// `SP := SP + 1; STORE[SP] := the next character; if q = 1 then consume it fi`
///
/// - Id: `pmachine/get`
/// - Form: `get q`
/// - Condition: q ∈ [0, 1] → (i)
/// - Source: none; Pascal's `readln`, `eof`, `eoln` and `read` of a character need it, since `in` skips white space
/// - Standing: extension
/// - Traps: store-overflow, end-of-input
pub fn get(mut m: Next, q: bool) -> Outcome {
    m.set_sp(m.sp + 1)?;
    let byte = if q { Some(m.take_byte()?) } else { m.peek(0) };
    if q && byte == Some(b'\r') {
        m.take_if(|next| next == b'\n');
    }
    let code = byte.map_or(-1, |byte| if byte == b'\r' { 10 } else { byte.into() });
    m.store(m.sp, Value::Integer(code))?;
    m.done()
}
