//! The limits on another program, and how it ends under them.

use std::fmt;
use std::time::Duration;

/// What another program may use for one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The time on the clock.
    pub time: Duration,
    /// The bytes on standard output.
    pub output: usize,
}

/// How another program ended. It displays as what the program did: `exited with status 3`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// It exited with this status.
    Exited(i32),
    /// It was ended by something else than an exit, as described.
    Crashed(String),
    /// It was killed at this time limit.
    TimedOut(Duration),
    /// It was killed at this output limit.
    Flooded(usize),
    /// It could not be started, for this reason.
    Unstarted(String),
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ending::Exited(status) => write!(f, "exited with status {status}"),
            Ending::Crashed(how) => write!(f, "crashed with {how}"),
            Ending::TimedOut(limit) => write!(f, "ran past the time limit of {limit:?}"),
            Ending::Flooded(limit) => write!(f, "printed more than the output limit of {limit} bytes"),
            Ending::Unstarted(reason) => write!(f, "could not be started: {reason}"),
        }
    }
}

/// What running a command came to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finished {
    /// How it ended.
    pub ending: Ending,
    /// Its standard output.
    pub output: Vec<u8>,
    /// The end of its standard error.
    pub errors: String,
}
