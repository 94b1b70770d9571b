//! The request that starts a run. The comments on the types are the descriptions in the JSON Schema.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use stackspec_reference::{Dialect, Notes, text};
use stackspec_spec::BankId;

use crate::format::{Address, Field, Fields, Scalar};
use crate::snapshot::all_fields;
use crate::{Checked, Trial};

/// A program, and everything else that determines its run.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Load {
    /// The value of each of the machine's choices.
    #[serde(default)]
    pub choices: BTreeMap<String, Scalar>,
    /// The program as assembly text, in the machine's default dialect.
    pub code: String,
    /// The same program for those who have no assembler: its instructions, by rising address.
    #[serde(default)]
    pub instructions: Vec<Listed>,
    /// The lines of `code` that are directives, in order.
    #[serde(default)]
    pub directives: Vec<String>,
    /// The banks, by name.
    #[serde(default)]
    pub banks: BTreeMap<String, Extent>,
    /// Every register, and every cell that is not blank. If it is null, the machine applies its rule `start`.
    pub state: Option<Fields>,
    /// The input, one character for each byte.
    #[serde(default)]
    pub input: String,
}

/// One instruction in its place.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Listed {
    /// Its code segment; 0 on a machine that has only one.
    pub segment: i64,
    /// Its address in that segment.
    pub address: i64,
    /// The name of its rule.
    pub rule: String,
    /// The instruction, with numbers in place of labels.
    pub text: String,
}

/// The cells that a bank has.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Extent {
    /// The lowest address.
    pub first: i64,
    /// The highest address.
    pub last: i64,
    /// What a cell holds that a state does not list.
    pub blank: Scalar,
}

impl Load {
    /// A trial as it stands before its first step: its state, and the input that is left.
    pub(crate) fn of<M: Checked>(trial: &Trial<M>) -> Result<Load, String> {
        let code = Dialect::<M>::usual().print(&trial.program, &Notes::default())?;
        let choices = M::OPEN.iter().map(|&choice| (choice.name().into(), Scalar(trial.choices.get(choice))));
        let instructions = M::instructions(&trial.program).into_iter().map(|(site, instruction)| Listed {
            segment: site.segment,
            address: site.address,
            rule: M::rule(&instruction).into(),
            text: instruction.to_string(),
        });
        let banks = M::BANKS.iter().zip(&trial.state.banks).zip((0..).map(BankId)).map(|((name, bank), id)| {
            let (addresses, blank) = (bank.addresses(), Scalar(M::print_cell(id, bank.blank())));
            (name.to_string(), Extent { first: addresses.start, last: addresses.end - 1, blank })
        });
        Ok(Load {
            choices: choices.collect(),
            instructions: instructions.collect(),
            directives: code.lines().filter(|line| line.starts_with('.')).map(String::from).collect(),
            code,
            banks: banks.collect(),
            state: Some(all_fields(&trial.state)),
            input: text::from_bytes(&trial.console.input[trial.console.consumed..]),
        })
    }

    /// The register with this name, if a state is given.
    pub fn register(&self, name: &str) -> Option<i64> {
        match self.state.as_ref()?.get(name)? {
            Field::Register(value) => Some(*value),
            Field::Bank(_) => None,
        }
    }

    /// The cells of a bank that are not blank, each with its address and spelled as in a case file.
    pub fn cells(&self, bank: &str) -> impl Iterator<Item = (i64, &str)> {
        let cells = match self.state.as_ref().and_then(|state| state.get(bank)) {
            Some(Field::Bank(cells)) => Some(cells),
            _ => None,
        };
        cells.into_iter().flatten().map(|(Address(address), Scalar(cell))| (*address, cell.as_str()))
    }
}
