//! `stackspec serve`

use std::io;

use stackspec_conformance::protocol::{SpecPeer, serve};
use stackspec_spec::with_machine;

use crate::Exit;
use crate::error::Result;
use crate::plant::Plant;
use crate::values::machines;

/// Speak the step protocol on standard input and standard output, as the spec
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  stackspec check --protocol -- stackspec serve --machine mpp")]
pub struct Serve {
    /// The machine
    #[arg(long, value_name = "M", value_parser = machines())]
    machine: String,
    #[command(flatten)]
    plant: Plant,
}

impl Serve {
    pub fn execute(self) -> Result<Exit> {
        let served = with_machine!(&self.machine, M => {
            serve(SpecPeer::new(self.plant.replacement::<M>()?), io::stdin().lock(), io::stdout().lock())
        });
        match served.expect("the machine exists") {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.to_string().into()),
            _ => Ok(Exit::Success),
        }
    }
}
