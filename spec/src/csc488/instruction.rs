//! The CSC488 machine's instructions, and how they lie in memory.

use std::fmt::{self, Display};

use super::{MLP, Word};

/// Declares the instructions from one table: opcode, name, operands.
macro_rules! instructions {
    ($($opcode:literal $name:literal $variant:ident $(($($operand:ident: $type:ty),+))?,)+) => {
        /// One instruction with its operands.
        ///
        /// `V` is what `PUSH` takes: a word in a program, and in a template's code something that may be a label.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        #[expect(missing_docs, reason = "each instruction is documented once, on its function in `rules`")]
        pub enum Instruction<V = Word> {
            $($variant $(($($type),+))?,)+
        }

        impl<V> Instruction<V> {
            /// The word that stands for the instruction in memory.
            pub fn opcode(&self) -> i16 {
                match self { $(Self::$variant { .. } => $opcode,)+ }
            }
        }

        impl Instruction {
            /// The mnemonics in lower case, by opcode.
            pub const NAMES: &[&str] = &[$($name),+];

            /// The instruction that starts at the first of `words`, if they hold all of one.
            #[inline]
            pub fn decode(words: &[Word]) -> Option<Instruction> {
                match words {
                    $([Word($opcode), $($($operand,)+)? ..] => {
                        Some(Self::$variant $(($($operand.0.into()),+))?)
                    })+
                    _ => None,
                }
            }
        }
    };
}

instructions! {
    0 "halt" Halt,
    1 "addr" Addr(l: i16, n: i16),
    2 "load" Load,
    3 "store" Store,
    4 "push" Push(v: V),
    5 "pushmt" Pushmt,
    6 "setd" Setd(l: i16),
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
    28 "ilimit" Ilimit(v: i16),
}

impl From<i16> for Word {
    fn from(bits: i16) -> Word {
        Word(bits)
    }
}

impl<V> Instruction<V> {
    /// The mnemonic in lower case.
    pub fn name(&self) -> &'static str {
        Instruction::NAMES[self.opcode() as usize]
    }

    /// The words that the instruction takes: one, and one for each operand.
    #[inline]
    pub fn length(&self) -> i64 {
        match self {
            Self::Addr(..) => 3,
            Self::Push(_) | Self::Setd(_) | Self::Ilimit(_) => 2,
            _ => 1,
        }
    }

    /// The same instruction, with the operand of a `PUSH` made a word.
    ///
    /// # Errors
    /// Those of `word`.
    pub fn resolve<E>(self, word: impl FnOnce(V) -> Result<Word, E>) -> Result<Instruction, E> {
        let opcode = Word(self.opcode());
        let [first, second] = match self {
            Self::Push(v) => [word(v)?, Word(0)],
            other => other.numbers(),
        };
        Ok(Instruction::decode(&[opcode, first, second]).expect("three words hold any instruction"))
    }

    /// The operands that are always numbers, padded with zeros.
    fn numbers(&self) -> [Word; 2] {
        match *self {
            Self::Addr(l, n) => [Word(l), Word(n)],
            Self::Setd(n) | Self::Ilimit(n) => [Word(n), Word(0)],
            _ => [Word(0); 2],
        }
    }
}

impl Instruction {
    /// The instruction as it lies in memory.
    pub fn encode(self) -> impl Iterator<Item = Word> {
        let [first, second] = if let Self::Push(v) = self { [v, Word(0)] } else { self.numbers() };
        [Word(self.opcode()), first, second].into_iter().take(self.length() as usize)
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
