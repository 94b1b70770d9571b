//! The P-machine under test.

mod errata;

use stackspec_spec::pmachine::PMachine;
use stackspec_spec::{SourceFile, source_files};

use crate::{Checked, Erratum, pascal};

impl Checked for PMachine {
    const ERRATA: &[&[Erratum<Self>]] = &[errata::ERRATA, pascal::ERRATA];
    const ERRATA_FILES: &[&[SourceFile]] = &[source_files!("pmachine": "errata.rs"), pascal::ERRATA_FILES];
}
