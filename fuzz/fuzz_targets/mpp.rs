//! The VM against the spec, on MPP.
#![cfg_attr(fuzzing, no_main)]

mod entry;

entry::target!(stackspec_fuzz::internal::assert_engines_agree::<stackspec_spec::mpp::Mpp>);
