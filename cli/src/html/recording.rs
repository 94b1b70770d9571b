//! A run as the stepper's script replays it. The script computes nothing of the machine: every state is here.

use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

use serde::{Serialize, Serializer};
use stackspec_reference::frames::{Frames, Section, Slot, picture};
use stackspec_reference::{Step, Tracer, text};
use stackspec_spec::{BankId, Console, Registers, Site, State};

use crate::teaching::listing::Listing;
use crate::teaching::steps;

/// How many of the cells that one step writes are sure to be drawn.
const WRITES: usize = 24;

/// The states of a run. Most of a picture is the same from step to step, so its parts are stored once.
#[derive(Debug, Serialize)]
pub struct Recording {
    registers: &'static [&'static str],
    banks: &'static [&'static str],
    /// The number of steps before the first moment.
    first: u64,
    slots: Table<SlotData>,
    sections: Table<SectionData>,
    /// The source's names for the labels that frames have as titles.
    names: BTreeMap<String, String>,
    pub moments: Vec<Moment>,
}

/// A state, and the step that led to it.
#[derive(Debug, Default, Serialize)]
pub struct Moment {
    /// The place of the next instruction.
    #[serde(serialize_with = "as_text")]
    pub site: Site,
    /// As text, since a script's numbers have only 53 bits.
    registers: Vec<String>,
    sections: Vec<usize>,
    #[serde(skip_serializing_if = "str::is_empty")]
    pub rule: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    written: Vec<(usize, i64)>,
    /// One character for each byte.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub printed: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    changes: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    trapped: bool,
}

/// Address, content, label, offset, pointers and links. An array is half the size of an object.
#[derive(Debug, PartialEq, Eq, Hash, Serialize)]
struct SlotData(i64, String, &'static str, Option<i64>, Vec<&'static str>, Vec<(&'static str, i64)>);

/// Bank, role, title and slots.
#[derive(Debug, PartialEq, Eq, Hash, Serialize)]
struct SectionData(usize, &'static str, String, Vec<usize>);

impl Recording {
    /// Runs `tracer` until it ends or has completed `last_step`. The `pinned` cells are in every picture.
    pub fn new<M: Frames>(
        listing: &Listing<M>,
        (tracer, console): (&mut Tracer<M>, &mut dyn Console),
        last_step: u64,
        pinned: &[(BankId, i64)],
    ) -> Recording {
        let mut recording = Recording {
            registers: M::Registers::NAMES,
            banks: M::BANKS,
            first: tracer.steps(),
            slots: Table(HashMap::new()),
            sections: Table(HashMap::new()),
            names: BTreeMap::new(),
            moments: Vec::new(),
        };
        let mut moment = Moment::default();
        let mut previous = Vec::new();
        loop {
            // A cell is drawn just before it is written too, so that its old content can be seen.
            let going_on = tracer.steps() < last_step && tracer.status().is_none();
            let next = going_on.then(|| tracer.preview(console).ok()).flatten();
            let coming =
                next.iter().flat_map(|next| next.writes()).take(WRITES).map(|write| (write.bank, write.address));
            let written = moment.written.iter().map(|&(bank, address)| (BankId(bank), address));
            let wanted: Vec<_> = pinned.iter().copied().chain(written).chain(coming).collect();
            previous = recording.number(picture(listing.assembled, tracer.state(), &wanted), &previous);
            recording.moments.push(moment.arriving_at(tracer.state(), &previous));
            match going_on.then(|| tracer.step(console)).flatten() {
                Some(step) => moment = Moment::after(&step),
                None => break,
            }
        }
        let names = listing.procedure_names();
        let titled = recording.sections.0.keys().filter_map(|SectionData(.., title, _)| names.get_key_value(&**title));
        recording.names = titled.map(|(label, name)| (label.to_string(), name.to_string())).collect();
        recording
    }

    /// The first moment at which another run has gone another way.
    pub fn parting_from(&self, other: &Recording) -> Option<usize> {
        let differ = |(a, b): (&Moment, &Moment)| (a.site, &a.changes) != (b.site, &b.changes);
        self.moments.iter().zip(&other.moments).position(differ)
    }

    /// The sections with their numbers. A look at the `previous` picture saves hashing most of them.
    fn number(&mut self, sections: Vec<Section>, previous: &[(Section, usize)]) -> Vec<(Section, usize)> {
        let numbered = |section: Section| {
            let known = previous.iter().find(|(before, _)| *before == section).map(|(_, number)| *number);
            let number = known.unwrap_or_else(|| {
                let slots = section.slots.iter().map(|slot| self.slots.number(SlotData::new(slot))).collect();
                self.sections.number(SectionData(section.bank.0, section.role.name(), section.title.clone(), slots))
            });
            (section, number)
        };
        sections.into_iter().map(numbered).collect()
    }
}

impl Moment {
    fn after<M: Frames>(step: &Step<M>) -> Moment {
        Moment {
            rule: step.rule,
            written: step.writes().take(WRITES).map(|(bank, address, _)| (bank.0, address)).collect(),
            printed: text::from_bytes(step.output()),
            changes: steps::changes(step),
            trapped: step.fault().is_some(),
            ..Moment::default()
        }
    }

    fn arriving_at<M: Frames>(self, state: &State<M>, sections: &[(Section, usize)]) -> Moment {
        Moment {
            site: M::site(&state.registers),
            registers: (0..M::Registers::NAMES.len()).map(|index| state.registers.get(index).to_string()).collect(),
            sections: sections.iter().map(|(_, number)| *number).collect(),
            ..self
        }
    }
}

impl SlotData {
    fn new(slot: &Slot) -> SlotData {
        let links = slot.links.iter().map(|(link, target)| (link.name(), *target)).collect();
        SlotData(slot.address, slot.content.clone(), slot.label, slot.offset, slot.pointers.clone(), links)
    }
}

/// Distinct values, numbered in the order in which they were first seen. It is stored as their list.
#[derive(Debug)]
struct Table<T>(HashMap<T, usize>);

impl<T: Eq + Hash> Table<T> {
    fn number(&mut self, value: T) -> usize {
        let next = self.0.len();
        *self.0.entry(value).or_insert(next)
    }
}

impl<T: Serialize> Serialize for Table<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut values: Vec<_> = self.0.iter().collect();
        values.sort_unstable_by_key(|(_, number)| **number);
        serializer.collect_seq(values.into_iter().map(|(value, _)| value))
    }
}

fn as_text<S: Serializer>(site: &Site, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(site)
}
