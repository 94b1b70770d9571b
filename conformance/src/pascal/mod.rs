//! The errata of the Pascal schemes.
