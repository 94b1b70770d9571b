//! The values that several commands' options take.

use std::time::Duration;

use clap::builder::PossibleValuesParser;
use stackspec_reference::Setting;
use stackspec_spec::{Machine, each_machine};

/// The values of `--machine`.
pub fn machines() -> PossibleValuesParser {
    PossibleValuesParser::new(each_machine!(M => M::ID))
}

/// A choice with its value.
pub fn setting(text: &str) -> Result<Setting, &'static str> {
    text.split_once('=').map(|(name, value)| (name.into(), value.into())).ok_or("write it as NAME=VALUE")
}

/// A time with a unit, or a number of seconds.
pub fn duration(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = seconds.or_else(|| humantime::parse_duration(text).ok());
    time.filter(|time| !time.is_zero()).ok_or("write a time above zero, such as 500ms, 10s or 2m")
}
