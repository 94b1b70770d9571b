//! Keeping the cells that the context tracks apart from each other, and from accesses at computed addresses.
//!
//! A tracked cell is either checked not to be the one that is accessed, or given up first.

use std::mem::discriminant;

use super::profile::STRAY;
use super::{Attempt, Checked, Checker, Declined, Trace};
use crate::operation::{Blame, Guess, Kind, Operation, Test};
use crate::range::Range;
use crate::value::{Place, Slot, Value};

#[derive(Clone, Copy)]
enum Access {
    Load,
    Store,
}

/// What an access at a computed address has to check.
#[derive(Clone, Copy)]
struct Reach {
    /// Where the address's source must lie.
    domain: Range,
    /// Set if the domain leaves out cells only because they are tracked.
    blame: Option<Blame>,
}

impl Trace<'_> {
    /// Requires that `slot`, which is about to be tracked, be none of the others. A cell of the main store has two
    /// names, its address and its distance from the anchor, so only slots of the other kind can be the same.
    pub(super) fn separate(&mut self, slot: Slot) -> Attempt {
        let others: Vec<_> = self.context.tracked().chain(self.held.iter().copied()).collect();
        // A cell that is no longer tracked may now change under its other name, which its old check would not see.
        let is_other_kind = |other: Slot| other.is_in_main_store() && discriminant(&other) != discriminant(&slot);
        self.checkers.retain(|checker| !is_other_kind(checker.slot) || others.contains(&checker.slot));
        for other in others {
            let ((Slot::Cell(fixed), Slot::Stack(0, distance)) | (Slot::Stack(0, distance), Slot::Cell(fixed))) =
                (slot, other)
            else {
                continue;
            };
            match self.require(self.anchor().plus(distance.into()), Range::only(fixed.into()).complement()) {
                Err(Declined) if !self.held.contains(&other) => self.release(other),
                is_apart => is_apart?,
            }
        }
        Ok(())
    }

    pub(super) fn load_computed(&mut self, address: Value) -> Attempt<Value> {
        let reach = self.reach(address, Access::Load)?;
        let load = Operation::new(Kind::Load { stack: 0, domain: reach.domain }, address, Value::constant(0));
        let value = self.produce(load, self.seen_at(Place::Cell(0, self.seen(address))), Range::ALL);
        self.note_access(address.source, reach);
        Ok(value)
    }

    pub(super) fn store_computed(&mut self, address: Value, value: Value) -> Attempt {
        let value = self.unscaled(value);
        let reach = self.reach(address, Access::Store)?;
        let (target, word) = (self.seen(address), self.seen(value));
        let store = Operation::new(Kind::Store { stack: 0, domain: reach.domain }, address, value);
        self.emit_checked(store).blame = reach.blame;
        // The store may have hit any cell that is not tracked, even the source of its own address.
        if self.is_unharmed(address.source) {
            self.note_access(address.source, reach);
        }
        self.overlay.push((Place::Cell(0, target), word));
        let mut checkers = std::mem::take(&mut self.checkers);
        checkers.retain(|checker| self.is_unharmed(checker.slot));
        self.checkers = checkers;
        Ok(())
    }

    /// Whether a store at a computed address is sure to have missed `slot`.
    fn is_unharmed(&self, slot: Slot) -> bool {
        !slot.is_in_main_store() || self.context.is_tracked(slot)
    }

    /// The cells to avoid: for a load those that are stale in memory, for a store all that are relied on.
    fn obstacles(&self, access: Access) -> Vec<Slot> {
        let writes = self.writes.iter();
        let mut slots: Vec<_> = match access {
            Access::Load => {
                self.context.pending().map(|known| known.slot).chain(writes.map(|write| write.slot)).collect()
            }
            Access::Store => self.context.tracked().chain(writes.map(|write| write.value.source)).collect(),
        };
        slots.retain(|slot| slot.is_in_main_store());
        slots
    }

    /// Prepares an access, which may then go anywhere between the nearest obstacles.
    fn reach(&mut self, address: Value, access: Access) -> Attempt<Reach> {
        let cells = match access {
            Access::Load => self.cells(0)?,
            Access::Store => self.writable()?,
        };
        let target = self.seen(address);
        // A write of this instruction cannot be flushed yet.
        let is_written = self.writes.iter().any(|write| write.slot.locate(&self.registers) == Place::Cell(0, target));
        if is_written || !cells.contains(target) {
            return Err(Declined);
        }
        self.clear_way(address, cells, access);

        let (mut gap, mut frame) = (cells, Vec::new());
        for slot in self.obstacles(access) {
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
        let is_guess = domain != self.narrowing(address, cells)?;
        Ok(Reach { domain, blame: self.blame(Guess::Apart).filter(|_| is_guess) })
    }

    /// Removes the obstacle that the access hits now, and those that it is likely to hit another time.
    fn clear_way(&mut self, address: Value, cells: Range, access: Access) {
        let (target, possible) = (self.seen(address), self.context.range(address));
        // Each trace that has failed at this instruction counts as several misses, so that their chain stays short.
        let misses = self.misses(Guess::Apart).max(self.alternatives * STRAY / 4);
        // An address that is confined to a small part of the store has had its subscript checked.
        let is_array = cells.covers(possible) && possible.span < cells.span / 4;
        for slot in self.obstacles(access) {
            let Place::Cell(_, at) = slot.locate(&self.registers) else { continue };
            let patience = if self.context.is_pending(slot) { 2 * STRAY } else { STRAY };
            let is_element = is_array && matches!(slot, Slot::Cell(_)) && possible.contains(at);
            if at == target || is_element || misses >= patience {
                match access {
                    Access::Load => self.flush(slot),
                    Access::Store => self.release(slot),
                }
            }
        }
    }

    /// Keeps `address`, which will lie in `possible`, away from the cells at these distances from the anchor.
    fn avoid_frame(&mut self, address: Value, possible: Range, distances: &[i64]) -> Attempt {
        let anchor = self.anchor();
        // A condition on the anchor alone costs no operation.
        if distances.iter().all(|&distance| !possible.contains(self.seen(anchor) + distance)) {
            return distances
                .iter()
                .try_for_each(|&distance| self.require(anchor.plus(distance), possible.complement()));
        }
        let here = self.seen(address) - self.seen(anchor);
        let gap = distances.iter().fold(Range::ALL, |gap, &other| gap.around(Range::only(other).complement(), here));
        self.emit_checked(Test::of_sum(address, anchor.times(-1), gap).into()).blame = self.blame(Guess::Apart);
        Ok(())
    }

    /// Notes what the access just emitted has checked, and lets it take the place of a check just before it.
    fn note_access(&mut self, source: Slot, Reach { domain, blame }: Reach) {
        let mut access = self.operations.len() - 1;
        let is_redundant = |checker: &Checker| {
            let check = &self.operations[checker.operation];
            (checker.slot, checker.operation + 1) == (source, access)
                && check.is_mere_check()
                && check.left.source == source
                && check.check.covers(domain)
        };
        if self.checkers.iter().any(is_redundant) {
            // The later context assumes what the check has shown, so the access has to fail by the check's exit.
            access -= 1;
            self.operations[access].exit = self.operations.remove(access).exit;
            self.checkers.retain(|checker| checker.operation != access);
            self.checkers.iter_mut().for_each(|checker| checker.operation = checker.operation.min(access));
        }
        self.operations[access].exit.as_mut().expect("an access can fail").blame = blame;
        if source.anchored().is_none() {
            self.narrow(source, domain);
            self.checkers.push(Checker { slot: source, operation: access, checked: Checked::Address });
        }
    }
}
