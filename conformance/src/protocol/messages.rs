//! What is sent. The comments here are the descriptions in the JSON Schema.

use std::collections::BTreeMap;
use std::fmt::Display;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use stackspec_reference::{Dialect, Notes, text};
use stackspec_spec::{BankId, Choice, Registers, State, Status, Trap};

use super::VERSION;
use crate::format::{Address, Field, Fields, Scalar, TrapCode};
use crate::{Checked, Place, Trial};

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

/// Every register, and every bank with its cells that are not blank.
pub(crate) fn all_fields<M: Checked>(state: &State<M>) -> Fields {
    let registers = (0..M::Registers::NAMES.len()).map(Place::Register);
    let cells = state.banks.iter().zip((0..).map(BankId));
    let cells = cells.flat_map(|(bank, id)| bank.cells().map(move |(address, _)| Place::Cell(id, address)));
    let mut fields: Fields = M::BANKS.iter().map(|name| (name.to_string(), Field::Bank([].into()))).collect();
    fields.extend(Place::fields(registers.chain(cells), state));
    fields
}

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
