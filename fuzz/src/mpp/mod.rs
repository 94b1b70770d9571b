//! Generators for MPP.
