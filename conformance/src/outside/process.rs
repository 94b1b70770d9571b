//! A running program that cannot block us, and that dies with all its children.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{self, Child, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::ending::{Ending, Finished, Limits};

/// How much of the end of standard error is kept, in bytes.
const ERRORS: usize = 2048;

/// How long a process may be dead before we notice, while a child of its own holds its output open.
const PATIENCE: Duration = Duration::from_millis(10);

/// How long the pipes of a dead process may stay open and silent. Only a child that has left its group can keep them so.
const GRACE: Duration = Duration::from_millis(250);

/// The running processes by id, with their temporary folders.
static RUNNING: Mutex<BTreeMap<u32, Option<TempDir>>> = Mutex::new(BTreeMap::new());

fn running() -> MutexGuard<'static, BTreeMap<u32, Option<TempDir>>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Kills every outside program, removes the temporary files, and exits with `status`.
///
/// Outside programs have process groups of their own, which Ctrl-C does not reach; a handler for it calls this.
pub fn interrupt(status: i32) -> ! {
    // The lock is held to the end, so no thread starts another program, or takes a killed one for a failure.
    let mut running = running();
    running.keys().copied().for_each(kill_group);
    running.clear();
    process::exit(status)
}

#[cfg(unix)]
fn kill_group(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(leader) = Pid::from_raw(leader.cast_signed()) {
        // It fails if the group is empty already.
        let _ = kill_process_group(leader, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_group(_: u32) {}

enum Chunk {
    Output(Vec<u8>),
    Errors(Vec<u8>),
}

/// A process whose pipes are served by threads, so that only the clock decides how long we wait.
pub(crate) struct Process {
    child: Child,
    limits: Limits,
    input: Option<Sender<Vec<u8>>>,
    chunks: Receiver<Chunk>,
    output: Vec<u8>,
    errors: Vec<u8>,
    /// How it ended, and when we last heard from its pipes since.
    exit: Option<(ExitStatus, Instant)>,
}

impl Process {
    /// Starts a process. `folder` is removed when it has ended.
    pub(super) fn start(words: &[OsString], limits: Limits, folder: Option<TempDir>) -> io::Result<Process> {
        let mut command = process::Command::new(&words[0]);
        command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = {
            let mut running = running();
            let child = command.spawn()?;
            running.insert(child.id(), folder);
            child
        };

        let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
        let ((mut stdin, stdout), stderr) = pipes.expect("all three are piped");
        let (input, to_write) = mpsc::channel::<Vec<u8>>();
        let (sender, chunks) = mpsc::sync_channel(16);
        let (output, errors) = (Vec::new(), Vec::new());
        let process = Process { child, limits, input: Some(input), chunks, output, errors, exit: None };
        thread::Builder::new().spawn(move || to_write.iter().try_for_each(|bytes| stdin.write_all(&bytes)))?;
        forward(stdout, Chunk::Output, sender.clone())?;
        forward(stderr, Chunk::Errors, sender)?;
        Ok(process)
    }

    /// Gives the process all of its input, and waits for its end.
    pub(super) fn finish(mut self, input: &[u8]) -> Finished {
        self.send(input.to_vec());
        self.input = None;
        let started = Instant::now();
        let ending = loop {
            if let Err(ending) = self.listen(started.elapsed()) {
                break ending;
            }
        };
        Finished { ending, output: std::mem::take(&mut self.output), errors: self.take_errors() }
    }

    /// Queues bytes for standard input. A process is free to ignore them.
    pub(crate) fn send(&self, bytes: Vec<u8>) {
        if let Some(input) = &self.input {
            let _ = input.send(bytes);
        }
    }

    /// The next line of standard output, given that `spent` of the time limit is gone.
    pub(crate) fn read_line(&mut self, spent: Duration) -> Result<Vec<u8>, Ending> {
        let (started, mut searched) = (Instant::now(), 0);
        loop {
            if let Some(end) = self.output[searched..].iter().position(|&byte| byte == b'\n') {
                return Ok(self.output.drain(..=searched + end).collect());
            }
            searched = self.output.len();
            self.listen(spent + started.elapsed())?;
        }
    }

    /// The end of what it has written to standard error since this was last asked.
    pub(crate) fn take_errors(&mut self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut self.errors)).trim().to_owned()
    }

    /// Waits a moment for more output. Fails when there will be none, or a limit is passed.
    fn listen(&mut self, spent: Duration) -> Result<(), Ending> {
        if spent > self.limits.time {
            return Err(Ending::TimedOut(self.limits.time));
        }
        let heard = self.chunks.recv_timeout(PATIENCE);
        if self.exit.is_none()
            && let Ok(Some(status)) = self.child.try_wait()
        {
            kill_group(self.child.id());
            self.exit = Some((status, Instant::now()));
        }
        match (heard, &mut self.exit) {
            (Ok(chunk), exit) => {
                exit.iter_mut().for_each(|(_, last_heard)| *last_heard = Instant::now());
                self.keep(chunk)
            }
            (Err(RecvTimeoutError::Timeout), Some((_, last_heard))) if last_heard.elapsed() < GRACE => Ok(()),
            (Err(_), Some((status, _))) => {
                Err(status.code().map_or_else(|| Ending::Crashed(status.to_string()), Ending::Exited))
            }
            (Err(RecvTimeoutError::Disconnected), None) => {
                // The pipes close a moment before the status can be had.
                thread::sleep((spent / 16).min(PATIENCE));
                Ok(())
            }
            (Err(RecvTimeoutError::Timeout), None) => Ok(()),
        }
    }

    fn keep(&mut self, chunk: Chunk) -> Result<(), Ending> {
        match chunk {
            Chunk::Output(bytes) => self.output.extend(bytes),
            Chunk::Errors(bytes) => {
                self.errors.extend(bytes);
                self.errors.drain(..self.errors.len().saturating_sub(ERRORS));
            }
        }
        if self.output.len() > self.limits.output { Err(Ending::Flooded(self.limits.output)) } else { Ok(()) }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.exit.is_none() {
            kill_group(self.child.id());
            let _ = self.child.kill();
        }
        // The entry goes before the id is free to be used again, and the folder after the process is dead.
        let folder = running().remove(&self.child.id());
        let _ = self.child.wait();
        drop(folder);
    }
}

fn forward(
    mut pipe: impl Read + Send + 'static,
    chunk: fn(Vec<u8>) -> Chunk,
    sender: SyncSender<Chunk>,
) -> io::Result<()> {
    let work = move || {
        let mut buffer = [0; 1 << 14];
        loop {
            match pipe.read(&mut buffer) {
                Ok(count @ 1..) if sender.send(chunk(buffer[..count].to_vec())).is_ok() => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => return,
            }
        }
    };
    thread::Builder::new().spawn(work).map(drop)
}
