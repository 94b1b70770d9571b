//! What is printed reads back as it was.

use quickcheck::{Gen, QuickCheck, TestResult};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, entropy};
use stackspec_reference::{Dialect, Notes};
use stackspec_spec::{BankId, each_machine};

fn check(property: fn(u64) -> TestResult) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1974)).tests(120).min_tests_passed(120).quickcheck(property);
}

fn program_reads_back<M: Generated>(seed: u64) -> TestResult {
    let generator = [Generator::SingleStep, Generator::Sequence, Generator::Program][seed as usize % 3];
    let trial = generator.trial::<M>(&mut Dice::new(&entropy(seed, 4096)), &Scope::default());
    for dialect in M::DIALECTS {
        let usual = dialect.name == Dialect::<M>::usual().name;
        let text = match dialect.print(&trial.program, &Notes::default()) {
            Ok(text) => text,
            Err(reason) if usual => return TestResult::error(reason),
            Err(_) => continue,
        };
        // Another dialect may lack a distinction, such as type letters. Then a second printing must change nothing.
        let same = dialect.assemble(&text, &trial.choices).map(|read| match usual {
            true => read.program == trial.program,
            false => dialect.print(&read.program, &Notes::default()).is_ok_and(|again| again == text),
        });
        if same != Ok(true) {
            return TestResult::error(format!("{} in {}: {same:?}\n{text}", M::ID, dialect.name));
        }
    }
    TestResult::passed()
}

fn cells_read_back<M: Generated>(seed: u64) -> TestResult {
    let state = Generator::SingleStep.trial::<M>(&mut Dice::new(&entropy(seed, 4096)), &Scope::default()).state;
    let mut cells = (0..M::BANKS.len()).map(BankId).flat_map(|bank| {
        let cells = state.bank(bank).cells().map(|(_, cell)| cell).chain([state.bank(bank).blank()]);
        cells.map(move |cell| (bank, cell))
    });
    match cells.find(|&(bank, cell)| M::parse_cell(bank, &M::print_cell(bank, cell)) != Ok(cell)) {
        Some(wrong) => TestResult::error(format!("{}: {wrong:?}", M::ID)),
        None => TestResult::passed(),
    }
}

#[test]
fn a_printed_program_assembles_to_itself_in_every_dialect() {
    each_machine!(M => check(program_reads_back::<M>));
}

#[test]
fn a_printed_cell_parses_to_itself() {
    each_machine!(M => check(cells_read_back::<M>));
}
