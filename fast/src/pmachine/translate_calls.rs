//! Frames, calls and returns, described to the translator.

use stackspec_spec::pmachine::Type;

use super::translate::{EP, MP, NP, Translator, word};
use crate::range::Range;
use crate::translator::{Attempt, Declined, Flow, UNROLLED};
use crate::value::Value;

impl Translator<'_, '_> {
    pub(super) fn set_mp(&mut self, parameters: u32) -> Attempt<Value> {
        let mp = self.sp.minus(i64::from(parameters) + 4);
        self.trace.set_register(MP, mp);
        self.trace.require_between(0, mp, i64::MAX).map(|()| mp)
    }

    pub(super) fn set_ep(&mut self, ep: Value) -> Attempt {
        let np = self.trace.register(NP);
        // With fixed addresses the bound on NP is constant, and so lasts from one call to the next.
        let np = if ep.as_constant().is_some() { np } else { self.trace.guess(np) };
        self.trace.set_register(EP, ep);
        self.trace.require_less(ep, np)
    }

    /// MP as a static value, so that the cells of the frame have slots.
    pub(super) fn mp(&mut self) -> Attempt<Value> {
        let mp = self.trace.register(MP);
        let mp = self.trace.pin_near(mp);
        self.trace.require(mp, Range::signed(32)).map(|()| mp)
    }

    pub(super) fn link(&mut self, address: Value) -> Attempt<Value> {
        let word = self.trace.read(address)?;
        self.expect(word, Type::Address)
    }

    /// Follows static links.
    fn base(&mut self, levels: u16, frame: Value) -> Attempt<Value> {
        if i64::from(levels) > UNROLLED {
            return Err(Declined);
        }
        (0..levels).try_fold(frame, |frame, _| {
            let link = self.trace.read(frame.plus(1))?;
            let link = self.trace.guess_link(link);
            self.expect(link, Type::Address)
        })
    }

    pub(super) fn frame(&mut self, levels: u16) -> Attempt<Value> {
        self.mp().and_then(|mp| self.base(levels, mp))
    }

    pub(super) fn mark(&mut self, static_link: Value) -> Attempt {
        let links = [static_link, self.mp()?, self.trace.register(EP)];
        for (distance, link) in (2..).zip(links) {
            self.trace.require(link, Range::signed(32))?;
            self.trace.write(self.sp.plus(distance), word((Type::Address, link)))?;
        }
        self.set_sp(self.sp.plus(5))
    }

    pub(super) fn call_indirect(&mut self, levels: u16, offset: i64, next: i64) -> Attempt<Flow> {
        let mp = self.mp()?;
        self.trace.write(mp.plus(4), word((Type::Address, next.into())))?;
        let caller = self.link(mp.plus(2))?;
        let caller = self.trace.pin_near(caller);
        let frame = self.base(levels, caller)?;
        let entry = self.link(frame.plus(offset))?;
        let entry = self.trace.pin(entry);
        self.target(entry).map(Flow::Call)
    }

    /// Returns, with SP at this distance from MP. Pins each link before it checks the tag, which then costs nothing.
    pub(super) fn leave(&mut self, top: i64) -> Attempt<Flow> {
        let mp = self.mp()?;
        let [caller, ep, address] = [2, 3, 4].map(|distance| self.trace.read(mp.plus(distance)));
        let (address, caller, ep) = (self.trace.pin(address?).into(), self.trace.pin_near(caller?), ep?);
        // A program that never sets EP leaves it behind its frames.
        let moves = self.trace.seen(ep) >= self.trace.seen(caller);
        let ep = if moves { self.trace.pin_near(ep) } else { self.trace.guess(ep) };
        let [address, caller, ep] = [address, caller, ep].map(|link| self.expect(link, Type::Address));
        self.set_sp(mp.plus(top)).and(self.set_ep(ep?))?;
        self.trace.set_register(MP, caller?);
        self.target(address?.offset).map(Flow::Return)
    }
}
