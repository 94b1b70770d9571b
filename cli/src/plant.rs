//! A hidden flag that makes our machines and compilers faulty, so that tests have real faults to find.

use stackspec_conformance::{Checked, Erratum};
use stackspec_reference::{Compiler, Replacement};

use crate::error::Result;

#[derive(Debug, clap::Args)]
pub struct Plant {
    /// Follow an erratum's literal reading in place of the repaired rule or scheme
    #[arg(long = "plant", value_name = "ERRATUM-ID", hide = true)]
    pub erratum: Option<String>,
}

impl Plant {
    /// The faulty rule, if one is asked for.
    pub fn replacement<M: Checked>(&self) -> Result<Option<Replacement<M>>> {
        Ok(self.erratum::<M>()?.and_then(|erratum| erratum.replacement()))
    }

    /// The faulty compiler, if one is asked for.
    pub fn compiler<M: Checked>(&self) -> Result<Option<Compiler>> {
        Ok(self.erratum::<M>()?.and_then(|erratum| erratum.compiler()))
    }

    /// The erratum that is asked for.
    pub fn erratum<M: Checked>(&self) -> Result<Option<Erratum<M>>> {
        let Some(id) = &self.erratum else { return Ok(None) };
        match M::erratum(id) {
            Some(erratum) if erratum.is_in_listing() => {
                Err(format!("`{id}` is an error in a listing, which cannot be planted").into())
            }
            Some(erratum) => Ok(Some(*erratum)),
            None => Err(format!("{} has no erratum `{id}`; see `stackspec list errata`", M::ID).into()),
        }
    }
}
