//! A generator of programs in the block language.
