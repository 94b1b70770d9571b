//! The symbol table `st`, and the three ways in which the slides extend it.

use std::collections::HashMap;

use super::{Block, Name, Procedure};
use crate::Label;

/// What an identifier stands for. `dl` is the level of its declaration and `o` its offset from that level's FP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Entry {
    /// `(const, Z)`
    Const { z: i64 },
    /// `(var, dl, o)`: a variable or a value parameter.
    Var { dl: u32, o: i32 },
    /// `(vpar, dl, o)`: a var parameter, whose cell holds an address.
    Vpar { dl: u32, o: i32 },
    /// `(proc, ca, dl)`: a procedure whose code starts at `ca`.
    Proc { ca: Label, dl: u32 },
}

/// `st`: the identifiers of one scope, over those of the scopes around it.
#[derive(Debug)]
pub(super) struct Table<'a> {
    entries: HashMap<&'a str, Entry>,
    outer: Option<&'a Table<'a>>,
}

impl<'a> Table<'a> {
    /// `st(I)`
    pub fn get(&self, name: &Name) -> Option<Entry> {
        std::iter::successors(Some(self), |table| table.outer).find_map(|table| table.entries.get(&*name.text).copied())
    }

    /// `st_I/O = [I1/(var, 0, -1), ..., In/(var, 0, -n)]`
    pub fn in_out(names: &'a [Name]) -> Self {
        Table::new(None, locals(names, 0))
    }

    /// `up(Δ, st, l)`: the table with a block's declarations, whose procedures all see each other.
    pub fn up(&'a self, block: &'a Block, l: u32) -> Self {
        let constants = block.constants.iter().map(|(name, z)| (name, Entry::Const { z: *z }));
        let procedures = block.procedures.iter().map(|p| (&p.name, Entry::Proc { ca: p.block.label(), dl: l }));
        Table::new(Some(self), constants.chain(locals(&block.variables, l)).chain(procedures))
    }

    /// `st[I1/(var, l, p+q+2), ..., Ip/(var, l, q+3), J1/(vpar, l, q+2), ..., Jq/(vpar, l, 3)]`
    pub fn with_parameters(&'a self, procedure: &'a Procedure, l: u32) -> Self {
        let q = procedure.variables.len() as i32;
        let variables = procedure.variables.iter().rev().zip(3..).map(|(name, o)| (name, Entry::Vpar { dl: l, o }));
        let values = procedure.values.iter().rev().zip(q + 3..).map(|(name, o)| (name, Entry::Var { dl: l, o }));
        Table::new(Some(self), values.chain(variables))
    }

    fn new(outer: Option<&'a Self>, entries: impl Iterator<Item = (&'a Name, Entry)>) -> Self {
        Table { entries: entries.map(|(name, entry)| (&*name.text, entry)).collect(), outer }
    }
}

fn locals(names: &[Name], dl: u32) -> impl Iterator<Item = (&Name, Entry)> {
    names.iter().zip(1..).map(move |(name, j)| (name, Entry::Var { dl, o: -j }))
}

impl Block {
    /// The label of the block's entry code.
    pub(super) fn label(&self) -> Label {
        Label { stem: "block", number: self.number }
    }
}
