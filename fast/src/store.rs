//! A bank of cells as a flat array of words, which costs only what is touched.

use std::cell::RefCell;
use std::ops::Range;

use stackspec_spec::Bank;

/// The words that are tracked together.
const PAGE: usize = 64;

/// How many cleared stores a thread keeps for its next runs.
const SPARES: usize = 8;

thread_local! {
    /// Allocators clear a large block in full when they reuse it, which would cost a short run a millisecond.
    static SPARE: RefCell<Vec<Pages>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
struct Pages {
    words: Vec<i64>,
    touched: Vec<bool>,
    /// The pages that are `touched`. Every other page is all zero.
    list: Vec<usize>,
}

/// One word for each address. A machine encodes its cells so that a blank one is 0.
pub struct Store {
    addresses: Range<i64>,
    pages: Pages,
}

impl Store {
    /// A store of zeros.
    pub fn new(addresses: Range<i64>) -> Store {
        let count = (addresses.end.saturating_sub(addresses.start).max(0) as usize).div_ceil(PAGE);
        let spare = SPARE.with_borrow_mut(|spare| {
            spare.iter().position(|pages| pages.touched.len() == count).map(|place| spare.remove(place))
        });
        let fresh = || Pages { words: vec![0; count * PAGE], touched: vec![false; count], list: Vec::new() };
        Store { addresses, pages: spare.unwrap_or_else(fresh) }
    }

    /// A copy of `bank`.
    pub fn of<C: Copy + PartialEq>(bank: &Bank<C>, mut encode: impl FnMut(i64, C) -> i64) -> Store {
        let mut store = Store::new(bank.addresses());
        for (address, cell) in bank.cells() {
            store.set(address, encode(address, cell));
        }
        store
    }

    /// The store as a bank of the spec, in which the word 0 stands for `blank`.
    pub fn bank<C: Copy + PartialEq>(&self, blank: C, decode: impl Fn(i64, i64) -> C) -> Bank<C> {
        let mut bank = Bank::new(self.addresses.clone(), blank);
        for index in self.pages.list.iter().flat_map(|page| page * PAGE..(page + 1) * PAGE) {
            let (address, word) = (self.addresses.start + index as i64, self.pages.words[index]);
            if word != 0 {
                bank.set(address, decode(address, word));
            }
        }
        bank
    }

    /// Whether `address` names a cell.
    #[inline]
    pub fn has(&self, address: i64) -> bool {
        self.addresses.contains(&address)
    }

    /// The word at `address`, if there is one.
    #[inline]
    pub fn get(&self, address: i64) -> Option<i64> {
        self.has(address).then(|| self.pages.words[(address - self.addresses.start) as usize])
    }

    /// Sets the word at `address`, which the caller has found to name a cell.
    #[inline]
    pub fn set(&mut self, address: i64, word: i64) {
        assert!(self.has(address), "the handler has checked the address");
        let index = (address - self.addresses.start) as usize;
        if !std::mem::replace(&mut self.pages.touched[index / PAGE], true) {
            self.pages.list.push(index / PAGE);
        }
        self.pages.words[index] = word;
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        let mut pages = std::mem::take(&mut self.pages);
        for page in pages.list.drain(..) {
            pages.words[page * PAGE..][..PAGE].fill(0);
            pages.touched[page] = false;
        }
        // A thread that is ending has no next run.
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            if spare.len() == SPARES {
                let smallest = (0..SPARES).min_by_key(|&place| spare[place].words.len());
                spare.remove(smallest.unwrap_or(0));
            }
            spare.push(pages);
        });
    }
}
