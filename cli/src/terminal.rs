//! Standard output and standard error. Colour follows the terminal and `NO_COLOR`.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::sync::OnceLock;

use anstyle::{AnsiColor, Style};
use serde::Serialize;

use crate::Exit;
use crate::error::USAGE;

pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();

/// Prints a line, which may hold styles, on standard output.
macro_rules! say {
    ($($format:tt)*) => {
        $crate::terminal::show(format_args!($($format)*))
    };
}
pub(crate) use say;

pub fn show(line: impl Display) {
    written(writeln!(anstream::stdout(), "{line}"));
}

/// Prints bytes as they are on standard output.
pub fn emit(bytes: &[u8]) {
    let mut stdout = io::stdout().lock();
    written(stdout.write_all(bytes).and_then(|()| stdout.flush()));
}

/// Prints a line of JSON on standard output.
pub fn emit_json(value: &impl Serialize) {
    let mut stdout = BufWriter::new(io::stdout().lock());
    let json = serde_json::to_writer(&mut stdout, value).map_err(io::Error::from);
    written(json.and_then(|()| writeln!(stdout)).and_then(|()| stdout.flush()));
}

/// Prints on standard error. If that fails, there is nowhere left to say so.
pub fn complain(message: impl Display) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

/// The command's exit status, once that no longer depends on what it prints.
static SETTLED: OnceLock<Exit> = OnceLock::new();

/// Fixes the exit status for the case that the pipe is closed, so that `check | head` does not turn a failure into success.
pub fn settle(exit: Exit) -> Exit {
    *SETTLED.get_or_init(|| exit)
}

/// A closed pipe means that the reader has seen enough, so the command ends quietly.
fn written(result: io::Result<()>) {
    match result {
        Ok(()) => {}
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(settle(Exit::Success) as i32),
        Err(error) => {
            complain(format_args!("{BAD}error{BAD:#}: cannot write the output: {error}"));
            std::process::exit(USAGE.into());
        }
    }
}

/// Rows in aligned columns, each line starting with `indent`.
pub fn columns<const N: usize>(indent: &str, rows: &[[String; N]]) -> String {
    let widths: [usize; N] = std::array::from_fn(|n| rows.iter().map(|row| row[n].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}", width = width.min(200)));
        format!("{indent}{}", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// Prints a title and a table, unless that has no rows.
pub fn section<const N: usize>(title: &str, rows: Vec<[String; N]>) {
    if !rows.is_empty() {
        say!("{STRONG}{title}{STRONG:#}\n{}\n", columns("  ", &rows));
    }
}

/// A number with its noun: `1 case`, `2,000 cases`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", indicatif::HumanCount(count), if count == 1 { "" } else { "s" })
}
