//! What each machine says of a state, from which the picture is made.

use std::iter::successors;
use std::ops::Range;

use stackspec_spec::{BankId, Machine, Site};

use super::{Link, Role, Slot};
use crate::Assembled;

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
    /// The registers that are worth drawing, each with the cell that it points at.
    pub(crate) pointers: Vec<(&'static str, BankId, i64)>,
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
    pub links: Vec<(i64, Link, i64)>,
    spelling: Option<(i64, String)>,
    /// How many cells at either end are drawn without being asked for, and those among them that say nothing.
    ends: i64,
    omitted: Vec<i64>,
}

impl Region {
    pub fn new(role: Role, title: impl Into<String>, bank: BankId, addresses: Range<i64>) -> Region {
        let (title, labels, links) = (title.into(), Vec::new(), Vec::new());
        Region {
            role,
            title,
            bank,
            addresses,
            base: None,
            labels,
            links,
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

    pub fn link(mut self, address: i64, link: Link, target: Option<i64>) -> Region {
        self.links.extend(target.filter(|_| self.addresses.contains(&address)).map(|target| (address, link, target)));
        self
    }

    /// Spells one cell in a way that only its place in the frame tells.
    pub fn spelling(self, address: i64, content: String) -> Region {
        Region { spelling: Some((address, content)), ..self }
    }

    pub fn omitting(self, addresses: impl Iterator<Item = i64>) -> Region {
        Region { omitted: addresses.collect(), ..self }
    }

    /// Draws only the cells that are asked for or pointed at.
    pub fn folded(self) -> Region {
        Region { ends: 0, ..self }
    }

    /// The cells that are always drawn.
    pub(super) fn outline(&self) -> impl Iterator<Item = (BankId, i64)> {
        let Range { start, end } = self.addresses;
        let ends = (start..end.min(start + self.ends)).chain(start.max(end - self.ends)..end);
        ends.filter(|address| !self.omitted.contains(address)).map(|address| (self.bank, address))
    }

    pub(super) fn slot(&self, address: i64, content: impl FnOnce() -> String) -> Slot {
        let offset = self.base.map(|base| address - base);
        let label = self.labels.iter().find(|(offsets, _)| offsets.contains(&offset.unwrap_or(address)));
        let spelling = self.spelling.as_ref().filter(|(spelled, _)| *spelled == address);
        let links = self.links.iter().filter(|(from, ..)| *from == address);
        Slot {
            address,
            offset,
            content: spelling.map_or_else(content, |(_, text)| text.clone()),
            label: label.map_or("", |(_, label)| label),
            pointers: Vec::new(),
            links: links.map(|&(_, link, target)| (link, target)).collect(),
        }
    }
}

/// The frames that are worth drawing, innermost first, each with the next younger one: the latest calls, the static
/// chain and the outermost frame. Both functions must lead away from `current`, towards `outermost`.
pub(crate) fn shown_frames(
    (current, outermost): (i64, i64),
    dynamic_link: impl Fn(i64) -> Option<i64>,
    static_link: impl Fn(i64) -> Option<i64>,
) -> Vec<(i64, Option<i64>)> {
    let mut surrounding: Vec<_> = successors(Some(current), |&frame| static_link(frame)).take(SHOWN_FRAMES).collect();
    surrounding.push(outermost);
    let mut frames: Vec<_> = successors(Some(current), |&frame| dynamic_link(frame)).take(FOLLOWED_LINKS).collect();
    frames.extend(&surrounding);
    frames.sort_by_key(|frame| frame.abs_diff(current));
    frames.dedup();
    let younger = [None].into_iter().chain(frames.iter().copied().map(Some));
    let pairs = frames.iter().copied().zip(younger).enumerate();
    pairs.filter(|(depth, (frame, _))| *depth < SHOWN_FRAMES || surrounding.contains(frame)).map(|(_, p)| p).collect()
}

/// A title for the frame of the procedure that starts at `entry`.
pub(crate) fn label_at<M: Machine>(assembled: &Assembled<M>, entry: Option<i64>) -> String {
    let Some(site) = entry.map(Site::at) else { return "frame".into() };
    match assembled.labels.binary_search_by_key(&site, |(place, _)| *place) {
        Ok(index) => assembled.labels[index].1.clone(),
        Err(_) => format!("procedure at {site}"),
    }
}
