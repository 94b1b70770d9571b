//! Shrinks machine code. The spec's own run shows what can go: steps that lead up to the fault, code that never runs,
//! and stretches that leave the stacks and frames as they found them.

use std::collections::HashSet;
use std::ops::Range;

use stackspec_conformance::Trial;
use stackspec_reference::Dialect;
use stackspec_spec::Registers;

use super::{Shrinker, smaller_numbers, thin_out};
use crate::sketch::{COUNTER, Sketch};
use crate::specimen::Specimen;
use crate::words::{self, Word};
use crate::{Generated, trace};

/// How many steps of a run are searched for stretches that leave the registers alone.
const SEARCHED_STEPS: u64 = 2_000;

pub(super) struct CodeShrinker<'s, 'a, M: Generated> {
    shrinker: &'s mut Shrinker<'a, M>,
    pub sketch: Sketch<M>,
    pub trial: Trial<M>,
}

pub(super) fn shrink<M: Generated>(shrinker: &mut Shrinker<M>, trial: &Trial<M>) {
    let mut code = CodeShrinker { shrinker, sketch: Sketch::of(trial), trial: trial.clone() };
    // The passes that gain the most for one run of the subject come first, since time may run out.
    let passes = [
        CodeShrinker::drop_idle_code,
        CodeShrinker::drop_unread_cells,
        CodeShrinker::stop_sooner,
        CodeShrinker::start_later,
        CodeShrinker::drop_balanced_stretches,
        CodeShrinker::drop_instructions,
        CodeShrinker::drop_directives,
        CodeShrinker::drop_input,
        CodeShrinker::reset_choices,
        CodeShrinker::drop_cells,
        CodeShrinker::reset_registers,
        CodeShrinker::lower_operands,
        CodeShrinker::lower_cells,
    ];
    let mut progress = true;
    while progress {
        progress = false;
        for pass in passes {
            progress |= code.is_patient() && pass(&mut code);
        }
    }
}

impl<M: Generated> CodeShrinker<'_, '_, M> {
    /// Keeps a candidate if it is new, can be written as a case, and fails.
    pub fn attempt(&mut self, candidate: impl FnOnce(&Sketch<M>) -> Option<Sketch<M>>) -> bool {
        let candidate = self.is_patient().then(|| candidate(&self.sketch)).flatten();
        let Some(sketch) = candidate.filter(|sketch| *sketch != self.sketch && sketch.loads()) else { return false };
        let Some(trial) = sketch.trial() else { return false };
        let fails = self.shrinker.attempt(Specimen::Code(trial.clone()));
        if fails {
            (self.sketch, self.trial) = (sketch, trial);
        }
        fails
    }

    pub fn is_patient(&self) -> bool {
        self.shrinker.is_patient()
    }

    pub fn has_fixed_choices(&self) -> bool {
        self.shrinker.subject.is_outside()
    }

    /// Alignment may put back what is removed, so the instructions are counted.
    fn remove(&mut self, unwanted: impl Fn(usize) -> bool) -> bool {
        self.attempt(|sketch| sketch.without(unwanted).filter(|less| less.code().len() < sketch.code().len()))
    }

    fn stop_sooner(&mut self) -> bool {
        let before = self.sketch.max_steps;
        let mut cut = before.saturating_sub(trace::length(&self.trial)).max(before / 2);
        while cut > 0 {
            let max_steps = self.sketch.max_steps.saturating_sub(cut);
            if max_steps == 0 || !self.attempt(|sketch| Some(Sketch { max_steps, ..sketch.clone() })) {
                cut /= 2;
            }
        }
        self.sketch.max_steps < before
    }

    /// Replaces the first steps by the state that they lead to.
    fn start_later(&mut self) -> bool {
        let length = trace::length(&self.trial);
        let kept = std::iter::successors(Some(1), |kept| Some(kept * 2)).take_while(|&kept| kept < length);
        let skipped = kept.map(|kept| length - kept).chain((length > 2).then_some(1));
        let trial = self.trial.clone();
        let later = skipped.into_iter().any(|steps| self.attempt(|_| Some(Sketch::of(&trace::after(&trial, steps)?))));
        if later {
            self.drop_idle_code();
        }
        later
    }

    /// Procedures that are never called go in one piece, and so do branches that are never taken.
    fn drop_idle_code(&mut self) -> bool {
        let mut visited = HashSet::new();
        self.trial.walk(|interpreter, _| _ = visited.insert(M::site(&interpreter.state.registers)));
        let sites: Vec<_> = M::instructions(&self.sketch.program).into_iter().map(|(site, _)| site).collect();
        if self.remove(|number| !visited.contains(&sites[number])) {
            return true;
        }
        // A jump needs an instruction to land on, even if the run ends there.
        visited.insert(M::site(&self.trial.on_reference().state.registers));
        self.remove(|number| !visited.contains(&sites[number]))
    }

    fn drop_balanced_stretches(&mut self) -> bool {
        let mut removed = false;
        let mut limit = usize::MAX;
        for stretch in self.balanced_stretches().into_iter().rev() {
            if stretch.end <= limit && self.remove(|number| stretch.contains(&number)) {
                (removed, limit) = (true, stretch.start);
            }
        }
        removed
    }

    /// The ranges of instructions between two steps before which all registers but the counter are equal: a
    /// statement, a call with its arguments, a whole loop.
    fn balanced_stretches(&self) -> Vec<Range<usize>> {
        let sites: Vec<_> = M::instructions(&self.sketch.program).into_iter().map(|(site, _)| site).collect();
        let (mut last_seen, mut stretches) = (Vec::<(M::Registers, usize)>::new(), Vec::new());
        trace::limited(&self.trial, self.trial.max_steps.min(SEARCHED_STEPS)).walk(|interpreter, _| {
            let mut registers = interpreter.state.registers;
            let Ok(number) = sites.binary_search(&M::site(&registers)) else { return };
            registers.set(COUNTER, 0);
            match last_seen.iter_mut().find(|(seen, _)| *seen == registers) {
                Some((_, start)) => stretches.push(std::mem::replace(start, number)..number),
                None => last_seen.push((registers, number)),
            }
        });
        stretches.retain(|stretch| stretch.len() > 1);
        stretches.sort_by_key(|stretch| (stretch.end, usize::MAX - stretch.start));
        stretches.dedup();
        stretches
    }

    fn drop_instructions(&mut self) -> bool {
        let length = self.sketch.code().len();
        thin_out(length, |range| self.remove(|number| range.contains(&number)).then(|| self.sketch.code().len()))
    }

    /// Edits the program as text, which reaches what is not an instruction, and every operand, on any machine.
    fn edit_text(&mut self, text: &str) -> bool {
        let assemble = |sketch: &Sketch<M>| Dialect::<M>::usual().assemble(text, &sketch.choices).ok();
        self.attempt(|sketch| Some(sketch.with_program(assemble(sketch)?.program)))
    }

    /// Drops the headings of empty procedures, constants and the like.
    fn drop_directives(&mut self) -> bool {
        let Some(text) = self.sketch.text() else { return false };
        let directives = text.rmatch_indices('.').filter(|&(start, _)| start == 0 || text[..start].ends_with('\n'));
        let mut lines = directives.map(|(start, _)| start..start + text[start..].find('\n').unwrap_or(0));
        lines.any(|line| self.edit_text(&words::replaced(&text, line, "")))
    }

    fn lower_operands(&mut self) -> bool {
        let Some(mut text) = self.sketch.text() else { return false };
        let before = text.clone();
        for word in words::split(&before).into_iter().rev().filter(Word::is_number) {
            let mut candidates = smaller_numbers(word.text.parse().unwrap_or(0))
                .map(|number| words::replaced(&text, word.span(), &number.to_string()));
            if let Some(lower) = candidates.find(|candidate| self.edit_text(candidate)) {
                text = lower;
            }
        }
        text != before
    }
}
