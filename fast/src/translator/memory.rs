//! Reading and addressing. Every cell that the context tracks must be kept apart from every other access.

use std::mem::discriminant;

use super::profile::STRAY;
use super::{Checker, Declined, Fused, Trace, Write};
use crate::action::{Action, Guess, Kind, Operation, Test};
use crate::range::Range;
use crate::value::{Place, Slot, Value};

/// How far beyond a cell the room on a stack is checked, so that the traces that branch off need not check.
const MARGIN: i64 = 24;

/// The least distance from a cell to the ends of the window that is opened round it.
const WINDOW: i64 = 128;

/// Whether an address names the same [`Slot`] all through a trace. Any other is *computed*.
fn has_slot(address: Value) -> bool {
    address.is_static() && address.scale == 1
}

impl Trace<'_> {
    /// The content of a slot, with this instruction's own writes.
    fn content(&mut self, slot: Slot) -> Value {
        let written = self.writes.iter().rfind(|write| write.slot == slot);
        let value = written.map_or_else(|| self.context.value(slot), |write| write.value);
        self.held.push(value.source);
        value
    }

    fn buffer(&mut self, slot: Slot, value: Value, eager: bool) {
        self.writes.retain(|write| write.slot != slot);
        self.writes.push(Write { slot, value, eager });
    }

    pub fn register(&mut self, number: u8) -> Value {
        self.content(Slot::machine(number))
    }

    pub fn set_register(&mut self, number: u8, value: impl Into<Value>) {
        self.buffer(Slot::machine(number), value.into(), false);
    }

    /// The word at an address of the main store.
    pub fn read(&mut self, address: impl Into<Value>) -> Fused<Value> {
        let (address, cells) = (self.resolve(address), self.cells(0)?);
        if let Some(slot) = self.place(address, cells)? {
            return Ok(self.content(slot));
        }
        let (domain, blame) = self.reach(address, cells, false)?;
        let load = Operation::new(Kind::Load { stack: 0, domain }, address, Value::constant(0));
        let value = self.produce(load, self.seen_at(Place::Cell(0, self.seen(address))), Range::ALL);
        self.settle_access(address.source, domain, blame);
        Ok(value)
    }

    /// Writes a cell at the top of the main stack. Memory is told only if that cannot be avoided.
    pub fn write(&mut self, address: Value, value: impl Into<Value>) -> Fused {
        let slot = self.place(self.resolve(address), self.shape.writable)?.ok_or(Declined)?;
        self.buffer(slot, value.into(), false);
        Ok(())
    }

    /// Writes a variable, wherever it is. This must be the last thing that an instruction does.
    pub fn assign(&mut self, address: impl Into<Value>, value: Value) -> Fused {
        let address = self.resolve(address);
        if let Some(slot) = self.place(address, self.shape.writable)? {
            self.buffer(slot, value, true);
            return Ok(());
        }
        self.store_computed(address, value)
    }

    fn store_computed(&mut self, address: Value, value: Value) -> Fused {
        let value = self.unscaled(value);
        let (domain, blame) = self.reach(address, self.shape.writable, true)?;
        let (target, word) = (self.seen(address), self.seen(value));
        self.emit_checked(Operation::new(Kind::Store { stack: 0, domain }, address, value));
        // The store may have hit the source of its own address, unless that is still tracked.
        if self.context.tracked().any(|slot| slot == address.source) || !address.source.is_in_main_store() {
            self.settle_access(address.source, domain, blame);
        } else {
            self.blame_access(blame);
        }
        self.overlay.push((Place::Cell(0, target), word));
        self.checkers.retain(|checker| {
            !checker.slot.is_in_main_store() || self.context.tracked().any(|slot| slot == checker.slot)
        });
        Ok(())
    }

    /// The words from `source` on, which must not overlap as many from `target` on.
    pub fn read_apart(&mut self, source: Value, target: Value, count: i64) -> Fused<Vec<Value>> {
        let (lower, upper) = if self.seen(source) < self.seen(target) { (source, target) } else { (target, source) };
        self.require_less(lower.plus(count - 1), upper)?;
        (0..count).map(|index| self.read(source.plus(index))).collect()
    }

    /// As [`Trace::assign`], for the result of [`Trace::read_apart`].
    ///
    /// An exit may be taken between two stores. The instruction then runs again, cannot trap, and writes the same.
    pub fn assign_all(&mut self, target: Value, words: &[Value]) -> Fused {
        self.require(target, self.shape.writable)?;
        self.require(target.plus(words.len() as i64 - 1), self.shape.writable)?;
        let target = self.resolve(target);
        if has_slot(target) {
            return (0..).zip(words).try_for_each(|(index, &word)| self.assign(target.plus(index), word));
        }
        // A store may change a cell that the address is computed from, or one that a later word is a pending copy of.
        let mut detach = |value: Value| if value.source.is_in_main_store() { self.saved(value) } else { value };
        let target = detach(target);
        let words: Vec<_> = words.iter().copied().map(detach).collect();
        (0..).zip(words).try_for_each(|(index, word)| self.store_computed(target.plus(index), word))
    }

    /// The word at an address of another stack, which is static.
    pub fn read_on(&mut self, stack: u8, address: Value) -> Fused<Value> {
        let slot = self.place_on(stack, address)?;
        if self.content(slot) == Value::of(slot) {
            let kind = Kind::Load { stack, domain: self.context.anchors[usize::from(stack)] };
            let value = self.produce(Operation::new(kind, address, Value::constant(0)), self.seen_in(slot), Range::ALL);
            self.context.learn(slot, value, false);
        }
        Ok(self.content(slot))
    }

    pub fn write_on(&mut self, stack: u8, address: Value, value: Value) -> Fused {
        self.place_on(stack, address).map(|slot| self.buffer(slot, value, false))
    }

    fn place_on(&mut self, stack: u8, address: Value) -> Fused<Slot> {
        assert_eq!(address, Value::of(Slot::anchor(stack)).plus(address.offset), "a stack's pointer is static");
        let cells = self.cells(stack)?;
        if !cells.covers(self.range(address)) {
            _ = self.require(address.plus(MARGIN), cells);
        }
        self.require(address, cells)?;
        Ok(Slot::Stack(stack, i32::try_from(address.offset).map_err(|_| Declined)?))
    }

    fn cells(&self, stack: u8) -> Fused<Range> {
        self.stores[usize::from(stack)].range().ok_or(Declined)
    }

    /// The slot of a static address, which must be one of `cells`.
    fn place(&mut self, address: Value, cells: Range) -> Fused<Option<Slot>> {
        if !has_slot(address) {
            return Ok(None);
        }
        self.require(address, cells)?;
        let offset = i32::try_from(address.offset).map_err(|_| Declined)?;
        let slot = if address.source == Slot::ZERO { Slot::Cell(offset) } else { Slot::Stack(0, offset) };
        if self.context.relative && !self.context.tracked().any(|tracked| tracked == slot) {
            let others: Vec<_> = self.context.tracked().chain(self.held.iter().copied()).collect();
            let is_other_kind = |other: Slot| other.is_in_main_store() && discriminant(&other) != discriminant(&slot);
            self.checkers.retain(|checker| !is_other_kind(checker.slot) || others.contains(&checker.slot));
            for other in others {
                if let (Slot::Cell(fixed), Slot::Stack(0, distance)) | (Slot::Stack(0, distance), Slot::Cell(fixed)) =
                    (slot, other)
                {
                    let is_apart =
                        self.require(self.anchor().plus(distance.into()), Range::only(fixed.into()).complement());
                    match is_apart {
                        Err(Declined) if !self.held.contains(&other) => self.release(other),
                        _ => is_apart?,
                    }
                }
            }
        }
        self.held.push(slot);
        Ok(Some(slot))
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

    /// The cells that a computed address must avoid.
    fn obstacles(&self, writes: bool) -> Vec<Slot> {
        let mut slots: Vec<_> = match writes {
            true => self.context.tracked().chain(self.writes.iter().map(|write| write.value.source)).collect(),
            false => self
                .context
                .pending()
                .map(|known| known.slot)
                .chain(self.writes.iter().map(|write| write.slot))
                .collect(),
        };
        slots.retain(|slot| slot.is_in_main_store());
        slots
    }

    /// Prepares an access at a computed address. Gives the range that the address's source must be checked for, and
    /// whether that is a guess.
    fn reach(&mut self, address: Value, cells: Range, writes: bool) -> Fused<(Range, bool)> {
        let (target, possible) = (self.seen(address), self.context.range(address));
        self.narrowing(address, cells)?;
        // A write of this instruction cannot be flushed yet.
        if self.writes.iter().any(|write| write.slot.locate(&self.registers) == Place::Cell(0, target)) {
            return Err(Declined);
        }
        let misses = self.misses(Guess::Apart).max(self.alternatives * STRAY / 4);
        let is_array = cells.covers(possible) && possible.span < cells.span / 4;
        for slot in self.obstacles(writes) {
            let Place::Cell(_, at) = slot.locate(&self.registers) else { continue };
            let patience = if self.context.is_pending(slot) { 2 * STRAY } else { STRAY };
            let is_element = is_array && matches!(slot, Slot::Cell(_)) && possible.contains(at);
            if at == target || is_element || misses >= patience {
                if writes { self.release(slot) } else { self.flush(slot) }
            }
        }

        let (mut gap, mut frame) = (cells, Vec::new());
        for slot in self.obstacles(writes) {
            match slot {
                Slot::Stack(_, distance) => frame.push(i64::from(distance)),
                Slot::Cell(at) => gap = gap.around(Range::only(at.into()).complement(), target),
                Slot::Register(_) => {}
            }
        }
        // An address far beyond the stack is on the heap, and one bound can keep it from the whole frame.
        let anchor = self.seen(self.anchor());
        if !frame.is_empty() && target - anchor > (cells.span / 2) as i64 {
            gap = gap.around(Range::between(anchor.midpoint(target), i64::MAX), target);
        }
        let domain = self.narrowing(address, gap)?;
        self.avoid_frame(address, domain.scale(address.scale).shift(address.offset), &frame)?;
        Ok((domain, domain != self.narrowing(address, cells)?))
    }

    /// Keeps `address`, which will lie in `possible`, away from the cells at these distances from the anchor.
    fn avoid_frame(&mut self, address: Value, possible: Range, distances: &[i64]) -> Fused {
        let anchor = self.anchor();
        if distances.iter().all(|&distance| !possible.contains(self.seen(anchor) + distance)) {
            return distances
                .iter()
                .try_for_each(|&distance| self.require(anchor.plus(distance), possible.complement()));
        }
        let here = self.seen(address) - self.seen(anchor);
        let gap = distances.iter().fold(Range::ALL, |gap, &other| gap.around(Range::only(other).complement(), here));
        self.emit_checked(Test::of_sum(address, anchor.times(-1), gap).into()).blame = Some((self.site, Guess::Apart));
        Ok(())
    }

    fn blame_access(&mut self, blame: bool) {
        if let Some(Operation { exit: Some(exit), .. }) = self.operations.last_mut() {
            exit.blame = blame.then_some((self.site, Guess::Apart));
        }
    }

    /// Notes what the access just emitted has checked, and lets it take the place of a check just before it.
    fn settle_access(&mut self, source: Slot, domain: Range, blame: bool) {
        let last = self.operations.len() - 1;
        let is_redundant = |checker: &Checker| {
            let check = &self.operations[checker.operation];
            (checker.slot, checker.operation + 1) == (source, last)
                && (check.kind, check.left.source, check.result) == (Kind::Compute(Action::Copy), source, None)
                && check.check.covers(domain)
        };
        if self.checkers.iter().any(is_redundant) {
            self.operations[last - 1].exit = self.operations.remove(last - 1).exit;
            self.checkers.retain(|checker| checker.operation != last - 1);
            self.checkers.iter_mut().for_each(|checker| checker.operation = checker.operation.min(last - 1));
        }
        self.blame_access(blame);
        if source.anchored().is_none() {
            self.narrow(source, domain);
            self.checkers.push(Checker { slot: source, operation: self.operations.len() - 1, distance: None });
        }
    }
}
