//! Where a trace ends, and how it hands over to the next.

use super::{Flow, Role, Trace};
use crate::context::Context;
use crate::operation::{Guess, Kind, MAX_STEPS, Operation, Test};
use crate::range::Range;
use crate::value::{STACKS, Slot, Value};

/// How many traces get their own copy of the code behind a branch or a call.
const COPIES: u32 = 32;

/// The operations that are too few to be worth a jump of their own.
const SHORT: usize = 4;

/// The farthest that a stack's pointer is left from its anchor. Each new site would otherwise add to the distance that
/// it inherits, until neither anchors nor distances had 32 bits.
const LEASH: i64 = 1 << 20;

/// How far each anchor moves at a join.
pub(super) type Shifts = [i64; STACKS];

impl Trace<'_> {
    /// Moves on to the next instruction, and says whether the trace should end there.
    pub(super) fn arrive(&mut self, flow: Flow) -> bool {
        let (Flow::Next(site) | Flow::Jump(site) | Flow::Call(site) | Flow::Return(site)) = flow;
        let (from, has_branched) = (std::mem::replace(&mut self.site, site), std::mem::take(&mut self.has_branched));
        // Code is copied into the traces that reach it, but not a loop or a recursion, whose copies would never end.
        let copies = match flow {
            Flow::Next(_) if !has_branched => return self.steps >= MAX_STEPS,
            Flow::Jump(_) if site <= from => 0,
            Flow::Call(_) if self.enters_again() => 0,
            // A return from a procedure that was entered before the head has many targets.
            Flow::Return(_) if self.calls.pop().is_none() => COPIES / 4,
            _ => COPIES,
        };
        // The guess adds an exit, and a trace from there must still have a step to make.
        let may_guess = self.misses(Guess::Position) == 0 && self.steps < MAX_STEPS;
        if matches!(flow, Flow::Return(_)) && self.context.relative && may_guess {
            self.fix_position();
        }
        let landing = self.profile.landings.entry(site).or_default();
        landing.visits += 1;
        let is_too_short = copies > 0 && self.role == Role::Head && self.operations.len() < SHORT;
        // A long trace ends early at a jump or a branch, where other traces are likely to join it.
        (landing.visits > copies && !is_too_short) || self.steps >= MAX_STEPS / 2
    }

    /// Notes a call, and says whether the procedure has proved to be recursive.
    fn enters_again(&mut self) -> bool {
        if self.calls.contains(&self.site) && self.misses(Guess::Leaf) == 0 {
            self.profile.miss(self.site, Guess::Leaf);
            self.profile.miss(self.site, Guess::Position);
        }
        self.calls.push(self.site);
        self.misses(Guess::Leaf) > 0
    }

    /// Ends the trace with a jump to a version of its site.
    pub(super) fn join(&mut self) {
        let pointers = self.shape.pointers;
        if let Some(position) = self.context.position(pointers)
            && self.profile.moves(self.site, pointers, position)
        {
            self.free_position(position);
        }
        let (arriving, shifts) = self.arrival();
        let version = self.choose(&arriving, shifts);
        for slot in arriving.owed_to(&self.profile.versions[version].context).expect("the version fits") {
            // The anchors have not moved yet.
            self.flush(match slot {
                Slot::Stack(stack, distance) => Slot::Stack(stack, distance + shifts[usize::from(stack)] as i32),
                other => other,
            });
        }
        // The jump itself moves the main anchor.
        for (stack, shift) in (0..).zip(shifts).skip(1).filter(|&(_, shift)| shift != 0) {
            let check = Test::of_slot(Slot::anchor(stack), Range::ALL);
            self.operations.push(Operation { result: Some((Slot::anchor(stack), shift)), ..check.into() });
        }
        self.operations.push(Operation::bare(Kind::Jump { steps: self.steps, shift: shifts[0], version }));
    }

    /// The context as it will be once the anchors have moved. The versions of a site agree on how far each pointer is
    /// from its anchor, so an anchor moves only where a stack's height varies, as in recursion.
    fn arrival(&mut self) -> (Context, Shifts) {
        let pointers = self.shape.pointers;
        let (mut arriving, mut shifts) = (self.context.clone(), [0; STACKS]);
        for (stack, &pointer) in (0..).zip(pointers).filter(|&(stack, _)| stack > 0 || self.context.relative) {
            let (anchor, distance) = (Slot::anchor(stack), arriving.value(Slot::machine(pointer)).offset);
            let agreed = &mut self.profile.landings.entry(self.site).or_default().distances[usize::from(stack)];
            let shift = distance - *agreed.get_or_insert(distance.clamp(-LEASH, LEASH));
            arriving.substitute(anchor, Value::of(anchor).minus(shift));
            arriving.rename(stack, |distance| Slot::Stack(stack, distance - shift as i32));
            arriving.anchors[usize::from(stack)] = arriving.anchors[usize::from(stack)].shift(shift);
            shifts[usize::from(stack)] = shift;
        }
        (arriving, shifts)
    }
}
