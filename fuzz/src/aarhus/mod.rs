//! Generators for the Aarhus machine.
