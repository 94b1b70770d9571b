//! Files of expected failures.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use stackspec_reference::{Diagnostic, text};
use stackspec_spec::Position;

use crate::catalogue::topics;
use crate::{Case, Difference, Failure, FileError, Report, Suite, Verdict, yaml};

/// The version of the format.
const VERSION: u32 = 1;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, expecting = "a file of known failures: a mapping with `version` and `failures`")]
struct KnownFile {
    version: u32,
    failures: Option<BTreeMap<String, Option<String>>>,
}

/// The failures that an implementation is expected to have.
///
/// An entry is the id of a case, or that of a rule, which stands for its cases and for every failure blamed on it.
#[derive(Clone, Debug, Default)]
pub struct Known {
    /// The reason for each id.
    entries: BTreeMap<String, Option<String>>,
    path: PathBuf,
    text: String,
}

impl Known {
    /// Reads a file.
    pub fn read(path: &Path) -> Result<Known, FileError> {
        let text = text::read(path, yaml::MAX_FILE_SIZE).map_err(|error| FileError::Unreadable(path.into(), error))?;
        Known::parse(path, text)
    }

    /// Reads a YAML text. `path` names it in errors.
    pub fn parse(path: &Path, text: String) -> Result<Known, FileError> {
        let mut known = Known { entries: BTreeMap::new(), path: path.into(), text };
        for file in yaml::documents::<KnownFile>(&known.text).map_err(|error| known.error(error))? {
            if file.version != VERSION {
                let message = format!("this stackspec reads version {VERSION} of the format, not {}", file.version);
                return Err(known.error(Diagnostic::new(known.position("version"), message)));
            }
            known.entries.extend(file.failures.into_iter().flatten());
        }
        Ok(known)
    }

    /// Whether the rule with this id, or one of its cases, is listed.
    pub fn covers(&self, rule: &str) -> bool {
        let cases = format!("{rule}/");
        self.entries.contains_key(rule)
            || self.entries.range(cases.clone()..).next().is_some_and(|(id, _)| id.starts_with(&cases))
    }

    /// Checks that every entry names a rule, or a case of `suite` or of the built-in one.
    pub fn validate(&self, suite: &Suite) -> Result<(), FileError> {
        let cases = suite.cases().iter().chain(Suite::built_in().cases());
        let ids = cases.flat_map(|case| [&*case.id, &*case.rule]).chain(topics().iter().map(|topic| topic.entry.id));
        let all: HashSet<_> = ids.clone().collect();
        let Some(id) = self.entries.keys().find(|id| !all.contains(id.as_str())) else { return Ok(()) };
        Err(self.error(Diagnostic::new(self.position(id), format!("`{id}` is no case or rule")).suggesting(id, ids)))
    }

    /// Marks the listed failures of a report on some of `suite` as expected, and fails what should not have passed.
    pub fn apply(&self, report: &mut Report, suite: &Suite) {
        let mut stale = self.stale(report, suite);
        for (case, verdict) in &mut report.verdicts {
            *verdict = match std::mem::replace(verdict, Verdict::Passed) {
                Verdict::Failed(failure) if self.entries_for(case, &failure).next().is_some() => {
                    Verdict::Expected(failure)
                }
                Verdict::Passed => match stale.take(&case.id).or_else(|| stale.take(&case.rule)) {
                    Some(entry) => Verdict::Failed(self.unexpected_pass(&entry)),
                    None => Verdict::Passed,
                },
                other => other,
            };
        }
    }

    /// Lists the failures of a report that are new, and drops the entries that have passed. The others stay.
    pub fn update(&mut self, report: &Report, suite: &Suite) {
        for entry in self.stale(report, suite) {
            self.entries.remove(&entry);
        }
        for (case, failure) in report.failures() {
            if self.entries_for(case, failure).next().is_none() {
                self.entries.insert(case.id.clone(), Some(failure.summary()));
            }
        }
    }

    /// Writes the file, or else leaves what is there untouched.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        let file = KnownFile { version: VERSION, failures: Some(self.entries.clone()) };
        let mut builder = tempfile::Builder::new();
        // A temporary file is private unless it is told otherwise.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let folder = path.parent().unwrap_or(path);
        std::fs::create_dir_all(folder)?;
        let mut temporary = builder.tempfile_in(folder)?;
        temporary.write_all(serde_yaml::to_string(&file).map_err(io::Error::other)?.as_bytes())?;
        temporary.persist(path).map(drop).map_err(|failed| failed.error)
    }

    fn entries_for(&self, case: &Case, failure: &Failure) -> impl Iterator<Item = String> {
        let ids = [case.id.clone(), case.rule.clone()].into_iter().chain(failure.rule_id(case.machine));
        ids.filter(|id| self.entries.contains_key(id))
    }

    /// The entries that have passed. That can be said of a rule only if all of its cases were tried.
    fn stale(&self, report: &Report, suite: &Suite) -> HashSet<String> {
        let mut untried = HashMap::<&str, usize>::new();
        suite.cases().iter().for_each(|case| *untried.entry(&case.rule).or_default() += 1);
        for (case, _) in &report.verdicts {
            untried.entry(&case.rule).and_modify(|count| *count -= 1);
        }
        let failed: HashSet<_> =
            report.failures().flat_map(|(case, failure)| self.entries_for(case, failure)).collect();
        let passed = report.verdicts.iter().filter(|(_, verdict)| *verdict == Verdict::Passed);
        let ids = passed.flat_map(|(case, _)| [&case.id, &case.rule]);
        ids.filter(|id| self.entries.contains_key(*id) && !failed.contains(*id))
            .filter(|id| untried.get(id.as_str()).is_none_or(|count| *count == 0))
            .cloned()
            .collect()
    }

    fn unexpected_pass(&self, entry: &str) -> Failure {
        let difference = Difference::new("verdict", "a known failure", "an unexpected pass");
        let mut failure = Failure::new("the list of known failures", vec![difference]);
        failure.notes.push(format!("remove `{entry}` from {}", self.path.display()));
        failure
    }

    fn position(&self, key: &str) -> Position {
        let found = self.text.lines().zip(1..).find_map(|(text, line)| {
            Some(Position { line, column: text[..text.find(key)?].chars().count() as u32 + 1 })
        });
        found.unwrap_or(Position { line: 1, column: 1 })
    }

    fn error(&self, diagnostic: Diagnostic) -> FileError {
        FileError::Located { path: self.path.clone(), text: self.text.clone(), diagnostic: Box::new(diagnostic) }
    }
}
