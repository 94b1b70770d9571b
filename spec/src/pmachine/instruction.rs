//! The P-machine's instructions.

use std::fmt::{self, Display};

use super::{Type, Value};

/// The code store. An instruction's address is its index.
pub type Program = Vec<Instruction>;

/// One instruction. Operands stand in the order of the tables, and a type is `None` where its letter is left out.
///
/// `L` is how a place in the code is named: an address in a program, a label in a scheme's code.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each instruction is documented once, on its function in `rules`")]
pub enum Instruction<L = i32> {
    Add(Option<Type>),
    Sub(Option<Type>),
    Mul(Option<Type>),
    Div(Option<Type>),
    Neg(Option<Type>),
    And,
    Or,
    Not,
    Equ(Option<Type>),
    Geq(Option<Type>),
    Leq(Option<Type>),
    Les(Option<Type>),
    Grt(Option<Type>),
    Neq(Option<Type>),
    Ldo(Option<Type>, i32),
    Ldc(Value),
    /// `ldc a LABEL`, which assembles to an ordinary `ldc a`.
    LdcLabel(L),
    Ind(Option<Type>),
    Sro(Option<Type>, i32),
    Sto(Option<Type>),
    Ujp(L),
    Fjp(L),
    Ixj(L),
    Ixa(i32),
    Inc(Option<Type>, i64),
    Dec(Option<Type>, i64),
    Chk(i64, i64),
    Dpl(Option<Type>),
    Ldd(i32),
    Sli(Option<Type>),
    New,
    Lod(Option<Type>, u16, i32),
    Lda(u16, i32),
    Str(Option<Type>, u16, i32),
    Mst(u16),
    Cup(u32, L),
    Ssp(u32),
    Sep(u32),
    Retf,
    Retp,
    Movs(u32),
    Movd(i32),
    Smp(u32),
    Mstf(u16, i32),
    Cupi(u16, i32),
    Stp,
    Ent(u32, u32),
    Conv(Type, Type),
    In(Type),
    Out(Option<Type>),
    /// `out r i`
    OutFixed,
    Pop,
    Mod(Option<Type>),
    /// `get 1` if it consumes the character, and `get 0` if not.
    Get(bool),
}

impl<L> Instruction<L> {
    /// The instruction's name in assembly text.
    pub fn mnemonic(&self) -> &'static str {
        use Instruction::*;
        match self {
            Add(_) => "add",
            Sub(_) => "sub",
            Mul(_) => "mul",
            Div(_) => "div",
            Neg(_) => "neg",
            And => "and",
            Or => "or",
            Not => "not",
            Equ(_) => "equ",
            Geq(_) => "geq",
            Leq(_) => "leq",
            Les(_) => "les",
            Grt(_) => "grt",
            Neq(_) => "neq",
            Ldo(..) => "ldo",
            Ldc(_) | LdcLabel(_) => "ldc",
            Ind(_) => "ind",
            Sro(..) => "sro",
            Sto(_) => "sto",
            Ujp(_) => "ujp",
            Fjp(_) => "fjp",
            Ixj(_) => "ixj",
            Ixa(_) => "ixa",
            Inc(..) => "inc",
            Dec(..) => "dec",
            Chk(..) => "chk",
            Dpl(_) => "dpl",
            Ldd(_) => "ldd",
            Sli(_) => "sli",
            New => "new",
            Lod(..) => "lod",
            Lda(..) => "lda",
            Str(..) => "str",
            Mst(_) => "mst",
            Cup(..) => "cup",
            Ssp(_) => "ssp",
            Sep(_) => "sep",
            Retf => "retf",
            Retp => "retp",
            Movs(_) => "movs",
            Movd(_) => "movd",
            Smp(_) => "smp",
            Mstf(..) => "mstf",
            Cupi(..) => "cupi",
            Stp => "stp",
            Ent(..) => "ent",
            Conv(..) => "conv",
            In(_) => "in",
            Out(_) | OutFixed => "out",
            Pop => "pop",
            Mod(_) => "mod",
            Get(_) => "get",
        }
    }

    /// The place in the code that the instruction names, if it names one.
    pub fn target_mut(&mut self) -> Option<&mut L> {
        use Instruction::*;
        match self {
            LdcLabel(target) | Ujp(target) | Fjp(target) | Ixj(target) | Cup(_, target) => Some(target),
            _ => None,
        }
    }

    /// The type operand, on an instruction whose type letter may be left out.
    pub fn type_mut(&mut self) -> Option<&mut Option<Type>> {
        use Instruction::*;
        match self {
            Add(t) | Sub(t) | Mul(t) | Div(t) | Neg(t) | Mod(t) => Some(t),
            Equ(t) | Geq(t) | Leq(t) | Les(t) | Grt(t) | Neq(t) => Some(t),
            Ind(t) | Sto(t) | Dpl(t) | Sli(t) | Out(t) => Some(t),
            Ldo(t, _) | Sro(t, _) | Inc(t, _) | Dec(t, _) | Lod(t, ..) | Str(t, ..) => Some(t),
            _ => None,
        }
    }
}

impl<L: Display + Copy> Display for Instruction<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Instruction::*;
        f.write_str(self.mnemonic())?;
        if let Some(Some(t)) = { *self }.type_mut() {
            write!(f, " {t}")?;
        }
        match self {
            Add(_) | Sub(_) | Mul(_) | Div(_) | Neg(_) | Mod(_) | And | Or | Not => Ok(()),
            Equ(_) | Geq(_) | Leq(_) | Les(_) | Grt(_) | Neq(_) => Ok(()),
            Ind(_) | Sto(_) | Dpl(_) | Sli(_) | Out(_) | New | Retf | Retp | Stp | Pop => Ok(()),
            Ldc(value) => write!(f, " {value}"),
            LdcLabel(q) => write!(f, " a {q}"),
            Ujp(q) | Fjp(q) | Ixj(q) => write!(f, " {q}"),
            Ldo(_, q) | Sro(_, q) | Ixa(q) | Ldd(q) | Movd(q) => write!(f, " {q}"),
            Inc(_, q) | Dec(_, q) => write!(f, " {q}"),
            Chk(p, q) => write!(f, " {p} {q}"),
            Lod(_, p, q) | Lda(p, q) | Str(_, p, q) | Mstf(p, q) | Cupi(p, q) => write!(f, " {p} {q}"),
            Mst(p) => write!(f, " {p}"),
            Cup(p, q) => write!(f, " {p} {q}"),
            Ssp(p) | Sep(p) | Movs(p) | Smp(p) => write!(f, " {p}"),
            Ent(p, q) => write!(f, " {p} {q}"),
            Conv(from, to) => write!(f, " {from} {to}"),
            In(t) => write!(f, " {t}"),
            Get(consumes) => write!(f, " {}", u8::from(*consumes)),
            OutFixed => f.write_str(" r i"),
        }
    }
}
