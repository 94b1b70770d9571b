//! Which cases a campaign runs, and for how long.

use std::fmt;
use std::num::NonZero;
use std::str::FromStr;
use std::thread::available_parallelism;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use stackspec_conformance::Known;

/// How a campaign is run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plan {
    /// With a case's number, it determines the case.
    pub seed: u64,
    /// The part of the cases to run.
    pub shard: Shard,
    /// When to end.
    pub limit: Limit,
    /// How many cases run at once.
    pub jobs: NonZero<usize>,
    /// The most time for finding the step at fault in one failure, and again for shrinking it.
    pub shrink_time: Duration,
    /// The failures that are expected. A rule that it covers yields no finding.
    pub known: Known,
}

impl Plan {
    /// A minute on all cores.
    pub fn new(seed: u64) -> Plan {
        Plan {
            seed,
            shard: Shard::WHOLE,
            limit: Limit::Time(Duration::from_secs(60)),
            jobs: available_parallelism().unwrap_or(NonZero::<usize>::MIN),
            shrink_time: Duration::from_secs(5),
            known: Known::default(),
        }
    }
}

/// When a campaign ends. What it has done before an interruption counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// When the shard's cases with numbers below this have run.
    Cases(u64),
    /// After this time.
    Time(Duration),
    /// When this many steps have been compared on every machine.
    Steps(u64),
}

/// Part I of N: the cases whose numbers leave the same remainder as I when divided by N. So parts may be counted from 0
/// or from 1, as a scheduler has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    remainder: u32,
    count: u32,
}

impl Shard {
    /// All cases.
    pub const WHOLE: Shard = Shard { remainder: 0, count: 1 };

    /// How many parts there are.
    pub fn count(self) -> u32 {
        self.count
    }

    /// The number of the shard's case with this index.
    pub(super) fn case(self, index: u64) -> u64 {
        index.saturating_mul(self.count.into()).saturating_add(self.remainder.into())
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(index, count)| index.parse::<u32>().ok().zip(count.parse().ok()));
        match numbers {
            Some((index, count @ 1..)) if index <= count => Ok(Shard { remainder: index % count, count }),
            _ => Err("write a shard as I/N, with I from 1 to N, such as 2/8".into()),
        }
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", if self.remainder == 0 { self.count } else { self.remainder }, self.count)
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> String {
        shard.to_string()
    }
}
