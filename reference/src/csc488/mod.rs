//! Assembly text for the CSC488 machine.
