//! The Aarhus machine's errata.
