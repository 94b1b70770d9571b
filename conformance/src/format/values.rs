//! The small values of the case format.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use stackspec_reference::{Setting, nearest, text};
use stackspec_spec::{Status, Trap};

/// The version of the case format: 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(try_from = "u32")]
pub struct Version(u32);

impl Default for Version {
    fn default() -> Self {
        Version(1)
    }
}

impl TryFrom<u32> for Version {
    type Error = String;

    fn try_from(version: u32) -> Result<Self, String> {
        match version {
            1 => Ok(Version(version)),
            _ => Err(format!("this stackspec reads version 1 of the case format, not version {version}")),
        }
    }
}

/// The bytes of a field that holds one character for each.
pub(crate) fn bytes(field: &str, text: &str) -> Result<Vec<u8>, String> {
    text::to_bytes(text)
        .map_err(|character| format!("`{character}` in `{field}` is no byte; a character stands for one"))
}

/// The values of some choices, as `--set` would give them.
pub(crate) fn settings(choices: &BTreeMap<String, Scalar>) -> Vec<Setting> {
    choices.iter().map(|(name, Scalar(value))| (name.clone(), value.clone())).collect()
}

/// Registers and banks, by name.
pub type Fields = BTreeMap<String, Field>;

/// A register's value, or some cells of a bank.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(untagged, expecting = "expected a register's integer, or a mapping from addresses to cells")]
pub enum Field {
    /// A register's value.
    Register(i64),
    /// Cells by address.
    Bank(#[schemars(with = "BTreeMap<i64, Scalar>")] BTreeMap<Address, Scalar>),
}

/// A cell's address. JSON has to quote it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(try_from = "Scalar")]
pub struct Address(pub i64);

impl TryFrom<Scalar> for Address {
    type Error = String;

    fn try_from(Scalar(text): Scalar) -> Result<Self, String> {
        text.parse().map(Address).map_err(|_| format!("`{text}` is no address"))
    }
}

/// An integer or a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scalar(pub String);

impl Serialize for Scalar {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.parse() {
            Ok(integer) => serializer.serialize_i64(integer),
            Err(_) => serializer.serialize_str(&self.0),
        }
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ScalarVisitor)
    }
}

struct ScalarVisitor;

impl Visitor<'_> for ScalarVisitor {
    type Value = Scalar;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an integer or a text")
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<Scalar, E> {
        Ok(Scalar(integer.to_string()))
    }

    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<Scalar, E> {
        Ok(Scalar(integer.to_string()))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Scalar, E> {
        Ok(Scalar(text.to_owned()))
    }
}

impl JsonSchema for Scalar {
    fn schema_name() -> Cow<'static, str> {
        "Scalar".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["integer", "string"]})
    }
}

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    /// The machine stops itself.
    Halted,
    /// An instruction traps.
    Trapped,
    /// The machine is still running.
    StepLimit,
}

impl From<Status> for Ending {
    fn from(status: Status) -> Self {
        match status {
            Status::Halted => Ending::Halted,
            Status::Trapped(_) => Ending::Trapped,
            Status::StepLimit => Ending::StepLimit,
        }
    }
}

/// A trap, spelled as its code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct TrapCode(pub Trap);

impl TryFrom<String> for TrapCode {
    type Error = String;

    fn try_from(code: String) -> Result<Self, String> {
        Trap::from_code(&code).map(TrapCode).ok_or_else(|| {
            let codes: Vec<_> = Trap::ALL.iter().map(|trap| trap.code()).collect();
            match nearest(&code, codes.iter().copied()).first() {
                Some(near) => format!("`{code}` is no trap; did you mean `{near}`?"),
                None => format!("`{code}` is no trap; the traps are {}", codes.join(", ")),
            }
        })
    }
}

impl Serialize for TrapCode {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0.code())
    }
}

impl JsonSchema for TrapCode {
    fn schema_name() -> Cow<'static, str> {
        "Trap".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"enum": Trap::ALL.iter().map(|trap| trap.code()).collect::<Vec<_>>()})
    }
}
