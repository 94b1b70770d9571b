//! When translating is worth its time. Everything is reckoned in steps, so that a run does the same each time.

/// The instructions that may be translated before any has proved worth it, so that a short run meets translated code
/// too. The tests, which are all short, want nearly everything translated.
const ADVANCE: i64 = if cfg!(feature = "coverage") { 4096 } else { 256 };

/// The single steps that take about as long as translating one instruction. Each such stretch pays for one more, so
/// code that runs once is not translated for long, and translation never takes much more than half of a run.
const TRANSLATION_COST: i64 = 96;

/// The single steps that take about as long as leaving translated code by an exit that leads nowhere.
const EXIT_COST: i64 = TRANSLATION_COST / 4;

/// The translated steps that take about as long as translating one instruction.
const REPAID: u64 = 4096;

/// What translation has cost a run, and what it has saved.
pub struct Budget {
    /// The time that has been lost for want of translated code and not yet spent on translating, in single steps.
    credit: i64,
    /// The instructions translated since the code was last dropped.
    translated: u64,
    /// The steps that this code has made.
    age: u64,
    restarts: u32,
}

impl Budget {
    pub fn new() -> Budget {
        Budget { credit: ADVANCE * TRANSLATION_COST, translated: 0, age: 0, restarts: 0 }
    }

    pub fn allows_translating(&self) -> bool {
        self.credit > 0
    }

    /// Whether the code has run long enough to pay for being translated again. Each restart takes four times as long.
    pub fn allows_restart(&self) -> bool {
        self.age >> (2 * self.restarts).min(62) > REPAID * self.translated
    }

    pub fn note_single_steps(&mut self, steps: u64) {
        self.credit = self.credit.saturating_add_unsigned(steps);
    }

    pub fn note_translated_steps(&mut self, steps: u64) {
        self.age += steps;
    }

    pub fn note_exit(&mut self) {
        self.credit += EXIT_COST;
    }

    pub fn note_translation(&mut self, instructions: u32) {
        self.credit -= i64::from(instructions) * TRANSLATION_COST;
        self.translated += u64::from(instructions);
    }

    /// Code that has repaid its translation hands that credit on to the code that replaces it.
    pub fn restart(&mut self) {
        if self.age > REPAID * self.translated {
            self.credit += self.translated as i64 * TRANSLATION_COST;
        }
        (self.translated, self.age, self.restarts) = (0, 0, self.restarts + 1);
    }
}
