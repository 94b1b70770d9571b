//! Reading and writing registers and cells.

use super::{Attempt, Declined, Trace, Write};
use crate::operation::{Kind, Operation};
use crate::range::Range;
use crate::value::{Slot, Value};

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

    fn buffer(&mut self, write: Write) {
        self.writes.retain(|earlier| earlier.slot != write.slot);
        self.writes.push(write);
    }

    pub fn register(&mut self, number: u8) -> Value {
        self.content(Slot::machine(number))
    }

    pub fn set_register(&mut self, number: u8, value: impl Into<Value>) {
        self.buffer(Write { slot: Slot::machine(number), value: value.into(), eager: false });
    }

    /// The word at an address of the main store.
    pub fn read(&mut self, address: impl Into<Value>) -> Attempt<Value> {
        let (address, cells) = (self.resolve(address), self.cells(0)?);
        if let Some(slot) = self.place(address, cells)? {
            return Ok(self.content(slot));
        }
        self.load_computed(address)
    }

    /// Writes a cell at the top of the main stack. Memory is told only if that cannot be avoided.
    pub fn write(&mut self, address: Value, value: impl Into<Value>) -> Attempt {
        let slot = self.place(self.resolve(address), self.writable()?)?.ok_or(Declined)?;
        self.buffer(Write { slot, value: value.into(), eager: false });
        Ok(())
    }

    /// Writes a variable, wherever it is. This must be the last thing that an instruction does.
    pub fn assign(&mut self, address: impl Into<Value>, value: Value) -> Attempt {
        let address = self.resolve(address);
        if let Some(slot) = self.place(address, self.writable()?)? {
            self.buffer(Write { slot, value, eager: true });
            return Ok(());
        }
        self.store_computed(address, value)
    }

    /// The words from `source` on, which must not overlap as many from `target` on.
    pub fn read_apart(&mut self, source: Value, target: Value, count: i64) -> Attempt<Vec<Value>> {
        let (lower, upper) = if self.seen(source) < self.seen(target) { (source, target) } else { (target, source) };
        self.require_less(lower.plus(count - 1), upper)?;
        (0..count).map(|index| self.read(source.plus(index))).collect()
    }

    /// As [`Trace::assign`], for the result of [`Trace::read_apart`].
    ///
    /// An exit may be taken between two stores. The instruction then runs again, cannot trap, and writes the same.
    pub fn assign_all(&mut self, target: Value, words: &[Value]) -> Attempt {
        self.require(target, self.writable()?)?;
        self.require(target.plus(words.len() as i64 - 1), self.writable()?)?;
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

    /// The word at a static address of one of the other stacks. No operand can lie there, so it is loaded.
    pub fn read_on(&mut self, stack: u8, address: Value) -> Attempt<Value> {
        let slot = self.place_on(stack, address)?;
        if self.content(slot) == Value::of(slot) {
            let kind = Kind::Load { stack, domain: self.context.anchors[usize::from(stack)] };
            let value = self.produce(Operation::new(kind, address, Value::constant(0)), self.seen_in(slot), Range::ALL);
            self.context.learn(slot, value);
        }
        Ok(self.content(slot))
    }

    /// As [`Trace::write`], on one of the other stacks.
    pub fn write_on(&mut self, stack: u8, address: Value, value: Value) -> Attempt {
        self.place_on(stack, address).map(|slot| self.buffer(Write { slot, value, eager: false }))
    }

    fn place_on(&mut self, stack: u8, address: Value) -> Attempt<Slot> {
        assert_eq!(address, Value::of(Slot::anchor(stack)).plus(address.offset), "a stack's pointer is static");
        self.require_ample_room(address, self.cells(stack)?)?;
        Ok(Slot::Stack(stack, i32::try_from(address.offset).map_err(|_| Declined)?))
    }

    /// The rest of the trace may assume that `address` names a cell of a stack's store.
    pub fn require_cell(&mut self, stack: u8, address: Value) -> Attempt {
        self.require(address, self.cells(stack)?)
    }

    pub(super) fn cells(&self, stack: u8) -> Attempt<Range> {
        self.stores[usize::from(stack)].range().ok_or(Declined)
    }

    pub(super) fn writable(&self) -> Attempt<Range> {
        self.shape.writable.ok_or(Declined)
    }

    /// The slot of an address in the main store, which must be one of `cells`, unless the address is computed.
    fn place(&mut self, address: Value, cells: Range) -> Attempt<Option<Slot>> {
        if !has_slot(address) {
            return Ok(None);
        }
        self.require(address, cells)?;
        let offset = i32::try_from(address.offset).map_err(|_| Declined)?;
        let slot = if address.source == Slot::ZERO { Slot::Cell(offset) } else { Slot::Stack(0, offset) };
        if self.context.relative && !self.context.is_tracked(slot) {
            self.separate(slot)?;
        }
        self.held.push(slot);
        Ok(Some(slot))
    }
}
