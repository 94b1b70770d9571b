//! The VM against the spec, on the Aarhus machine.
#![cfg_attr(fuzzing, no_main)]

mod entry;

entry::target!(stackspec_fuzz::internal::assert_engines_agree::<stackspec_spec::aarhus::Aarhus>);
