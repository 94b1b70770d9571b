//! What the translator remembers from one trace to the next.

use rustc_hash::FxHashMap;

use crate::context::Context;
use crate::operation::Guess;
use crate::range::Range;
use crate::value::STACKS;

/// The misses after which a computed address is no longer expected to avoid the cells that have only been checked.
/// After twice as many it is not expected to avoid any.
pub(super) const STRAY: u32 = 32;

/// The code for one site that assumes one context.
pub struct Version {
    pub site: i64,
    pub context: Context,
}

/// A site at which traces may end.
#[derive(Default)]
pub(super) struct Landing {
    /// The traces that have come here.
    pub visits: u32,
    pub versions: Vec<usize>,
    /// For each stack, how far its pointer is from its anchor in the versions that are jumped to.
    pub distances: [Option<i64>; STACKS],
    /// The versions that assume nothing, by the position of the main stack.
    plain: Vec<(Option<i64>, usize)>,
}

/// The versions of one run, and what it has shown about the guesses.
#[derive(Default)]
pub struct Profile {
    /// A version is named by its place here.
    pub versions: Vec<Version>,
    pub(super) landings: FxHashMap<i64, Landing>,
    misses: FxHashMap<(i64, Guess), u32>,
    /// The part of the main store that code may reach from the anchor.
    pub(super) window: Option<Range>,
    /// The windows that the store has yet to count as touched.
    pub opened: Vec<Range>,
    /// Whether translating afresh is likely to give better code.
    pub has_learned: bool,
}

impl Profile {
    /// The heights of the main stack for which one site gets code of its own.
    const POSITIONS: usize = 3;

    pub(super) fn misses(&self, site: i64, guess: Guess) -> u32 {
        self.misses.get(&(site, guess)).copied().unwrap_or(0)
    }

    pub fn miss(&mut self, site: i64, guess: Guess) {
        *self.misses.entry((site, guess)).or_default() += 1;
        self.has_learned = true;
    }

    /// Notes the miss of a guess that is dropped at its first.
    pub(super) fn give_up(&mut self, site: i64, guess: Guess) {
        if self.misses(site, guess) == 0 {
            self.miss(site, guess);
        }
    }

    /// Forgets the code, and keeps what it has shown.
    pub fn restart(&mut self) {
        self.versions.clear();
        self.landings.clear();
        // A few strays are normal while the versions of a loop settle.
        self.misses.retain(|&(_, guess), &mut count| guess != Guess::Apart || count >= STRAY);
        self.has_learned = false;
    }

    pub(super) fn versions_at(&self, site: i64) -> impl Iterator<Item = (usize, &Context)> {
        let versions = self.landings.get(&site).into_iter().flat_map(|landing| &landing.versions);
        versions.map(|&version| (version, &self.versions[version].context))
    }

    pub(super) fn add(&mut self, site: i64, context: Context) -> usize {
        self.landings.entry(site).or_default().versions.push(self.versions.len());
        self.versions.push(Version { site, context });
        self.versions.len() - 1
    }

    /// Whether code for `site` should address the stack from its anchor, given that it is now at `position`.
    pub(super) fn moves(&mut self, site: i64, pointers: &[u8], position: i64) -> bool {
        if self.misses(site, Guess::Position) == 0 {
            let mut positions: Vec<_> =
                self.versions_at(site).filter_map(|(_, context)| context.position(pointers)).collect();
            positions.push(position);
            positions.sort_unstable();
            positions.dedup();
            if positions.len() <= Profile::POSITIONS {
                return false;
            }
            self.miss(site, Guess::Position);
        }
        true
    }

    /// A version that can start from any state at `site` whose main stack is at `position`.
    pub fn entrance(&self, site: i64, position: i64) -> Option<usize> {
        let mut plain = self.landings.get(&site)?.plain.iter();
        plain.find(|(assumed, _)| assumed.is_none_or(|assumed| assumed == position)).map(|&(_, version)| version)
    }

    /// Adds the version that [`Profile::entrance`] has not found.
    pub fn add_entrance(&mut self, site: i64, pointers: &[u8], position: i64) -> usize {
        let position = (!self.moves(site, pointers, position)).then_some(position);
        let version = self.add(site, Context::plain(pointers, position));
        self.landings.entry(site).or_default().plain.push((position, version));
        version
    }
}
