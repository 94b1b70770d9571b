//! A campaign's folder: `campaign.json`, and the findings under `findings`.
//!
//! Each file is replaced in one step. A finding's files are written before the record that counts its case as done, so
//! after a kill at any moment the case is either found again or already there.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use stackspec_conformance::format::CaseFile;
use stackspec_reference::text;

use super::{Finding, Report};
use crate::evidence::Evidence;

const RECORD: &str = "campaign.json";
const FINDINGS: &str = "findings";

/// The version of the folder's format.
const FORMAT: u32 = 1;

/// The release that has last written a record. Another may generate other cases from the same seed, but those are as good
/// a sample, so any release goes on from any record.
const RELEASE: &str = env!("CARGO_PKG_VERSION");

/// Why a campaign's folder cannot be used.
#[derive(Debug)]
#[non_exhaustive]
pub struct FolderError {
    /// The folder, or the file in it.
    pub path: PathBuf,
    /// What is wrong with it.
    pub message: String,
}

impl FolderError {
    fn new(path: &Path, message: impl ToString) -> Self {
        FolderError { path: path.into(), message: message.to_string() }
    }
}

impl std::fmt::Display for FolderError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {}", self.path.display(), self.message)
    }
}

impl std::error::Error for FolderError {}

/// The content of `campaign.json`.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub(super) struct Record {
    format: u32,
    stackspec: String,
    /// How many of the shard's cases have been started.
    pub started: u64,
    /// The indices of those that have not been counted yet.
    pub unfinished: BTreeSet<u64>,
    pub report: Report,
}

impl Record {
    fn new(report: Report) -> Record {
        Record { format: FORMAT, stackspec: RELEASE.into(), started: 0, unfinished: BTreeSet::new(), report }
    }

    /// The record in a folder, if there is one.
    fn read(folder: &Path) -> Result<Option<Record>, FolderError> {
        let path = folder.join(RECORD);
        let text = match text::read(&path, text::MAX_FILE_SIZE) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            text => text.map_err(|error| FolderError::new(&path, error))?,
        };
        let mut record = Record::parse(&text).map_err(|message| FolderError::new(&path, message))?;
        // The folder may have been moved, or copied from another computer.
        for finding in record.report.findings.values_mut() {
            for path in finding.program.iter_mut().chain([&mut finding.path]) {
                *path = folder.join(FINDINGS).join(path.file_name().unwrap_or_default());
            }
        }
        Ok(Some(record))
    }

    fn parse(text: &str) -> Result<Record, String> {
        #[derive(Deserialize)]
        struct Head {
            format: u32,
        }
        match serde_json::from_str(text).map_err(|error| error.to_string())? {
            Head { format: FORMAT } => serde_json::from_str(text).map_err(|error| error.to_string()),
            Head { format } => {
                Err(format!("this stackspec reads version {FORMAT} of the format, not version {format}"))
            }
        }
    }

    /// Why a campaign with this report cannot go on from the record.
    fn conflict(&self, report: &Report) -> Option<String> {
        let other_shard =
            || (self.report.shards != report.shards).then(|| "it holds another shard of this campaign".into());
        report.conflict(&self.report).or_else(other_shard)
    }
}

/// A folder that one campaign writes to.
pub(super) struct Folder {
    path: PathBuf,
    /// The system releases the lock however the process ends.
    _lock: File,
}

impl Folder {
    /// Makes the folder if need be, and keeps other campaigns out of it. Gives the record to go on from: the one that
    /// the folder holds, or else a new one with this report.
    pub fn open(path: &Path, empty: Report) -> Result<(Folder, Record), FolderError> {
        let lock = fs::create_dir_all(path.join(FINDINGS)).and_then(|()| File::create(path.join(".lock")));
        let lock = lock.map_err(|error| FolderError::new(path, error))?;
        // Some network file systems have no locks, which is no reason to refuse them.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(FolderError::new(path, "another campaign is using it; give each shard a folder of its own"));
        }
        let record = Record::read(path)?.unwrap_or_else(|| Record::new(empty.clone()));
        if let Some(conflict) = record.conflict(&empty) {
            return Err(FolderError::new(path, format!("{conflict}; name another folder")));
        }
        let record = Record { stackspec: RELEASE.into(), ..record };
        let folder = Folder { path: path.into(), _lock: lock };
        folder.save(&record)?;
        Ok((folder, record))
    }

    pub fn save(&self, record: &Record) -> Result<(), FolderError> {
        let path = self.path.join(RECORD);
        let text = serde_json::to_string_pretty(record).map_err(|error| FolderError::new(&path, error))?;
        self.replace(&path, (text + "\n").as_bytes())
    }

    /// Writes the files of the finding for a rule, over those of any earlier one.
    pub fn keep(&self, rule: &str, seed: u64, case: u64, evidence: Evidence) -> Result<Finding, FolderError> {
        let Evidence { failure, extension, instructions, .. } = &evidence;
        let stem = self.path.join(FINDINGS).join(rule.replace('/', "-"));
        let (path, summary) = (stem.with_extension("yaml"), failure.summary());
        let mut finding = Finding { case, instructions: *instructions, summary, path, program: None, command: None };

        let own_text = evidence.case.as_ref().and_then(|case| case.code.as_ref().or(case.source.as_ref()));
        if let Some(replay) = &failure.replay {
            let kept = replay.keep(&stem).map_err(|error| FolderError::new(&stem, error))?;
            (finding.program, finding.command) = (Some(kept.program), Some(kept.command));
        } else if let Some(text) = own_text {
            self.replace(finding.program.insert(stem.with_extension(extension)), text.as_bytes())?;
        }

        let mut file = CaseFile::default();
        file.rule = rule.into();
        file.cases.extend(evidence.case.clone());
        for text in &mut file.cases {
            text.name = format!("fuzz-{seed}-{case}");
            text.why = format!("Case {case} of seed {seed} failed {failure}");
            text.generated = true;
        }
        let yaml = serde_yaml::to_string(&file).map_err(|error| FolderError::new(&finding.path, error))?;
        self.replace(&finding.path, yaml.as_bytes())?;
        Ok(finding)
    }

    /// The draft has one name, so a kill leaves no more than one behind, and `check` passes over hidden files.
    fn replace(&self, path: &Path, content: &[u8]) -> Result<(), FolderError> {
        let draft = self.path.join(".draft");
        let written = File::create(&draft).and_then(|mut file| file.write_all(content).and_then(|()| file.sync_data()));
        written.and_then(|()| fs::rename(&draft, path)).map_err(|error| FolderError::new(path, error))
    }
}

impl Report {
    /// The report in a campaign's folder, if it holds one.
    pub fn read(folder: &Path) -> Result<Option<Report>, FolderError> {
        Ok(Record::read(folder)?.map(|record| record.report))
    }

    /// One report on the folders of some shards of a campaign.
    pub fn merged(first: &Path, others: &[PathBuf]) -> Result<Report, FolderError> {
        let read =
            |folder| Report::read(folder)?.ok_or_else(|| FolderError::new(folder, format!("it has no {RECORD}")));
        let mut report = read(first)?;
        for folder in others {
            report.merge(read(folder)?).map_err(|message| FolderError::new(folder, message))?;
        }
        Ok(report)
    }
}
