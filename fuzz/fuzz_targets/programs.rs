//! The text decoder, the assembler of every dialect, and the parser of every language, all on the same bytes.
//! Whatever loads must also print, and run alike on both engines. `examples` is a corpus to start from.
#![cfg_attr(fuzzing, no_main)]

mod entry;

use stackspec_conformance::{Checked, Trial};
use stackspec_reference::{Buffer, Diagnostic, Dialect, Notes, Target, choices, text};
use stackspec_spec::each_machine;

const STEPS: u64 = 500;
const INPUT: &str = "3 1 2\n";

entry::target!(check);

fn check(bytes: &[u8]) {
    let text = text::decode(bytes);
    assert!(!text.contains('\r'), "a line end is left as it was");
    each_machine!(M => {
        Dialect::<M>::of_text(&text);
        assemble::<M>(&text);
        compile::<M>(&text);
    });
}

fn assemble<M: Checked>(text: &str) {
    for dialect in M::DIALECTS {
        let choices = choices(dialect, &[]).expect("a dialect's choices are valid");
        let Some(assembled) = located(dialect.assemble(text, &choices), text) else { continue };
        let usual = Dialect::<M>::usual();
        let printed = usual.print(&assembled.program, &Notes::default()).expect("the default dialect has it all");
        assert_eq!(usual.assemble(&printed, &choices).map(|read| read.program).as_ref(), Ok(&assembled.program));
        // Another dialect may refuse, but not panic.
        M::DIALECTS.iter().for_each(|other| _ = other.print(&assembled.program, &Notes::default()));
        runs_alike(&Trial::<M>::new(assembled.program, choices, INPUT, STEPS));
    }
}

fn compile<M: Checked>(text: &str) {
    let Some(language) = M::LANGUAGE else { return };
    let Some(compiled) = located(language.compile(text, &Target::new(M::CHOICES, &[])), text) else { return };
    let Some(assembled) = located(compiled.assemble::<M>(&M::CHOICES), text) else { return };
    runs_alike(&Trial::<M>::new(assembled.program, M::CHOICES, INPUT, STEPS));
    let evaluation = language.evaluate(text, &M::CHOICES, &mut Buffer::new(INPUT), Some(STEPS));
    evaluation.expect("the evaluator takes what compiles");
}

/// An error must point into the text, or just after it.
fn located<T>(result: Result<T, Diagnostic>, text: &str) -> Option<T> {
    let check = |error: &Diagnostic| {
        assert!((1..=text.lines().count() + 1).contains(&(error.position.line as usize)), "{error}");
    };
    result.inspect_err(check).ok()
}

fn runs_alike<M: Checked>(trial: &Trial<M>) {
    assert_eq!(trial.on_reference().differences(&trial.on_fast()), []);
}
