//! Building the binary, and measuring processes.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, io};

use wait4::Wait4;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub struct Measurement {
    pub seconds: f64,
    pub peak_bytes: u64,
    pub output: String,
}

pub struct Bench {
    binary: PathBuf,
    /// Holds the programs' input, and files that are made for a benchmark.
    pub folder: &'static Path,
    rounds: u32,
    processor_time: bool,
}

impl Bench {
    /// Builds `stackspec` as `cargo install` would, unless the variable `STACKSPEC` names a binary.
    pub fn build(rounds: u32, processor_time: bool) -> Result<Bench> {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        // PSPP programs read the first value of their one in/out variable.
        fs::write(folder.join("input"), "0\n")?;
        let binary = env::var_os("STACKSPEC").map_or_else(build_binary, |path| Ok(path.into()))?;
        Ok(Bench { binary, folder, rounds: rounds.max(1), processor_time })
    }

    /// The command that runs a file on `stackspec`.
    pub fn run(&self, file: &Path, arguments: &[&str]) -> Command {
        let mut command = Command::new(&self.binary);
        command.arg("run").arg(file).args(arguments);
        command
    }

    fn once(&self, command: &mut Command) -> Result<Measurement> {
        command.stdin(File::open(self.folder.join("input"))?).stdout(Stdio::piped());
        let start = Instant::now();
        let mut child = command.spawn().map_err(|error| format!("{}: {error}", command.get_program().display()))?;
        let output = io::read_to_string(child.stdout.take().expect("the output is piped"))?;
        let usage = child.wait4()?.rusage;
        let time = if self.processor_time { usage.utime + usage.stime } else { start.elapsed() };
        Ok(Measurement { seconds: time.as_secs_f64(), peak_bytes: usage.maxrss, output })
    }

    fn checked(&self, command: &mut Command, expected: &str) -> Result<Measurement> {
        let measurement = self.once(command)?;
        if measurement.output.trim() != expected {
            return Err(format!("{command:?} printed {:?}, not {expected:?}", measurement.output).into());
        }
        Ok(measurement)
    }

    /// The quickest of several runs, each of which must print what is expected.
    pub fn best(&self, command: &mut Command, expected: &str) -> Result<Measurement> {
        quickest((0..self.rounds).map(|_| self.checked(command, expected)))
    }

    /// As [`Bench::best`]. The commands take turns, so that a change in the machine's load meets them all.
    pub fn best_times(&self, commands: &mut [Option<Command>], expected: &str) -> Result<Vec<Option<f64>>> {
        let mut times = vec![None; commands.len()];
        for _ in 0..self.rounds {
            for (command, best) in commands.iter_mut().zip(&mut times) {
                let Some(command) = command else { continue };
                *best = Some(self.checked(command, expected)?.seconds.min(best.unwrap_or(f64::MAX)));
            }
        }
        Ok(times)
    }

    /// Steps a second, for a `run --json`.
    pub fn rate(&self, command: &mut Command) -> Result<f64> {
        let measurement = quickest((0..self.rounds).map(|_| self.once(command)))?;
        let result: serde_json::Value = serde_json::from_str(&measurement.output)?;
        let steps = result["steps"].as_f64().filter(|_| result["trap"].is_null());
        Ok(steps.ok_or_else(|| format!("{command:?} has trapped"))? / measurement.seconds)
    }
}

pub fn command(program: &str, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Command {
    let mut command = Command::new(program);
    command.args(arguments);
    command
}

fn quickest(runs: impl Iterator<Item = Result<Measurement>>) -> Result<Measurement> {
    let runs = runs.collect::<Result<Vec<_>>>()?;
    Ok(runs.into_iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds)).expect("there is a round"))
}

fn build_binary() -> Result<PathBuf> {
    let arguments = ["build", "--release", "--package=stackspec", "--message-format=json-render-diagnostics"];
    let build = Command::new(env!("CARGO")).args(arguments).stderr(Stdio::inherit()).output()?;
    let messages = serde_json::Deserializer::from_slice(&build.stdout).into_iter::<serde_json::Value>();
    let binary = messages.flatten().find_map(|message| message["executable"].as_str().map(PathBuf::from));
    Ok(binary.filter(|_| build.status.success()).ok_or("stackspec does not build")?)
}
