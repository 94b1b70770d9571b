//! What translated code knows at one point, and what it has left undone.

use crate::range::Range;
use crate::value::{STACKS, Slot, Value};

/// A slot whose content is known.
#[derive(Clone, Copy, Debug)]
pub struct Known {
    pub slot: Slot,
    pub value: Value,
    /// Whether memory has yet to be told. A pending slot is the source of no value.
    pub pending: bool,
    /// Whether nothing has written the slot since the last join.
    pub inherited: bool,
}

/// The machine's exact state is memory with the pending values written into it.
///
/// The slots that are tracked here, as keys or as sources, are distinct words.
#[derive(Clone, Debug)]
pub struct Context {
    /// Whether the main stack is addressed from its anchor, as recursion needs, or at fixed addresses.
    pub relative: bool,
    /// Where each anchor has been checked to lie.
    pub anchors: [Range; STACKS],
    /// Oldest first.
    pub known: Vec<Known>,
    /// What other slots have been checked for, oldest first.
    pub ranges: Vec<(Slot, Range)>,
}

impl Context {
    /// Knows only the registers that point into the stacks. Without a `position`, the main one is at its anchor.
    pub fn plain(pointers: &[u8], position: Option<i64>) -> Context {
        let known = (0..).zip(pointers).map(|(stack, &pointer)| {
            let value = position.filter(|_| stack == 0).map_or(Value::of(Slot::anchor(stack)), Value::constant);
            Known { slot: Slot::machine(pointer), value, pending: true, inherited: true }
        });
        Context { relative: position.is_none(), anchors: [Range::ALL; STACKS], known: known.collect(), ranges: vec![] }
    }

    /// Where the main stack ends, unless it is addressed from its anchor.
    pub fn position(&self, pointers: &[u8]) -> Option<i64> {
        self.value(Slot::machine(pointers[0])).as_constant()
    }

    pub fn entry(&self, slot: Slot) -> Option<&Known> {
        self.known.iter().rfind(|known| known.slot == slot)
    }

    pub fn is_pending(&self, slot: Slot) -> bool {
        self.entry(slot).is_some_and(|known| known.pending)
    }

    pub fn is_source(&self, slot: Slot) -> bool {
        self.known.iter().any(|known| known.value.source == slot)
    }

    /// The slot's content, in the simplest terms known.
    pub fn value(&self, slot: Slot) -> Value {
        if Value::of(slot).is_static() {
            return Value::of(slot);
        }
        self.entry(slot).map(|known| known.value).unwrap_or_else(|| match self.slot_range(slot) {
            Range { low, span: 0 } => Value::constant(low),
            _ => Value::of(slot),
        })
    }

    /// What is certain about the word that memory holds in `slot`.
    pub fn slot_range(&self, slot: Slot) -> Range {
        match slot.anchored() {
            Some(stack) => self.anchors[stack],
            None if slot == Slot::ZERO => Range::only(0),
            None => self.ranges.iter().rfind(|(checked, _)| *checked == slot).map_or(Range::ALL, |&(_, range)| range),
        }
    }

    pub fn range(&self, value: Value) -> Range {
        self.slot_range(value.source).scale(value.scale).shift(value.offset)
    }

    pub fn set_range(&mut self, slot: Slot, range: Range) {
        self.ranges.retain(|&(checked, _)| checked != slot);
        if !range.is_all() {
            self.ranges.push((slot, range));
        }
    }

    /// Notes what memory holds in `slot`.
    pub fn learn(&mut self, slot: Slot, value: Value) {
        self.note(Known { slot, value, pending: false, inherited: false });
    }

    /// Notes what `slot` holds, of which memory has not been told.
    pub fn defer(&mut self, slot: Slot, value: Value) {
        self.note(Known { slot, value, pending: true, inherited: false });
    }

    /// Replaces all that is known of a slot.
    pub fn note(&mut self, known: Known) {
        self.forget(known.slot);
        self.known.push(known);
    }

    pub fn forget(&mut self, slot: Slot) {
        self.known.retain(|known| known.slot != slot);
        self.ranges.retain(|&(checked, _)| checked != slot);
    }

    /// Restates the values that are computed from `source`.
    pub fn substitute(&mut self, source: Slot, equal: Value) {
        for known in self.known.iter_mut().filter(|known| known.value.source == source) {
            known.value = known.value.given(equal);
        }
    }

    /// Gives the cells of one stack other names.
    pub fn rename(&mut self, stack: u8, name: impl Fn(i32) -> Slot) {
        let known = self.known.iter_mut().flat_map(|known| [&mut known.slot, &mut known.value.source]);
        for slot in known.chain(self.ranges.iter_mut().map(|(slot, _)| slot)) {
            if let Slot::Stack(owner, distance) = *slot
                && owner == stack
            {
                *slot = name(distance);
            }
        }
    }

    /// Every slot that is a key or a source, some of them more than once.
    pub fn tracked(&self) -> impl Iterator<Item = Slot> + '_ {
        let known = self.known.iter().flat_map(|known| [known.slot, known.value.source]);
        known.chain(self.ranges.iter().map(|&(slot, _)| slot))
    }

    pub fn is_tracked(&self, slot: Slot) -> bool {
        self.tracked().any(|tracked| tracked == slot)
    }

    pub fn pending(&self) -> impl Iterator<Item = &Known> {
        self.known.iter().filter(|known| known.pending)
    }

    /// The slots to write before code that assumes `other` can take over, if it can.
    pub fn owed_to(&self, other: &Context) -> Option<Vec<Slot>> {
        let fits = self.relative == other.relative
            && other.known.iter().all(|known| self.value(known.slot) == known.value)
            && other.ranges.iter().all(|&(slot, range)| range.covers(self.range(self.value(slot))))
            && other.anchors.iter().zip(self.anchors).all(|(range, ours)| range.covers(ours));
        fits.then(|| self.pending().map(|known| known.slot).filter(|&slot| !other.is_pending(slot)).collect())
    }
}
