//! One line, in either direction. The comments on the types are the descriptions in the JSON Schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::reply::Reply;
use super::{Hello, Load};

/// A line that the checker sends. Each has one line in reply.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub(super) enum Request {
    /// The first line. The reply is a `Hello`.
    Hello {
        /// The version of the protocol that the checker speaks.
        version: u32,
    },
    /// Forget the last program and take this one. The reply is a `Reply`.
    Load(Load),
    /// Run instructions. The reply is a `Reply`.
    Step {
        /// How many, unless the run ends sooner.
        count: u64,
    },
}

/// The reply to a request that an implementation cannot carry out. It fails the case.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
pub(super) struct Refusal {
    /// What is wrong.
    pub error: String,
}

/// One line of the step protocol, in either direction.
#[derive(JsonSchema, Serialize)]
#[serde(untagged)]
#[schemars(title = "stackspec step protocol, version 1")]
pub(super) enum Line<'a> {
    Request(&'a Request),
    Hello(Hello),
    Reply(Reply),
    Refusal(Refusal),
}

impl Line<'_> {
    /// The JSON, in ASCII so that no reader's locale matters, and a line end.
    pub(super) fn encode(&self) -> String {
        let json = serde_json::to_string(self).expect("a message is JSON");
        if json.is_ascii() {
            return json + "\n";
        }
        let escape = |unit| match u8::try_from(unit) {
            Ok(byte @ ..0x80) => char::from(byte).to_string(),
            _ => format!("\\u{unit:04x}"),
        };
        json.encode_utf16().map(escape).chain(["\n".into()]).collect()
    }
}

/// The protocol's JSON Schema.
pub fn schema() -> serde_json::Value {
    schemars::schema_for!(Line).to_value()
}

/// Some platforms start every stream with a byte-order mark.
pub(super) fn without_mark(line: &[u8]) -> &[u8] {
    line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line)
}
