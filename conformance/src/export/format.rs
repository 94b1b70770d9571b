//! An exported case. The comments on the types are the descriptions in the JSON Schema.

use schemars::JsonSchema;
use serde::Serialize;
use stackspec_reference::text;

use crate::format::{Ending, Fields, TrapCode};
use crate::protocol::Load;
use crate::snapshot::all_fields;
use crate::{Case, Checked, Prepared, Trial, Verdict};

/// The version of the format.
pub(super) const VERSION: u32 = 1;

/// The cases of one rule, scheme, erratum or group of programs.
#[derive(JsonSchema)]
#[schemars(title = "stackspec exported cases, version 1")]
#[expect(dead_code, reason = "a file is written a case at a time, so this only gives the schema")]
pub(super) struct RuleFile {
    /// The version of this format.
    version: u32,
    /// The id that the cases are filed under.
    rule: String,
    /// The cases.
    cases: Vec<Exported>,
}

/// One case.
#[derive(Serialize, JsonSchema)]
pub(super) struct Exported {
    /// The id.
    pub id: String,
    /// The id of the machine.
    pub machine: &'static str,
    /// True for a random vector, whose result is the spec's. False for a case of the suite.
    pub generated: bool,
    /// Why a case of the suite exists.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub why: Option<String>,
    /// The source program that the code was compiled from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    #[serde(flatten)]
    pub test: Test,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged, rename_all_fields = "kebab-case")]
pub(super) enum Test {
    /// A run.
    Run {
        /// The program, the state before the first step and the input that is left, as the step protocol loads them.
        initial: Box<Load>,
        /// If the machine's ordinary start leads to that state: what it is given.
        #[serde(skip_serializing_if = "Option::is_none")]
        start: Option<Start>,
        /// How many instructions to run, at most.
        max_steps: u64,
        /// What that comes to.
        #[serde(rename = "final")]
        result: Final,
    },
    /// A text that must not load or compile.
    Rejection {
        /// Assembly text, unless there is a `source`.
        #[serde(skip_serializing_if = "Option::is_none")]
        code: Option<String>,
        /// Part of the message that stackspec gives.
        error: String,
    },
}

/// The ordinary start of a machine.
#[derive(Serialize, JsonSchema)]
pub(super) struct Start {
    /// All of the input, one character for each byte.
    input: String,
    /// The trap that starting raises. No step runs then.
    trap: Option<TrapCode>,
}

/// The end of a run.
#[derive(Serialize, JsonSchema)]
pub(super) struct Final {
    /// How it ends. `step-limit` means that the machine is still running.
    status: Ending,
    /// The trap.
    trap: Option<TrapCode>,
    /// The instructions completed.
    steps: u64,
    /// Everything printed, one character for each byte.
    output: String,
    /// How many bytes of `initial.input` are consumed.
    consumed: usize,
    /// Every register, and every cell that is not blank.
    state: Fields,
}

impl Test {
    pub fn of<M: Checked>(trial: &Trial<M>) -> Result<Test, String> {
        let run = trial.on_reference();
        let start = || Start { input: text::from_bytes(&trial.console.input), trap: trial.refusal.map(TrapCode) };
        let result = Final {
            status: run.status.into(),
            trap: run.status.trap().map(TrapCode),
            steps: run.steps,
            output: text::from_bytes(&run.output),
            consumed: run.consumed - trial.console.consumed,
            state: all_fields(&run.state),
        };
        let start = trial.is_from_start().then(start);
        Ok(Test::Run { initial: Box::new(Load::of(trial)?), start, max_steps: trial.max_steps, result })
    }

    pub fn of_case<M: Checked>(case: &Case) -> Result<Test, String> {
        if let Some(error) = &case.text.expect.error {
            return Ok(Test::Rejection { code: case.text.code.clone(), error: error.clone() });
        }
        match Prepared::<M>::confirmed(case) {
            Ok(prepared) => Test::of(&prepared.trial),
            Err(Verdict::Invalid(reason)) => Err(reason),
            Err(_) => Err("the spec does not give what it expects; `stackspec check` shows how".into()),
        }
    }
}
