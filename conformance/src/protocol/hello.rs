//! The first reply. The comments on the types are the descriptions in the JSON Schema.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use stackspec_spec::{Choice, Machine, Trap};

use super::VERSION;
use crate::format::{Scalar, TrapCode};

/// What an implementation declares about itself.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "an object with `version` and `machine`")]
#[non_exhaustive]
pub struct Hello {
    /// The version of the protocol that it speaks.
    pub version: u32,
    /// The id of its machine.
    pub machine: String,
    /// The rules that it has, by the part of their ids after the machine's. The default is all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rules: Option<Vec<String>>,
    /// The values that it takes for each choice. For a choice that is left out, it takes the default only.
    #[serde(default)]
    pub choices: BTreeMap<String, Values>,
    /// The registers and banks that it can show. The default is all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shows: Option<Vec<String>>,
    /// The traps that it detects. The default is all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub traps: Option<Vec<TrapCode>>,
}

/// The values that an implementation takes for one choice.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case", expecting = "expected \"any\", or a list of values")]
#[non_exhaustive]
pub enum Values {
    /// Whichever it is given.
    Any,
    /// These.
    #[serde(untagged)]
    Only(Vec<Scalar>),
}

impl Hello {
    /// An implementation of all of a machine, under its default choices.
    pub fn new(machine: &str) -> Self {
        Hello {
            version: VERSION,
            machine: machine.into(),
            rules: None,
            choices: BTreeMap::new(),
            shows: None,
            traps: None,
        }
    }

    /// An implementation of all of a machine, under any choices.
    pub(super) fn complete<M: Machine>() -> Self {
        M::OPEN.iter().fold(Hello::new(M::ID), |hello, &choice| hello.with_choice(choice, Values::Any))
    }

    /// The same, with only these rules.
    #[must_use]
    pub fn with_rules<'a>(self, rules: impl IntoIterator<Item = &'a str>) -> Self {
        Hello { rules: Some(rules.into_iter().map(String::from).collect()), ..self }
    }

    /// The same, with these values for one choice.
    #[must_use]
    pub fn with_choice(mut self, choice: Choice, values: Values) -> Self {
        self.choices.insert(choice.name().into(), values);
        self
    }

    /// The same, detecting only these traps.
    #[must_use]
    pub fn with_traps(self, traps: impl IntoIterator<Item = Trap>) -> Self {
        Hello { traps: Some(traps.into_iter().map(TrapCode).collect()), ..self }
    }

    /// The same, showing only these registers and banks.
    #[must_use]
    pub fn showing<'a>(self, parts: impl IntoIterator<Item = &'a str>) -> Self {
        Hello { shows: Some(parts.into_iter().map(String::from).collect()), ..self }
    }
}
