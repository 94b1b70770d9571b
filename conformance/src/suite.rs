//! Collections of cases: the built-in one, and those in users' folders.

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};
use std::{fs, io};

use include_dir::{Dir, DirEntry, include_dir};
use stackspec_reference::{Diagnostic, nearest, text};
use stackspec_spec::Position;

use crate::FileError;
use crate::catalogue::{machine_of_rule, topics};
use crate::file::File;
use crate::format::{CaseFile, CaseText};
use crate::yaml::{self, Keys};

static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

/// A case, and where it came from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The id: that of its rule, a slash and its name.
    pub id: String,
    /// The id of its rule, scheme, erratum or group of programs.
    pub rule: String,
    /// The id of the machine that it runs on.
    pub machine: &'static str,
    /// What the file says.
    pub text: CaseText,
    file: Arc<File>,
    position: Position,
}

impl Case {
    /// An error that points at this case in its file.
    pub fn error(&self, message: impl Into<String>) -> FileError {
        self.file.error(Diagnostic::new(self.position, message))
    }
}

/// Cases with distinct ids.
#[derive(Clone, Debug, Default)]
pub struct Suite {
    cases: Vec<Case>,
    by_id: HashMap<String, usize>,
}

impl Suite {
    /// The suite that is embedded in the binary.
    pub fn built_in() -> &'static Suite {
        static SUITE: LazyLock<Suite> = LazyLock::new(|| {
            let mut suite = Suite::default();
            suite.add_embedded(&CASES).unwrap_or_else(|error| panic!("the built-in suite does not load: {error}"));
            suite
        });
        &SUITE
    }

    /// The cases in one file, or in every `.yaml` and `.yml` file under a folder.
    pub fn read(path: &Path) -> Result<Suite, FileError> {
        let mut suite = Suite::default();
        suite.add_path(path)?;
        Ok(suite)
    }

    /// The cases in a YAML text. `path` names it in errors.
    pub fn parse(path: &Path, text: String) -> Result<Suite, FileError> {
        let mut suite = Suite::default();
        suite.add_file(File { path: path.into(), text }, yaml::documents)?;
        Ok(suite)
    }

    /// Every case, in the order of the files.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    /// The case with this id.
    pub fn get(&self, id: &str) -> Option<&Case> {
        self.by_id.get(id).map(|&index| &self.cases[index])
    }

    /// The cases of `machine`, if one is named, whose ids start with any of `prefixes`, if there are any.
    ///
    /// # Errors
    /// A sentence, if that is none, or one of the prefixes selects nothing.
    pub fn select(&self, prefixes: &[String], machine: Option<&str>) -> Result<Vec<&Case>, String> {
        let of_machine = |case: &&Case| machine.is_none_or(|machine| case.machine == machine);
        let cases: Vec<_> = self.cases.iter().filter(of_machine).collect();
        let scope = machine.map(|machine| format!(" for {machine}")).unwrap_or_default();
        if let Some(idle) = prefixes.iter().find(|prefix| !cases.iter().any(|case| case.id.starts_with(*prefix))) {
            let near = nearest(idle, cases.iter().flat_map(|case| [&*case.rule, &*case.id]));
            let help = near.first().map(|id| format!("; did you mean `{id}`?")).unwrap_or_default();
            return Err(format!("no case{scope} has an id that starts with `{idle}`{help}"));
        }
        if cases.is_empty() {
            return Err(format!("there are no cases{scope}"));
        }
        let wanted = |case: &&Case| prefixes.is_empty() || prefixes.iter().any(|prefix| case.id.starts_with(prefix));
        Ok(cases.into_iter().filter(wanted).collect())
    }

    fn add_file(&mut self, file: File, parse: fn(&str) -> Result<Vec<CaseFile>, Diagnostic>) -> Result<(), FileError> {
        let file = Arc::new(file);
        let mut keys = Keys::new(&file.text);
        for CaseFile { rule, cases, .. } in parse(&file.text).map_err(|error| file.error(error))? {
            let position = keys.find("rule");
            let machine = machine_of_rule(&rule).ok_or_else(|| {
                let error = Diagnostic::new(position, format!("`{rule:.100}` is no rule, scheme or erratum"));
                file.error(error.suggesting(&rule, topics().iter().map(|topic| topic.entry.id)))
            })?;
            for text in cases {
                let (id, position) = (format!("{rule}/{}", text.name), keys.find("name"));
                self.add(Case { id, rule: rule.clone(), machine, text, file: file.clone(), position })?;
            }
        }
        Ok(())
    }

    fn add(&mut self, case: Case) -> Result<(), FileError> {
        let name = &case.text.name;
        // An id is typed on command lines, and names the files that a failure leaves.
        let unfit = |character: char| character.is_whitespace() || character.is_control() || "/\\".contains(character);
        if name.is_empty() || name.starts_with('.') || name.contains(unfit) {
            return Err(case.error(format!("a case's name is one word with no slash or leading dot, unlike `{name}`")));
        }
        if let Some(first) = self.get(&case.id) {
            let (path, line) = (first.file.path.display(), first.position.line);
            return Err(case.error(format!("the id `{}` is already taken, at {path}:{line}", case.id)));
        }
        self.by_id.insert(case.id.clone(), self.cases.len());
        self.cases.push(case);
        Ok(())
    }

    fn add_embedded(&mut self, folder: &Dir) -> Result<(), FileError> {
        folder.entries().iter().try_for_each(|entry| match entry {
            DirEntry::Dir(folder) => self.add_embedded(folder),
            DirEntry::File(file) => {
                let file = File { path: file.path().into(), text: text::decode(file.contents()) };
                self.add_file(file, yaml::trusted_documents)
            }
        })
    }

    fn add_path(&mut self, path: &Path) -> Result<(), FileError> {
        if !path.is_dir() {
            return self.add_file(File::read(path)?, yaml::documents);
        }
        let unreadable = |error| FileError::Unreadable(path.to_owned(), error);
        let mut entries = fs::read_dir(path).and_then(Iterator::collect::<io::Result<Vec<_>>>).map_err(unreadable)?;
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            let name = entry.file_name().to_string_lossy().to_lowercase();
            // A link to a folder is not followed, since it may lead back up. Hidden files are editors' and systems'.
            let folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
            if !name.starts_with('.') && (folder || name.ends_with(".yaml") || name.ends_with(".yml")) {
                self.add_path(&entry.path())?;
            }
        }
        Ok(())
    }
}
