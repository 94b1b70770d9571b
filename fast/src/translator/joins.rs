//! Where a trace ends, and which version of the next site it goes on to.
//!
//! A loop whose context recurs jumps to its own version, and so never writes its dead cells or checks a tag twice.

use super::{Flow, MAX_STEPS, Trace};
use crate::action::{Guess, Kind, Operation, Test};
use crate::context::{Context, Known};
use crate::range::Range;
use crate::value::{STACKS, Slot, Value};

/// How many traces get their own copy of the code behind a branch or a call.
const COPIES: u32 = 32;

/// The versions of a site after which a new one must be more general than an old one, and at twice that, than all.
const VERSIONS: usize = 8;

/// The different values of one slot among a site's versions, beyond which the slot is left to memory.
const VARIETY: usize = 3;

/// The distance from the top within which a cell probably belongs to the running procedure.
const NEAR: i64 = 8;

/// The operations that are too few to be worth a jump of their own.
const SHORT: usize = 4;

/// The farthest that a stack's pointer is left from its anchor. Each new site would otherwise add to the distance that
/// it inherits, until neither anchors nor distances had 32 bits.
const LEASH: i64 = 1 << 20;

impl Trace<'_> {
    /// Moves on to the next instruction, and says whether the trace should end there.
    pub(super) fn arrive(&mut self, flow: Flow) -> bool {
        let (Flow::Next(site) | Flow::Jump(site) | Flow::Call(site) | Flow::Return(site)) = flow;
        let (from, has_branched) = (std::mem::replace(&mut self.site, site), std::mem::take(&mut self.has_branched));
        let copies = match flow {
            Flow::Next(_) if !has_branched => return self.steps >= MAX_STEPS,
            Flow::Jump(_) if site <= from => 0,
            Flow::Call(_) if self.enters_again() => 0,
            Flow::Return(_) if self.calls.pop().is_none() => COPIES / 4,
            _ => COPIES,
        };
        if matches!(flow, Flow::Return(_)) && self.context.relative && self.misses(Guess::Position) == 0 {
            self.fix_position();
        }
        let landing = self.profile.landings.entry(site).or_default();
        landing.visits += 1;
        let is_copied_out = landing.visits > copies && (copies == 0 || !self.is_head || self.operations.len() >= SHORT);
        is_copied_out || self.steps >= MAX_STEPS / 2
    }

    /// Notes a call, and says whether the procedure has proved to be recursive. Copies of it would never end.
    fn enters_again(&mut self) -> bool {
        if self.calls.contains(&self.site) && self.misses(Guess::Leaf) == 0 {
            self.profile.miss(self.site, Guess::Leaf);
            self.profile.miss(self.site, Guess::Position);
        }
        self.calls.push(self.site);
        self.misses(Guess::Leaf) > 0
    }

    /// Guesses that the recursion is over, and goes back to fixed addresses.
    fn fix_position(&mut self) {
        let anchor = self.seen(self.anchor());
        self.emit_checked(Test::of_slot(Slot::anchor(0), Range::only(anchor)).into()).blame =
            Some((self.site, Guess::Position));
        self.checkers.clear();
        self.context.substitute(Slot::anchor(0), Value::constant(anchor));
        self.context.rename(0, |distance| Slot::Cell(anchor as i32 + distance));
        self.context.relative = false;
    }

    /// Goes over to addressing the main stack from its anchor.
    fn free_position(&mut self, position: i64) {
        let pointers = self.shape.pointers;
        let plain = Context::plain(pointers, Some(position));
        let is_kept = |known: &Known| plain.entry(known.slot).is_some();
        let owed: Vec<_> = self.context.pending().filter(|known| !is_kept(known)).map(|known| known.slot).collect();
        owed.into_iter().for_each(|slot| self.flush(slot));
        self.context.known.retain(is_kept);
        self.context.ranges.clear();
        self.context.learn(Slot::machine(pointers[0]), Value::of(Slot::anchor(0)), true);
        self.context.relative = true;
        self.operations.push(Operation::bare(Kind::Anchor(position)));
    }

    /// Ends the trace with a jump to a version of its site.
    pub(super) fn join(&mut self) {
        let pointers = self.shape.pointers;
        if let Some(position) = self.context.position(pointers)
            && self.profile.moves(self.site, pointers, position)
        {
            self.free_position(position);
        }

        // The versions of a site agree on how far each pointer is from its anchor, so only recursion moves one.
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

        let version = self.choose(&arriving, shifts);
        for slot in arriving.owed_to(&self.profile.versions[version].context).expect("the version fits") {
            self.flush(match slot {
                Slot::Stack(stack, distance) => Slot::Stack(stack, distance + shifts[usize::from(stack)] as i32),
                other => other,
            });
        }
        for (stack, shift) in (0..).zip(shifts).skip(1).filter(|&(_, shift)| shift != 0) {
            let check = Test::of_slot(Slot::anchor(stack), Range::ALL);
            self.operations.push(Operation { result: Some((Slot::anchor(stack), shift)), ..check.into() });
        }
        self.operations.push(Operation::bare(Kind::Jump { steps: self.steps, shift: shifts[0], version }));
    }

    /// The version that costs the fewest writes, which may be a new one while the site has few.
    fn choose(&mut self, arriving: &Context, shifts: [i64; STACKS]) -> usize {
        let (pointers, site) = (self.shape.pointers, self.site);
        let is_rival = |other: &Context| {
            pointers
                .iter()
                .all(|&pointer| other.value(Slot::machine(pointer)) == arriving.value(Slot::machine(pointer)))
        };
        let rivals: Vec<_> = self.profile.versions_at(site).filter(|(_, other)| is_rival(other)).collect();
        let size = |context: &Context| context.known.len() + context.ranges.len();
        let cost = |context: &Context| arriving.owed_to(context).map(|owed| owed.len());
        let fitting = rivals.iter().filter_map(|&(version, context)| Some((cost(context)?, size(context), version)));
        let best = fitting.min_by_key(|&(cost, size, _)| (cost, std::cmp::Reverse(size)));

        let contexts: Vec<_> = rivals.iter().map(|&(_, context)| context).collect();
        let restless: Vec<_> = arriving
            .known
            .iter()
            .filter(|known| self.is_live(arriving, known.slot) && is_restless(known, &contexts))
            .collect();
        let mut fresh = self.generalise(arriving, shifts, &contexts);
        let is_crowded = rivals.len() >= VERSIONS;
        let is_full = rivals.len() >= 2 * VERSIONS;
        if is_full {
            fresh = contexts.iter().fold(fresh, |common, rival| meet(&common, rival));
        } else if is_crowded {
            let meets = contexts.iter().map(|rival| meet(&fresh, rival));
            fresh = meets.max_by_key(size).expect("the site has versions");
        }
        for known in restless {
            if self.misses(Guess::Steady(known.slot)) == 0 {
                self.profile.miss(site, Guess::Steady(known.slot));
            }
            fresh.forget(known.slot);
        }
        self.profile.has_learned |= is_crowded;

        match best {
            Some((best_cost, best_size, version)) => {
                let spares_checks = version == self.version && size(&fresh) > best_size && !is_crowded;
                let is_better = spares_checks || cost(&fresh).is_some_and(|cost| cost < best_cost);
                if is_better && !is_full { self.profile.add(site, fresh) } else { version }
            }
            None => self.profile.add(site, fresh),
        }
    }

    /// How far a cell is from the pointer of its stack, if it moves with that.
    fn depth(&self, context: &Context, slot: Slot) -> Option<i64> {
        let pointer = |stack: u8| context.value(Slot::machine(self.shape.pointers[usize::from(stack)])).offset;
        match slot {
            Slot::Stack(stack, distance) => Some(i64::from(distance) - pointer(stack)),
            Slot::Cell(address) if !context.relative => Some(i64::from(address) - pointer(0)),
            Slot::Cell(_) | Slot::Register(_) => None,
        }
    }

    /// A dead cell may take many values too, but it soon gets a new one.
    fn is_live(&self, context: &Context, slot: Slot) -> bool {
        self.depth(context, slot).is_none_or(|depth| self.shape.live.contains(depth))
    }

    /// What is left of a context without the parts that are unlikely to recur.
    fn generalise(&self, arriving: &Context, shifts: [i64; STACKS], rivals: &[&Context]) -> Context {
        let mut fresh = arriving.clone();
        fresh.known.retain(|known| {
            let is_left_behind = match known.slot {
                Slot::Stack(stack, _) if shifts[usize::from(stack)] != 0 => {
                    known.inherited || (known.value.source.is_temporary() && self.is_live(arriving, known.slot))
                }
                _ => false,
            };
            let is_cached = matches!(known.slot, Slot::Stack(1.., _)) && !known.pending;
            !is_left_behind && !is_cached && self.misses(Guess::Steady(known.slot)) == 0
        });
        for known in &mut fresh.known {
            known.inherited = true;
            known.pending |= matches!(known.slot, Slot::Register(_));
        }

        let is_disputed = |slot, range| rivals.iter().any(|rival| !rival.slot_range(slot).covers(range));
        let widened = arriving.ranges.iter().filter_map(|&(slot, range)| {
            let is_idle = slot.is_temporary()
                || (shifts[0] != 0 && self.depth(arriving, slot).is_some_and(|depth| depth.abs() > NEAR));
            if is_idle && !fresh.is_source(slot) {
                return None;
            }
            let class = self.shape.classes.iter().find(|class| class.covers(range)).copied();
            if range.span == 0 || is_disputed(slot, range) { class } else { Some(range) }.map(|range| (slot, range))
        });
        fresh.ranges = widened.collect();
        for (stack, range) in fresh.anchors.iter_mut().enumerate() {
            if stack == 0 || shifts[stack] != 0 {
                *range = Range::ALL;
            }
        }
        fresh
    }
}

/// Whether a slot seems to have a new value each time.
fn is_restless(known: &Known, rivals: &[&Context]) -> bool {
    let mut values = vec![known.value];
    for other in rivals.iter().filter_map(|rival| rival.entry(known.slot)) {
        if other.value.source == known.value.source && !values.contains(&other.value) {
            values.push(other.value);
        }
    }
    values.len() > VARIETY
}

/// The part of `context` that `other` agrees with.
fn meet(context: &Context, other: &Context) -> Context {
    let mut common = context.clone();
    common.known.retain(|known| other.value(known.slot) == known.value);
    common.ranges.retain(|&(slot, range)| range.covers(other.range(other.value(slot))));
    common
}
