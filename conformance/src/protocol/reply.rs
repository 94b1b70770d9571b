//! How an implementation stands. The comments on the types are the descriptions in the JSON Schema.

use std::collections::BTreeMap;
use std::fmt::Display;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use stackspec_reference::text;
use stackspec_spec::Status;

use crate::format::{Address, Field, Fields, Scalar, TrapCode};

/// What a [`Peer`](super::Peer) shows of itself.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// The registers and banks that it has declared. A cell that is left out is blank.
    pub state: Fields,
    /// For each bank, ranges of cells that it cannot show now, each with its first and last address.
    pub hidden: BTreeMap<String, Vec<(i64, i64)>>,
    /// What it has printed since the program was loaded.
    pub output: Vec<u8>,
    /// How many bytes of input it has consumed since then, if it knows.
    pub consumed: Option<usize>,
}

impl View {
    /// The same view with one more register.
    #[must_use]
    pub fn register(mut self, name: &str, value: i64) -> Self {
        self.state.insert(name.into(), Field::Register(value));
        self
    }

    /// The same view with one more bank. A cell displays as case files spell it.
    #[must_use]
    pub fn bank(mut self, name: &str, cells: impl IntoIterator<Item = (i64, impl Display)>) -> Self {
        let cells = cells.into_iter().map(|(address, cell)| (Address(address), Scalar(cell.to_string())));
        self.state.insert(name.into(), Field::Bank(cells.collect()));
        self
    }
}

/// How an implementation stands after a `load` or a `step`. Everything counts from the `load`.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "an object with `status`, `steps` and `state`")]
pub(super) struct Reply {
    /// Whether the run has ended, and how.
    pub status: Progress,
    /// The trap, if the status is `trapped`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trap: Option<TrapCode>,
    /// The instructions completed. One that traps does not count.
    pub steps: u64,
    /// Everything printed, one character for each byte.
    #[serde(default)]
    pub output: String,
    /// The bytes of input consumed. If it is left out, it is not compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub consumed: Option<usize>,
    /// The registers and banks that it has declared. A cell that is left out is blank. After a trap, the state may
    /// be left out, and is then not compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub state: Option<Fields>,
    /// For each bank, ranges of cells that it cannot show now, each with its first and last address.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub hidden: BTreeMap<String, Vec<(i64, i64)>>,
}

/// Whether a run has ended, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Progress {
    /// It can take another step.
    Running,
    /// The machine has stopped itself.
    Halted,
    /// An instruction could not run.
    Trapped,
    /// A limit that the program itself set has run out.
    StepLimit,
}

impl Reply {
    pub(super) fn new(end: Option<Status>, steps: u64, View { state, hidden, output, consumed }: View) -> Self {
        let status = match end {
            None => Progress::Running,
            Some(Status::Halted) => Progress::Halted,
            Some(Status::Trapped(_)) => Progress::Trapped,
            Some(Status::StepLimit) => Progress::StepLimit,
        };
        let (trap, output) = (end.and_then(Status::trap).map(TrapCode), text::from_bytes(&output));
        Reply { status, trap, steps, output, consumed, state: (!state.is_empty()).then_some(state), hidden }
    }

    /// How the run has ended, if it has.
    pub(super) fn end(&self) -> Result<Option<Status>, String> {
        match (self.status, self.trap) {
            (Progress::Running, None) => Ok(None),
            (Progress::Halted, None) => Ok(Some(Status::Halted)),
            (Progress::StepLimit, None) => Ok(Some(Status::StepLimit)),
            (Progress::Trapped, Some(TrapCode(trap))) => Ok(Some(Status::Trapped(trap))),
            (Progress::Trapped, None) | (_, Some(_)) => Err("`trap` and the status `trapped` go together".into()),
        }
    }
}
