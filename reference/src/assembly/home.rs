//! What the machine that a dialect is at home on prints, and what it promises.

use stackspec_spec::{Console, Input, Machine, State, Trap};

/// The conventions and promises of a dialect's home machine.
#[derive(Debug)]
#[non_exhaustive]
pub struct Home<M: Machine> {
    /// The traps that it reports, each with the rules that do. `None` stands for every trap of every rule.
    pub(crate) diagnoses: Option<&'static [(Trap, Rules)]>,
    /// Where it differs from the spec by design, so that a program must not depend on it.
    pub limits: &'static [Limit],
    /// What it prints before it reads a value.
    pub(crate) prompt: &'static str,
    /// What it prints before and after each value.
    pub(crate) around_value: [&'static str; 2],
    /// Changes the spec's start state into its own.
    pub(crate) begin: fn(&mut State<M>),
    /// What it prints when a program halts.
    pub(crate) dump: Option<Dump<M>>,
    pub(crate) exit: for<'a> fn(i32, &'a [u8], &str) -> Option<Exit<'a>>,
}

type Dump<M> = fn(&<M as Machine>::Program, &State<M>) -> String;

/// Some of a machine's rules, by name.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Rules {
    Only(&'static [&'static str]),
    AllBut(&'static [&'static str]),
}

/// One way in which a home machine differs from the spec by design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Only the stack and the heap can be addressed, they must not meet, and frames lie on the stack.
    LiveCellsOnly,
    /// A cell that the stack or the heap grows over is undefined, whatever it held before.
    FreshCells,
    /// An operand is gone before the instruction stores anything.
    PopsFirst,
    /// The heap lies below address 0, so its addresses are other numbers than the spec's.
    NegativeHeap,
    /// The saved EP and the return address are no values, and code addresses count lines.
    SealedCode,
    /// A character above 127 is negative.
    SignedCharacters,
    /// Input is read as C++ reads it: a boolean is a number, and a real runs to the next white space.
    StreamInput,
    /// Each value of the input has a line to itself.
    LineInput,
    /// An address is an integer, and as wide as one.
    UntaggedAddresses,
}

/// How a run on a home machine ended, with what the program printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit<'a> {
    /// It halted.
    Halted(&'a [u8]),
    /// The machine reported an error.
    Trapped(&'a [u8]),
}

impl<M: Machine> Home<M> {
    /// A machine that is the spec: output on standard output, exit 0 for a halt and 1 for a trap.
    pub(crate) const SPEC: Self = Home {
        diagnoses: None,
        limits: &[],
        prompt: "",
        around_value: ["", ""],
        begin: |_| {},
        dump: None,
        exit: |status, output, _| match status {
            0 => Some(Exit::Halted(output)),
            1 => Some(Exit::Trapped(output)),
            _ => None,
        },
    };

    /// Whether it reports this trap of the rule with this name.
    pub fn diagnoses(&self, rule: &str, trap: Trap) -> bool {
        let covers = |rules: &Rules| match rules {
            Rules::Only(names) => names.contains(&rule),
            Rules::AllBut(names) => !names.contains(&rule),
        };
        self.diagnoses.is_none_or(|list| list.iter().any(|(listed, rules)| *listed == trap && covers(rules)))
    }

    /// Whether it has this limit.
    pub fn has(&self, limit: Limit) -> bool {
        self.limits.contains(&limit)
    }

    /// Changes the spec's start state into the one in which it starts.
    pub fn begin(&self, state: &mut State<M>) {
        (self.begin)(state);
    }

    /// A console that adds what it prints around a program's own input and output.
    pub fn console<'a>(&'a self, console: &'a mut dyn Console) -> impl Console + 'a {
        Framed { home: self, console, prompted: false }
    }

    /// Whether its only result is a dump of the final state.
    pub fn dumps(&self) -> bool {
        self.dump.is_some()
    }

    /// What it prints when a program has halted in this state.
    pub fn dump(&self, program: &M::Program, state: &State<M>) -> String {
        self.dump.map(|dump| dump(program, state)).unwrap_or_default()
    }

    /// What an exit status, standard output and standard error mean, if they mean a halt or a trap.
    pub fn exit<'a>(&self, status: i32, output: &'a [u8], errors: &str) -> Option<Exit<'a>> {
        (self.exit)(status, output, errors)
    }
}

/// Both engines write each value in one piece, and look at the input only to read a value.
struct Framed<'a, M: Machine> {
    home: &'a Home<M>,
    console: &'a mut dyn Console,
    prompted: bool,
}

impl<M: Machine> Input for Framed<'_, M> {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        if !std::mem::replace(&mut self.prompted, true) && !self.home.prompt.is_empty() {
            self.console.write(self.home.prompt.as_bytes());
        }
        self.console.peek(ahead)
    }
}

impl<M: Machine> Console for Framed<'_, M> {
    fn consume(&mut self, count: usize) {
        self.prompted = false;
        self.console.consume(count);
    }

    fn write(&mut self, bytes: &[u8]) {
        match self.home.around_value {
            ["", ""] => self.console.write(bytes),
            [before, after] => self.console.write(&[before.as_bytes(), bytes, after.as_bytes()].concat()),
        }
    }
}
