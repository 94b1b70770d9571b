//! Threaded code: assembling operations into handlers with their operands, linking traces, and running them.
//!
//! This module is the VM's unsafe core. It takes nothing on trust from the translator: [`Code`] checks what the
//! [`handlers`] assume, so a wrong translation gives a wrong result or a panic, and never touches other memory.

mod forms;
mod handlers;
mod layout;
#[cfg(test)]
mod tests;

use stackspec_spec::Console;

#[cfg(feature = "coverage")]
pub use self::forms::Form;
pub use self::forms::HANDLERS;
use self::handlers::{Op, Pause};
use self::layout::Layout;
use crate::action::Action;
use crate::operation::{Kind, MAX_STEPS, Operation};
use crate::range::Range;
use crate::store::Store;
use crate::value::{RegisterFile, Slot};

/// The most steps in one chain of tail calls. Should the compiler ever make them real calls, this bounds their depth.
const SLICE: u64 = 8 * MAX_STEPS as u64;

/// Names the start of a trace of a [`Code`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry(usize);

/// Why code has stopped.
#[derive(Debug, PartialEq, Eq)]
pub enum Stop {
    /// This head needs more steps than are left.
    Starved(Entry),
    /// The exit of the operation with this number leads to no code yet.
    Exit(usize),
}

struct Assembled {
    /// Filled once, so that no operation moves.
    ops: Vec<Op>,
    /// Where the main anchor must lie when the trace starts.
    assumed: Range,
    is_head: bool,
}

/// What is kept about an operation for the linking of its exit.
#[derive(Clone, Copy)]
struct Outlet {
    trace: Entry,
    index: usize,
    /// Where the main anchor lies when the exit is taken.
    anchor: Range,
    is_jump: bool,
}

/// The traces of one run. They hold the addresses of its stores and of the register file.
pub struct Code {
    layout: Layout,
    traces: Vec<Assembled>,
    /// Operations are numbered through all traces, in the order of their assembly.
    outlets: Vec<Outlet>,
}

impl Code {
    pub fn new(stores: &mut [Store]) -> Code {
        Code { layout: Layout::new(stores), traces: Vec::new(), outlets: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.traces.clear();
        self.outlets.clear();
        self.layout.spellings.clear();
    }

    /// The number of operations.
    pub fn size(&self) -> usize {
        self.outlets.len()
    }

    pub fn registers(&mut self) -> &mut RegisterFile {
        self.layout.registers()
    }

    /// The steps of the longest path from `head`.
    pub fn steps(&self, head: Entry) -> u32 {
        self.traces[head.0].ops[0].steps
    }

    /// Notes that a path from `head` takes this many steps.
    pub fn lengthen(&mut self, head: Entry, steps: u32) {
        self.traces[head.0].ops[0].steps = self.steps(head).max(steps);
    }

    /// Adds a trace that may start only while the main anchor lies in `assumed`.
    ///
    /// # Panics
    /// If an operation could reach outside its store, for all that `assumed` and the checks before it say.
    pub fn assemble(&mut self, operations: &[Operation], assumed: Range) -> Entry {
        let last = operations.last().map(|operation| operation.kind);
        assert!(matches!(last, Some(Kind::Jump { .. } | Kind::Leave)), "a trace does not fall off its end");
        let (trace, mut anchor) = (Entry(self.traces.len()), assumed);
        let (mut ops, mut outlets) = (Vec::new(), Vec::new());
        for (index, operation) in operations.iter().enumerate() {
            let is_jump = matches!(operation.kind, Kind::Jump { .. });
            ops.push(self.layout.encode(operation, anchor, self.outlets.len() + index));
            outlets.push(Outlet { trace, index, anchor: if is_jump { Range::ALL } else { anchor }, is_jump });
            anchor = anchor_after(operation, anchor);
        }
        let is_head = matches!(operations[0].kind, Kind::Head { .. });
        self.traces.push(Assembled { ops: HANDLERS.fuse(ops), assumed, is_head });
        self.outlets.append(&mut outlets);
        trace
    }

    /// Sends the exit of an operation to the trace that was translated for it.
    ///
    /// # Panics
    /// If that trace assumes more than is certain at the exit, or a jump would go to anything but a head.
    pub fn link(&mut self, operation: usize, to: Entry) {
        let (from, to) = (self.outlets[operation], &self.traces[to.0]);
        assert!(to.assumed.covers(from.anchor), "the anchor is where the next trace assumes it");
        assert!(to.is_head || !from.is_jump, "a jump goes to a head");
        self.traces[from.trace.0].ops[from.index].exit = to.ops.as_ptr();
    }

    /// Runs from `start` until an exit leads nowhere or the steps run out.
    ///
    /// `fuel` is the steps that were allowed at the last head, and is kept so.
    pub fn run(&mut self, stores: &mut [Store], console: &mut dyn Console, start: Entry, fuel: &mut u64) -> Stop {
        let (anchor, start) = (self.layout.registers()[0], &self.traces[start.0]);
        assert!(start.assumed.contains(anchor), "the anchor is where the trace assumes it");
        self.layout.expose(stores);
        let (op, frame) = (start.ops.as_ptr(), self.layout.host_address(anchor));
        let mut pause = Pause { op, frame, fuel: 0, console, spellings: &self.layout.spellings };
        loop {
            let reserve = fuel.saturating_sub(SLICE);
            pause.fuel = (*fuel - reserve) as i64;
            #[expect(unsafe_code, reason = "the one way into the handlers")]
            // SAFETY: `assemble`, `link` and the assertion above establish the handlers' guarantees, for the very
            // stores that `expose` has seen and that stay borrowed here. A later turn resumes where a handler stopped.
            let stopped = unsafe { handlers::run(&mut pause) };
            *fuel = reserve + pause.fuel as u64;
            let Outlet { trace, index, .. } = self.outlets[stopped];
            let is_starved = index == 0 && self.traces[trace.0].is_head && pause.fuel < self.steps(trace).into();
            if !is_starved {
                return Stop::Exit(stopped);
            }
            if reserve == 0 {
                return Stop::Starved(trace);
            }
        }
    }
}

/// Where the main anchor lies once `operation` has succeeded, if it lay in `before`.
fn anchor_after(operation: &Operation, before: Range) -> Range {
    let is_anchor = operation.left.source == Slot::anchor(0);
    match operation.kind {
        Kind::Anchor(address) => Range::only(address),
        Kind::Head { .. } => operation.check,
        Kind::Compute(Action::Copy) if is_anchor && before.covers(operation.check) => operation.check,
        _ => before,
    }
}
