//! Which instruction is at fault, judged by the instructions that passing and failing harnesses run.

use std::collections::HashMap;

use crate::harness::{Form, Forms};

/// So many failures can convict a form that is not under test in them.
const MANY: f64 = 5.0;

/// The forms that can have caused one failure.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Suspects {
    /// Those of the trial's own steps.
    pub(super) own: Forms,
    /// Those that built the state, or printed something wrong.
    pub(super) helping: Forms,
}

/// In how many runs each form has been seen to work.
#[derive(Debug, Default)]
pub(super) struct Record(HashMap<Form, u64>);

impl Record {
    pub fn credit(&mut self, forms: Forms) {
        forms.into_iter().for_each(|form| *self.0.entry(form).or_default() += 1);
    }

    /// The rule at fault in each of these failures.
    ///
    /// A form that fails more often than not is broken, and of those the one that explains most failures is blamed.
    /// Where none is, the harness's own code is taken to work, and the most suspect of the trial's own forms is blamed.
    pub fn blame(&self, failures: &[&Suspects]) -> Vec<Option<&'static str>> {
        let (mut failed, mut tested) = (HashMap::<Form, f64>::new(), HashMap::<Form, f64>::new());
        for Suspects { own, helping } in failures {
            own.union(helping).for_each(|form| *failed.entry(*form).or_default() += 1.0);
            // A long program says little about each of its instructions.
            own.iter().for_each(|form| *tested.entry(*form).or_default() += (own.len() as f64).powi(-2));
        }
        let share = |failures: f64, form: &Form| failures / (failures + *self.0.get(form).unwrap_or(&0) as f64);
        // Ochiai's measure of suspicion, squared and without its constant factor.
        let suspicion = |failures: &HashMap<Form, f64>, form: &Form| share(failures[form], form) * failures[form];
        let culprit = |Suspects { own, helping }: &Suspects| {
            let broken = helping.union(own).filter(|form| failed[form] >= MANY && share(failed[form], form) > 0.5);
            let ranked = |failures, a: &Form, b: &Form| {
                let by_suspicion = suspicion(failures, a).total_cmp(&suspicion(failures, b));
                by_suspicion.then(own.contains(a).cmp(&own.contains(b)))
            };
            let broken = broken.max_by(|a, b| ranked(&failed, a, b));
            broken.or_else(|| own.iter().max_by(|a, b| ranked(&tested, a, b))).map(|form| form.rule)
        };
        failures.iter().copied().map(culprit).collect()
    }
}
