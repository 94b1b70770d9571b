//! A state before and after a run, drawn for the terminal.

use std::collections::BTreeMap;

use anstyle::Style;
use stackspec_conformance::internal::Place;
use stackspec_reference::Assembled;
use stackspec_reference::frames::{Frames, Role, Section, Slot, picture};
use stackspec_spec::{BankId, Registers, State};

use crate::terminal::{FAINT, GOOD, STRONG, columns};

/// How many changed cells are drawn besides those that the pictures have anyway.
const CHANGED: usize = 32;

/// The two states side by side, with each cell on one line. A star marks what changed.
pub fn before_and_after<M: Frames>(
    assembled: &Assembled<M>,
    states: [&State<M>; 2],
    mut wanted: Vec<(BankId, i64)>,
) -> String {
    let changed = Place::changed(states[0], states[1]);
    let cells =
        changed.iter().filter_map(|place| if let Place::Cell(bank, at) = *place { Some((bank, at)) } else { None });
    wanted.extend(cells.take(CHANGED));
    // Each picture is asked for the other's cells too, so that their lines pair up.
    let own = states.map(|state| picture(assembled, state, &wanted));
    let drawn: Vec<_> = own.iter().flat_map(|sections| slots(sections)).map(place_of).collect();
    let [before, after] = states.map(|state| picture(assembled, state, &drawn));
    let before: BTreeMap<_, _> = slots(&before).map(|cell| (place_of(cell), cell)).collect();

    let mut table = Table::new();
    for place in (0..M::Registers::NAMES.len()).map(Place::Register) {
        let sides = states.map(|state| alone(place.content(state)));
        table.add(place.name::<M>(), sides, if changed.contains(&place) { Look::Changed } else { Look::Plain });
    }
    let mut above: Option<[Cell; 2]> = None;
    for new in slots(&after) {
        let (bank, address) = place_of(new);
        let (pair, place) = ([before[&(bank, address)], new], Place::Cell(bank, address));
        table.separate(above, pair);
        let unchanged = if new.0.role == Role::Free { Look::Faint } else { Look::Plain };
        let look = if changed.contains(&place) { Look::Changed } else { unchanged };
        table.add(place.name::<M>(), pair.map(|(_, slot)| describe(slot)), look);
        above = Some(pair);
    }
    table.text()
}

/// A slot of a picture, with the section that it lies in.
type Cell<'a> = (&'a Section, &'a Slot);

/// What one state has on a line: a content, a label, and the registers that point there.
type Side = [String; 3];

#[derive(Clone, Copy)]
enum Look {
    Plain,
    Faint,
    Changed,
}

/// The lines of a drawing.
struct Table {
    rows: Vec<[String; 9]>,
    styles: Vec<Style>,
}

impl Table {
    fn new() -> Table {
        Table { rows: vec![["", "", "before", "", "", "", "after", "", ""].map(String::from)], styles: vec![STRONG] }
    }

    fn add(&mut self, name: String, [[a0, a1, a2], [b0, b1, b2]]: [Side; 2], look: Look) {
        let (bar, style) = match look {
            Look::Plain => ("│", Style::new()),
            Look::Faint => ("│", FAINT),
            Look::Changed => ("│*", GOOD),
        };
        self.rows.push([name, "│".into(), a0, a1, a2, bar.into(), b0, b1, b2]);
        self.styles.push(style);
    }

    /// Adds what stands between two lines of cells: dots for the cells left out, and the headings of new sections.
    fn separate(&mut self, above: Option<[Cell; 2]>, below: [Cell; 2]) {
        let (bank, address) = place_of(below[1]);
        if above.map(|above| place_of(above[1])).is_some_and(|(own, at)| own == bank && at.abs_diff(address) > 1) {
            self.add(String::new(), ["⋮", "⋮"].map(|dots| alone(dots.into())), Look::Faint);
        }
        let opens = |side: usize| above.is_none_or(|above| !std::ptr::eq(above[side].0, below[side].0));
        if opens(0) || opens(1) {
            let headings = [0, 1].map(|side| alone(if opens(side) { heading(below[side].0) } else { String::new() }));
            self.add(String::new(), headings, Look::Faint);
        }
    }

    fn text(&self) -> String {
        let styled = |(line, style): (&str, &Style)| format!("{style}{line}{style:#}");
        columns("  ", &self.rows).lines().zip(&self.styles).map(styled).collect::<Vec<_>>().join("\n")
    }
}

fn alone(text: String) -> Side {
    [text, String::new(), String::new()]
}

fn place_of((section, slot): Cell) -> (BankId, i64) {
    (section.bank, slot.address)
}

fn slots(sections: &[Section]) -> impl Iterator<Item = Cell<'_>> {
    sections.iter().flat_map(|section| section.slots.iter().map(move |slot| (section, slot)))
}

fn heading(section: &Section) -> String {
    match (section.role, section.title.as_str()) {
        (Role::Free, _) => "── free ──".into(),
        (_, "") => "── in use ──".into(),
        (_, title) => format!("── {title} ──"),
    }
}

fn describe(slot: &Slot) -> Side {
    let pointers = if slot.pointers.is_empty() { String::new() } else { format!("← {}", slot.pointers.join(" ")) };
    [slot.content.clone(), slot.label.into(), pointers]
}
