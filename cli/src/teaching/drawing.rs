//! A state before and after a run, drawn for the terminal.

use std::collections::BTreeMap;

use stackspec_conformance::Place;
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
    let drawn: Vec<_> =
        own.iter().flat_map(|sections| slots(sections)).map(|(s, slot)| (s.bank, slot.address)).collect();
    let [before, after] = states.map(|state| picture(assembled, state, &drawn));
    let before: BTreeMap<_, _> = slots(&before).map(|cell| ((cell.0.bank, cell.1.address), cell)).collect();

    let mut rows = vec![["", "", "before", "", "", "", "after", "", ""].map(String::from)];
    let mut styles = vec![STRONG];
    let mut add = |place: Option<Place>, name: String, [a, b]: [[String; 3]; 2], free: bool| {
        let changed = place.is_some_and(|place| changed.contains(&place));
        let ([a0, a1, a2], [b0, b1, b2]) = (a, b);
        rows.push([name, "│".into(), a0, a1, a2, if changed { "│*" } else { "│" }.into(), b0, b1, b2]);
        styles.push(if changed {
            GOOD
        } else if free {
            FAINT
        } else {
            Default::default()
        });
    };
    let alone = |text: String| [text, String::new(), String::new()];
    for place in (0..M::Registers::NAMES.len()).map(Place::Register) {
        add(Some(place), place.name::<M>(), states.map(|state| alone(place.content(state))), false);
    }
    let mut above: Option<[(&Section, &Slot); 2]> = None;
    for new in slots(&after) {
        let (bank, address) = (new.0.bank, new.1.address);
        let pair = [before[&(bank, address)], new];
        let same_bank = above.filter(|above| above[1].0.bank == bank);
        if same_bank.is_some_and(|above| above[1].1.address.abs_diff(address) > 1) {
            add(None, String::new(), ["⋮", "⋮"].map(|gap| alone(gap.into())), true);
        }
        let opens = |side: usize| above.is_none_or(|above| !std::ptr::eq(above[side].0, pair[side].0));
        if opens(0) || opens(1) {
            let rule = |side| alone(if opens(side) { heading(pair[side].0) } else { String::new() });
            add(None, String::new(), [0, 1].map(rule), true);
        }
        let place = Place::Cell(bank, address);
        add(Some(place), place.name::<M>(), pair.map(|(_, slot)| describe(slot)), new.0.role == Role::Free);
        above = Some(pair);
    }
    let table = columns("  ", &rows);
    table.lines().zip(styles).map(|(line, style)| format!("{style}{line}{style:#}")).collect::<Vec<_>>().join("\n")
}

fn slots(sections: &[Section]) -> impl Iterator<Item = (&Section, &Slot)> {
    sections.iter().flat_map(|section| section.slots.iter().map(move |slot| (section, slot)))
}

fn heading(section: &Section) -> String {
    match (section.role, section.title.as_str()) {
        (Role::Free, _) => "── free ──".into(),
        (_, "") => "── in use ──".into(),
        (_, title) => format!("── {title} ──"),
    }
}

fn describe(slot: &Slot) -> [String; 3] {
    let pointers = if slot.pointers.is_empty() { String::new() } else { format!("← {}", slot.pointers.join(" ")) };
    [slot.content.clone(), slot.label.into(), pointers]
}
