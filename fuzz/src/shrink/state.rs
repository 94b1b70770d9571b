//! Shrinks what surrounds machine code: the state, the input and the choices.

use stackspec_conformance::Trial;
use stackspec_spec::Outcome;

use super::code::CodeShrinker;
use super::{smaller_numbers, thin_out};
use crate::sketch::Sketch;
use crate::words::{self, Word};
use crate::{Generated, trace};

/// The longest run for which the spec is asked which cells it reads.
const SHORT_RUN: u64 = 64;

impl<M: Generated> CodeShrinker<'_, '_, M> {
    /// Drops at once all cells without which the spec takes the same steps. That costs the subject one run.
    pub(super) fn drop_unread_cells(&mut self) -> bool {
        if trace::length(&self.trial) > SHORT_RUN {
            return false;
        }
        let (steps, mut lean) = (steps(&self.trial), self.sketch.clone());
        thin_out(lean.given.cells.len(), |range| {
            let mut leaner = self.is_patient().then(|| lean.clone())?;
            leaner.given.cells.drain(range);
            leaner.trial().filter(|trial| self::steps(trial) == steps)?;
            lean = leaner;
            Some(lean.given.cells.len())
        });
        self.attempt(|_| Some(lean))
    }

    pub(super) fn drop_cells(&mut self) -> bool {
        thin_out(self.sketch.given.cells.len(), |range| {
            self.change(|sketch| _ = sketch.given.cells.drain(range)).then_some(self.sketch.given.cells.len())
        })
    }

    pub(super) fn drop_input(&mut self) -> bool {
        thin_out(self.sketch.input.len(), |range| {
            self.change(|sketch| _ = sketch.input.drain(range)).then_some(self.sketch.input.len())
        })
    }

    pub(super) fn reset_registers(&mut self) -> bool {
        let set: Vec<_> = self.sketch.given.registers.keys().copied().collect();
        set.iter().filter(|index| self.change(|sketch| _ = sketch.given.registers.remove(index))).count() > 0
    }

    pub(super) fn reset_choices(&mut self) -> bool {
        let open = if self.has_fixed_choices() { &[] } else { M::OPEN };
        let reset = |choice| move |sketch: &mut Sketch<M>| _ = sketch.choices.set(choice, &M::CHOICES.get(choice));
        open.iter().filter(|&&choice| self.change(reset(choice))).count() > 0
    }

    pub(super) fn lower_cells(&mut self) -> bool {
        let mut lowered = false;
        for (index, (bank, _, cell)) in self.sketch.given.cells.clone().into_iter().enumerate() {
            let text = M::print_cell(bank, cell);
            let Some(word) = words::split(&text).into_iter().find(Word::is_number) else { continue };
            let texts = smaller_numbers(word.text.parse().unwrap_or(0))
                .map(|number| words::replaced(&text, word.span(), &number.to_string()));
            let mut cells = texts.filter_map(|text| M::parse_cell(bank, &text).ok());
            lowered |= cells.any(|cell| self.change(|sketch| sketch.given.cells[index].2 = cell));
        }
        lowered
    }

    fn change(&mut self, change: impl FnOnce(&mut Sketch<M>)) -> bool {
        self.attempt(|sketch| {
            let mut changed = sketch.clone();
            change(&mut changed);
            Some(changed)
        })
    }
}

fn steps<M: Generated>(trial: &Trial<M>) -> Vec<Outcome<M>> {
    let mut steps = Vec::new();
    trial.walk(|_, outcome| steps.push(outcome.clone()));
    steps
}
