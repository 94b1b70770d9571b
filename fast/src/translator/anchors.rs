//! The anchors of the stacks. What a trace needs of them is checked once, at its start, and settles room for all its
//! pushes.

use super::{Attempt, Role, Trace};
use crate::context::{Context, Known};
use crate::operation::{Exit, Guess, Kind, Operation, Test};
use crate::range::Range;
use crate::value::{STACKS, Slot, Value};

/// How far beyond a cell the room on a stack is checked, so that the traces that branch off need not check.
const MARGIN: i64 = 24;

/// The least distance from a cell to the ends of the window that is opened round it.
const WINDOW: i64 = 128;

impl Trace<'_> {
    /// What addresses in the main stack are counted from.
    pub(super) fn anchor(&self) -> Value {
        if self.context.relative { Value::of(Slot::anchor(0)) } else { Value::constant(0) }
    }

    /// Guesses that the recursion is over, and goes back to fixed addresses.
    pub(super) fn fix_position(&mut self) {
        let anchor = self.seen(self.anchor());
        self.emit_checked(Test::of_slot(Slot::anchor(0), Range::only(anchor)).into()).blame =
            self.blame(Guess::Position);
        self.checkers.clear();
        self.context.substitute(Slot::anchor(0), Value::constant(anchor));
        self.context.rename(0, |distance| Slot::Cell(anchor as i32 + distance));
        self.context.relative = false;
    }

    /// Goes over to addressing the main stack from its anchor.
    pub(super) fn free_position(&mut self, position: i64) {
        let pointers = self.shape.pointers;
        let plain = Context::plain(pointers, Some(position));
        let is_kept = |known: &Known| plain.entry(known.slot).is_some();
        let owed: Vec<_> = self.context.pending().filter(|known| !is_kept(known)).map(|known| known.slot).collect();
        owed.into_iter().for_each(|slot| self.flush(slot));
        self.context.known.retain(is_kept);
        self.context.ranges.clear();
        self.context.defer(Slot::machine(pointers[0]), Value::of(Slot::anchor(0)));
        self.context.relative = true;
        self.operations.push(Operation::bare(Kind::Anchor(position)));
    }

    /// Puts the checks of the anchors before the finished trace, which began at `start`.
    pub(super) fn guard_anchors(&mut self, start: &Exit) {
        for index in 0..self.operations.len() {
            let Operation { left, right, result, .. } = self.operations[index];
            let slots = [left.source, right.source].into_iter().chain(result.map(|(slot, _)| slot));
            slots.for_each(|slot| self.admit(slot));
        }
        // Every exit comes after these checks, so the traces that branch off need not repeat them.
        let anchors = self.context.anchors;
        for exit in self.operations.iter_mut().filter_map(|operation| operation.exit.as_mut()) {
            exit.context.anchors = anchors;
        }
        let checks = (0..STACKS).filter_map(|stack| {
            let operation = match stack {
                0 if self.role == Role::Head => Operation::bare(Kind::Head { steps: self.steps }),
                _ if anchors[stack].covers(start.context.anchors[stack]) => return None,
                _ => Test::of_slot(Slot::anchor(stack as u8), anchors[stack]).into(),
            };
            Some(Operation { check: anchors[stack], exit: Some(start.clone()), ..operation })
        });
        self.operations.splice(0..0, checks);
    }

    /// Requires that `address` be one of `cells`, with a margin above it if there is that much room now.
    pub(super) fn require_ample_room(&mut self, address: Value, cells: Range) -> Attempt {
        if !cells.covers(self.range(address)) {
            _ = self.require(address.plus(MARGIN), cells);
        }
        self.require(address, cells)
    }

    /// Makes sure that an operation may use `slot` without a check of its own.
    pub(super) fn admit(&mut self, slot: Slot) {
        let Slot::Stack(stack, distance) = slot else { return };
        let address = Value::of(Slot::anchor(stack)).plus(distance.into());
        let admitted = self.cells(stack).and_then(|cells| {
            let room = if stack == 0 { self.window_at(self.seen(address), cells) } else { cells };
            if stack == 0 && !room.covers(self.context.range(address)) {
                _ = self.require(address.plus(MARGIN), room);
                _ = self.require(address.minus(MARGIN), room);
            }
            self.require(address, room)
        });
        assert!(admitted.is_ok(), "a tracked cell lies in its store");
    }

    /// The part of the main store that code may reach from the anchor, without marking the pages that it writes.
    ///
    /// The store counts the whole window as touched, so it starts small, and is multiplied when the stack outgrows it.
    fn window_at(&mut self, address: i64, cells: Range) -> Range {
        let (mut low, mut high) = (address - WINDOW, address + WINDOW);
        if let Some(window) = self.profile.window {
            let ((start, end), size) = (window.bounds(), window.span as i64);
            if window.contains(address) {
                return window;
            }
            if (start - size..=end + size).contains(&address) {
                (low, high) = (start.min(address - 4 * size), end.max(address + 4 * size));
                self.profile.has_learned = true;
            }
        }
        let window = Range::between(low, high).around(cells, address);
        self.profile.opened.push(window);
        *self.profile.window.insert(window)
    }
}
