//! The block language: parser, checker and evaluator.
