//! Well-formed programs that run long: compiled code, with what no template emits spliced into it.

use stackspec_conformance::Trial;
use stackspec_reference::{Dialect, Target};
use stackspec_spec::csc488::{Csc488, MLP};

use crate::source::language;
use crate::{Dice, Scope, block};

/// How often the main program runs its statements.
const ROUNDS: i64 = 12;

/// How many pieces are spliced in at most, so that the code still fits the memory.
const MOST_PIECES: usize = 24;

/// A program, unless it needs an instruction that is out of scope.
pub(super) fn program(dice: &mut Dice, scope: &Scope) -> Option<Trial<Csc488>> {
    let max_steps = scope.step_limit(dice);
    let source = block::program(dice, ROUNDS * scope.stretch());
    let compiled = language::<Csc488>()
        .compile(&source.text, &Target::new(source.choices, &[]))
        .expect("the source is well typed");
    let mut lines: Vec<_> = compiled.text().lines().map(String::from).collect();
    for number in 0..dice.below(MOST_PIECES) {
        let (place, piece) = (dice.below(lines.len()), neutral_piece(dice, number));
        if piece.split("; ").filter_map(|line| line.split(' ').next()).all(|mnemonic| scope.has(mnemonic)) {
            lines.insert(place, piece.replace("; ", "\n"));
        }
    }
    if dice.chance(15) && scope.has("dupn") {
        lines.insert(0, ballast(dice.within(8..=200)));
    }
    let assembled = Dialect::<Csc488>::usual().assemble(&lines.join("\n"), &source.choices);
    let program = assembled.expect("the code fits the memory").program;
    let is_in_scope = program.instructions().all(|(_, instruction)| scope.allows::<Csc488>(&instruction));
    is_in_scope.then(|| Trial::new(program, source.choices, source.input, max_steps))
}

/// Code that fills the memory but for about `room` words, since its size is no choice on this machine.
fn ballast(room: i64) -> String {
    format!("push 0\npush {}\npushmt\nsub\ndupn", MLP - room)
}

/// Code that leaves the stack and the display as it finds them, so it may stand between any two instructions.
fn neutral_piece(dice: &mut Dice, number: usize) -> String {
    let label = format!("piece_{number}");
    match dice.below(9) {
        0 => "tron".into(),
        1 => "troff".into(),
        2 => format!("ilimit {}", dice.pick(&[0, -1, 32767, 3000, 400])),
        3 => "readc; printc".into(),
        4 => format!("push undefined; push {0}; dupn; push {0}; popn", dice.within(0..=9)),
        // A word of the code is data too.
        5 => format!("push {label}; {label}:; load; printi"),
        // A computed jump, past some of three instructions of one word.
        6 => format!("push {label}; push {}; add; br; {label}:; tron; troff; tron", dice.within(0..=3)),
        // A jump into an operand, which runs as the POP of the word that PUSHMT left.
        7 => format!("pushmt; push {label}; push 1; add; br; {label}:; push 7"),
        // A store into the stack itself, through an address that is computed from its top.
        _ => "push 0; pushmt; push 1; sub; push 9; store; dup; mul; printi".into(),
    }
}
