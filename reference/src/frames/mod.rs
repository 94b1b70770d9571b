//! Pictures of a state: how its cells divide into frames, what each is for, and where the links lead.
//!
//! No machine records what a cell is for. A picture infers it from the registers, the links and the code of the calls,
//! as the translation schemes lay them out. It is an aid to reading, and no part of a program's meaning.

mod layout;

use std::collections::BTreeSet;

pub(crate) use layout::{Layout, Pointer, Region, Shown, label_at, shown_frames};
use stackspec_spec::{BankId, State};

use crate::{Assembled, Assembly};

/// A machine whose states can be drawn.
pub trait Frames: Assembly {
    /// Whether the stack grows towards lower addresses.
    const GROWS_DOWN: bool = false;

    /// How a state divides. This takes any valid state, however its links are tangled. It is no stable API: call
    /// [`picture`].
    #[doc(hidden)]
    fn layout(assembled: &Assembled<Self>, state: &State<Self>) -> Layout;

    /// The name of a code segment, on a machine that has several.
    fn segment_name(_program: &Self::Program, _segment: i64) -> Option<&str> {
        None
    }
}

/// Cells that belong together. Where the addresses skip, cells have been left out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Section {
    /// The bank that holds the cells.
    pub bank: BankId,
    /// What the cells are.
    pub role: Role,
    /// A heading, such as the name of a frame's procedure. It may be empty.
    pub title: String,
    /// The cells, with the top of the stack first.
    pub slots: Vec<Slot>,
}

/// What a [`Section`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The frame of a call that has not returned.
    Frame,
    /// The frame of a call that is being made or undone.
    Unfinished,
    /// Other cells in use, such as the heap or the display.
    Plain,
    /// Cells that are not in use, but keep what they held.
    Free,
}

/// One cell.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Slot {
    /// Its address.
    pub address: i64,
    /// Its place in its frame, as instructions count it.
    pub offset: Option<i64>,
    /// What it holds, as case files spell it.
    pub content: String,
    /// What it is for, such as `static link`. It may be empty.
    pub label: &'static str,
    /// The registers that point at it.
    pub pointers: Vec<&'static str>,
    /// The cells of the main store that it points at.
    pub links: Vec<(Link, i64)>,
}

/// Why one cell points at another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Link {
    /// To the frame of the surrounding procedure.
    Static,
    /// To the caller's frame.
    Dynamic,
    /// From an entry of the display.
    Display,
}

impl Role {
    /// The role's name.
    pub fn name(self) -> &'static str {
        match self {
            Role::Frame => "frame",
            Role::Unfinished => "unfinished",
            Role::Plain => "plain",
            Role::Free => "free",
        }
    }
}

impl Link {
    /// The link's name.
    pub fn name(self) -> &'static str {
        match self {
            Link::Static => "static",
            Link::Dynamic => "dynamic",
            Link::Display => "display",
        }
    }
}

/// The picture of a state, bank by bank. It is small whatever the state: the middle of a long frame and of a deep stack
/// is left out. The cells in `wanted` are always drawn, as is every cell that a register or a link points at.
pub fn picture<M: Frames>(assembled: &Assembled<M>, state: &State<M>, wanted: &[(BankId, i64)]) -> Vec<Section> {
    let Layout { mut regions, pointers } = M::layout(assembled, state);
    let outlines = regions.iter().flat_map(Region::outline);
    let pointed_at = pointers.iter().map(|pointer| (pointer.bank, pointer.address));
    let drawn: BTreeSet<_> = outlines.chain(pointed_at).chain(wanted.iter().copied()).collect();

    regions.extend((0..M::BANKS.len()).map(|bank| Region::new(Role::Free, "", BankId(bank), i64::MIN..i64::MAX)));
    let mut sections: Vec<Section> = Vec::new();
    // The region that the last section belongs to.
    let mut open = None;
    for (bank, address) in drawn {
        let Some(cell) = state.bank(bank).get(address) else { continue };
        let holds = |region: &Region| region.bank == bank && region.addresses.contains(&address);
        let index = regions.iter().position(holds).expect("a cell in no other region is free");
        let region = &regions[index];
        let mut slot = region.slot(address, || M::print_cell(bank, cell));
        let here = pointers.iter().filter(|pointer| (pointer.bank, pointer.address) == (bank, address));
        slot.pointers.extend(here.map(|pointer| pointer.register));
        match sections.last_mut().filter(|_| open == Some(index)) {
            Some(section) => section.slots.push(slot),
            None => sections.push(Section { bank, role: region.role, title: region.title.clone(), slots: vec![slot] }),
        }
        open = Some(index);
    }
    if !M::GROWS_DOWN {
        sections.chunk_by_mut(|a, b| a.bank == b.bank).for_each(<[Section]>::reverse);
        sections.iter_mut().for_each(|section| section.slots.reverse());
    }
    sections
}
