//! A console in memory.

use stackspec_spec::{Console, Input};

/// A console whose input is known beforehand and whose output is kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Buffer {
    /// All of the input.
    pub input: Vec<u8>,
    /// How much of it has been consumed.
    pub consumed: usize,
    /// What has been printed.
    pub output: Vec<u8>,
}

impl Buffer {
    /// A console with this input.
    pub fn new(input: impl Into<Vec<u8>>) -> Self {
        Buffer { input: input.into(), consumed: 0, output: Vec::new() }
    }
}

impl Input for Buffer {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.input.get(self.consumed + ahead).copied()
    }
}

impl Console for Buffer {
    fn consume(&mut self, count: usize) {
        self.consumed += count;
    }

    fn write(&mut self, bytes: &[u8]) {
        self.output.extend_from_slice(bytes);
    }
}
