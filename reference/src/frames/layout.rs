//! What each machine says of a state, from which the picture is made.

use std::iter::successors;
use std::ops::Range;

use stackspec_spec::{BankId, Machine, Site};

use super::{Link, Role, Slot};
use crate::Assembled;

const MAIN_STORE: BankId = BankId(0);

/// How many cells are drawn at either end of a long region.
const ENDS: i64 = 10;

/// How many of the innermost calls are drawn.
const SHOWN_FRAMES: usize = 8;

/// How many dynamic links are followed. Older frames count as part of the outermost one.
const FOLLOWED_LINKS: usize = 10_000;

/// How a state divides into regions. See [`picture`](super::picture).
#[derive(Clone, Debug)]
pub struct Layout {
    /// Where regions overlap, the first has the cell.
    pub(crate) regions: Vec<Region>,
    /// The registers that are worth drawing.
    pub(crate) pointers: Vec<Pointer>,
}

/// A register, and the cell that it points at.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pointer {
    pub register: &'static str,
    pub bank: BankId,
    pub address: i64,
}

impl Pointer {
    pub fn new(register: &'static str, bank: BankId, address: i64) -> Pointer {
        Pointer { register, bank, address }
    }
}

/// A link from a cell of a region to a cell of the main store.
#[derive(Clone, Copy, Debug)]
struct Arrow {
    from: i64,
    link: Link,
    to: i64,
}

/// A run of cells that belong together.
#[derive(Clone, Debug)]
pub(crate) struct Region {
    pub role: Role,
    pub title: String,
    pub bank: BankId,
    pub addresses: Range<i64>,
    /// The address from which instructions count offsets.
    base: Option<i64>,
    /// The first label that covers a cell is its own.
    labels: Vec<(Range<i64>, &'static str)>,
    arrows: Vec<Arrow>,
    spelling: Option<(i64, String)>,
    /// How many cells at either end are drawn without being asked for.
    ends: i64,
    /// Those among them that say nothing.
    omitted: Vec<i64>,
}

impl Region {
    pub fn new(role: Role, title: impl Into<String>, bank: BankId, addresses: Range<i64>) -> Region {
        Region {
            role,
            title: title.into(),
            bank,
            addresses,
            base: None,
            labels: Vec::new(),
            arrows: Vec::new(),
            spelling: None,
            ends: ENDS,
            omitted: Vec::new(),
        }
    }

    pub fn based_at(self, base: i64) -> Region {
        Region { base: Some(base), ..self }
    }

    /// Labels the cells at these offsets from the base.
    pub fn label(mut self, offsets: Range<i64>, label: &'static str) -> Region {
        self.labels.push((offsets, label));
        self
    }

    /// Labels one cell after another, from an offset.
    pub fn labels(self, first: i64, labels: &[&'static str]) -> Region {
        (first..).zip(labels).fold(self, |region, (offset, label)| region.label(offset..offset + 1, label))
    }

    /// Labels every cell that has no label yet.
    pub fn otherwise(self, label: &'static str) -> Region {
        self.label(i64::MIN..i64::MAX, label)
    }

    /// Links a cell, if it lies in the region, to its target, if it has one.
    pub fn link(mut self, from: i64, link: Link, target: Option<i64>) -> Region {
        self.arrows.extend(target.filter(|_| self.addresses.contains(&from)).map(|to| Arrow { from, link, to }));
        self
    }

    /// Spells one cell in a way that only its place in the frame tells.
    pub fn spelling(self, address: i64, content: String) -> Region {
        Region { spelling: Some((address, content)), ..self }
    }

    /// Draws these cells only if they are asked for or pointed at.
    pub fn omitting(self, addresses: impl Iterator<Item = i64>) -> Region {
        Region { omitted: addresses.collect(), ..self }
    }

    /// Draws only the cells that are asked for or pointed at.
    pub fn folded(self) -> Region {
        Region { ends: 0, ..self }
    }

    /// The cells that are always drawn: the region's ends, and the targets of its links.
    pub(super) fn outline(&self) -> impl Iterator<Item = (BankId, i64)> {
        let Range { start, end } = self.addresses;
        let ends = (start..end.min(start + self.ends)).chain(start.max(end - self.ends)..end);
        let own = ends.filter(|address| !self.omitted.contains(address)).map(|address| (self.bank, address));
        own.chain(self.arrows.iter().map(|arrow| (MAIN_STORE, arrow.to)))
    }

    pub(super) fn slot(&self, address: i64, content: impl FnOnce() -> String) -> Slot {
        let offset = self.base.map(|base| address - base);
        let label = self.labels.iter().find(|(offsets, _)| offsets.contains(&offset.unwrap_or(address)));
        let spelling = self.spelling.as_ref().filter(|(spelled, _)| *spelled == address);
        let arrows = self.arrows.iter().filter(|arrow| arrow.from == address);
        Slot {
            address,
            offset,
            content: spelling.map_or_else(content, |(_, text)| text.clone()),
            label: label.map_or("", |(_, label)| label),
            pointers: Vec::new(),
            links: arrows.map(|arrow| (arrow.link, arrow.to)).collect(),
        }
    }
}

/// A frame that is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Shown {
    pub frame: i64,
    /// The next younger frame, whether it is drawn or not.
    pub callee: Option<i64>,
}

/// The frames that are worth drawing, innermost first: the latest calls, the static chain and the outermost frame.
/// Both functions must lead away from `current`, towards `outermost`.
pub(crate) fn shown_frames(
    current: i64,
    outermost: i64,
    dynamic_link: impl Fn(i64) -> Option<i64>,
    static_link: impl Fn(i64) -> Option<i64>,
) -> Vec<Shown> {
    let mut surrounding: Vec<_> = successors(Some(current), |&frame| static_link(frame)).take(SHOWN_FRAMES).collect();
    surrounding.push(outermost);
    let mut frames: Vec<_> = successors(Some(current), |&frame| dynamic_link(frame)).take(FOLLOWED_LINKS).collect();
    frames.extend(&surrounding);
    frames.sort_by_key(|frame| frame.abs_diff(current));
    frames.dedup();
    let is_shown = |&depth: &usize| depth < SHOWN_FRAMES || surrounding.contains(&frames[depth]);
    let shown = |depth: usize| Shown { frame: frames[depth], callee: depth.checked_sub(1).map(|inner| frames[inner]) };
    (0..frames.len()).filter(is_shown).map(shown).collect()
}

/// A title for the frame of the procedure that starts at `entry`.
pub(crate) fn label_at<M: Machine>(assembled: &Assembled<M>, entry: Option<i64>) -> String {
    let Some(site) = entry.map(Site::at) else { return "frame".into() };
    match assembled.labels.binary_search_by_key(&site, |(place, _)| *place) {
        Ok(index) => assembled.labels[index].1.clone(),
        Err(_) => format!("procedure at {site}"),
    }
}
