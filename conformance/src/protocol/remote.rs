//! The checker's end.

use std::ffi::OsString;
use std::sync::{Mutex, MutexGuard, PoisonError};

use stackspec_spec::{Machine, each_machine, with_machine};

use super::declaration::Declaration;
use super::line::{Line, Request};
use super::link::{Conversation, Link};
use super::lockstep::{Lockstep, SUBJECT};
use super::peer::Served;
use super::{Hello, Peer, VERSION};
use crate::outside::command::Command;
use crate::outside::ending::Limits;
use crate::outside::{Abilities, Implementation};
use crate::report::Report;
use crate::{Checked, Difference, Failure, Suite, Trial, Verdict};

const HELLO: Request = Request::Hello { version: VERSION };

/// Starts a peer, or says what happened instead.
type Start = Box<dyn Fn() -> Result<Box<dyn Link>, String> + Send + Sync>;

/// An implementation that speaks the protocol.
///
/// Each thread that judges has a peer of its own. One that breaks the protocol fails that run, and is replaced.
pub struct Remote<M> {
    start: Start,
    command: Option<Command>,
    idle: Mutex<Vec<Box<dyn Link>>>,
    declaration: Declaration<M>,
    /// How the first peer failed to say hello. No other is started then, since each might use up the time limit.
    mute: Option<Failure>,
}

impl<M: Checked> Remote<M> {
    /// Starts the command with these words, and hears its declaration.
    ///
    /// # Errors
    /// A sentence, if it cannot be started, or declares another version or machine or a name that does not exist.
    #[doc(hidden)]
    pub fn start(words: &[OsString], limits: Limits) -> Result<Self, String> {
        let (command, first) = Command::start_peer(words, limits)?;
        let again = command.clone();
        let start = move || Ok(Box::new(again.start().map_err(|ending| ending.to_string())?) as Box<dyn Link>);
        Self::new(Box::new(first), Box::new(start), Some(command))
    }

    /// Judges peers in this process. A panic fails that run; a step that never ends cannot be stopped.
    ///
    /// # Errors
    /// A sentence, if the peer declares another machine or a name that does not exist.
    pub fn local<P: Peer + Send + 'static>(new: impl Fn() -> P + Send + Sync + 'static) -> Result<Self, String> {
        let first = Box::new(Served::new(new()));
        Self::new(first, Box::new(move || Ok(Box::new(Served::new(new())))), None)
    }

    fn new(mut first: Box<dyn Link>, start: Start, command: Option<Command>) -> Result<Self, String> {
        let (declaration, idle, mute) = match greet(&mut *first) {
            Ok(hello) => (Declaration::new(&hello), vec![first], None),
            Err(failure) => (Declaration::new(&Hello::complete::<M>()), Vec::new(), Some(failure)),
        };
        let declaration = declaration.map_err(|reason| format!("the implementation's hello is wrong: {reason}"))?;
        Ok(Remote { start, command, idle: Mutex::new(idle), declaration, mute })
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Box<dyn Link>>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn link(&self) -> Result<Box<dyn Link>, Failure> {
        if let Some(failure) = &self.mute {
            return Err(failure.clone());
        }
        let waiting = self.idle().pop();
        waiting.map(Ok).unwrap_or_else(|| {
            let mut link = (self.start)().map_err(no_hello)?;
            greet(&mut *link).map(|_| link)
        })
    }

    /// The failure, if there is one, with the requests that lead to it.
    fn compare(&self, lockstep: &Lockstep<M>) -> Option<(Failure, String)> {
        let mut link = match self.link() {
            Ok(link) => link,
            Err(failure) => return Some((failure, String::new())),
        };
        let (parting, errors) = (lockstep.compare(&mut *link), link.errors());
        if parting.as_ref().is_none_or(|parting| parting.in_order) {
            self.idle().push(link);
        }
        parting.map(|parting| (parting.failure.with_errors(&errors), parting.requests))
    }
}

fn no_hello(instead: String) -> Failure {
    Failure::new(SUBJECT, vec![Difference::new("ending", "a hello", instead)])
}

fn greet(link: &mut dyn Link) -> Result<Hello, Failure> {
    let hello = Conversation::new(link).ask(&HELLO);
    hello.map_err(|instead| no_hello(instead).with_errors(&link.errors()))
}

impl<M: Checked> Implementation<M> for Remote<M> {
    fn abilities(&self) -> &Abilities {
        &self.declaration.abilities
    }

    fn judge(&self, trial: &Trial<M>) -> Verdict {
        let judged = self.declaration.admit(trial).and_then(|trial| {
            let lockstep = Lockstep::new(&trial, &self.declaration)?;
            let Some((failure, requests)) = self.compare(&lockstep) else { return Ok(Verdict::Passed) };
            let Some(command) = &self.command else { return Ok(Verdict::Failed(failure)) };
            let input = Line::Request(&HELLO).encode() + &requests;
            Ok(Verdict::Failed(failure.with_replay(command.replay(M::EXTENSIONS[0], &lockstep.code, input.as_bytes()))))
        });
        judged.unwrap_or_else(Verdict::Skipped)
    }
}

/// The id of the machine that a command declares.
///
/// # Errors
/// A sentence, if it cannot be started or declares none.
pub fn machine_of_peer(words: &[OsString], limits: Limits) -> Result<&'static str, String> {
    let (_, mut process) = Command::start_peer(words, limits)?;
    let hello =
        greet(&mut process).map_err(|failure| format!("no machine is named, and it declares none\n{failure}"))?;
    let machines = each_machine!(M => M::ID);
    machines.into_iter().find(|id| *id == hello.machine).ok_or_else(|| {
        format!("the implementation declares the machine `{}`; there are {}", hello.machine, machines.join(", "))
    })
}

/// Holds a peer to every built-in case of its machine that its declaration admits. `new` makes a peer.
///
/// # Panics
/// With each failure, if a case fails; and if none passes.
#[track_caller]
pub fn assert_conforms<P: Peer + Send + 'static>(new: impl Fn() -> P + Send + Sync + 'static) {
    let machine = new().hello().machine;
    let cases: Vec<_> = Suite::built_in().cases().iter().filter(|case| case.machine == machine).collect();
    let new = std::sync::Arc::new(new);
    let report = with_machine!(&machine, M => {
        let new = new.clone();
        Remote::<M>::local(move || new()).map(|remote| Report::new(&cases, |case| remote.judge_case(case)))
    });
    let report = match report.unwrap_or_else(|| Err(format!("there is no machine `{machine}`"))) {
        Ok(report) => report,
        Err(reason) => panic!("{reason}"),
    };
    let failures: String = report.failures().map(|(case, failure)| format!("{}: {failure}\n", case.id)).collect();
    let tally = report.tally();
    assert!(tally.failed == 0 && tally.passed > 0, "{failures}{tally}");
}
