//! Files of expected failures.

mod expecting;
mod writing;

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use stackspec_reference::Diagnostic;

use crate::catalogue::{machine_of_rule, topics};
use crate::file::File;
use crate::yaml::{self, position_of_key};
use crate::{FileError, Suite};

/// The version of the format.
const VERSION: u32 = 1;

/// The reason for each id, if one is given.
type Entries = BTreeMap<String, Option<String>>;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, expecting = "a file of known failures: a mapping with `version` and `failures`")]
struct KnownFile {
    version: u32,
    failures: Option<Entries>,
}

/// The failures that an implementation is expected to have.
///
/// An entry is the id of a case, or that of a rule, which stands for its cases and for every failure blamed on it.
#[derive(Clone, Debug, Default)]
pub struct Known {
    entries: Entries,
    file: File,
}

impl Known {
    /// Reads a file.
    pub fn read(path: &Path) -> Result<Known, FileError> {
        Known::of(File::read(path)?)
    }

    /// Reads a YAML text. `path` names it in errors.
    pub fn parse(path: &Path, text: String) -> Result<Known, FileError> {
        Known::of(File { path: path.into(), text })
    }

    /// Whether the rule with this id, or one of its cases, is listed.
    pub fn covers(&self, rule: &str) -> bool {
        let cases = format!("{rule}/");
        self.entries.contains_key(rule)
            || self.entries.range(cases.clone()..).next().is_some_and(|(id, _)| id.starts_with(&cases))
    }

    fn of(file: File) -> Result<Known, FileError> {
        let mut entries = Entries::new();
        for KnownFile { version, failures } in yaml::documents(&file.text).map_err(|error| file.error(error))? {
            if version != VERSION {
                let message = format!("this stackspec reads version {VERSION} of the format, not {version}");
                return Err(file.error(Diagnostic::new(position_of_key(&file.text, "version"), message)));
            }
            entries.extend(failures.into_iter().flatten());
        }
        let known = Known { entries, file };
        // A case may be a user's own, but its rule is one of ours.
        known.require(&Suite::default(), |id| {
            id.rsplit_once('/').and_then(|(rule, _)| machine_of_rule(rule)).is_some()
        })?;
        Ok(known)
    }

    /// Fails at the first entry that is neither a rule nor a case, and suggests ids of `suite` and of the built-in one.
    fn require(&self, suite: &Suite, is_case: impl Fn(&str) -> bool) -> Result<(), FileError> {
        let Some(id) = self.entries.keys().find(|id| machine_of_rule(id).is_none() && !is_case(id)) else {
            return Ok(());
        };
        let cases = suite.cases().iter().chain(Suite::built_in().cases()).map(|case| &*case.id);
        let error = Diagnostic::new(position_of_key(&self.file.text, id), format!("`{id:.200}` is no case or rule"));
        Err(self.file.error(error.suggesting(id, cases.chain(topics().iter().map(|topic| topic.entry.id)))))
    }
}
