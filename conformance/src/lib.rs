//! The conformance suite: YAML cases worked out from the sources' tables, and their runner.
//!
//! ```
//! use stackspec_conformance::{Suite, Verdict, check};
//!
//! let suite = Suite::built_in();
//! let case = suite.get("pmachine/movd/updates-descriptor").unwrap();
//! assert_eq!(check(case), Verdict::Passed);
//! ```

pub mod catalogue;
mod erratum;
mod export;
pub mod format;
mod junit;
mod known;
pub mod outside;
mod prepare;
pub mod protocol;
mod report;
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

pub use erratum::{Erratum, Reading};
pub use export::Export;
pub use known::Known;
use outside::interpreter::harness::Staging;
pub use prepare::{Expected, Prepared};
pub use report::{Report, Tally};
pub use runner::check;
pub use snapshot::{Place, snapshot};
use stackspec_fast::Threaded;
use stackspec_reference::Assembly;
use stackspec_spec::SourceFile;
pub use suite::{Case, FileError, Filter, Suite};
pub use trial::{Run, Trial};
pub use verdict::{Difference, Failure, Verdict, printable};

/// The version of the built-in suite. It rises whenever a release adds or corrects cases.
pub const SUITE_VERSION: &str = "1.0";

/// A machine that the suite covers.
pub trait Checked: Assembly + Threaded {
    /// The errata of the machine's tables and listings, and of its language's schemes, a list for each file.
    const ERRATA: &[&[Erratum<Self>]];
    /// The files that document them.
    const ERRATA_FILES: &[&[SourceFile]];

    /// How its trials become programs for an unmodified interpreter.
    #[doc(hidden)]
    const STAGING: Staging<Self>;

    /// Every erratum.
    fn errata() -> impl Iterator<Item = &'static Erratum<Self>> {
        Self::ERRATA.iter().copied().flatten()
    }
}
