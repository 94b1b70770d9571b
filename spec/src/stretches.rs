//! Finds the last write to a cell among very many, at no cost in memory for a block copy.

use std::ops::Range;

use crate::{BankId, Write};

/// A list of writes, divided so that write number k of each stretch lies k cells from its first. A block copy is one
/// stretch, whichever way it runs.
#[derive(Default)]
pub(crate) struct Stretches(Vec<Range<usize>>);

impl Stretches {
    /// Takes in the writes that have been appended since the last call.
    pub fn cover<C>(&mut self, writes: &[Write<C>]) {
        let covered = self.0.last().map_or(0, |stretch| stretch.end);
        for (index, write) in (covered..).zip(&writes[covered..]) {
            match self.0.last_mut() {
                Some(stretch) if distance(&writes[stretch.start], write.bank, write.address) == Some(stretch.len()) => {
                    stretch.end += 1;
                }
                _ => self.0.push(index..index + 1),
            }
        }
    }

    #[cold]
    pub fn last_write<'w, C>(&self, writes: &'w [Write<C>], bank: BankId, address: i64) -> Option<&'w Write<C>> {
        let stretches = self.0.iter().map(|stretch| &writes[stretch.clone()]);
        let candidates = stretches.filter_map(|stretch| stretch.get(distance(&stretch[0], bank, address)?));
        candidates.rev().find(|write| write.address == address)
    }
}

/// How far a cell lies from the one that is written, if both are of one bank.
fn distance<C>(write: &Write<C>, bank: BankId, address: i64) -> Option<usize> {
    usize::try_from(write.address.abs_diff(address)).ok().filter(|_| write.bank == bank)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_write_is_the_one_that_a_search_finds() {
        let (one, other) = (BankId(0), BankId(1));
        let addresses = (20..60).chain((10..40).rev()).chain([30, 31, 28, 33, 30, 30]);
        let places = addresses.map(|address| (one, address)).chain([(other, 31), (one, 32)]);
        let (mut writes, mut stretches) = (Vec::new(), Stretches::default());
        for ((bank, address), cell) in places.zip(1..) {
            writes.push(Write { bank, address, cell });
            stretches.cover(&writes);
            for (bank, address) in (0..70).flat_map(|address| [(one, address), (other, address)]) {
                let searched = writes.iter().rfind(|write| (write.bank, write.address) == (bank, address));
                assert_eq!(stretches.last_write(&writes, bank, address), searched);
            }
        }
        assert_eq!(stretches.0[..2], [0..40, 40..70]);
    }
}
