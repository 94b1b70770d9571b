//! The conformance suite: YAML cases worked out from the sources' tables, and their runner.
//!
//! ```
//! use stackspec_conformance::{Suite, Verdict, check};
//!
//! let suite = Suite::built_in();
//! let case = suite.get("pmachine/movd/updates-descriptor").unwrap();
//! assert_eq!(check(case), Verdict::Passed);
//! ```
//!
//! To hold a machine of your own to the suite, see [`protocol`]. To run a case or any other program on our engines and
//! compare the results, see [`Prepared`] and [`Trial`].

pub mod catalogue;
mod checked;
mod difference;
mod erratum;
mod expected;
mod export;
mod file;
pub mod format;
mod harness;
mod known;
pub mod outside;
mod prepare;
mod printable;
pub mod protocol;
mod report;
mod run;
mod runner;
mod snapshot;
mod suite;
mod trial;
mod verdict;
mod yaml;

mod aarhus;
mod block;
mod csc488;
mod mpp;
mod pascal;
mod pmachine;
mod pspp;

pub use checked::Checked;
pub use difference::Difference;
pub use erratum::Erratum;
pub use expected::Expected;
pub use file::FileError;
pub use known::Known;
pub use prepare::Prepared;
pub use run::Run;
pub use runner::check;
pub use suite::{Case, Suite};
pub use trial::Trial;
pub use verdict::{Failure, Verdict};

/// The version of the built-in suite. It rises whenever a release adds or corrects cases.
pub const SUITE_VERSION: &str = "1.0";

/// What only the fuzzer and the command line use. Like all that the documentation hides, it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::export::Export;
    pub use crate::harness::Staged;
    pub use crate::outside::command::Command;
    pub use crate::outside::compiler::OutsideCompiler;
    pub use crate::outside::ending::Limits;
    pub use crate::outside::interpreter::Unmodified;
    pub use crate::outside::process::interrupt;
    pub use crate::printable::printable;
    pub use crate::protocol::remote::machine_of_peer;
    pub use crate::report::{Report, Tally};
    pub use crate::snapshot::{Place, Snapshot};
}
