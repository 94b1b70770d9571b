//! A generator of PSPP programs.
