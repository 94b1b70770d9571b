//! States as case files and JSON spell them, and how two states differ.

use std::collections::BTreeSet;

use serde::ser::{Serialize, SerializeMap, Serializer};
use stackspec_reference::Assembly;
use stackspec_spec::{Bank, BankId, Registers, State};

use crate::Difference;
use crate::format::{Address, Field, Fields, Scalar};

/// One register or cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// The register with this index in [`Registers::NAMES`].
    Register(usize),
    /// The cell of a bank at an address.
    Cell(BankId, i64),
}

impl Place {
    /// The name, such as `sp` or `store[4]`.
    pub fn name<M: Assembly>(self) -> String {
        match self {
            Place::Register(index) => M::Registers::NAMES[index].to_owned(),
            Place::Cell(bank, address) => format!("{}[{address}]", M::BANKS[bank.0]),
        }
    }

    /// What it holds, as case files spell it.
    pub fn content<M: Assembly>(self, state: &State<M>) -> String {
        match self {
            Place::Register(index) => state.registers.get(index).to_string(),
            Place::Cell(bank, address) => match state.bank(bank).get(address) {
                Some(cell) => M::print_cell(bank, cell),
                None => "no such cell".into(),
            },
        }
    }

    /// The places at which two states differ: registers first, then cells by rising address.
    pub fn changed<M: Assembly>(one: &State<M>, other: &State<M>) -> Vec<Place> {
        let registers =
            (0..M::Registers::NAMES.len()).filter(|&index| one.registers.get(index) != other.registers.get(index));
        let mut places: Vec<_> = registers.map(Place::Register).collect();
        for id in (0..M::BANKS.len()).map(BankId) {
            let (one, other) = (one.bank(id), other.bank(id));
            let used = one.cells().chain(other.cells()).map(|(address, _)| address);
            let differing: BTreeSet<_> = used.filter(|&address| one.get(address) != other.get(address)).collect();
            places.extend(differing.into_iter().map(|address| Place::Cell(id, address)));
        }
        places
    }

    /// This place in two states, side by side.
    pub(crate) fn difference<M: Assembly>(self, expected: &State<M>, actual: &State<M>) -> Difference {
        Difference::new(self.name::<M>(), self.content(expected), self.content(actual))
    }

    /// These places of a state, as a case's `given` or `expect` holds them.
    pub fn fields<M: Assembly>(places: impl IntoIterator<Item = Place>, state: &State<M>) -> Fields {
        let mut fields = Fields::new();
        for place in places {
            match place {
                Place::Register(index) => {
                    fields.insert(place.name::<M>(), Field::Register(state.registers.get(index)));
                }
                Place::Cell(bank, address) => {
                    let field = fields.entry(M::BANKS[bank.0].into()).or_insert(Field::Bank([].into()));
                    if let Field::Bank(cells) = field {
                        cells.insert(Address(address), Scalar(place.content(state)));
                    }
                }
            }
        }
        fields
    }
}

/// A whole state as JSON: every register, and for each bank its cells that are not blank. It is spelled as it is written,
/// since it may have millions of cells.
pub struct Snapshot<'a, M: Assembly>(pub &'a State<M>);

impl<M: Assembly> Serialize for Snapshot<'_, M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        for (index, name) in M::Registers::NAMES.iter().enumerate() {
            fields.serialize_entry(name, &self.0.registers.get(index))?;
        }
        for (index, name) in M::BANKS.iter().enumerate() {
            fields.serialize_entry(name, &Cells(self.0, BankId(index)))?;
        }
        fields.end()
    }
}

struct Cells<'a, M: Assembly>(&'a State<M>, BankId);

impl<M: Assembly> Serialize for Cells<'_, M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let &Cells(state, bank) = self;
        serializer.collect_map(state.bank(bank).cells().map(|(at, cell)| (at, Scalar(M::print_cell(bank, cell)))))
    }
}

/// Every register, and every bank with its cells that are not blank.
pub(crate) fn all_fields<M: Assembly>(state: &State<M>) -> Fields {
    let registers = (0..M::Registers::NAMES.len()).map(Place::Register);
    let cells = state.banks.iter().zip((0..).map(BankId));
    let cells = cells.flat_map(|(bank, id)| bank.cells().map(move |(address, _)| Place::Cell(id, address)));
    let mut fields: Fields = M::BANKS.iter().map(|name| (name.to_string(), Field::Bank([].into()))).collect();
    fields.extend(Place::fields(registers.chain(cells), state));
    fields
}

/// The state that `fields` spell. It has the banks of `model`, and its registers where `fields` name none.
pub(crate) fn read_state<M: Assembly>(model: &State<M>, fields: &Fields) -> Result<State<M>, String> {
    let banks = model.banks.iter().map(|bank| Bank::new(bank.addresses(), bank.blank())).collect();
    let mut state = State { registers: model.registers, banks };
    overlay(&mut state, fields)?;
    Ok(state)
}

/// Lays registers and cells over a state, and gives the places that it set.
pub(crate) fn overlay<M: Assembly>(state: &mut State<M>, fields: &Fields) -> Result<Vec<Place>, String> {
    let mut places = Vec::new();
    for (name, field) in fields {
        let find = |names: &[&str]| names.iter().position(|known| known.eq_ignore_ascii_case(name));
        match (field, find(M::Registers::NAMES), find(M::BANKS).map(BankId)) {
            (Field::Register(value), Some(index), _) => {
                state.registers.set(index, *value);
                places.push(Place::Register(index));
            }
            (Field::Bank(cells), _, Some(bank)) => {
                for (&Address(address), Scalar(text)) in cells {
                    let addresses = state.bank(bank).addresses();
                    if !addresses.contains(&address) {
                        let (first, last) = (addresses.start, addresses.end - 1);
                        return Err(format!("`{name}` has cells {first} to {last}, not {address}"));
                    }
                    state.bank_mut(bank).set(address, M::parse_cell(bank, text)?);
                    places.push(Place::Cell(bank, address));
                }
            }
            (_, Some(_), _) => return Err(format!("`{name}` is a register, and takes an integer")),
            (_, _, Some(_)) => return Err(format!("`{name}` takes a mapping from addresses to cells")),
            _ => {
                let (registers, banks) = (M::Registers::NAMES.join(", "), M::BANKS.join(", "));
                return Err(format!("{} has no `{name}`; its registers are {registers}, and its banks {banks}", M::ID));
            }
        }
    }
    Ok(places)
}
