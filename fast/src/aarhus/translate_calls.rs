//! Calls and exits, described to the translator.
//!
//! While its links are constant or move with the stack, so does a whole mark, and its fields cost no operation.

use stackspec_spec::aarhus::{Parameter, Procedure};

use super::calls::{DYN, PDADDR, RETURN, STAT, field};
use super::translate::{DISP, MARK, RUSP, Translator, site};
use super::{ADST, RUST};
use crate::action::Action;
use crate::translator::{Attempt, Declined, Flow, UNROLLED};
use crate::value::Value;

/// The different marks that one exit is specialised on whole, before it takes them apart.
const MARKS: u32 = 16;

impl<'a> Translator<'a, '_> {
    /// The field of a word that starts at bit `shift`.
    fn field(&mut self, word: Value, shift: u32) -> Attempt<Value> {
        let moves_by_fields = word.scale & !(1 << DYN | 1 << STAT) == 0;
        if word.as_constant().is_some() || !word.is_static() || !moves_by_fields {
            let shifted =
                if shift == 0 { word } else { self.trace.compute(Action::ShiftRight, word, i64::from(shift))? };
            return self.trace.low_field(shifted);
        }
        // DYN and STAT each stand still or move with the anchor, as their bits in the scale say.
        let (anchor, seen) = (Value::of(word.source), self.trace.seen(word));
        let moved = anchor.minus(self.trace.seen(anchor));
        let part = |shift| moved.times(field(word.scale, shift)).plus(field(seen, shift));
        // No field may carry into the next.
        self.trace.require_between(0, part(DYN), 0xffff).and(self.trace.require_between(0, part(STAT), 0xffff))?;
        Ok(part(shift))
    }

    fn pinned_field(&mut self, word: Value, shift: u32) -> Attempt<i64> {
        self.field(word, shift).map(|field| self.trace.pin(field))
    }

    /// The descriptor in a procedure word.
    pub(super) fn descriptor(&mut self, word: Value) -> Attempt<i64> {
        self.pinned_field(word, DYN)
    }

    /// A procedure whose code has been fetched, and so stays present.
    fn callee(&self, descriptor: i64) -> Attempt<&'a Procedure> {
        self.machine
            .program
            .procedure(descriptor)
            .filter(|_| self.machine.present.get(descriptor) == Some(1))
            .ok_or(Declined)
    }

    fn active_mark(&mut self) -> Value {
        let mark = self.trace.register(MARK);
        self.trace.pin_near(mark)
    }

    pub(super) fn mark(&mut self) -> Attempt {
        let (rusp, mark) = (self.trace.register(RUSP), self.active_mark());
        let stale = self.trace.read(rusp)?;
        self.trace.require_between(0, mark, 0xffff)?;
        let word = if stale.is_static() {
            let others = self.field(stale, DYN).map(|dynamic| self.trace.difference(stale, dynamic))?;
            self.trace.sum(others, mark)
        } else {
            self.trace.compute(Action::ReplaceLow, stale, mark)?
        };
        self.push(ADST, rusp).and(self.push(RUST, word))
    }

    /// The frame that surrounds a procedure's own.
    fn surroundings(&mut self, procedure: &Procedure) -> Attempt<Value> {
        let frame = self.segment(procedure.level.get() - 1);
        self.trace.require_between(0, frame, 0xffff).map(|()| frame)
    }

    pub(super) fn procedure_word(&mut self, descriptor: i64) -> Attempt {
        let surroundings = self.surroundings(self.machine.program.procedure(descriptor).ok_or(Declined)?)?;
        self.push(RUST, surroundings.times(1 << STAT).plus(descriptor))
    }

    pub(super) fn pass_variable(&mut self, descriptor: i64) -> Attempt {
        let (number, address) = (self.pop(ADST)?, self.pop(ADST)?);
        let index = (self.trace.pin(number) - 1) as usize;
        let parameter = self.machine.program.procedure(descriptor).and_then(|callee| callee.parameters.get(index));
        let word = if *parameter.ok_or(Declined)? == Parameter::Const { self.trace.read(address)? } else { address };
        self.push(RUST, word)
    }

    pub(super) fn enter(&mut self, descriptor: i64) -> Attempt<Flow> {
        let callee = self.callee(descriptor)?;
        let (surroundings, frame) = (self.surroundings(callee)?, self.new_frame()?);
        self.open(descriptor, callee, frame, surroundings)
    }

    pub(super) fn enter_formal(&mut self, word: Value) -> Attempt<Flow> {
        let descriptor = self.descriptor(word)?;
        let (callee, surroundings, frame) = (self.callee(descriptor)?, self.field(word, STAT)?, self.new_frame()?);
        // A chain that leads to the new mark would have to see it completed.
        self.rebuild_display(callee.level.get() - 1, surroundings, Some(frame))?;
        self.open(descriptor, callee, frame, surroundings)
    }

    fn new_frame(&mut self) -> Attempt<Value> {
        self.pop(ADST).map(|frame| self.trace.pin_near(frame))
    }

    fn open(&mut self, descriptor: i64, callee: &Procedure, frame: Value, surroundings: Value) -> Attempt<Flow> {
        if callee.values.words.len() > UNROLLED as usize {
            return Err(Declined);
        }
        let dynamic = self.trace.read(frame).and_then(|mark| self.field(mark, DYN))?;
        let dynamic = self.trace.pin_near(dynamic);
        let links = self.trace.sum(dynamic, surroundings.times(1 << STAT));
        self.trace.write(frame, links.plus(self.placed.next << RETURN | self.acp << PDADDR))?;
        for (on, &word) in (i64::from(callee.values.start)..).zip(&callee.values.words) {
            self.trace.write(frame.plus(on), word)?;
        }
        let last = frame.plus(callee.data.into());
        self.trace.require_cell(RUST as u8, last)?;
        self.trace.set_register(callee.level.get() as u8, frame);
        self.resume(callee, frame, last.plus(1));
        Ok(Flow::Call(site(descriptor, 0)))
    }

    fn resume(&mut self, procedure: &Procedure, mark: Value, rusp: Value) {
        self.trace.set_register(MARK, mark);
        self.trace.set_register(DISP, procedure.level.get() + 1);
        self.trace.set_register(RUSP, rusp);
    }

    /// Follows the static links from `frame`, which is at `level`, down to level 2. All must lie `below` that frame.
    fn rebuild_display(&mut self, level: i64, mut frame: Value, below: Option<Value>) -> Attempt {
        for level in (2..=level).rev() {
            self.trace.require_cell(RUST as u8, frame)?;
            below.map_or(Ok(()), |limit| self.trace.require_less(frame, limit))?;
            self.trace.set_register(level as u8, frame);
            if level > 2 {
                frame = self.trace.read(frame).and_then(|mark| self.static_link(mark, level))?;
            }
        }
        Ok(())
    }

    /// The STAT of the mark of a frame at `level`.
    fn static_link(&mut self, mark: Value, level: i64) -> Attempt<Value> {
        if mark.is_static() || level > 3 {
            return self.field(mark, STAT);
        }
        // It leads to the main procedure's frame, unless the program has meddled with it.
        let in_place = self.trace.compute(Action::And, mark, 0xffff << STAT)?;
        let in_place = self.trace.guess(in_place);
        self.trace.compute(Action::ShiftRight, in_place, i64::from(STAT))
    }

    /// The running function's result.
    pub(super) fn result(&mut self) -> Attempt<Value> {
        let disp = self.trace.register(DISP);
        let level = Some(self.trace.pin(disp) - 1).filter(|level| (0..MARK.into()).contains(level)).ok_or(Declined)?;
        let frame = self.segment(level);
        self.trace.read(frame.plus(1))
    }

    pub(super) fn exit(&mut self) -> Attempt<Flow> {
        let frame = self.active_mark();
        let mut mark = self.trace.read(frame)?;
        if !mark.is_static() && self.trace.alternatives() < MARKS {
            // One check then settles all four fields. DYN moves with the stack, and so does a STAT that equals it.
            let seen = self.trace.seen(mark);
            let is_nested_in_caller = field(seen, STAT) == field(seen, DYN);
            mark = self.trace.pin_scaled(mark, 1 << DYN | i64::from(is_nested_in_caller) << STAT);
        }
        let (address, descriptor) = (self.pinned_field(mark, RETURN)?, self.pinned_field(mark, PDADDR)?);
        let (caller, caller_frame) = (self.callee(descriptor)?, self.field(mark, DYN)?);
        let caller_frame = self.trace.pin_near(caller_frame);
        self.machine.instruction_at(descriptor, address).map_err(|_| Declined)?;
        self.rebuild_display(caller.level.get(), caller_frame, None)?;
        self.resume(caller, caller_frame, frame);
        Ok(Flow::Return(site(descriptor, address)))
    }
}
