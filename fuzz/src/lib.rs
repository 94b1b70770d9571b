//! Generators of programs and states, and the comparisons that they feed.
//!
//! ```
//! use stackspec_fuzz::{Dice, Generator, Scope, entropy};
//! use stackspec_spec::pmachine::PMachine;
//!
//! let trial = Generator::Program.trial::<PMachine>(&mut Dice::new(&entropy(7, 4096)), &Scope::default());
//! assert_eq!(trial.on_fast(), trial.on_reference());
//! ```

mod dice;
mod generator;
mod source;
mod vectors;

mod aarhus;
mod block;
mod csc488;
mod mpp;
mod pascal;
mod pmachine;
mod pspp;

pub use dice::{Dice, entropy};
pub use generator::{Generated, Generator, Scope};
pub use source::{Agreement, SourceProgram};
pub use vectors::vectors;
