//! The VM against the spec, on the CSC488 machine.
#![cfg_attr(fuzzing, no_main)]

mod entry;

entry::target!(stackspec_fuzz::internal::assert_engines_agree::<stackspec_spec::csc488::Csc488>);
