//! PSPP: its syntax tree, and its translation to MPP.
