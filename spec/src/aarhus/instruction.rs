//! The Aarhus machine's instructions. One declaration serves the assembler, the printer and the generators.

use std::fmt::{self, Display};

/// A block level, BN: the number of an entry of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(u8);

impl Level {
    /// The level of the constants.
    pub const CONSTANTS: Level = Level(1);
    /// The level of the main procedure.
    pub const MAIN: Level = Level(2);
    /// The display's last entry.
    pub const MAX: Level = Level(15);

    /// The level with this number, unless that lies outside the display.
    pub fn new(number: i64) -> Option<Level> {
        u8::try_from(number).ok().map(Level).filter(|level| *level <= Level::MAX)
    }

    /// The number, from 0 to 15.
    #[inline]
    pub fn get(self) -> i64 {
        self.0.into()
    }
}

impl Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Which operands a mnemonic takes, with the function that makes the instruction from them.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum Format<A = i16> {
    /// None.
    Plain(Instruction<A>),
    /// C(1)
    Constant(fn(i8) -> Instruction<A>),
    /// I(1) J(1)
    Field(fn(i8, i8) -> Instruction<A>),
    /// BN(1) ON(2)
    Couple(fn(Level, i16) -> Instruction<A>),
    /// BN(1) ADDR(2)
    Exit(fn(Level, A) -> Instruction<A>),
    /// N(1 or 2), a number.
    Number(fn(A) -> Instruction<A>),
    /// N(1 or 2), the address of a descriptor.
    Descriptor(fn(A) -> Instruction<A>),
    /// K(1 or 2), a displacement.
    Jump(fn(A) -> Instruction<A>),
}

/// An instruction's operands, by their size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Operands<A = i16> {
    /// None.
    Plain,
    /// C(1)
    Constant(i8),
    /// I(1) J(1)
    Field(i8, i8),
    /// BN(1) ON(2)
    Couple(Level, i16),
    /// BN(1) ADDR(2)
    Exit(Level, A),
    /// N(1 or 2) or K(1 or 2)
    Variable(A),
}

macro_rules! instructions {
    (
        Plain: $($plain:ident $plain_name:literal)+;
        Constant: $($constant:ident $constant_name:literal)+;
        Field: $($field:ident $field_name:literal)+;
        Couple: $($couple:ident $couple_name:literal)+;
        Exit: $exit:ident $exit_name:literal;
        $($format:ident: $($variable:ident $variable_name:literal)+;)+
    ) => {
        /// One instruction. `A` is an argument that may name something: a number in a program, a name before assembly.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[expect(missing_docs, reason = "each instruction is documented once, on its function in `rules`")]
        pub enum Instruction<A = i16> {
            $($plain,)+
            $($constant(i8),)+
            $($field(i8, i8),)+
            $($couple(Level, i16),)+
            $exit(Level, A),
            $($($variable(A),)+)+
        }

        impl<A: Copy> Instruction<A> {
            /// Every mnemonic, in lower case, with its format.
            #[doc(hidden)]
            pub const FORMATS: [(&str, Format<A>); 93] = [
                $(($plain_name, Format::Plain(Self::$plain)),)+
                $(($constant_name, Format::Constant(Self::$constant)),)+
                $(($field_name, Format::Field(Self::$field)),)+
                $(($couple_name, Format::Couple(Self::$couple)),)+
                ($exit_name, Format::Exit(Self::$exit)),
                $($(($variable_name, Format::$format(Self::$variable)),)+)+
            ];

            /// The instruction's name, in lower case.
            pub fn mnemonic(&self) -> &'static str {
                match self {
                    $(Self::$plain => $plain_name,)+
                    $(Self::$constant(_) => $constant_name,)+
                    $(Self::$field(..) => $field_name,)+
                    $(Self::$couple(..) => $couple_name,)+
                    Self::$exit(..) => $exit_name,
                    $($(Self::$variable(_) => $variable_name,)+)+
                }
            }

            /// The operands.
            #[doc(hidden)]
            pub fn operands(&self) -> Operands<A> {
                match *self {
                    $(Self::$plain)|+ => Operands::Plain,
                    $(Self::$constant(c))|+ => Operands::Constant(c),
                    $(Self::$field(i, j))|+ => Operands::Field(i, j),
                    $(Self::$couple(bn, on))|+ => Operands::Couple(bn, on),
                    Self::$exit(bn, address) => Operands::Exit(bn, address),
                    $($(Self::$variable(n))|+)|+ => Operands::Variable(n),
                }
            }

            /// The same instruction, with its argument of type `A`, if it has one, put through `convert`.
            pub fn map<B>(self, convert: impl FnOnce(A) -> B) -> Instruction<B> {
                match self {
                    $(Self::$plain => Instruction::$plain,)+
                    $(Self::$constant(c) => Instruction::$constant(c),)+
                    $(Self::$field(i, j) => Instruction::$field(i, j),)+
                    $(Self::$couple(bn, on) => Instruction::$couple(bn, on),)+
                    Self::$exit(bn, address) => Instruction::$exit(bn, convert(address)),
                    $($(Self::$variable(n) => Instruction::$variable(convert(n)),)+)+
                }
            }
        }
    };
}

instructions! {
    Plain:
        Lad "lad" Sad "sad" Sev "sev" Lev "lev" La "la" Sa "sa" Mvadru "mvadru" Mvevru "mvevru" Jmp "jmp"
        Plus "plus" Minus "minus" Mult "mult" Div "div" Rem "rem" Neg "neg" Abs "abs" Non "non" Odd "odd"
        Float "float" Fix "fix" Plusev "plusev" Minusev "minusev" Multev "multev" Divev "divev"
        Negev "negev" Absev "absev"
        Lt "lt" Gt "gt" Le "le" Ge "ge" Eq "eq" Ne "ne"
        Ltev "ltev" Gtev "gtev" Leev "leev" Geev "geev" Eqev "eqev" Neev "neev"
        Andev "andev" Orev "orev" Incl "incl" Excl "excl" Setbit "setbit" Testbit "testbit"
        Double "double" Delete "delete" Switch "switch" Switchev "switchev" Noop "noop"
        Mark "mark" Exit "exit" Exitf "exitf" Exitfev "exitfev"
        Stop "stop" Inch "inch" Inint "inint" Outch "outch" Outint "outint";
    Constant:
        Plusc "plusc" Minusc "minusc" Multc "multc" Divc "divc" Remc "remc" Floatc "floatc"
        Ltc "ltc" Gtc "gtc" Lec "lec" Gec "gec" Eqc "eqc" Nec "nec" Testbitc "testbitc";
    Field: Mskin "mskin" Mskout "mskout";
    Couple: Sadi "sadi" Ladi "ladi" Sevi "sevi" Levi "levi" Ladr "ladr" Enterp "enterp" Copali "copali";
    Exit: Exitl "exitl";
    Number: Ln "ln" Sadv "sadv" Eqv "eqv" Nev "nev";
    Descriptor: Enter "enter" Gppw "gppw" Copala "copala";
    Jump: Jmpu "jmpu" Jmpf "jmpf" Jmpt "jmpt" Jmpfn "jmpfn" Jmptn "jmptn";
}

/// Each operand, after a space.
impl<A: Display> Display for Operands<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operands::Plain => Ok(()),
            Operands::Constant(c) => write!(f, " {c}"),
            Operands::Field(i, j) => write!(f, " {i} {j}"),
            Operands::Couple(bn, on) => write!(f, " {bn} {on}"),
            Operands::Exit(bn, address) => write!(f, " {bn} {address}"),
            Operands::Variable(n) => write!(f, " {n}"),
        }
    }
}

impl<A: Copy + Display> Display for Instruction<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.mnemonic().to_ascii_uppercase(), self.operands())
    }
}
