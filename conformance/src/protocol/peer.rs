//! The implementation's end.

use std::io::{self, BufRead, Read, Write};

use stackspec_spec::Status;

use super::line::{Line, Refusal, Request, without_mark};
use super::reply::Reply;
use super::{Hello, Load, View};

/// The length of the longest request, in bytes.
const MAX_REQUEST: u64 = 256 << 20;

/// A machine that can be given a state, stepped and looked at.
pub trait Peer {
    /// What it declares about itself.
    fn hello(&self) -> Hello;

    /// Forgets the last program and takes this one. Gives the trap, if it starts itself and that traps.
    ///
    /// # Errors
    /// A sentence on why it cannot. That fails the case.
    fn load(&mut self, load: &Load) -> Result<Option<Status>, String>;

    /// Runs one instruction, and tells whether the run has ended. Once it has, this is not called before another load.
    fn step(&mut self) -> Option<Status>;

    /// How it stands.
    fn view(&self) -> View;
}

/// A peer, and how far its run has come.
pub(super) struct Served<P> {
    peer: P,
    /// The steps completed and the ending, while a program is loaded.
    run: Option<(u64, Option<Status>)>,
}

impl<P: Peer> Served<P> {
    pub(super) fn new(peer: P) -> Self {
        Served { peer, run: None }
    }

    /// The line that answers a line.
    pub(super) fn answer(&mut self, line: &[u8]) -> String {
        let request = serde_json::from_slice(line).map_err(|error| format!("this is no request: {error}"));
        let answer = request.and_then(|request| self.carry_out(request));
        answer.unwrap_or_else(|error| Line::Refusal(Refusal { error })).encode()
    }

    fn carry_out(&mut self, request: Request) -> Result<Line<'static>, String> {
        let (steps, end) = match request {
            Request::Hello { .. } => return Ok(Line::Hello(self.peer.hello())),
            Request::Load(load) => {
                self.run = None;
                (0, self.peer.load(&load)?)
            }
            Request::Step { count } => {
                let (mut steps, mut end) = self.run.ok_or("no program is loaded")?;
                let last = steps.saturating_add(count);
                while steps < last && end.is_none() {
                    end = self.peer.step();
                    steps += u64::from(end.and_then(Status::trap).is_none());
                }
                (steps, end)
            }
        };
        self.run = Some((steps, end));
        Ok(Line::Reply(Reply::new(end, steps, self.peer.view())))
    }
}

/// Speaks the protocol for a peer, until `requests` ends. A line that is no request is answered with an `error`.
///
/// # Errors
/// If reading or writing fails, or a request is longer than 256 MiB.
pub fn serve(peer: impl Peer, mut requests: impl BufRead, mut replies: impl Write) -> io::Result<()> {
    let mut served = Served::new(peer);
    loop {
        let mut line = Vec::new();
        match requests.by_ref().take(MAX_REQUEST).read_until(b'\n', &mut line)? as u64 {
            0 => return Ok(()),
            MAX_REQUEST => {
                return Err(io::Error::other(format!("a request passes the limit of {} MiB", MAX_REQUEST >> 20)));
            }
            _ if line.trim_ascii().is_empty() => {}
            _ => {
                replies.write_all(served.answer(without_mark(&line)).as_bytes())?;
                replies.flush()?;
            }
        }
    }
}
