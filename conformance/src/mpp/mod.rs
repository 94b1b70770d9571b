//! MPP's errata.
