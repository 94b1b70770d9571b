//! PSPP: parser, checker and evaluator.
