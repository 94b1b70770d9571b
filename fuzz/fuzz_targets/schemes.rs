//! Compiled code against the evaluator. The first byte chooses the language.
#![cfg_attr(fuzzing, no_main)]

mod entry;

use stackspec_fuzz::internal::assert_schemes_agree;
use stackspec_spec::each_machine;

entry::target!(check);

fn check(bytes: &[u8]) {
    let languages = each_machine!(M => assert_schemes_agree::<M> as fn(&[u8]));
    if let Some((&choice, rest)) = bytes.split_first() {
        languages[usize::from(choice) % languages.len()](rest);
    }
}
