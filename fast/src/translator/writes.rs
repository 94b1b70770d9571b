//! Making an instruction's writes, and telling memory of pending values when that can wait no longer.

use super::{Checked, Checker, Trace, Write};
use crate::context::Known;
use crate::operation::{Kind, Operation, Spelling};
use crate::range::Range;
use crate::value::{Slot, Value};

/// The most slots that a context knows, and the most that it has ranges for.
const CAPACITY: usize = 40;

impl Trace<'_> {
    /// Makes the writes of the instruction that has just been described.
    pub(super) fn commit(&mut self) {
        // A write that changes nothing is dropped. The rest are reversed, to be popped in their order.
        for Write { slot, value, eager } in std::mem::take(&mut self.writes).into_iter().rev() {
            let value = self.resolve(value);
            if self.context.value(slot) != value || (eager && self.context.is_pending(slot)) {
                self.writes.push(Write { slot, value, eager });
            } else if let Some(known) = self.context.known.iter_mut().find(|known| known.slot == slot) {
                known.inherited = false;
            }
        }
        // A pending value that is overwritten never reaches memory.
        let is_overwritten = |slot: Slot| self.writes.iter().any(|write| write.slot == slot);
        self.context.known.retain(|known| !known.slot.is_temporary() && !is_overwritten(known.slot));
        while let Some(Write { slot, value, eager }) = self.writes.pop() {
            // A pending slot cannot be its own source.
            if eager || value.source == slot {
                self.overwrite(slot, value);
            } else {
                self.vacate(slot, |_| false);
                self.checkers.retain(|checker| checker.slot != slot);
                self.context.defer(slot, value);
            }
        }
        self.held.clear();
        self.trim();
    }

    /// Prints a word. Nothing that can fail may follow in this instruction.
    pub fn print(&mut self, spelling: Spelling, word: Value) {
        let word = self.unscaled(word);
        let byte = match (spelling, word.as_constant()) {
            (Spelling::Bytes(1), Some(byte)) => byte & 0xff,
            (Spelling::Letter(alphabet), Some(index)) => alphabet[index as usize].into(),
            _ => return self.operations.push(Operation::new(Kind::Print(spelling), word, Value::constant(0))),
        };
        // Constant bytes that follow each other are printed by one operation.
        match self.operations.last_mut() {
            Some(Operation { kind: Kind::Print(Spelling::Bytes(count @ ..8)), left, .. })
                if left.source == Slot::ZERO =>
            {
                left.offset |= byte << (8 * *count);
                *count += 1;
            }
            _ => self.operations.push(Operation::new(Kind::Print(Spelling::Bytes(1)), byte.into(), Value::constant(0))),
        }
    }

    /// Keeps the context within its capacity, since every exit has a copy of it.
    fn trim(&mut self) {
        while self.context.known.len() > CAPACITY {
            let mut slots = self.context.known.iter().map(|known| known.slot);
            let oldest = slots.find(|slot| !matches!(slot, Slot::Register(_)));
            self.release(oldest.expect("there are fewer registers than a context holds"));
        }
        let mut ranges = std::mem::take(&mut self.context.ranges);
        ranges.retain(|&(slot, _)| !slot.is_temporary() || self.context.is_source(slot));
        ranges.drain(..ranges.len().saturating_sub(CAPACITY));
        self.context.ranges = ranges;
    }

    /// Tells memory what `slot` holds, if it has not been told.
    pub(super) fn flush(&mut self, slot: Slot) {
        let Some(&Known { value, pending: true, inherited, .. }) = self.context.entry(slot) else { return };
        match slot {
            Slot::Stack(stack @ 1.., distance) => {
                self.admit(slot);
                let word = if value.scale == 1 { value } else { self.saved(value) };
                let kind = Kind::Store { stack, domain: self.context.anchors[usize::from(stack)] };
                self.operations.push(Operation::new(kind, Value::of(Slot::anchor(stack)).plus(distance.into()), word));
                self.wrote(slot, self.seen(value), Range::ALL);
            }
            _ => self.copy(slot, value),
        }
        // Any other value is better read from the slot itself, which frees its source.
        if value.is_static() || matches!(slot, Slot::Stack(1.., _)) {
            self.context.note(Known { slot, value, pending: false, inherited });
        }
    }

    /// Stops tracking `slot`.
    pub(super) fn release(&mut self, slot: Slot) {
        self.flush(slot);
        self.vacate(slot, |_| false);
        self.context.forget(slot);
        self.checkers.retain(|checker| checker.slot != slot);
    }

    /// Emits `slot := value`, for a slot that nothing needs. A check of the source just before can do it in passing.
    fn copy(&mut self, slot: Slot, value: Value) {
        let (word, range) = (self.seen(value), self.context.range(value));
        let plain = Operation::sum(value, Value::constant(0));
        let form = |operation: &Operation| (operation.kind, operation.left, operation.result);
        if self.operations.last().is_none_or(|last| form(last) != form(&plain)) {
            self.operations.push(plain);
        }
        let last = self.operations.len() - 1;
        self.operations[last].result = Some((slot, value.offset));
        let can_tighten = self.checkers.iter().any(|checker| checker.operation == last);
        self.wrote(slot, word, range);
        if can_tighten {
            self.checkers.push(Checker { slot, operation: last, checked: Checked::Answer(value.offset) });
        }
    }

    /// The value, copied to a temporary that nothing else will change.
    pub(super) fn saved(&mut self, value: Value) -> Value {
        let temporary = self.temporary();
        self.copy(temporary, value);
        Value::of(temporary)
    }

    /// Restates the values that are computed from `source`, also in the writes that are still to be made.
    fn substitute(&mut self, source: Slot, equal: Value) {
        self.context.substitute(source, equal);
        for write in self.writes.iter_mut().filter(|write| write.value.source == source) {
            write.value = write.value.given(equal);
        }
    }

    /// Whether a value that memory has not been told of is computed from `slot`.
    fn is_needed(&self, slot: Slot) -> bool {
        self.context.pending().any(|known| known.value.source == slot)
            || self.writes.iter().any(|write| write.value.source == slot)
    }

    /// Rescues the values that are computed from `slot`, which is about to change, unless they all `survive` that.
    fn vacate(&mut self, slot: Slot, survives: impl Fn(Value) -> bool) {
        let is_lost = |value: Value| value.source == slot && !survives(value);
        let lost: Vec<_> =
            self.context.pending().filter(|known| is_lost(known.value)).map(|known| known.slot).collect();
        match (&lost[..], self.writes.iter().any(|write| is_lost(write.value))) {
            ([], false) => {}
            // For one value, writing it costs no more than saving its source.
            (&[only], false) => self.flush(only),
            _ => {
                let saved = self.saved(Value::of(slot));
                self.substitute(slot, saved);
            }
        }
        self.context.known.retain(|known| !is_lost(known.value));
    }

    /// Emits `slot := value`.
    fn overwrite(&mut self, slot: Slot, value: Value) {
        let made_last = |last: &Operation| last.result.is_some_and(|(result, _)| result == value.source);
        if value.source.is_temporary() && value.scale == 1 && self.operations.last().is_some_and(made_last) {
            return self.redirect(slot, value);
        }
        // After `x := x + 1`, a copy of the old x is the new x less 1.
        let survives = |old: Value| value.source == slot && old.scale.checked_rem(value.scale) == Some(0);
        self.vacate(slot, survives);
        self.copy(slot, value);
        let old_values = self.context.known.iter_mut().map(|known| &mut known.value);
        for old in old_values.chain(self.writes.iter_mut().map(|write| &mut write.value)) {
            if old.source == slot {
                *old = Value::of(slot).minus(value.offset).times(old.scale / value.scale).plus(old.offset);
            }
        }
        if value.source.anchored().is_some() {
            self.context.learn(slot, value);
        }
    }

    /// Lets the last operation put its answer in `slot` instead of the temporary that is the source of `value`.
    fn redirect(&mut self, slot: Slot, value: Value) {
        let mut last = self.operations.pop().expect("an operation has made the value");
        let index = self.operations.len();
        let (ours, others) = self.checkers.iter().partition::<Vec<Checker>, _>(|checker| checker.operation == index);
        self.checkers = others;
        if self.is_needed(slot) {
            // The old word is saved before the operation, so not in a temporary that it or its exit still reads.
            self.held.extend([last.left.source, last.right.source]);
            self.held.extend(last.exit.iter().flat_map(|exit| exit.context.tracked()));
            let saved = self.saved(Value::of(slot));
            self.substitute(slot, saved);
        }
        self.vacate(slot, |_| false);
        last.result = last.result.map(|(_, addend)| (slot, addend.wrapping_add(value.offset)));
        self.operations.push(last);
        self.wrote(slot, self.seen(value), self.context.range(value));
        self.substitute(value.source, Value::of(slot).minus(value.offset));
        // What could be checked of the temporary can now be checked of the slot.
        let operation = self.operations.len() - 1;
        for checker in ours.into_iter().filter(|checker| checker.slot != slot) {
            self.checkers.push(match checker.checked {
                Checked::Answer(distance) if checker.slot == value.source => {
                    Checker { slot, operation, checked: Checked::Answer(distance.wrapping_add(value.offset)) }
                }
                Checked::Answer(_) | Checked::Address => Checker { operation, ..checker },
            });
        }
    }
}
