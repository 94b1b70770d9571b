//! What the sources leave open and real implementations decide differently.

/// What happens to an integer result that does not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overflow {
    /// The instruction traps.
    Trap,
    /// The low bits are kept, in two's complement.
    Wrap,
}

/// Which way an integer quotient is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Division {
    /// Toward zero.
    Truncate,
    /// Toward minus infinity.
    Floor,
}

/// A value for every choice. Start from a machine's [`CHOICES`](crate::Machine::CHOICES) and use [`Choices::set`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Choices {
    /// `overflow`
    pub overflow: Overflow,
    /// `division`
    pub division: Division,
    /// `int-bits`: the width of an integer, 16, 32 or 64.
    pub int_bits: u32,
    /// `store-size`: the number of cells.
    pub store_size: i64,
    /// `stack-depth`: the room on each operand stack, where these lie outside the store.
    pub stack_depth: i64,
    /// `index-checks`: whether compiled code checks subscripts.
    pub index_checks: bool,
}

/// The name of one choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Choice {
    /// `overflow=trap|wrap`
    Overflow,
    /// `division=truncate|floor`
    Division,
    /// `int-bits=16|32|64`
    IntBits,
    /// `store-size=N`
    StoreSize,
    /// `stack-depth=N`
    StackDepth,
    /// `index-checks=on|off`
    IndexChecks,
}

impl Choice {
    /// The name that `--set` and case files use.
    pub fn name(self) -> &'static str {
        match self {
            Choice::Overflow => "overflow",
            Choice::Division => "division",
            Choice::IntBits => "int-bits",
            Choice::StoreSize => "store-size",
            Choice::StackDepth => "stack-depth",
            Choice::IndexChecks => "index-checks",
        }
    }
}

impl Choices {
    /// The largest `store-size` or `stack-depth`.
    pub const MAX_CELLS: i64 = 1 << 26;

    /// The values from which each machine derives its own defaults.
    pub(crate) const USUAL: Choices = Choices {
        overflow: Overflow::Trap,
        division: Division::Truncate,
        int_bits: 32,
        store_size: 1 << 20,
        stack_depth: 1 << 16,
        index_checks: true,
    };

    /// Sets one choice from its text.
    ///
    /// # Errors
    /// A sentence that names the values which the choice takes.
    pub fn set(&mut self, choice: Choice, value: &str) -> Result<(), String> {
        let takes = |values: &str| format!("`{}` takes {values}, not `{value}`", choice.name());
        let cells = || {
            let count = value.parse().ok().filter(|count| (1..=Self::MAX_CELLS).contains(count));
            count.ok_or_else(|| takes(&format!("a number from 1 to {}", Self::MAX_CELLS)))
        };
        match (choice, value) {
            (Choice::Overflow, "trap") => self.overflow = Overflow::Trap,
            (Choice::Overflow, "wrap") => self.overflow = Overflow::Wrap,
            (Choice::Overflow, _) => return Err(takes("`trap` or `wrap`")),
            (Choice::Division, "truncate") => self.division = Division::Truncate,
            (Choice::Division, "floor") => self.division = Division::Floor,
            (Choice::Division, _) => return Err(takes("`truncate` or `floor`")),
            (Choice::IntBits, "16") => self.int_bits = 16,
            (Choice::IntBits, "32") => self.int_bits = 32,
            (Choice::IntBits, "64") => self.int_bits = 64,
            (Choice::IntBits, _) => return Err(takes("16, 32 or 64")),
            (Choice::StoreSize, _) => self.store_size = cells()?,
            (Choice::StackDepth, _) => self.stack_depth = cells()?,
            (Choice::IndexChecks, "on") => self.index_checks = true,
            (Choice::IndexChecks, "off") => self.index_checks = false,
            (Choice::IndexChecks, _) => return Err(takes("`on` or `off`")),
        }
        Ok(())
    }

    /// The value of one choice, as [`Choices::set`] reads it.
    pub fn get(&self, choice: Choice) -> String {
        match choice {
            Choice::Overflow => if self.overflow == Overflow::Trap { "trap" } else { "wrap" }.into(),
            Choice::Division => if self.division == Division::Truncate { "truncate" } else { "floor" }.into(),
            Choice::IntBits => self.int_bits.to_string(),
            Choice::StoreSize => self.store_size.to_string(),
            Choice::StackDepth => self.stack_depth.to_string(),
            Choice::IndexChecks => if self.index_checks { "on" } else { "off" }.into(),
        }
    }
}
