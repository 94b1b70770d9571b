//! A user's file, and what can be wrong with it.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use stackspec_reference::{Diagnostic, text};

/// The size of the largest case file or list of known failures, in bytes.
const MAX_FILE_SIZE: u64 = 16 << 20;

/// A text, with the path that names it in errors.
#[derive(Clone, Debug, Default)]
pub(crate) struct File {
    pub path: PathBuf,
    pub text: String,
}

impl File {
    pub fn read(path: &Path) -> Result<File, FileError> {
        let text = text::read(path, MAX_FILE_SIZE).map_err(|error| FileError::Unreadable(path.into(), error))?;
        Ok(File { path: path.into(), text })
    }

    pub fn error(&self, diagnostic: Diagnostic) -> FileError {
        FileError::Located { path: self.path.clone(), text: self.text.clone(), diagnostic: Box::new(diagnostic) }
    }
}

/// What is wrong with a file.
#[derive(Debug)]
#[non_exhaustive]
pub enum FileError {
    /// It cannot be read.
    Unreadable(PathBuf, io::Error),
    /// It cannot be written.
    Unwritable(PathBuf, io::Error),
    /// Something in it is wrong.
    #[non_exhaustive]
    Located {
        /// The file.
        path: PathBuf,
        /// Its text.
        text: String,
        /// What is wrong, and where.
        diagnostic: Box<Diagnostic>,
    },
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            FileError::Unreadable(path, error) | FileError::Unwritable(path, error) => {
                write!(f, "{}: {error}", path.display())
            }
            FileError::Located { path, diagnostic, .. } => write!(f, "{}:{diagnostic}", path.display()),
        }
    }
}

impl std::error::Error for FileError {}
