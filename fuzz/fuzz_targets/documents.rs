//! Case files, lists of known failures, and both ends of the step protocol, all on the same bytes.
//! `fuzz/fuzz_targets/seeds` is a corpus to start from.
#![cfg_attr(fuzzing, no_main)]

mod entry;

use std::io;
use std::path::Path;

use stackspec_conformance::format::Fields;
use stackspec_conformance::outside::Implementation;
use stackspec_conformance::protocol::{Hello, Load, Peer, Remote, SpecPeer, View, serve};
use stackspec_conformance::{Checked, Known, Prepared, Suite};
use stackspec_fuzz::{Dice, Generated, Scope};
use stackspec_reference::text;
use stackspec_spec::{Status, each_machine, with_machine};

entry::target!(check);

fn check(bytes: &[u8]) {
    let (path, text) = (Path::new("fuzzed.yaml"), text::decode(bytes));
    if let Ok(suite) = Suite::parse(path, text.clone()) {
        for case in suite.cases() {
            with_machine!(case.machine, M => drop(Prepared::<M>::new(&case.text, None)));
        }
    }
    drop(Known::parse(path, text));
    each_machine!(M => answer_requests::<M>(bytes));
    if let Some(peer) = Scripted::parse(bytes) {
        with_machine!(&peer.hello.machine, M => judge::<M>(&peer));
    }
}

fn answer_requests<M: Checked>(requests: &[u8]) {
    let peer = Hurried { peer: SpecPeer::<M>::new(None), steps: 500 };
    serve(peer, requests, io::sink()).expect("memory can be read");
}

fn judge<M: Generated>(peer: &Scripted) {
    let peer = peer.clone();
    if let Ok(remote) = Remote::<M>::local(move || peer.clone()) {
        remote.judge(&M::single_step(&mut Dice::new(&[]), &Scope::default()));
    }
}

/// A peer that halts after so many steps, since a request may rightly ask for any number.
struct Hurried<P> {
    peer: P,
    steps: u32,
}

impl<P: Peer> Peer for Hurried<P> {
    fn hello(&self) -> Hello {
        self.peer.hello()
    }

    fn load(&mut self, load: &Load) -> Result<Option<Status>, String> {
        self.peer.load(load)
    }

    fn step(&mut self) -> Option<Status> {
        self.steps = self.steps.saturating_sub(1);
        self.peer.step().or((self.steps == 0).then_some(Status::Halted))
    }

    fn view(&self) -> View {
        self.peer.view()
    }
}

/// A peer whose hello, state and hidden cells are three lines of the fuzzer's bytes.
#[derive(Clone)]
struct Scripted {
    hello: Hello,
    view: View,
}

impl Scripted {
    fn parse(bytes: &[u8]) -> Option<Scripted> {
        let (mut lines, mut view) = (bytes.split(|&byte| byte == b'\n'), View::default());
        let hello = serde_json::from_slice(lines.next()?).ok()?;
        view.state = serde_json::from_slice::<Fields>(lines.next()?).ok()?;
        view.hidden = serde_json::from_slice(lines.next()?).ok()?;
        Some(Scripted { hello, view })
    }
}

impl Peer for Scripted {
    fn hello(&self) -> Hello {
        self.hello.clone()
    }

    fn load(&mut self, _: &Load) -> Result<Option<Status>, String> {
        Ok(None)
    }

    fn step(&mut self) -> Option<Status> {
        None
    }

    fn view(&self) -> View {
        self.view.clone()
    }
}
