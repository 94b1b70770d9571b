//! Pascal as the Aarhus machine's language.
