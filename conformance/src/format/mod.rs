//! The case file format. The comments here are the descriptions in its JSON Schema.

mod values;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use values::{Address, Ending, Field, Fields, Scalar, TrapCode, Version};
pub(crate) use values::{bytes, settings};

/// The cases of one rule, scheme or erratum.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a case file: a mapping with `rule` and `cases`")]
#[schemars(title = "stackspec case file")]
#[non_exhaustive]
pub struct CaseFile {
    /// The version of this format.
    #[serde(default)]
    pub version: Version,
    /// The id of a rule, scheme or erratum, or `MACHINE/programs` or `LANGUAGE/programs`.
    pub rule: String,
    /// The cases.
    pub cases: Vec<CaseText>,
}

/// One case: a few steps, a run to the end, or a source text with its code or output.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a case: a mapping with `name`, `why`, `code` and `expect`")]
#[schemars(rename = "Case")]
#[non_exhaustive]
pub struct CaseText {
    /// The last part of the case's id: one word, such as `static-link-two-up`.
    pub name: String,
    /// Why the case exists.
    pub why: String,
    /// Whether the expected values were recorded from the spec, and not worked out from a source's table.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub generated: bool,
    /// The choices that the case depends on.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub choices: BTreeMap<String, Scalar>,
    /// Registers and cells, laid over the machine's start state.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub given: Fields,
    /// The dialect of `code`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dialect: Option<String>,
    /// Assembly text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// A source program, in place of `code`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The input, one character for each byte.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub input: String,
    /// How many instructions to run. Without it, the program runs to its end.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<u64>,
    /// The result under the spec.
    pub expect: Expect,
    /// In a witness of an erratum: the result under the literal reading.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub literal: Option<Literal>,
}

/// A result. Any other key names a register or a bank. With `steps`, what is not named must be unchanged.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Expect {
    /// How the run ends. The default is `trapped` with a `trap`; else `step-limit` with `steps`, and `halted` without.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Ending>,
    /// The trap.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trap: Option<TrapCode>,
    /// The instructions completed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<u64>,
    /// Everything printed, one character for each byte.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub output: String,
    /// The bytes of input consumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub consumed: Option<usize>,
    /// The code that `source` compiles to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// The text does not load or compile, and the message contains this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// Registers and cells.
    #[serde(flatten)]
    pub state: Fields,
}

/// What a witness gives under its erratum's literal reading.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Literal {
    /// The listing as printed, in place of the case's own text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// The source program as printed, in place of the case's own text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The result.
    pub expect: Expect,
}

impl CaseText {
    /// The same case as the literal reading of its erratum has it, if it is a witness.
    pub fn read_literally(&self) -> Option<CaseText> {
        let Literal { code, source, expect } = self.literal.clone()?;
        let own = CaseText { expect, literal: None, ..self.clone() };
        Some(if code.is_some() || source.is_some() { CaseText { code, source, ..own } } else { own })
    }
}

/// The format's JSON Schema.
pub fn schema() -> serde_json::Value {
    schemars::schema_for!(CaseFile).to_value()
}
