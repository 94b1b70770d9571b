//! Generators of programs and states, the comparisons that they feed, and [campaigns](Campaign) that shrink what they
//! find.
//!
//! ```
//! use stackspec_fuzz::{Dice, Generator, Scope, entropy};
//! use stackspec_spec::pmachine::PMachine;
//!
//! let trial = Generator::Program.trial::<PMachine>(&mut Dice::new(&entropy(7, 4096)), &Scope::default());
//! assert_eq!(trial.on_fast(), trial.on_reference());
//! ```

mod campaign;
mod dice;
mod edit;
mod evidence;
mod generator;
mod hot;
mod mutate;
mod panics;
mod raw;
mod shrink;
mod sketch;
mod source;
mod specimen;
mod subject;
mod targets;
mod trace;
mod vectors;
mod words;
mod writing;

mod aarhus;
mod block;
mod csc488;
mod mpp;
mod pascal;
mod pmachine;
mod pspp;

pub use campaign::{Campaign, Finding, FolderError, Limit, Plan, Report, Shard, Tally};
pub use dice::{Dice, entropy};
use edit::{Editable, Moves};
pub use generator::{Generated, Generator, Scope};
use sketch::Given;
pub use source::SourceProgram;
pub use subject::Subject;

/// What only the command line and the libFuzzer targets use. Like all that the documentation hides, it may change in any
/// release.
#[doc(hidden)]
pub mod internal {
    pub use crate::targets::{assert_engines_agree, assert_schemes_agree};
    pub use crate::vectors::vectors;
}
