//! The MPP listing of the factorial, as the slides print it.

use stackspec_spec::mpp::Mpp;
use stackspec_spec::source_files;

use crate::erratum::{Errata, Erratum};

pub(super) const ERRATA: Errata<Mpp> =
    Errata { file: source_files!("mpp": "errata.rs"), list: &[VAR_ARGUMENT, STATIC_LINK] };

/// The main block passes E's value where F expects E's address. F takes that value, 1, for an address and builds the
/// product in cell 1. E stays 1, so the program prints 1 for every input.
///
/// `33: PUSH <FP-1>`
///
/// - Id: `mpp/errata/listing-var-argument`
/// - Rule: `pspp/ct-pass-var`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 33
/// - Kind: error in the source
/// - Repair: `PUSH FP-1`, as the slides' own row for a call has it.
const VAR_ARGUMENT: Erratum<Mpp> = Erratum::listing("mpp/errata/listing-var-argument");

/// F calls itself with its own frame as the static link, where the frame of the block that declares F belongs. The
/// factorial hides this, since F uses no outer variable; the witness is a procedure that does.
///
/// `21: PUSH FP`
///
/// - Id: `mpp/errata/listing-static-link`
/// - Rule: `pspp/ct-call`
/// - Source: *MPP - eine Stackmaschine für PSPP*, the example's line 21
/// - Kind: error in the source
/// - Repair: `LOAD R, <FP+2>; PUSH R`, as the slides' own row for a call has it. The listing then has 42 lines.
const STATIC_LINK: Erratum<Mpp> = Erratum::listing("mpp/errata/listing-static-link");
