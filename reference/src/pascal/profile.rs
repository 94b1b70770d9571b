//! What differs between the Pascals of two machines.

use std::ops::RangeInclusive;

use stackspec_spec::{Division, Position};

use crate::Diagnostic;

/// The Pascal of one target.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Profile {
    /// The target as a message names it: "the P-machine".
    pub machine: &'static str,
    /// What it does without.
    pub lacks: &'static [Feature],
    /// The width of an integer.
    pub int_bits: u32,
    /// How `div` rounds, in a constant as at run time.
    pub division: Division,
    /// The greatest nesting depth of a procedure's body, the main program's being 1.
    pub max_depth: u16,
    /// Whether compiled code traps at a `case` without the label, and at a `succ`, `pred` or `chr` without a value.
    pub checks_ordinals: bool,
    /// The greatest character code.
    pub last_code: i64,
    /// The code of a byte of source text or of input, if it has one.
    pub encode: fn(u8) -> Option<i64>,
    /// The byte that a code from 0 to `last_code` prints as.
    pub decode: fn(i64) -> u8,
}

macro_rules! features {
    ($($feature:ident $name:literal,)+) => {
        /// A part of Pascal that some target lacks.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Feature {
            $(#[doc = $name] $feature,)+
        }

        impl Feature {
            fn name(self) -> &'static str {
                match self { $(Feature::$feature => $name,)+ }
            }
        }
    };
}

features! {
    Sets "sets",
    Pointers "pointers",
    ConformantArrays "conformant arrays",
    DynamicArrays "arrays with run-time bounds",
    UnlistedParameters "procedure parameters that take any arguments",
    LookAhead "`eof` and `eoln`",
    SquareRoots "square roots",
    RealTransfer "reals in `read` and `write`",
}

impl Profile {
    pub fn has(&self, feature: Feature) -> bool {
        !self.lacks.contains(&feature)
    }

    /// Refuses a feature that the target lacks.
    pub fn require(&self, feature: Feature, at: Position) -> Result<(), Diagnostic> {
        let refusal = || Diagnostic::new(at, format!("{} are not supported on {}", feature.name(), self.machine));
        if self.has(feature) { Ok(()) } else { Err(refusal()) }
    }

    pub fn maxint(&self) -> i64 {
        i64::MAX >> (64 - self.int_bits)
    }

    pub fn integers(&self) -> RangeInclusive<i64> {
        -self.maxint() - 1..=self.maxint()
    }
}
