//! The suite as JSON that needs neither our assembler nor our defaults.
//!
//! The comments on the private types are the descriptions in the JSON Schema.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Serialize;
use serde_json::json;
use stackspec_reference::text;
use stackspec_spec::{Status, with_machine};

use crate::format::{Ending, Fields, TrapCode};
use crate::outside::sound;
use crate::protocol::{Load, all_fields};
use crate::{Case, Checked, FileError, SUITE_VERSION, Trial, Verdict};

/// The version of the format.
const VERSION: u32 = 1;

/// The cases of one rule, scheme, erratum or group of programs.
#[derive(JsonSchema)]
#[schemars(title = "stackspec exported cases, version 1")]
#[expect(dead_code, reason = "a file is written a case at a time, so this only gives the schema")]
struct RuleFile {
    /// The version of this format.
    version: u32,
    /// The id that the cases are filed under.
    rule: String,
    /// The cases.
    cases: Vec<Exported>,
}

/// One case.
#[derive(Serialize, JsonSchema)]
struct Exported {
    /// The id.
    id: String,
    /// The id of the machine.
    machine: &'static str,
    /// True for a random vector, whose result is the spec's. False for a case of the suite.
    generated: bool,
    /// Why a case of the suite exists.
    #[serde(skip_serializing_if = "Option::is_none")]
    why: Option<String>,
    /// The source program that the code was compiled from.
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<String>,
    #[serde(flatten)]
    test: Test,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged, rename_all_fields = "kebab-case")]
enum Test {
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
struct Start {
    /// All of the input, one character for each byte.
    input: String,
    /// The trap that starting raises. No step runs then.
    trap: Option<TrapCode>,
}

/// The end of a run.
#[derive(Serialize, JsonSchema)]
struct Final {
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
    fn of<M: Checked>(trial: &Trial<M>) -> Result<Test, String> {
        let run = trial.on_reference();
        let status = match run.status {
            Status::Halted => Ending::Halted,
            Status::Trapped(_) => Ending::Trapped,
            Status::StepLimit => Ending::StepLimit,
        };
        let start = || Start { input: text::from_bytes(&trial.console.input), trap: trial.refusal.map(TrapCode) };
        let result = Final {
            status,
            trap: run.status.trap().map(TrapCode),
            steps: run.steps,
            output: text::from_bytes(&run.output),
            consumed: run.consumed - trial.console.consumed,
            state: all_fields(&run.state),
        };
        let start = (trial.refusal.is_some() || trial.is_from_start()).then(start);
        Ok(Test::Run { initial: Box::new(Load::of(trial)?), start, max_steps: trial.max_steps, result })
    }

    fn of_case<M: Checked>(case: &Case) -> Result<Test, String> {
        if let Some(error) = &case.text.expect.error {
            return Ok(Test::Rejection { code: case.text.code.clone(), error: error.clone() });
        }
        match sound::<M>(case) {
            Ok(prepared) => Test::of(&prepared.trial),
            Err(Verdict::Invalid(reason)) => Err(reason),
            Err(_) => Err("the spec does not give what it expects; `stackspec check` shows how".into()),
        }
    }
}

/// A folder that is being written. No case is kept in memory, so there may be any number.
#[derive(Debug)]
pub struct Export {
    folder: PathBuf,
    /// The files so far, by their paths in the folder.
    files: BTreeMap<String, Entry>,
}

/// A line of the index.
#[derive(Debug, Serialize)]
struct Entry {
    path: String,
    rule: String,
    machine: &'static str,
    generated: bool,
    cases: u64,
}

impl Export {
    /// An export to `folder`. Files of an earlier export are overwritten, and nothing is removed.
    ///
    /// # Errors
    /// If the folder cannot be created, or has somebody else's file where ours would go.
    pub fn create(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let schema = folder.join("schema.json");
        let ours = fs::read_to_string(&schema).is_ok_and(|text| text.contains("stackspec exported cases"));
        if !ours && ["index.json", "schema.json", "cases", "generated"].iter().any(|name| folder.join(name).exists()) {
            return Err(io::Error::other("the export would overwrite files that are not from an earlier one"));
        }
        fs::write(schema, format!("{:#}\n", schemars::schema_for!(RuleFile).as_value()))?;
        Ok(Export { folder: folder.into(), files: BTreeMap::new() })
    }

    /// Writes a case of a suite.
    pub fn add_case(&mut self, case: &Case) -> Result<(), FileError> {
        let test = with_machine!(case.machine, M => Test::of_case::<M>(case)).expect("a case's machine exists");
        let test = test.map_err(|reason| case.error(format!("case {}: {reason}", case.id)))?;
        let (why, source) = (Some(case.text.why.trim().into()), case.text.source.clone());
        self.add(
            &case.rule,
            &Exported { id: case.id.clone(), machine: case.machine, generated: case.text.generated, why, source, test },
        )
    }

    /// Writes a random trial as a vector for the rule of its first step. `name` ends its id.
    pub fn add_vector<M: Checked>(&mut self, name: &str, trial: &Trial<M>) -> Result<(), FileError> {
        let rule = format!("{}/{}", M::ID, trial.interpreter().next_rule());
        let test = Test::of(trial).expect("the default dialect spells every program");
        let id = format!("{rule}/{name}");
        self.add(&rule, &Exported { id, machine: M::ID, generated: true, why: None, source: None, test })
    }

    /// Closes the files, and writes the index. Gives the number of files of cases.
    pub fn finish(self) -> Result<usize, FileError> {
        for path in self.files.keys() {
            self.write(path, true, |file| file.write_all(b"\n]}\n"))?;
        }
        let index = json!({"version": VERSION, "suite": SUITE_VERSION, "files": Vec::from_iter(self.files.values())});
        self.write("index.json", false, |file| writeln!(file, "{index:#}"))?;
        Ok(self.files.len())
    }

    fn add(&mut self, rule: &str, case: &Exported) -> Result<(), FileError> {
        let &Exported { machine, generated, .. } = case;
        let path = format!("{}/{rule}.json", if generated { "generated" } else { "cases" });
        let begun = self.files.contains_key(&path);
        self.write(&path, begun, |file| {
            match begun {
                true => writeln!(file, ",")?,
                false => writeln!(file, r#"{{"version":{VERSION},"rule":{},"cases":["#, json!(rule))?,
            }
            Ok(serde_json::to_writer(file, case)?)
        })?;
        self.files
            .entry(path.clone())
            .or_insert(Entry { path, rule: rule.into(), machine, generated, cases: 0 })
            .cases += 1;
        Ok(())
    }

    /// A file is opened for each write, since a system may allow fewer open files than there are rules.
    fn write(
        &self,
        path: &str,
        append: bool,
        content: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<(), FileError> {
        let path = self.folder.join(path);
        let file = match append {
            true => File::options().append(true).open(&path),
            false => path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(&path)),
        };
        let written = file.map(BufWriter::new).and_then(|mut file| content(&mut file).and_then(|()| file.flush()));
        written.map_err(|error| FileError::Unwritable(path, error))
    }
}
