//! Threaded code: assembling operations into handlers with their operands, linking traces, and running them.

mod forms;
mod handlers;

use std::ptr;

use stackspec_spec::Console;

use self::forms::Family;
pub use self::forms::{Form, HANDLERS};
use self::handlers::{EITHER, FIXED, FRAME, Mode, NONE, Op, Pause, WORD};
use crate::action::{Action, Coefficients, Kind, Operation, Spelling};
use crate::range::Range;
use crate::store::{Extent, Store};
use crate::translator::MAX_STEPS;
use crate::value::{RegisterFile, Slot};

/// The most steps in one chain of tail calls. Should the compiler ever make them real calls, this bounds their depth.
const SLICE: u64 = 8 * MAX_STEPS as u64;

/// Names an operation of a [`Code`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Label {
    trace: u32,
    index: u32,
}

impl Label {
    pub fn next(self, places: usize) -> Label {
        Label { index: self.index + places as u32, ..self }
    }
}

/// Why code has stopped.
pub enum Stop {
    /// This head needs more steps than are left.
    Starved(Label),
    /// This operation's exit leads to no code yet.
    Exit(Label),
}

/// The traces of one run. They hold the addresses of its stores and of the register file.
pub struct Code {
    /// Each is filled once, so its operations never move.
    traces: Vec<Vec<Op>>,
    /// By an operation's `exit_number`.
    labels: Vec<Label>,
    registers: Vec<i64>,
    extents: Vec<Extent>,
    spellings: Vec<Spelling>,
}

impl Code {
    pub fn new(stores: &mut [Store]) -> Code {
        let (registers, extents) = (vec![0; size_of::<RegisterFile>() / WORD], stores.iter_mut().map(Store::extent));
        Code { traces: Vec::new(), labels: Vec::new(), registers, extents: extents.collect(), spellings: Vec::new() }
    }

    pub fn clear(&mut self) {
        self.traces.clear();
        self.labels.clear();
        self.spellings.clear();
    }

    /// The number of operations.
    pub fn size(&self) -> usize {
        self.labels.len()
    }

    pub fn registers(&mut self) -> &mut RegisterFile {
        self.registers.first_chunk_mut().expect("the register file has its size")
    }

    /// The number of an operation, counted through all traces in the order of their assembly.
    pub fn number(&self, label: Label) -> usize {
        self.traces[label.trace as usize][label.index as usize].exit_number as usize
    }

    fn op(&mut self, label: Label) -> &mut Op {
        &mut self.traces[label.trace as usize][label.index as usize]
    }

    /// An address that reaches the whole trace, and stays good however its operations are changed.
    fn pointer(&self, label: Label) -> *const Op {
        let trace = &self.traces[label.trace as usize];
        assert!((label.index as usize) < trace.len(), "the label names an operation");
        trace.as_ptr().wrapping_add(label.index as usize)
    }

    /// Sends the exit of `from` to the trace that was translated for it.
    pub fn link(&mut self, from: Label, to: Label) {
        self.op(from).exit = self.pointer(to);
    }

    /// Notes that a path from `head` takes this many steps.
    pub fn lengthen(&mut self, head: Label, steps: u32) {
        self.op(head).steps = self.op(head).steps.max(steps);
    }

    pub fn steps(&mut self, head: Label) -> u64 {
        self.op(head).steps.into()
    }

    /// Adds a trace that runs only while the main anchor lies in `anchor`.
    ///
    /// # Panics
    /// If an operation could reach outside its store, whatever the translator believes.
    pub fn assemble(&mut self, operations: &[Operation], anchor: Range) -> Label {
        let last = operations.last().map(|operation| operation.kind);
        assert!(matches!(last, Some(Kind::Jump { .. } | Kind::Leave)), "a trace does not fall off its end");
        let start = Label { trace: self.traces.len() as u32, index: 0 };
        let ops = operations.iter().enumerate().map(|(index, operation)| {
            self.labels.push(start.next(index));
            self.encode(operation, anchor)
        });
        let (mut ops, forms): (Vec<_>, Vec<_>) = ops.unzip();
        // A dispatch costs more than most operations. Pairing from the end gives the most pairs.
        let mut unpaired = ops.len();
        while unpaired >= 2 {
            let pair = [forms[unpaired - 2], forms[unpaired - 1]];
            unpaired -= 1;
            if let Some(&handler) = HANDLERS.0.get(&pair) {
                unpaired -= 1;
                ops[unpaired].handler = handler;
                #[cfg(feature = "coverage")]
                (ops[unpaired].forms = pair);
            }
        }
        self.traces.push(ops);
        start
    }

    /// The address in the host's memory of the main store's cell 0, which the store need not have.
    fn origin(&self) -> usize {
        self.extents[0].words.wrapping_sub((self.extents[0].first as usize).wrapping_mul(WORD))
    }

    fn host_address(&self, address: i64) -> usize {
        self.origin().wrapping_add((address as usize).wrapping_mul(WORD))
    }

    fn operand(&self, slot: Slot, anchor: Range, mode: Mode) -> usize {
        let (addresses, operand) = match slot {
            Slot::Register(number) => return self.registers.as_ptr().addr() + usize::from(number) * WORD,
            Slot::Cell(address) => (Range::only(address.into()), self.host_address(address.into())),
            Slot::Stack(stack, distance) => {
                assert_eq!(stack, 0, "the other stacks are reached by loads and stores");
                (anchor.shift(distance.into()), (distance as usize).wrapping_mul(WORD) | usize::from(mode == EITHER))
            }
        };
        assert!(self.extents[0].covers(addresses), "an operand lies in the store");
        operand
    }

    fn encode(&mut self, operation: &Operation, anchor: Range) -> (Op, Form) {
        let &Operation { kind, left, right, check, .. } = operation;
        let (result, addend) = match kind {
            Kind::Jump { shift, .. } if shift != 0 => (Slot::anchor(0), shift),
            Kind::Anchor(address) => (Slot::anchor(0), address),
            _ => operation.result.map_or((Slot::SINK, 0), |(slot, addend)| (slot, addend.wrapping_add(check.low))),
        };
        let mode = |slot| match slot {
            Slot::SINK => NONE,
            Slot::Stack(..) => FRAME,
            Slot::Register(_) | Slot::Cell(_) => FIXED,
        };
        let (first, second, third) = (mode(left.source), mode(right.source), mode(result));
        let (form, handler) = HANDLERS.find(match kind {
            Kind::Compute(Action::Copy) => Form(Family::Compute(Action::Copy), [first, NONE, third]),
            Kind::Compute(action) => Form(Family::Compute(action), [first, second, third]),
            Kind::Load { .. } => Form(Family::Load, [first, NONE, third]),
            Kind::Store { .. } => Form(Family::Store, [first, second, NONE]),
            Kind::Print(_) => Form(Family::Print, [EITHER; 3]),
            Kind::Head { .. } => Form(Family::Head, [NONE; 3]),
            Kind::Jump { .. } => Form(Family::Jump, [NONE, NONE, third]),
            Kind::Anchor(_) => Form(Family::Anchor, [NONE, NONE, third]),
            Kind::Leave => Form(Family::Leave, [NONE; 3]),
        });
        let mut op = Op {
            handler,
            left: self.operand(left.source, anchor, form.1[0]),
            right: self.operand(right.source, anchor, form.1[1]),
            result: self.operand(result, anchor, form.1[2]),
            check,
            addend,
            exit: ptr::null(),
            with: Coefficients::of(left, right),
            domain: Range::ALL,
            words: 0,
            steps: 0,
            exit_number: self.labels.len() as u32 - 1,
            #[cfg(feature = "coverage")]
            forms: [form, Form(Family::Dispatch, [NONE; 3])],
        };
        match kind {
            Kind::Load { stack, domain } | Kind::Store { stack, domain } => {
                let extent = self.extents[usize::from(stack)];
                assert!(extent.covers(domain.scale(left.scale).shift(left.offset)), "an access stays in its store");
                (op.domain, op.words, op.with.offsets[0]) = (domain, extent.words, left.at(domain.low) - extent.first);
                if form.0 == Family::Store {
                    op.result = extent.marks;
                }
            }
            Kind::Head { steps } => {
                (op.steps, op.check) = (steps, check.scale(WORD as i64).shift(self.origin() as i64))
            }
            Kind::Print(spelling) => {
                op.words = self.spellings.len();
                self.spellings.push(spelling);
            }
            Kind::Jump { steps, .. } => op.steps = steps,
            Kind::Anchor(address) => op.words = self.host_address(address),
            Kind::Compute(_) | Kind::Leave => {}
        }
        (op, form)
    }

    /// Runs from `start`, which is a head or the start of the trace just linked to the last exit.
    ///
    /// `fuel` is the steps that were allowed at the last head, and is kept so.
    pub fn run(&mut self, stores: &mut [Store], console: &mut dyn Console, start: Label, fuel: &mut u64) -> Stop {
        assert!(stores.iter_mut().map(Store::extent).eq(self.extents.iter().copied()), "the stores have not moved");
        self.registers.as_mut_ptr().expose_provenance();
        let (op, frame) = (self.pointer(start), self.host_address(self.registers[0]));
        let mut pause = Pause { op, frame, fuel: 0, console, spellings: &self.spellings };
        loop {
            let reserve = fuel.saturating_sub(SLICE);
            pause.fuel = (*fuel - reserve) as i64;
            #[expect(unsafe_code, reason = "the one way into the handlers")]
            // SAFETY: `assemble` has checked the guarantees that the handlers rely on, against the very stores that are
            // borrowed here, and the traces live as long as `self`.
            let op = unsafe {
                while !{
                    #[cfg(feature = "coverage")]
                    crate::coverage::record((*pause.op).forms);
                    ((*pause.op).handler)(pause.op, pause.frame, pause.fuel, &mut pause)
                } {}
                &*pause.op
            };
            *fuel = reserve + pause.fuel as u64;
            let label = self.labels[op.exit_number as usize];
            // Only a head both comes first in its trace and counts steps without being the last.
            let is_head = label.index == 0 && self.traces[label.trace as usize].len() > 1;
            match is_head && pause.fuel < op.steps.into() {
                true if reserve > 0 => {}
                true => return Stop::Starved(label),
                false => return Stop::Exit(label),
            }
        }
    }
}
