//! The translation of Pascal to the Aarhus machine.
