//! The errata of the PSPP schemes.
