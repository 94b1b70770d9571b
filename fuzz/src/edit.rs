//! What editing a program needs from each machine.

use stackspec_conformance::Checked;
use stackspec_spec::Site;

use crate::Given;

/// A machine whose programs can be shrunk and mutated.
pub trait Editable: Checked {
    /// The program in which `parts[n]` stands in the place of instruction number n, with every jump and call aimed at
    /// where its target has gone. Gives `None` if the result is no program.
    fn rewrite(program: &Self::Program, parts: &[&[Self::Instruction]]) -> Option<(Self::Program, Moves)>;

    /// A cell of the main store after a rewriting of `program`: if it looks like a return address, that has moved too.
    fn follow(program: &Self::Program, moves: &Moves, cell: Self::Cell) -> Self::Cell;

    /// Adjusts a state whose layout depends on the program, when that changes from `old` to `new`.
    fn carry(_given: &mut Given<Self>, _old: &Self::Program, _new: &Self::Program) {}
}

/// Where the instructions of a program, and the ends of its segments, have gone.
#[derive(Clone, Debug, Default)]
pub struct Moves(Vec<(Site, i64)>);

impl Moves {
    /// The moves in a single segment whose instructions each take one address, from `first` on.
    pub(crate) fn in_line<I>(first: i64, parts: &[&[I]]) -> Moves {
        let (mut moves, mut address) = (Moves::default(), first);
        for (old, length) in (first..).zip(parts.iter().map(|part| part.len()).chain([0])) {
            moves.record(Site::at(old), address);
            address += length as i64;
        }
        moves
    }

    /// Sites are recorded in rising order.
    pub(crate) fn record(&mut self, old: Site, address: i64) {
        self.0.push((old, address));
    }

    /// The new address of a site. One at which no instruction stood keeps its own.
    pub(crate) fn address(&self, old: Site) -> i64 {
        self.0.binary_search_by_key(&old, |(site, _)| *site).map_or(old.address, |index| self.0[index].1)
    }
}
