//! Assembly text for MPP.
