//! A hidden flag that makes our machines and compilers faulty, so that tests have real faults to find.

use stackspec_conformance::{Checked, Reading};
use stackspec_reference::{Compiler, Replacement};

use crate::error::Result;

#[derive(Debug, clap::Args)]
pub struct Plant {
    /// Follow an erratum's literal reading in place of the repaired rule or scheme
    #[arg(long = "plant", value_name = "ERRATUM-ID", hide = true)]
    erratum: Option<String>,
}

impl Plant {
    /// The faulty rule or the faulty compiler, if one is asked for.
    pub fn faults<M: Checked>(&self) -> Result<(Option<Replacement<M>>, Option<Compiler>)> {
        let Some(id) = &self.erratum else { return Ok((None, None)) };
        match M::errata().find(|erratum| erratum.id == id) {
            Some(erratum) if matches!(erratum.reading, Reading::Listing) => {
                Err(format!("`{id}` is an error in a listing, which cannot be planted").into())
            }
            Some(erratum) => Ok((erratum.replacement(), erratum.compiler())),
            None => Err(format!("{} has no erratum `{id}`; see `stackspec list errata`", M::ID).into()),
        }
    }
}
