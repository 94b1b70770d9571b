//! A machine's state: named registers and named banks of cells.

use std::fmt::{Debug, Display};
use std::ops::{Range, RangeInclusive};

use crate::{Machine, Transition};

/// A machine's registers, by name, for the tools that treat all machines alike.
pub trait Registers: Copy + Debug + PartialEq + Send + Sync {
    /// The names, as case files spell them. The program counter comes first.
    const NAMES: &[&str];

    /// The register whose name is `NAMES[index]`.
    fn get(&self, index: usize) -> i64;

    /// Sets the register whose name is `NAMES[index]`.
    fn set(&mut self, index: usize, value: i64);
}

/// Declares a machine's `Registers` struct, with one `i64` field for each name.
macro_rules! registers {
    ($($(#[$doc:meta])* $name:ident,)+) => {
        /// The machine's registers.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct Registers {
            $($(#[$doc])* pub $name: i64,)+
        }

        impl $crate::Registers for Registers {
            const NAMES: &[&str] = &[$(stringify!($name)),+];

            fn get(&self, index: usize) -> i64 {
                [$(self.$name),+][index]
            }

            fn set(&mut self, index: usize, value: i64) {
                *[$(&mut self.$name),+][index] = value;
            }
        }
    };
}
pub(crate) use registers;

/// Names a bank by its place in [`Machine::BANKS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BankId(pub usize);

const PAGE: usize = 256;

/// A row of addressed cells: a store, an operand stack, a display. A cell costs nothing until it is written.
#[derive(Clone, Debug)]
pub struct Bank<C> {
    addresses: Range<i64>,
    blank: C,
    pages: Vec<Option<Box<[C; PAGE]>>>,
}

impl<C: Copy + PartialEq> Bank<C> {
    /// A bank whose cells all hold `blank`.
    pub fn new(addresses: Range<i64>, blank: C) -> Self {
        Bank { addresses, blank, pages: Vec::new() }
    }

    /// The addresses that name a cell.
    pub fn addresses(&self) -> Range<i64> {
        self.addresses.clone()
    }

    /// What a cell holds before it is first written.
    pub fn blank(&self) -> C {
        self.blank
    }

    /// The cell at `address`, if there is one.
    #[inline(always)]
    pub fn get(&self, address: i64) -> Option<C> {
        let index = self.index(address)?;
        match self.pages.get(index / PAGE) {
            Some(Some(page)) => Some(page[index % PAGE]),
            _ => Some(self.blank),
        }
    }

    /// Sets the cell at `address`.
    ///
    /// # Panics
    /// If `address` is not among [`Bank::addresses`].
    #[inline(always)]
    pub fn set(&mut self, address: i64, cell: C) {
        let index = self.index(address).expect("the address names a cell");
        if self.pages.len() <= index / PAGE {
            self.pages.resize(index / PAGE + 1, None);
        }
        self.pages[index / PAGE].get_or_insert_with(|| Box::new([self.blank; PAGE]))[index % PAGE] = cell;
    }

    /// The cells that are not blank, by rising address.
    pub fn cells(&self) -> impl Iterator<Item = (i64, C)> + '_ {
        let pages = self.pages.iter().enumerate().filter_map(|(number, page)| Some((number, page.as_deref()?)));
        pages
            .flat_map(|(number, page)| (self.addresses.start + (number * PAGE) as i64..).zip(page.iter().copied()))
            .filter(|(_, cell)| *cell != self.blank)
    }

    #[inline(always)]
    fn index(&self, address: i64) -> Option<usize> {
        self.addresses.contains(&address).then(|| (address - self.addresses.start) as usize)
    }
}

impl<C: Copy + PartialEq> PartialEq for Bank<C> {
    fn eq(&self, other: &Self) -> bool {
        self.addresses == other.addresses && self.blank == other.blank && self.cells().eq(other.cells())
    }
}

/// Everything that a machine remembers from one instruction to the next.
#[derive(Clone, Debug, PartialEq)]
pub struct State<M: Machine> {
    /// The registers.
    pub registers: M::Registers,
    /// The banks, in the order of [`Machine::BANKS`].
    pub banks: Vec<Bank<M::Cell>>,
}

impl<M: Machine> State<M> {
    /// One bank.
    #[inline(always)]
    pub fn bank(&self, id: BankId) -> &Bank<M::Cell> {
        &self.banks[id.0]
    }

    /// One bank, to change.
    #[inline(always)]
    pub fn bank_mut(&mut self, id: BankId) -> &mut Bank<M::Cell> {
        &mut self.banks[id.0]
    }

    /// Makes the changes of a transition that was computed from this state.
    #[inline(always)]
    pub fn apply(&mut self, transition: &Transition<M>) {
        self.registers = transition.registers;
        for write in transition.writes() {
            self.bank_mut(write.bank).set(write.address, write.cell);
        }
    }
}

/// One check of [`Machine::validate`].
pub(crate) fn within(name: impl Display, value: i64, range: RangeInclusive<i64>) -> Result<(), String> {
    if range.contains(&value) {
        return Ok(());
    }
    Err(format!("{name} must be from {} to {}, not {value}", range.start(), range.end()))
}
