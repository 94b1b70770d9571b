//! Assembly text for the Aarhus machine.
