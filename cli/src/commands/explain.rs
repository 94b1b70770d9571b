//! `stackspec explain`

use crate::Exit;
use crate::error::Result;
use crate::teaching::explanation::explain;
use crate::teaching::subject::Subject;
use crate::terminal::say;
use crate::values::machines;

/// Show a rule, scheme, case, erratum or trap
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec explain pmachine/mst/static-link-two-up")]
pub struct Explain {
    /// An id, a trap's code or a bare mnemonic
    id: String,
    /// Look for a mnemonic on one machine only
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: Option<String>,
}

impl Explain {
    pub fn execute(self) -> Result<Exit> {
        let subjects = Subject::find(&self.id, self.machine.as_deref()).map_err(|near| {
            let scope = self.machine.as_ref().map(|machine| format!(" for {machine}")).unwrap_or_default();
            let help = match near[..] {
                [] => "`stackspec list rules` lists the rules".into(),
                [id] => format!("did you mean `{id}`?"),
                _ => format!("did you mean one of these?\n  {}", near.join("\n  ")),
            };
            format!("nothing{scope} is called `{}`; {help}", self.id)
        })?;
        for (index, subject) in subjects.into_iter().enumerate() {
            if index > 0 {
                say!("\n");
            }
            explain(subject);
        }
        Ok(Exit::Success)
    }
}
