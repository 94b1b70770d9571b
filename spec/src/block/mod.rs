//! The block language: its syntax tree, and its translation to the CSC488 machine.
