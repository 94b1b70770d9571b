//! The code that builds a state, and the code that shows one.

use stackspec_spec::aarhus::Instruction::{self, *};
use stackspec_spec::aarhus::{ADST, Aarhus, EVST, Form, Level, Mark, Registers, Segment, Word};
use stackspec_spec::{BankId, Site, State};

use crate::harness::Probe;

/// What lies under the trial's operands on both stacks. Finding it there proves that a stack has the right height.
const WITNESS: i16 = 27_183;

/// The display codes of the end of a line and of the space.
const SEPARATORS: [i16; 2] = [0, 45];

/// Where each quarter of a word starts, counted from the upper end as `MSKIN` and `MSKOUT` do.
const QUARTERS: [i8; 4] = [0, 16, 32, 48];

/// Appends to the code of one procedure. Every argument has the long form, so that lengths do not depend on values.
#[derive(Clone)]
pub(super) struct Writer {
    pub code: Segment,
    pub probes: Vec<Probe>,
    /// The address of the procedure's descriptor.
    descriptor: i64,
}

impl Writer {
    pub fn new(code: Segment, descriptor: i64) -> Self {
        Writer { code, probes: Vec::new(), descriptor }
    }

    pub fn emit(&mut self, instructions: impl IntoIterator<Item = Instruction>) {
        for instruction in instructions {
            self.code.push(instruction, Form::Long);
        }
    }

    fn push_word(&mut self, word: Word) {
        self.emit([Ln(word as i16), Sa]);
        for start in QUARTERS[..3].iter().filter(|_| i16::try_from(word).is_err()) {
            self.emit([Ln((word >> (48 - start)) as i16), Sa, Mskin(*start, 16)]);
        }
    }

    pub fn store(&mut self, address: i64, word: Word) {
        self.emit([Ln(address as i16)]);
        self.push_word(word);
        self.emit([Sev]);
    }

    /// Moves main's frame from `mark` to `target`, by an exit through a forged mark. The old mark is spoilt.
    pub fn move_frame(&mut self, mark: i64, target: i64) {
        let exit = |writer: &mut Writer, resume| {
            writer.store(mark, Mark { dynamic: target, stat: 0, resume, pdaddr: writer.descriptor }.into());
            writer.emit([Exit]);
        };
        let mut draft = self.clone();
        exit(&mut draft, 0);
        exit(self, draft.code.end());
    }

    /// Pushes the operands of `state`.
    pub fn fill_stacks(&mut self, state: &State<Aarhus>, witnessed: bool) {
        self.emit([Ln(WITNESS), Ln(WITNESS), Sa].into_iter().filter(|_| witnessed));
        operands(state, EVST).for_each(|word| self.push_word(word));
        self.emit(operands(state, ADST).map(|value| Ln(value as i16)));
    }

    /// Prints what `load` leaves on top of ADST, as a line.
    pub fn show(&mut self, field: String, tests_for: Option<i64>, load: impl IntoIterator<Item = Instruction>) {
        self.probe(field, tests_for);
        self.emit(load.into_iter().chain([Outint, Ln(SEPARATORS[0]), Outch]));
    }

    /// Prints the word at an address of RUST, after `prepare`, as four numbers in a line.
    pub fn show_word(&mut self, field: &str, prepare: Option<Instruction>, address: i64) {
        self.probe(format!("{field}, 16 bits at a time"), None);
        self.emit(prepare);
        for start in QUARTERS {
            let separator = SEPARATORS[usize::from(start < 48)];
            self.emit([Levi(level(0), address as i16), Mskout(start, -16), La, Outint, Ln(separator), Outch]);
        }
    }

    /// Pops and shows both stacks of `state`, and the witnesses under them. The word at `scratch` is spoilt.
    pub fn show_stacks(&mut self, state: &State<Aarhus>, scratch: i64) {
        let Registers { adsp, evsp, .. } = state.registers;
        (0..adsp).rev().for_each(|at| self.show(format!("adst[{at}]"), None, []));
        self.show("adsp".into(), Some(adsp), []);
        for at in (0..evsp).rev() {
            self.show_word(&format!("evst[{at}]"), Some(Sevi(level(0), scratch as i16)), scratch);
        }
        self.show("evsp".into(), Some(evsp), [La]);
    }

    fn probe(&mut self, field: String, tests_for: Option<i64>) {
        let site = Site { segment: self.descriptor, address: self.code.end() };
        self.probes.push(Probe { site, field, tests_for: tests_for.map(|value| value.to_string()) });
    }
}

pub(super) fn level(number: i64) -> Level {
    Level::new(number).expect("the number is that of an entry of the display")
}

/// The cells of ADST or EVST that are in use, from the bottom.
pub(super) fn operands(state: &State<Aarhus>, stack: BankId) -> impl Iterator<Item = Word> {
    let height = if stack == ADST { state.registers.adsp } else { state.registers.evsp };
    (0..height).filter_map(move |at| state.bank(stack).get(at))
}
