//! A program's input and output, as the engines see them.

/// The input that a program has not consumed yet. Looking at it changes nothing that a program can observe.
pub trait Input {
    /// The byte `ahead` places after the next one, or `None` past the end.
    fn peek(&mut self, ahead: usize) -> Option<u8>;
}

impl Input for &[u8] {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.get(ahead).copied()
    }
}

/// Input and output together. Engines use this; a rule sees only the [`Input`].
pub trait Console: Input {
    /// Drops `count` bytes, all of which have been peeked at, from the front of the input.
    fn consume(&mut self, count: usize);

    /// Appends to the output.
    fn write(&mut self, bytes: &[u8]);
}
