//! The ways in which a run can end.

use std::fmt;

macro_rules! traps {
    ($($name:ident $code:literal $meaning:literal,)+) => {
        /// Why an instruction could not run. The instruction then has no effect at all.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Trap {
            $(#[doc = $meaning] $name,)+
        }

        impl Trap {
            /// Every trap.
            pub const ALL: &[Trap] = &[$(Trap::$name),+];

            /// The stable code, such as `type-mismatch`.
            pub fn code(self) -> &'static str {
                match self { $(Trap::$name => $code,)+ }
            }

            /// One sentence on what the trap means.
            pub fn meaning(self) -> &'static str {
                match self { $(Trap::$name => $meaning,)+ }
            }
        }
    };
}

traps! {
    TypeMismatch "type-mismatch" "A cell holds a value of another type than the row's condition asks for.",
    UndefinedValue "undefined-value" "A value is needed from a cell or register that holds none.",
    Overflow "overflow" "A result does not fit its type.",
    DivideByZero "divide-by-zero" "The divisor is zero.",
    OutOfRange "out-of-range" "A value lies outside the bounds that it is checked against.",
    StoreOverflow "store-overflow" "A stack has run out of room, or has met the heap.",
    StackUnderflow "stack-underflow" "The stack holds fewer operands than the instruction takes.",
    BadAddress "bad-address" "An address names no cell that may be used in this way.",
    BadJump "bad-jump" "Control would go to a place where no instruction is.",
    BadInstruction "bad-instruction" "The word at the program counter is no instruction.",
    BadOperand "bad-operand" "An operand has the right type, but a value that the instruction cannot work with.",
    EndOfInput "end-of-input" "The program reads past the end of its input.",
    BadInput "bad-input" "The input does not spell a value of the type that is read.",
}

impl Trap {
    /// The trap with this code.
    pub fn from_code(code: &str) -> Option<Trap> {
        Trap::ALL.iter().copied().find(|trap| trap.code() == code)
    }

    /// This trap, with what the row needed and what it met instead.
    #[cold]
    pub fn because(self, expected: impl fmt::Display, found: impl fmt::Display) -> Fault {
        Fault(Box::new(Detail { trap: self, expected: expected.to_string(), found: found.to_string() }))
    }
}

impl fmt::Display for Trap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

/// A trap with its explanation. Only the trap belongs to a program's meaning; the words are for people.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault(Box<Detail>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Detail {
    trap: Trap,
    expected: String,
    found: String,
}

impl Fault {
    /// The trap.
    pub fn trap(&self) -> Trap {
        self.0.trap
    }

    /// What the row needed.
    pub fn expected(&self) -> &str {
        &self.0.expected
    }

    /// What it met instead.
    pub fn found(&self) -> &str {
        &self.0.found
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: expected {}, found {}", self.trap(), self.expected(), self.found())
    }
}

impl std::error::Error for Fault {}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// The machine stopped itself.
    Halted,
    /// An instruction could not run.
    Trapped(Trap),
    /// The machine was still running when its steps were used up.
    StepLimit,
}

impl Status {
    /// The stable name: `halted`, `trapped` or `step-limit`.
    pub fn name(self) -> &'static str {
        match self {
            Status::Halted => "halted",
            Status::Trapped(_) => "trapped",
            Status::StepLimit => "step-limit",
        }
    }

    /// The trap, if there was one.
    pub fn trap(self) -> Option<Trap> {
        match self {
            Status::Trapped(trap) => Some(trap),
            Status::Halted | Status::StepLimit => None,
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Status::Trapped(trap) => write!(f, "trapped ({trap})"),
            Status::Halted | Status::StepLimit => f.write_str(self.name()),
        }
    }
}
