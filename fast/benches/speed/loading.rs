//! The time and memory that a program costs by its size alone.

use std::fs::File;
use std::io::{BufWriter, Write};

use crate::process::{Bench, Result};

/// A program that adds 1 so many times, in a straight line, and prints the sum.
struct Template {
    extension: &'static str,
    start: &'static str,
    /// Two instructions.
    addition: &'static str,
    end: &'static str,
    /// The Aarhus and CSC488 machines hold only some thousand instructions in one piece.
    additions: &'static [u32],
}

const SMALL: &[u32] = &[5];
const GROWING: &[u32] = &[5, 5_000, 50_000, 500_000];

const TEMPLATES: [Template; 4] = [
    Template {
        extension: "pcode",
        start: "ldc i 0",
        addition: "ldc i 1\nadd i",
        end: "out i\nstp",
        additions: GROWING,
    },
    Template { extension: "aarhus", start: "LN 0", addition: "LN 1\nPLUS", end: "OUTINT\nSTOP", additions: SMALL },
    Template { extension: "mpp", start: "", addition: "LIT 1\nADD", end: "JMP 0", additions: GROWING },
    Template { extension: "a488", start: "PUSH 0", addition: "PUSH 1\nADD", end: "PRINTI\nHALT", additions: SMALL },
];

pub fn table(bench: &Bench) -> Result<()> {
    println!("\n| Code | Instructions | Load and run | Peak memory |\n|---|--:|--:|--:|");
    for Template { extension, start, addition, end, additions } in TEMPLATES {
        for &count in additions {
            let path = bench.folder.join("straight").with_extension(extension);
            let mut file = BufWriter::new(File::create(&path)?);
            let mut lines = [start].into_iter().chain((0..count).map(|_| addition)).chain([end]);
            lines.try_for_each(|line| writeln!(file, "{line}"))?;
            file.flush()?;
            let run = bench.best(&mut bench.run(&path, &[]), &count.to_string())?;
            let (milliseconds, megabytes) = (run.seconds * 1e3, run.peak_bytes as f64 / 1e6);
            println!("| `.{extension}` | {} | {milliseconds:.1} ms | {megabytes:.1} MB |", 2 * count);
        }
    }
    Ok(())
}
