//! A generator of Pascal programs.
