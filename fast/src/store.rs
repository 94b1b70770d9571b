//! A bank of cells as a flat array of words, which costs only what is touched.

use std::cell::RefCell;
use std::ops;

use stackspec_spec::Bank;

use crate::range::Range;

/// The words that are tracked together.
pub const PAGE: usize = 128;

/// How many cleared stores a thread keeps for its next runs.
const SPARES: usize = 8;

thread_local! {
    /// Allocators clear a large block in full when they reuse it, which would cost a short run a millisecond.
    static SPARE: RefCell<Vec<Pages>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
struct Pages {
    words: Vec<i64>,
    /// One for each page. A page whose mark is 0 is all zero.
    marks: Vec<u8>,
}

impl Pages {
    /// The indices of the words of each marked page.
    fn touched(marks: &[u8]) -> impl Iterator<Item = ops::Range<usize>> {
        // Nearly all marks are 0, and comparing many at once skips them quickly.
        const RUN: usize = 128;
        let runs = marks.chunks(RUN).enumerate().filter(|(_, run)| **run != [0; RUN]);
        let pages = runs.flat_map(|(number, run)| (number * RUN..).zip(run)).filter(|&(_, &mark)| mark != 0);
        pages.map(|(page, _)| page * PAGE..(page + 1) * PAGE)
    }
}

/// Where a store lies in the host's memory, for threaded code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Extent {
    /// The host's address of the first word.
    pub words: usize,
    /// The host's address of the first page's mark.
    pub marks: usize,
    /// The machine's address of the first cell.
    pub first: i64,
    cells: Option<Range>,
}

impl Extent {
    pub fn covers(self, addresses: Range) -> bool {
        self.cells.is_some_and(|cells| cells.covers(addresses))
    }
}

/// One word for each address. A machine encodes its cells so that a blank one is 0.
pub struct Store {
    addresses: ops::Range<i64>,
    pages: Pages,
}

impl Store {
    /// A store of zeros.
    pub fn new(addresses: ops::Range<i64>) -> Store {
        // Threaded code relies on there being a word for each address, so no size may be cut short.
        let cells = if addresses.is_empty() { 0 } else { addresses.end.abs_diff(addresses.start) };
        let size = usize::try_from(cells).ok().and_then(|cells| cells.checked_next_multiple_of(PAGE));
        let count = size.expect("the store fits the host's memory") / PAGE;
        let spare = SPARE.with_borrow_mut(|spare| {
            spare.iter().position(|pages| pages.marks.len() == count).map(|place| spare.remove(place))
        });
        let fresh = || Pages { words: vec![0; count * PAGE], marks: vec![0; count] };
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
        for index in Pages::touched(&self.pages.marks).flatten() {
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
        self.pages.marks[index / PAGE] = 1;
        self.pages.words[index] = word;
    }

    /// The addresses that name a cell, if any does.
    pub fn range(&self) -> Option<Range> {
        Range::new(self.addresses.start, self.addresses.end.checked_sub(1)?)
    }

    /// Counts these cells as written.
    pub fn touch(&mut self, cells: Range) {
        let (low, high) = cells.bounds();
        let page = |address| (address - self.addresses.start) as usize / PAGE;
        self.pages.marks[page(low)..=page(high)].fill(1);
    }

    /// Exposes the words and the marks, until the store is next used in any other way.
    pub fn extent(&mut self) -> Extent {
        Extent {
            words: self.pages.words.as_mut_ptr().expose_provenance(),
            marks: self.pages.marks.as_mut_ptr().expose_provenance(),
            first: self.addresses.start,
            cells: self.range(),
        }
    }
}

/// Clears the pages, and keeps them for the thread's next run.
impl Drop for Store {
    fn drop(&mut self) {
        let mut pages = std::mem::take(&mut self.pages);
        Pages::touched(&pages.marks).for_each(|page| pages.words[page].fill(0));
        pages.marks.fill(0);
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
