//! The rules: one function for each row of the slides' table, then for what their code uses besides.
//!
//! `<a>` is the cell at a. IC has advanced when a rule runs, so the slides' `IC + 1` is `m.ic`.

mod control;
mod expressions;
mod extensions;
mod table;

pub use self::{control::*, expressions::*, extensions::*, table::*};
use super::Operand::{Cell, Value};
use super::Term::{Constant, Fp, R};
use super::{Instruction, Next, Outcome};
use crate::arithmetic::signed;
use crate::{Fault, Trap};

/// Reads the in/out values and pushes them, so that value j lies at FP - j like a local variable of an outermost frame.
/// A program with the directive `.inout n` takes n values, and any other takes all that there are. When IC becomes 0,
/// the machine prints these cells.
///
/// `for each value z: SP ← SP - 1; <SP> ← z; IO ← IO + 1`
///
/// - Id: `mpp/start`
/// - Source: implied by *MPP - eine Stackmaschine für PSPP*, the function trans and the example's line 32
/// - Standing: convention
/// - Traps: end-of-input, bad-input, overflow, store-overflow
pub fn start(mut m: Next) -> Outcome {
    while m.program.in_out.is_none_or(|n| m.io < n.into()) {
        match m.skip_space() {
            Err(_) if m.program.in_out.is_none() => break,
            more => more?,
        }
        let z = m.take_integer(signed(64))?;
        m.set_sp(m.sp - 1)?;
        m.store(m.sp, z)?;
        m.io += 1;
    }
    m.done()
}

/// Fetches the next instruction. IC advances before the instruction runs.
///
/// `instruction ← CODE[IC]; IC ← IC + 1`
///
/// - Id: `mpp/step`
/// - Source: implied by *MPP - eine Stackmaschine für PSPP*, table of instructions
/// - Standing: convention
/// - Traps: bad-jump
#[inline]
pub fn fetch(m: &mut Next) -> Result<Instruction, Fault> {
    let instruction =
        m.program.at(m.ic).ok_or_else(|| Trap::BadJump.because("an instruction", "the end of the code"))?;
    m.ic += 1;
    Ok(instruction)
}

/// Makes one list serve both to apply an instruction's rule and to name it, so that the two cannot disagree.
macro_rules! dispatch {
    ($m:ident; $($name:literal $form:pat => $rule:expr,)+) => {
        #[inline]
        pub(super) fn execute($m: Next, instruction: Instruction) -> Outcome {
            use Instruction::*;
            match instruction { $($form => $rule,)+ }
        }

        #[expect(unused_variables, reason = "a rule's name does not depend on what its form binds")]
        pub(super) fn name(instruction: &Instruction) -> &'static str {
            use Instruction::*;
            match *instruction { $($form => $name,)+ }
        }
    };
}

dispatch! { m;
    "call"             Call(ca)                  => call(m, ca.into()),
    "ret"              Ret(k)                    => ret(m, k.into()),
    "push-constant"    Push(Value(Constant(z)))  => push_constant(m, z),
    "push-fp"          Push(Value(Fp(0)))        => push_fp(m),
    "push-at-fp"       Push(Cell(Fp(0)))         => push_at_fp(m),
    "push-r-plus-2"    Push(Value(R(2)))         => push_r_plus_2(m),
    "pop-fp"           PopFp                     => pop_fp(m),
    "pop-absolute"     Pop(Constant(n))          => pop_absolute(m, n),
    "sub-sp"           SubSp(n)                  => sub_sp(m, n.into()),
    "load-fp-sp"       LoadFpSp                  => load_fp_sp(m),
    "load-r-absolute"  LoadR(Cell(Constant(n)))  => load_r_absolute(m, n),
    "load-r-link"      LoadR(Cell(R(2)))         => load_r_link(m),
    "load-sp-fp"       LoadSpFp                  => load_sp_fp(m),
    "push-address"     Push(Value(x))            => push_address(m, x),
    "push-cell"        Push(Cell(x))             => push_cell(m, x),
    "pop-cell"         Pop(x)                    => pop_cell(m, x),
    "load-r-cell"      LoadR(Cell(x))            => load_r_cell(m, x),
    "load-r-value"     LoadR(Value(x))           => load_r_value(m, x),
    "lit"              Lit(z)                    => lit(m, z),
    "add"              Add                       => add(m),
    "sub"              Sub                       => sub(m),
    "mult"             Mult                      => mult(m),
    "div"              Div                       => div(m),
    "less"             Less                      => less(m),
    "eq"               Eq                        => eq(m),
    "not"              Not                       => not(m),
    "and"              And                       => and(m),
    "or"               Or                        => or(m),
    "jmp"              Jmp(a)                    => jmp(m, a.into()),
    "jmp"              Stop                      => jmp(m, 0),
    "jpfalse"          JpFalse(a)                => jpfalse(m, a.into()),
}
