//! Generators for the CSC488 machine.
