//! What the backing store holds: the procedures' descriptors, code segments and value segments, and the constants.

use std::fmt;

use super::{Instruction, Level, Operands, RUST_WORDS, Word};

/// How many bytes an argument of "1 or 2" bytes takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// One, if its value fits.
    Short,
    /// Two, whatever its value.
    Long,
}

/// An instruction in its segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed {
    /// The address of its opcode.
    pub address: i64,
    /// The address that follows its last byte.
    pub next: i64,
    /// The instruction.
    pub instruction: Instruction,
}

/// A procedure's code. The paper numbers no opcodes, so a byte holds the instruction that starts there, or nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Segment {
    bytes: Vec<Option<Instruction>>,
}

impl Segment {
    /// The most bytes that a segment can have, since displacements have 16 bits.
    pub const MAX_BYTES: i64 = i16::MAX as i64;

    /// The address that follows the last instruction.
    pub fn end(&self) -> i64 {
        self.bytes.len() as i64
    }

    /// Appends a `NOOP` if the next address is odd.
    pub fn align(&mut self) {
        if self.end() % 2 == 1 {
            self.bytes.push(Some(Instruction::Noop));
        }
    }

    /// Appends an instruction, and gives its address. As in Appendix B, an argument of two bytes starts at an even
    /// address: BN ON gets a `NOOP` before its opcode for that, and a long form an unused byte after it.
    pub fn push(&mut self, instruction: Instruction, form: Form) -> i64 {
        let length = match instruction.operands() {
            Operands::Plain => 1,
            Operands::Constant(_) => 2,
            Operands::Field(..) => 3,
            Operands::Couple(..) | Operands::Exit(..) => {
                self.align();
                4
            }
            Operands::Variable(n) if form == Form::Short && i8::try_from(n).is_ok() => 2,
            Operands::Variable(_) => 4 - self.bytes.len() % 2,
        };
        let address = self.end();
        self.bytes.push(Some(instruction));
        self.bytes.extend(std::iter::repeat_n(None, length - 1));
        address
    }

    /// Fills in the argument of the instruction at `address`, which a forward reference left open.
    ///
    /// # Panics
    /// If no instruction starts there, or it is in the short form and `argument` is not.
    pub fn patch(&mut self, address: i64, argument: i16) {
        let placed = self.at(address).expect("an instruction starts at the address");
        assert!(placed.next - address > 2 || i8::try_from(argument).is_ok(), "the argument fits its bytes");
        self.bytes[address as usize] = Some(placed.instruction.map(|_| argument));
    }

    /// The instruction that starts at `address`, if one does.
    #[inline]
    pub fn at(&self, address: i64) -> Option<Placed> {
        let (opcode, rest) = self.bytes.get(usize::try_from(address).ok()?..)?.split_first()?;
        let arguments = rest.iter().take_while(|byte| byte.is_none()).count();
        Some(Placed { address, next: address + 1 + arguments as i64, instruction: (*opcode)? })
    }

    /// The instruction that ends just before `address`, if one does. For a return address, that is the call.
    pub fn before(&self, address: i64) -> Option<Placed> {
        (1..=4).find_map(|length| self.at(address - length)).filter(|placed| placed.next == address)
    }

    /// The instructions, by rising address.
    pub fn instructions(&self) -> impl Iterator<Item = Placed> + '_ {
        std::iter::successors(self.at(0), |placed| self.at(placed.next))
    }
}

/// How a parameter is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// By value.
    Const,
    /// By address.
    Var,
    /// As the word of a procedure.
    Proc,
    /// As the word of a function.
    Func,
}

impl Parameter {
    /// Every way.
    pub const ALL: [Parameter; 4] = [Parameter::Const, Parameter::Var, Parameter::Proc, Parameter::Func];

    /// The name in assembly text.
    pub fn name(self) -> &'static str {
        match self {
            Parameter::Const => "const",
            Parameter::Var => "var",
            Parameter::Proc => "proc",
            Parameter::Func => "func",
        }
    }
}

/// A value segment: the words that every entry copies into the data segment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Values {
    /// VALUESTART: the ON of the first word.
    pub start: u16,
    /// The words.
    pub words: Vec<Word>,
}

/// A procedure: the fields of its descriptor (section 4.1), and the segments that they lead to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Procedure {
    /// PNAME.
    pub name: String,
    /// BN.
    pub level: Level,
    /// DATALENGTH: the words after the mark.
    pub data: u16,
    /// The parameter description. A function's result is no parameter.
    pub parameters: Vec<Parameter>,
    /// The value segment.
    pub values: Values,
    /// The code segment.
    pub code: Segment,
}

impl Procedure {
    /// A procedure with no parameters, values or code yet.
    pub fn new(name: impl Into<String>, level: Level, data: u16) -> Procedure {
        let (values, code) = Default::default();
        Procedure { name: name.into(), level, data, parameters: Vec::new(), values, code }
    }

    fn fault(&self, is_main: bool) -> Option<String> {
        let Values { start, words } = &self.values;
        if is_main && self.level != Level::MAIN {
            Some(format!("the first procedure is main, so its level must be 2, not {}", self.level))
        } else if self.level < Level::MAIN {
            Some(format!("a procedure's level must be from 2 to {}, not {}", Level::MAX, self.level))
        } else if self.code.end() > Segment::MAX_BYTES {
            Some(format!("the code does not fit a segment of {} bytes", Segment::MAX_BYTES))
        } else if !words.is_empty() && (*start == 0 || usize::from(*start) + words.len() - 1 > self.data.into()) {
            Some(format!("the values must lie in the data segment, from ON 1 to ON {}", self.data))
        } else {
            None
        }
    }
}

/// Why some procedures make no program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unfit {
    /// The place in the list of the procedure that is at fault.
    pub procedure: usize,
    /// A sentence on what is wrong.
    pub reason: String,
}

impl fmt::Display for Unfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.reason)
    }
}

impl std::error::Error for Unfit {}

/// A whole program. The first procedure is main.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    procedures: Vec<Procedure>,
    constants: Vec<Word>,
}

impl Program {
    /// The words that a descriptor takes in data segment 0.
    const DESCRIPTOR_WORDS: usize = 4;

    /// Puts a program together.
    ///
    /// # Errors
    /// If there is no main procedure of level 2, a procedure is at odds with its descriptor, or main cannot be entered
    /// even in the largest RUST.
    pub fn new(procedures: Vec<Procedure>, constants: Vec<Word>) -> Result<Program, Unfit> {
        let program = Program { procedures, constants };
        if program.procedures.is_empty() {
            return Err(Unfit { procedure: 0, reason: "there is no main procedure".into() });
        }
        for (index, procedure) in program.procedures.iter().enumerate() {
            if let Some(reason) = procedure.fault(index == 0) {
                return Err(Unfit { procedure: index, reason });
            }
        }
        program.check_room(RUST_WORDS)?;
        Ok(program)
    }

    /// Checks that main can be entered in a RUST of `size` words.
    ///
    /// # Errors
    /// If it cannot.
    pub fn check_room(&self, size: i64) -> Result<(), Unfit> {
        let words = self.first_mark() + 1 + i64::from(self.procedures[0].data);
        if words <= size {
            return Ok(());
        }
        let parts = "the descriptors, the constants and main's data";
        Err(Unfit {
            procedure: 0,
            reason: format!("{parts} take {words} words, which does not fit the {size} of RUST"),
        })
    }

    /// The procedures, in the order of their descriptors.
    pub fn procedures(&self) -> &[Procedure] {
        &self.procedures
    }

    /// The words of data segment 1, from ON 1.
    pub fn constants(&self) -> &[Word] {
        &self.constants
    }

    /// The address of the descriptor of the procedure at `index` in the list.
    pub fn descriptor(index: usize) -> i64 {
        (1 + Self::DESCRIPTOR_WORDS * index) as i64
    }

    /// "Procedure N": the one described at address `n`, if a descriptor starts there.
    #[inline]
    pub fn procedure(&self, n: i64) -> Option<&Procedure> {
        let offset = usize::try_from(n).ok()?.checked_sub(1)?;
        self.procedures.get(offset / Self::DESCRIPTOR_WORDS).filter(|_| offset % Self::DESCRIPTOR_WORDS == 0)
    }

    /// The address of data segment 1, which follows the descriptors.
    pub fn constant_segment(&self) -> i64 {
        Self::descriptor(self.procedures.len())
    }

    /// The address of main's mark, which follows the constants.
    pub fn first_mark(&self) -> i64 {
        self.constant_segment() + 1 + self.constants.len() as i64
    }
}
