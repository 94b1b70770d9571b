//! MPP, the stack machine for PSPP.
