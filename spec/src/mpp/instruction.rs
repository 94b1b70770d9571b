//! MPP's instructions and their operands.

use std::fmt::{self, Display};

/// The code, and how much input it takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    /// The instructions. The first has address 1.
    pub code: Vec<Instruction>,
    /// The number of in/out values, if the program states it. Otherwise it takes all that the input holds.
    pub in_out: Option<u32>,
}

impl Program {
    /// The instruction at `address`, if there is one.
    #[inline]
    pub fn at(&self, address: i64) -> Option<Instruction> {
        self.code.get(usize::try_from(address).ok()?.checked_sub(1)?).copied()
    }
}

/// A number that an instruction works out without reading the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// `z`
    Constant(i64),
    /// `FP+o`
    Fp(i32),
    /// `R+o`
    R(i32),
}

/// What `PUSH` and `LOAD R` take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    /// The term itself.
    Value(Term),
    /// `<term>`: the cell that it is the address of.
    Cell(Term),
}

/// One instruction.
///
/// `L` is how a place in the code is named: an address in a program, a label in a scheme's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each instruction is documented once, on its functions in `rules`")]
pub enum Instruction<L = u32> {
    Call(L),
    Ret(u32),
    Push(Operand),
    PopFp,
    /// `POP <term>`
    Pop(Term),
    SubSp(u32),
    LoadFpSp,
    LoadSpFp,
    LoadR(Operand),
    Lit(i64),
    Add,
    Sub,
    Mult,
    Div,
    Less,
    Eq,
    Not,
    And,
    Or,
    Jmp(L),
    /// `JMP 0`, which assembles to an ordinary `JMP`. No label can name address 0.
    Stop,
    JpFalse(L),
}

impl<L> Instruction<L> {
    /// The instruction's name in assembly text.
    pub fn mnemonic(&self) -> &'static str {
        use Instruction::*;
        match self {
            Call(_) => "CALL",
            Ret(_) => "RET",
            Push(_) => "PUSH",
            PopFp | Pop(_) => "POP",
            Sub | SubSp(_) => "SUB",
            LoadFpSp | LoadSpFp | LoadR(_) => "LOAD",
            Lit(_) => "LIT",
            Add => "ADD",
            Mult => "MULT",
            Div => "DIV",
            Less => "LESS",
            Eq => "EQ",
            Not => "NOT",
            And => "AND",
            Or => "OR",
            Jmp(_) | Stop => "JMP",
            JpFalse(_) => "JPFALSE",
        }
    }

    /// The place in the code that the instruction names, if it names one.
    pub fn target_mut(&mut self) -> Option<&mut L> {
        match self {
            Instruction::Call(target) | Instruction::Jmp(target) | Instruction::JpFalse(target) => Some(target),
            _ => None,
        }
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Term::Constant(z) => write!(f, "{z}"),
            Term::Fp(0) => f.write_str("FP"),
            Term::Fp(o) => write!(f, "FP{o:+}"),
            Term::R(0) => f.write_str("R"),
            Term::R(o) => write!(f, "R{o:+}"),
        }
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operand::Value(term) => write!(f, "{term}"),
            Operand::Cell(term) => write!(f, "<{term}>"),
        }
    }
}

impl<L: Display> Display for Instruction<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Instruction::*;
        f.write_str(self.mnemonic())?;
        match self {
            Add | Sub | Mult | Div | Less | Eq | Not | And | Or => Ok(()),
            Call(a) | Jmp(a) | JpFalse(a) => write!(f, " {a}"),
            Stop => f.write_str(" 0"),
            Ret(k) => write!(f, " {k}"),
            Push(operand) => write!(f, " {operand}"),
            PopFp => f.write_str(" FP"),
            Pop(term) => write!(f, " <{term}>"),
            SubSp(n) => write!(f, " SP, {n}"),
            LoadFpSp => f.write_str(" FP, SP"),
            LoadSpFp => f.write_str(" SP, FP"),
            LoadR(operand) => write!(f, " R, {operand}"),
            Lit(z) => write!(f, " {z}"),
        }
    }
}
