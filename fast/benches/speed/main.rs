//! Times whole `stackspec run` processes beside Lua on the same algorithms, and prints the tables as Markdown.
//!
//! `cargo bench -p stackspec-fast -- [--cpu] [--rounds=N] [NAME...]`: a name is a workload, `engines` or `loading`.
//! `--cpu` takes processor time instead of elapsed time, for a machine that is busy.

mod loading;
mod process;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use process::{Bench, Result, command};

/// Each workload, and what all its versions must print.
const WORKLOADS: &[(&str, &str)] = &[
    ("recursion", "28657"),
    ("loops", "2600"),
    ("sieve", "1027"),
    ("matrix", "-8360"),
    ("sorting", "4049"),
    ("queens", "31680"),
    ("list", "1286"),
    ("cursors", "999"),
    ("outer", "2744"),
    ("euclid", "24463"),
    ("primes", "3245"),
];

/// Each machine, and the extension of its language.
const MACHINES: [(&str, &str); 4] = [("pmachine", "pas"), ("aarhus", "pas"), ("mpp", "pspp"), ("csc488", "488")];

fn main() -> Result<()> {
    let (flags, names): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|argument| argument.starts_with("--"));
    // `cargo test --all-targets` runs this too, without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return Ok(());
    }
    let is_known =
        |name: &str| ["engines", "loading"].contains(&name) || WORKLOADS.iter().any(|(known, _)| *known == name);
    if let Some(name) = names.iter().find(|name| !is_known(name)) {
        return Err(format!("there is no benchmark `{name}`").into());
    }
    let is_flag = |flag: &str| ["--bench", "--cpu"].contains(&flag) || flag.starts_with("--rounds=");
    if let Some(flag) = flags.iter().find(|flag| !is_flag(flag)) {
        return Err(format!("there is no flag `{flag}`").into());
    }
    let rounds = flags.iter().find_map(|flag| flag.strip_prefix("--rounds=")).map_or(Ok(5), str::parse)?;
    let bench = Bench::build(rounds, flags.iter().any(|flag| flag == "--cpu"))?;

    let is_wanted = |name: &str| names.is_empty() || names.iter().any(|wanted| wanted == name);
    let workloads: Vec<_> = WORKLOADS.iter().copied().filter(|(name, _)| is_wanted(name)).collect();
    if !workloads.is_empty() {
        against_lua(&bench, &workloads)?;
    }
    if is_wanted("engines") {
        engines(&bench)?;
    }
    if is_wanted("loading") {
        loading::table(&bench)?;
    }
    Ok(())
}

fn source(workload: &str, extension: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/workloads").join(workload).with_extension(extension)
}

/// One for each column of the table against Lua, unless the workload cannot be written for it.
fn commands(bench: &Bench, workload: &str) -> Result<Vec<Option<Command>>> {
    let twin = source(workload, "lua");
    let machines = MACHINES.map(|(machine, extension)| {
        let file = source(workload, extension);
        // The Aarhus machine has no heap.
        let can_run = file.exists() && (machine, workload) != ("aarhus", "list");
        can_run.then(|| bench.run(&file, &["--machine", machine]))
    });
    let luajit = command("luajit", ["-joff", "-e", &without_floor_division(&fs::read_to_string(&twin)?)]);
    Ok([Some(command("lua5.4", [twin]))].into_iter().chain(machines).chain([Some(luajit)]).collect())
}

fn against_lua(bench: &Bench, workloads: &[(&str, &str)]) -> Result<()> {
    let columns: Vec<_> = MACHINES.iter().map(|&(machine, _)| machine).chain(["luajit -joff"]).collect();
    println!("\n| Workload | Lua 5.4 | `{}` |\n|---|--:|{}", columns.join("` | `"), "--:|".repeat(columns.len()));
    let mut ratios = vec![Vec::new(); columns.len()];
    for &(workload, output) in workloads {
        let times = bench.best_times(&mut commands(bench, workload)?, output)?;
        let lua = times[0].expect("every workload has a twin");
        let cells = times[1..].iter().zip(&mut ratios).map(|(time, column)| {
            column.extend(time.map(|time| lua / time));
            time.map_or("–".into(), |time| format!("{:.2}", lua / time))
        });
        println!("| {workload} | {:.0} ms | {} |", lua * 1e3, cells.collect::<Vec<_>>().join(" | "));
    }
    let means = ratios.iter().map(|column| match column.len() {
        0 => "–".into(),
        count => format!("**{:.2}**", column.iter().product::<f64>().powf(1.0 / count as f64)),
    });
    println!("| **Geometric mean** | | {} |", means.collect::<Vec<_>>().join(" | "));
    Ok(())
}

/// LuaJIT has no `//`. The twins use it only as `(...) // NUMBER`.
fn without_floor_division(lua: &str) -> String {
    let mut pieces = lua.split(") // ");
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        text.insert_str(text.rfind('(').unwrap_or(0), "math.floor(");
        let (divisor, rest) = piece.split_at(piece.find(|c: char| !c.is_ascii_digit()).unwrap_or(piece.len()));
        text += &format!(") / {divisor}){rest}");
    }
    text
}

/// P-instructions a second on both engines. The reference is given a part of the run, which is uniform.
fn engines(bench: &Bench) -> Result<()> {
    println!("\n| Million P-instructions a second | `fast` | `reference` |\n|---|--:|--:|");
    for workload in ["recursion", "counting"] {
        let file = source(workload, "pas");
        let fast = bench.rate(&mut bench.run(&file, &["--json"]))?;
        let reference = bench.rate(&mut bench.run(&file, &["--json", "--engine=reference", "--max-steps=20000000"]))?;
        println!("| {workload} | {:.0} | {:.0} |", fast / 1e6, reference / 1e6);
    }
    Ok(())
}
