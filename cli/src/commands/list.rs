//! `stackspec list`

use serde_json::{Value, json};
use stackspec_conformance::Suite;
use stackspec_conformance::catalogue::{Kind, Topic, topics};

use crate::error::Result;
use crate::values::machines;
use crate::{Exit, terminal};

/// List the ids of the rules and schemes, the cases or the errata
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec list rules --machine pmachine")]
pub struct List {
    /// What to list
    #[arg(value_enum)]
    what: What,
    /// Only those of one machine and its language
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: Option<String>,
    /// Print a JSON list of objects
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum What {
    /// Instruction rules and translation schemes
    Rules,
    /// The cases of the built-in suite
    Cases,
    /// The errors in the sources
    Errata,
}

impl List {
    pub fn execute(self) -> Result<Exit> {
        let mut items: Vec<Value> = match self.what {
            What::Rules => topics().iter().filter(|topic| topic.kind != Kind::Erratum).map(describe).collect(),
            What::Errata => topics().iter().filter(|topic| topic.kind == Kind::Erratum).map(describe).collect(),
            What::Cases => (Suite::built_in().cases().iter())
                .map(|case| json!({"id": case.id, "machine": case.machine, "rule": case.rule, "summary": case.text.why.trim()}))
                .collect(),
        };
        items.retain(|item| self.machine.as_ref().is_none_or(|machine| item["machine"] == *machine));
        if self.json {
            terminal::emit_json(&items);
        } else {
            let row =
                |item: &Value| ["id", "summary"].map(|field| item[field].as_str().unwrap_or("").replace('\n', " "));
            terminal::show(terminal::columns("", &items.iter().map(row).collect::<Vec<_>>()));
        }
        Ok(Exit::Success)
    }
}

fn describe(Topic { kind, machine, entry, .. }: &Topic) -> Value {
    json!({
        "id": entry.id,
        "kind": kind.name(),
        "machine": machine,
        "summary": entry.summary(),
        "row": entry.row,
        "source": entry.field("Source"),
        "standing": entry.field("Standing").or(entry.field("Kind")).unwrap_or("table"),
        "traps": entry.traps().iter().map(|trap| trap.code()).collect::<Vec<_>>(),
    })
}
