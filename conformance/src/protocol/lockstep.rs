//! Steps a peer beside the spec, and finds the step at which they part.

use stackspec_reference::{Buffer, Interpreter, text};
use stackspec_spec::{BankId, Registers, Status};

use super::Load;
use super::declaration::Declaration;
use super::line::Request;
use super::link::{Conversation, Link};
use super::reply::Reply;
use crate::format::{Fields, bytes};
use crate::snapshot::{Place, read_state};
use crate::{Checked, Difference, Failure, Trial};

/// What a failure calls the peer.
pub(super) const SUBJECT: &str = "the implementation";

/// How many steps are compared one by one. A reply holds the whole state, so later strides grow with the run.
const SINGLE_STEPS: u64 = 100;

/// Into how many parts a stride that ends in a difference is split.
const PARTS: u64 = 16;

/// Where a peer and the spec part.
pub(super) struct Parting {
    pub failure: Failure,
    /// The requests that lead there.
    pub requests: String,
    /// Whether the peer still keeps to the protocol.
    pub in_order: bool,
    /// The steps after which they last agreed.
    agreed: u64,
    /// How many more were asked for.
    count: u64,
}

/// One trial, ready to be sent.
pub(super) struct Lockstep<'a, M: Checked> {
    trial: &'a Trial<M>,
    shows: &'a [&'static str],
    pub code: String,
    load: Request,
    /// Whether the peer applies the rule `start`.
    starts: bool,
}

/// The spec's side of a run.
struct Model<'a, M: Checked> {
    interpreter: Interpreter<'a, M>,
    console: Buffer,
    steps: u64,
    end: Option<Status>,
}

impl<'a, M: Checked> Lockstep<'a, M> {
    /// Fails with the reason why the trial cannot be sent.
    pub(super) fn new(trial: &'a Trial<M>, declaration: &'a Declaration<M>) -> Result<Self, String> {
        if trial.refusal.is_some() && !declaration.starts {
            return Err("the machine traps as it starts, and the implementation does not start itself".into());
        }
        let mut load = Load::of(trial)?;
        let starts = declaration.starts && trial.is_from_start();
        if starts {
            (load.state, load.input) = (None, text::from_bytes(&trial.console.input));
        }
        Ok(Lockstep { trial, shows: &declaration.shows, code: load.code.clone(), load: Request::Load(load), starts })
    }

    /// Compares in growing strides, and then splits the stride in which they part until one step is left.
    pub(super) fn compare(&self, link: &mut dyn Link) -> Option<Box<Parting>> {
        let growing = |steps| if steps < SINGLE_STEPS { 1 } else { steps / 4 };
        let mut parting = self.pass(link, self.trial.max_steps, growing)?;
        while let Parting { in_order: true, agreed, count: count @ 2.., .. } = *parting {
            let finer = |steps| if steps < agreed { agreed - steps } else { count.div_ceil(PARTS) };
            match self.pass(link, agreed + count, finer) {
                Some(closer) if closer.count < count => parting = closer,
                _ => {
                    parting.failure.notes.push("in smaller strides, the same steps gave another result".into());
                    break;
                }
            }
        }
        Some(parting)
    }

    /// Loads the trial and compares up to `last` steps. `stride` says how many to ask for, after so many.
    fn pass(&self, link: &mut dyn Link, last: u64, stride: impl Fn(u64) -> u64) -> Option<Box<Parting>> {
        let trial = self.trial;
        let mut conversation = Conversation::new(link);
        let console = match self.starts {
            true => trial.console.clone(),
            false => Buffer::new(&trial.console.input[trial.console.consumed..]),
        };
        let end = trial.refusal.map(Status::Trapped);
        let mut model = Model { interpreter: trial.interpreter(), console, steps: 0, end };
        if end.is_some() {
            // A peer whose start traps has never been told what was laid over the cold state.
            model.interpreter.state = M::cold(&trial.program, &trial.choices);
        }

        let (mut agreed, mut count, mut next) = (0, 0, None);
        let mut reply = conversation.ask(&self.load);
        let found = loop {
            match reply.and_then(|reply| self.differences(&model, &reply)) {
                Ok(differences) if differences.is_empty() => {}
                found => break found,
            }
            if model.end.is_some() || model.steps >= last {
                return None;
            }
            agreed = model.steps;
            next = Some((M::site(&model.interpreter.state.registers), model.interpreter.next_instruction()));
            count = model.run(stride(agreed).min(last - agreed));
            reply = conversation.ask(&Request::Step { count });
        };

        let in_order = found.is_ok();
        let differences = found.unwrap_or_else(|instead| vec![Difference::new("ending", "a reply", instead)]);
        let mut failure = Failure::new(SUBJECT, differences);
        match next {
            None => {
                failure.rule = (self.starts && in_order).then_some("start");
                failure.notes.push("as the program is loaded".into());
            }
            Some((site, instruction)) if count == 1 => {
                failure.step = Some(agreed + 1);
                failure.rule = Some(instruction.as_ref().map_or("step", M::rule));
                let what = instruction.map_or("the fetch".into(), |instruction| format!("`{instruction}`"));
                failure.notes.push(format!("the step is {what} at {site}"));
            }
            Some(_) => failure.notes.push(format!("in steps {} to {}", agreed + 1, agreed + count)),
        }
        Some(Box::new(Parting { failure, requests: conversation.sent, in_order, agreed, count }))
    }

    /// Fails if the reply makes no sense.
    fn differences(&self, model: &Model<M>, reply: &Reply) -> Result<Vec<Difference>, String> {
        let senseless = |reason| format!("replied, but {reason}");
        let end = reply.end().map_err(senseless)?;
        let output = bytes("output", &reply.output).map_err(senseless)?;
        let spell = |end: Option<Status>| end.map_or("running".into(), |status| status.to_string());
        let outcome = [
            Difference::between("status", spell(model.end), spell(end)),
            Difference::between("steps", model.steps, reply.steps),
            Difference::in_output(&model.console.output, &output),
            reply.consumed.and_then(|consumed| Difference::between("consumed", model.console.consumed, consumed)),
        ];
        let mut differences: Vec<_> = outcome.into_iter().flatten().collect();
        if reply.state.is_none() && end.and_then(Status::trap).is_some() {
            return Ok(differences);
        }

        let nothing = Fields::new();
        let (fields, expected) = (reply.state.as_ref().unwrap_or(&nothing), &model.interpreter.state);
        if let Some(part) = self.shows.iter().find(|part| !fields.keys().any(|name| name.eq_ignore_ascii_case(part))) {
            return Err(senseless(format!("its state has no `{part}`; `shows` declares which parts it has")));
        }
        let actual = read_state(expected, fields).map_err(senseless)?;
        let shown = |place: &Place| match *place {
            Place::Register(index) => self.shows.contains(&M::Registers::NAMES[index]),
            Place::Cell(BankId(bank), address) => {
                let mut hidden = reply.hidden.get(M::BANKS[bank]).into_iter().flatten();
                self.shows.contains(&M::BANKS[bank]) && !hidden.any(|&(first, last)| (first..=last).contains(&address))
            }
        };
        let places = Place::changed(expected, &actual).into_iter().filter(shown);
        differences.extend(places.map(|place| place.difference(expected, &actual)));
        Ok(differences)
    }
}

impl<M: Checked> Model<'_, M> {
    /// Takes up to `most` steps, and gives how many to ask the peer for. A step that traps is taken alone, since a
    /// peer need not show its state after it.
    fn run(&mut self, most: u64) -> u64 {
        for taken in 0..most {
            match self.interpreter.step(&mut self.console) {
                Some(Status::Trapped(_)) if taken > 0 => return taken,
                end => self.end = end,
            }
            self.steps += u64::from(self.end.and_then(Status::trap).is_none());
            if self.end.is_some() {
                return taken + 1;
            }
        }
        most
    }
}
