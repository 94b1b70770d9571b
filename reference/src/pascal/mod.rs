//! Pascal: parser, checker and evaluator.
