//! The CSC488 machine's instructions, and how they lie in memory.

use std::fmt::{self, Display};

use super::{MLP, Word};

/// Declares the instructions, from the opcode, the name and the variant of each that has no operand.
macro_rules! instructions {
    ($($opcode:literal $name:literal $variant:ident,)+) => {
        /// One instruction with its operands.
        ///
        /// `V` is what `PUSH` takes: a word in a program, and in a template's code something that may be a label.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        #[expect(missing_docs, reason = "each instruction is documented once, on its function in `rules`")]
        pub enum Instruction<V = Word> {
            Addr(i16, i16),
            Push(V),
            Setd(i16),
            Ilimit(i16),
            $($variant,)+
        }

        impl<V> Instruction<V> {
            /// The mnemonic in lower case.
            pub fn name(&self) -> &'static str {
                match self {
                    Self::Addr(..) => "addr",
                    Self::Push(_) => "push",
                    Self::Setd(_) => "setd",
                    Self::Ilimit(_) => "ilimit",
                    $(Self::$variant => $name,)+
                }
            }

            /// The same instruction, with `convert` applied to the operand of a `PUSH`.
            ///
            /// # Errors
            /// Those of `convert`.
            pub fn resolve<W, E>(self, convert: impl FnOnce(V) -> Result<W, E>) -> Result<Instruction<W>, E> {
                Ok(match self {
                    Self::Addr(l, n) => Instruction::Addr(l, n),
                    Self::Push(v) => Instruction::Push(convert(v)?),
                    Self::Setd(l) => Instruction::Setd(l),
                    Self::Ilimit(v) => Instruction::Ilimit(v),
                    $(Self::$variant => Instruction::$variant,)+
                })
            }
        }

        impl Instruction {
            /// The instruction as it lies in memory: its opcode, then its operands.
            pub fn encode(self) -> Vec<Word> {
                match self {
                    Self::Addr(l, n) => vec![Word(1), Word(l), Word(n)],
                    Self::Push(v) => vec![Word(4), v],
                    Self::Setd(l) => vec![Word(6), Word(l)],
                    Self::Ilimit(v) => vec![Word(28), Word(v)],
                    $(Self::$variant => vec![Word($opcode)],)+
                }
            }

            /// The instruction that starts at the first of `words`, if they hold all of one.
            #[inline]
            pub fn decode(words: &[Word]) -> Option<Instruction> {
                match *words {
                    [Word(1), Word(l), Word(n), ..] => Some(Self::Addr(l, n)),
                    [Word(4), v, ..] => Some(Self::Push(v)),
                    [Word(6), Word(l), ..] => Some(Self::Setd(l)),
                    [Word(28), Word(v), ..] => Some(Self::Ilimit(v)),
                    $([Word($opcode), ..] => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}

instructions! {
    0 "halt" Halt,
    2 "load" Load,
    3 "store" Store,
    5 "pushmt" Pushmt,
    7 "pop" Pop,
    8 "popn" Popn,
    9 "dup" Dup,
    10 "dupn" Dupn,
    11 "br" Br,
    12 "bf" Bf,
    13 "neg" Neg,
    14 "add" Add,
    15 "sub" Sub,
    16 "mul" Mul,
    17 "div" Div,
    18 "eq" Eq,
    19 "lt" Lt,
    20 "or" Or,
    21 "swap" Swap,
    22 "readc" Readc,
    23 "printc" Printc,
    24 "readi" Readi,
    25 "printi" Printi,
    26 "tron" Tron,
    27 "troff" Troff,
}

impl<V> Instruction<V> {
    /// The words that the instruction takes: one, and one for each operand.
    #[inline]
    pub fn length(&self) -> i64 {
        match self {
            Self::Addr(..) => 3,
            Self::Push(_) | Self::Setd(_) | Self::Ilimit(_) => 2,
            _ => 1,
        }
    }
}

impl Instruction {
    /// Every instruction, by opcode, with operands of 0.
    pub fn all() -> impl Iterator<Item = Instruction> {
        (0..).map_while(|opcode| Instruction::decode(&[Word(opcode), Word(0), Word(0)]))
    }
}

impl<V: Display> Display for Instruction<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name().to_ascii_uppercase())?;
        match self {
            Self::Addr(l, n) => write!(f, " {l} {n}"),
            Self::Push(v) => write!(f, " {v}"),
            Self::Setd(n) | Self::Ilimit(n) => write!(f, " {n}"),
            _ => Ok(()),
        }
    }
}

/// The words that are loaded from address 0: whole instructions, no more than fit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program(Vec<Word>);

impl Program {
    /// The most words that code may take, since MSP starts after it and stays below MLP.
    pub const MAX_LENGTH: i64 = MLP - 1;

    /// The instructions laid end to end, unless they take more than [`Program::MAX_LENGTH`] words.
    pub fn new(instructions: impl IntoIterator<Item = Instruction>) -> Option<Program> {
        let program = Program(instructions.into_iter().flat_map(Instruction::encode).collect());
        (program.length() <= Self::MAX_LENGTH).then_some(program)
    }

    /// The words, by address.
    #[inline]
    pub fn words(&self) -> &[Word] {
        &self.0
    }

    /// B: the number of words, and so the address at which the stack starts.
    #[inline]
    pub fn length(&self) -> i64 {
        self.0.len() as i64
    }

    /// The instruction that a jump to `address` would run, even if that is the address of an operand.
    #[inline]
    pub fn at(&self, address: i64) -> Option<Instruction> {
        Instruction::decode(self.0.get(usize::try_from(address).ok()?..)?)
    }

    /// The instructions as they were given, each with its address.
    pub fn instructions(&self) -> impl Iterator<Item = (i64, Instruction)> + '_ {
        let located = |address| Some((address, self.at(address)?));
        std::iter::successors(located(0), move |(address, instruction)| located(address + instruction.length()))
    }
}
