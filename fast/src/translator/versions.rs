//! Which version of a site a trace jumps to. Any that fits is correct, and all else here is for speed.
//!
//! A loop whose context recurs jumps to its own version, and so never writes its dead cells or checks a tag twice.

use std::cmp::Reverse;

use super::Trace;
use super::joins::Shifts;
use crate::context::{Context, Known};
use crate::operation::Guess;
use crate::range::Range;
use crate::value::Slot;

/// The versions of a site after which a new one must be more general than an old one, and at twice that, than all.
const VERSIONS: usize = 8;

/// The different values of one slot among a site's versions, beyond which the slot is left to memory.
const VARIETY: usize = 3;

/// The distance from the top within which a cell probably belongs to the running procedure.
const NEAR: i64 = 8;

/// A version that could take over.
struct Fit {
    version: usize,
    /// The pending slots that would have to be written first.
    writes: usize,
    facts: usize,
}

impl Trace<'_> {
    /// The version that costs the fewest writes, which may be a new one while the site has few.
    pub(super) fn choose(&mut self, arriving: &Context, shifts: Shifts) -> usize {
        let (pointers, site) = (self.shape.pointers, self.site);
        // Only the versions that have the stacks at the same height can compete.
        let is_rival = |other: &Context| {
            pointers.iter().map(|&pointer| Slot::machine(pointer)).all(|slot| other.value(slot) == arriving.value(slot))
        };
        let (versions, rivals): (Vec<_>, Vec<_>) =
            self.profile.versions_at(site).filter(|(_, other)| is_rival(other)).unzip();
        let (is_crowded, is_full) = (rivals.len() >= VERSIONS, rivals.len() >= 2 * VERSIONS);
        let writes_for = |context: &Context| arriving.owed_to(context).map(|owed| owed.len());
        let fitting = versions
            .iter()
            .zip(&rivals)
            .filter_map(|(&version, rival)| Some(Fit { version, writes: writes_for(rival)?, facts: facts(rival) }));
        let best = fitting.min_by_key(|fit| (fit.writes, Reverse(fit.facts)));

        let mut fresh = self.generalise(arriving, shifts, &rivals);
        if is_full {
            fresh = rivals.iter().fold(fresh, |common, rival| meet(&common, rival));
        } else if is_crowded {
            fresh = rivals.iter().map(|rival| meet(&fresh, rival)).max_by_key(facts).expect("the site has versions");
        }
        let varies = |known: &&Known| self.is_live(arriving, known.slot) && is_restless(known, &rivals);
        let restless: Vec<_> = arriving.known.iter().filter(varies).map(|known| known.slot).collect();
        for slot in restless {
            self.profile.give_up(site, Guess::Steady(slot));
            fresh.forget(slot);
        }
        self.profile.has_learned |= is_crowded;

        let is_beaten = |best: &Fit| {
            // A loop that has come round to its own version knows more than it did at its start.
            let spares_checks = best.version == self.version && facts(&fresh) > best.facts && !is_crowded;
            spares_checks || writes_for(&fresh).is_some_and(|writes| writes < best.writes)
        };
        match best {
            Some(best) if is_full || !is_beaten(&best) => best.version,
            _ => self.profile.add(site, fresh),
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
    fn generalise(&self, arriving: &Context, shifts: Shifts, rivals: &[&Context]) -> Context {
        let mut fresh = arriving.clone();
        fresh.known.retain(|known| {
            // When an anchor moves, the cells that it leaves would have other names at each turn.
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
            // So the version also fits the traces that have the register pending.
            known.pending |= matches!(known.slot, Slot::Register(_));
        }

        // A range that is a single word, or that another version would not accept, is widened to that of its type.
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
        // A head checks the main anchor anyway.
        for (stack, range) in fresh.anchors.iter_mut().enumerate() {
            if stack == 0 || shifts[stack] != 0 {
                *range = Range::ALL;
            }
        }
        fresh
    }
}

/// How much a context knows.
fn facts(context: &Context) -> usize {
    context.known.len() + context.ranges.len()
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
