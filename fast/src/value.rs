//! Where a word lives, and what the translator knows of a word without computing it.

/// The stacks that a machine can have. Stack 0 lies in the main store, and each of the others has a store to itself.
pub const STACKS: usize = 3;

/// The VM's own words: an anchor for each stack, a zero, a sink, the machine's registers, and temporaries.
pub type RegisterFile = [i64; 256];

/// The place of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// A word of the [`RegisterFile`].
    Register(u8),
    /// The cell at a fixed address of the main store.
    Cell(i32),
    /// The cell at a fixed distance from a stack's anchor.
    Stack(u8, i32),
}

/// Where a slot is while the anchors stand still.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Register(usize),
    /// A stack, and an address in its store.
    Cell(usize, i64),
}

impl Slot {
    /// Always holds 0.
    pub const ZERO: Slot = Slot::Register(STACKS as u8);
    /// Takes the results that nothing reads.
    pub const SINK: Slot = Slot::Register(STACKS as u8 + 1);
    /// The registers that a machine numbers from 0.
    pub const MACHINE: std::ops::Range<usize> = STACKS + 2..32;

    /// Holds an address near the top of a stack. It moves only between traces.
    pub const fn anchor(stack: u8) -> Slot {
        Slot::Register(stack)
    }

    pub const fn machine(register: u8) -> Slot {
        Slot::Register(Slot::MACHINE.start as u8 + register)
    }

    /// One of the temporaries, whatever the number.
    pub fn temporary(number: usize) -> Slot {
        Slot::Register((Slot::MACHINE.end + number % (256 - Slot::MACHINE.end)) as u8)
    }

    /// The stack whose anchor this is.
    pub fn anchored(self) -> Option<usize> {
        match self {
            Slot::Register(stack) if usize::from(stack) < STACKS => Some(stack.into()),
            _ => None,
        }
    }

    pub fn locate(self, registers: &RegisterFile) -> Place {
        match self {
            Slot::Register(number) => Place::Register(number.into()),
            Slot::Cell(address) => Place::Cell(0, address.into()),
            Slot::Stack(stack, distance) => {
                Place::Cell(stack.into(), registers[usize::from(stack)] + i64::from(distance))
            }
        }
    }

    pub fn is_temporary(self) -> bool {
        matches!(self, Slot::Register(number) if usize::from(number) >= Slot::MACHINE.end)
    }

    pub fn is_in_main_store(self) -> bool {
        matches!(self, Slot::Cell(_) | Slot::Stack(0, _))
    }
}

/// `source * scale + offset`, modulo 2^64, where `source` stands for what its slot holds in memory.
///
/// Constants, copies, frame addresses, subscripts and the adding or removing of a tag all have this form, so none of
/// them needs an operation of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    pub source: Slot,
    pub scale: i64,
    pub offset: i64,
}

impl Value {
    pub const fn of(source: Slot) -> Value {
        Value { source, scale: 1, offset: 0 }
    }

    pub const fn constant(word: i64) -> Value {
        Value { offset: word, ..Value::of(Slot::ZERO) }
    }

    pub fn as_constant(self) -> Option<i64> {
        (self.source == Slot::ZERO).then_some(self.offset)
    }

    /// Whether the value is known all through a trace: it is constant, or moves with an anchor.
    pub fn is_static(self) -> bool {
        self.source == Slot::ZERO || self.source.anchored().is_some()
    }

    pub fn plus(self, addend: i64) -> Value {
        Value { offset: self.offset.wrapping_add(addend), ..self }
    }

    pub fn minus(self, subtrahend: i64) -> Value {
        self.plus(subtrahend.wrapping_neg())
    }

    pub fn times(self, factor: i64) -> Value {
        self.rescaled(self.scale.wrapping_mul(factor), self.offset.wrapping_mul(factor))
    }

    /// The sum, unless it would have two sources.
    pub fn sum(self, other: Value) -> Option<Value> {
        match (self.as_constant(), other.as_constant()) {
            (_, Some(addend)) => Some(self.plus(addend)),
            (Some(addend), _) => Some(other.plus(addend)),
            _ => (self.source == other.source)
                .then(|| self.rescaled(self.scale.wrapping_add(other.scale), self.offset.wrapping_add(other.offset))),
        }
    }

    fn rescaled(self, scale: i64, offset: i64) -> Value {
        if scale == 0 || self.source == Slot::ZERO { Value::constant(offset) } else { Value { scale, offset, ..self } }
    }

    /// The value, given another name for its source.
    pub fn given(self, source: Value) -> Value {
        source.times(self.scale).plus(self.offset)
    }

    /// The word, given what the source holds.
    pub fn at(self, source: i64) -> i64 {
        source.wrapping_mul(self.scale).wrapping_add(self.offset)
    }
}

/// 1 or 0.
impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        Value::constant(truth.into())
    }
}

impl From<i64> for Value {
    fn from(word: i64) -> Value {
        Value::constant(word)
    }
}
