//! The CSC488 machine's errata.
