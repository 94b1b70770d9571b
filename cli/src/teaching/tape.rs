//! The console of a traced run.

use stackspec_spec::{Console, Input};

/// How many of the last bytes of output are kept, at least.
const KEPT: usize = 1 << 12;

/// Remembers its input, so that a run can be repeated, and keeps the end of the output without printing it.
pub struct Tape<I> {
    input: I,
    consumed: usize,
    output: Vec<u8>,
}

impl<I: Input> Tape<I> {
    pub fn new(input: I) -> Self {
        Tape { input, consumed: 0, output: Vec::new() }
    }

    pub fn rewind(&mut self) {
        self.consumed = 0;
        self.output.clear();
    }

    pub fn latest_output(&self) -> &[u8] {
        &self.output
    }
}

impl<I: Input> Input for Tape<I> {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.input.peek(self.consumed + ahead)
    }
}

impl<I: Input> Console for Tape<I> {
    fn consume(&mut self, count: usize) {
        self.consumed += count;
    }

    fn write(&mut self, bytes: &[u8]) {
        self.output.extend_from_slice(bytes);
        if self.output.len() > 2 * KEPT {
            self.output.drain(..self.output.len() - KEPT);
        }
    }
}
