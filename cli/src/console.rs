//! A program's standard input and output.

use std::collections::VecDeque;
use std::io::{self, IsTerminal, Read};

use stackspec_reference::text;
use stackspec_spec::{Console, Input};

use crate::terminal;

/// How much output is collected before it is written.
const CHUNK: usize = 1 << 14;

/// Reads standard input only as far as the program looks, and shows a prompt before it waits.
///
/// Input typed on Windows reads like any other: a byte-order mark and a closing Ctrl-Z are dropped, UTF-16 with a mark
/// is decoded, and every kind of line end becomes `\n`.
#[derive(Default)]
pub struct Standard {
    input: VecDeque<u8>,
    started: bool,
    ended: bool,
    after_carriage_return: bool,
    output: Vec<u8>,
    policy: Policy,
}

/// When output is written.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Policy {
    #[default]
    Chunks,
    Lines,
    Never,
}

impl Standard {
    /// A console that prints the program's output.
    pub fn printing() -> Self {
        Standard {
            policy: if io::stdout().is_terminal() { Policy::Lines } else { Policy::Chunks },
            ..Standard::default()
        }
    }

    /// A console that keeps the program's output.
    pub fn keeping() -> Self {
        Standard { policy: Policy::Never, ..Standard::default() }
    }

    /// Writes what is still to be written, and gives what was kept.
    pub fn finish(&mut self) -> Vec<u8> {
        self.flush();
        std::mem::take(&mut self.output)
    }

    fn flush(&mut self) {
        if self.policy != Policy::Never && !self.output.is_empty() {
            terminal::emit(&self.output);
            self.output.clear();
        }
    }

    #[cold]
    fn fill(&mut self) {
        self.flush();
        let mut chunk = vec![0; CHUNK];
        match io::stdin().read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return,
            result => chunk.truncate(result.unwrap_or(0)),
        }
        self.ended = chunk.is_empty();
        if !std::mem::replace(&mut self.started, true) {
            match chunk[..] {
                [0xef, 0xbb, 0xbf, ..] => drop(chunk.drain(..3)),
                [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => {
                    // Only a pipe or a file brings UTF-16, so nobody is waiting for a prompt.
                    self.ended = io::stdin().read_to_end(&mut chunk).is_ok();
                    chunk = text::decode(&chunk).into_bytes();
                }
                _ => {}
            }
        }
        if chunk.ends_with(b"\n\x1a") {
            chunk.pop();
        }
        for byte in chunk {
            if !(std::mem::replace(&mut self.after_carriage_return, byte == b'\r') && byte == b'\n') {
                self.input.push_back(if byte == b'\r' { b'\n' } else { byte });
            }
        }
    }
}

impl Input for Standard {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        while self.input.len() <= ahead && !self.ended {
            self.fill();
        }
        self.input.get(ahead).copied()
    }
}

impl Console for Standard {
    fn consume(&mut self, count: usize) {
        self.input.drain(..count);
    }

    fn write(&mut self, bytes: &[u8]) {
        self.output.extend_from_slice(bytes);
        if self.output.len() >= CHUNK || (self.policy == Policy::Lines && bytes.contains(&b'\n')) {
            self.flush();
        }
    }
}
