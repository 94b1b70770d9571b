//! The way to a peer, and a conversation over it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use serde::de::DeserializeOwned;

use super::Peer;
use super::line::{Line, Refusal, Request, without_mark};
use super::peer::Served;
use crate::outside::process::Process;

/// How many characters of a line that is nonsense are quoted.
const QUOTED: usize = 80;

/// Something that answers lines. Its errors say what it did instead: `crashed with signal 11`.
pub(super) trait Link: Send {
    /// The answer to a line, given that `spent` of the case's time is gone.
    fn exchange(&mut self, line: &str, spent: Duration) -> Result<Vec<u8>, String>;

    /// What it has written to standard error since this was last asked.
    fn errors(&mut self) -> String {
        String::new()
    }
}

impl Link for Process {
    fn exchange(&mut self, line: &str, spent: Duration) -> Result<Vec<u8>, String> {
        self.send(line.into());
        self.read_line(spent).map_err(|ending| ending.to_string())
    }

    fn errors(&mut self) -> String {
        self.take_errors()
    }
}

impl<P: Peer + Send> Link for Served<P> {
    fn exchange(&mut self, line: &str, _: Duration) -> Result<Vec<u8>, String> {
        catch_unwind(AssertUnwindSafe(|| self.answer(line.as_bytes()).into())).map_err(|panic| {
            let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
            format!("panicked: {}", message.unwrap_or("no message"))
        })
    }
}

/// The requests of one run, which share one time limit.
pub(super) struct Conversation<'a> {
    link: &'a mut dyn Link,
    spent: Duration,
    /// Every line sent so far.
    pub sent: String,
}

impl<'a> Conversation<'a> {
    pub(super) fn new(link: &'a mut dyn Link) -> Self {
        Conversation { link, spent: Duration::ZERO, sent: String::new() }
    }

    /// The reply to a request, or else what the peer did instead.
    pub(super) fn ask<T: DeserializeOwned>(&mut self, request: &Request) -> Result<T, String> {
        let line = Line::Request(request).encode();
        self.sent.push_str(&line);
        let asked = Instant::now();
        let answer = self.link.exchange(&line, self.spent)?;
        self.spent += asked.elapsed();

        let answer = without_mark(&answer);
        serde_json::from_slice(answer).map_err(|error| match serde_json::from_slice(answer) {
            Ok(Refusal { error }) => format!("refused: {error}"),
            Err(_) => {
                let start: String = String::from_utf8_lossy(answer).trim().chars().take(QUOTED).collect();
                format!("printed `{start}`, which is no reply: {error}")
            }
        })
    }
}
