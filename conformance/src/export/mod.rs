//! The suite as JSON that needs neither our assembler nor our defaults.

mod format;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use format::{Exported, RuleFile, Test, VERSION};
use serde::Serialize;
use serde_json::json;
use stackspec_spec::with_machine;

use crate::{Case, Checked, FileError, SUITE_VERSION, Trial};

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
        let (id, machine, generated) = (case.id.clone(), case.machine, case.text.generated);
        self.add(&case.rule, &Exported { id, machine, generated, why, source, test })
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
        let empty = Entry { path: path.clone(), rule: rule.into(), machine, generated, cases: 0 };
        self.files.entry(path).or_insert(empty).cases += 1;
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
