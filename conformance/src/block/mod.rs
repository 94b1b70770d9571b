//! The errata of the block language's templates.
