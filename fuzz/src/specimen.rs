//! What one case of a campaign runs, and how it is drawn.

use stackspec_conformance::Trial;
use stackspec_spec::Machine;

use crate::trace::{self, Usage};
use crate::{Dice, Generated, Generator, Scope, SourceProgram, mutate};

/// What one case runs.
#[derive(Clone, Debug)]
pub(crate) enum Specimen<M: Machine> {
    Code(Trial<M>),
    Source(SourceProgram),
}

/// One way to make a specimen.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Recipe {
    Generated(Generator),
    /// A well-formed program that goes round many more times.
    Long,
    /// A generated trial with a few changes to its code.
    Mutant(Generator),
    /// The code of a generated source program.
    Compiled,
    CompiledMutant,
    Source,
    /// A source program with a few changes, which may make it ill-formed.
    SourceMutant,
}

/// Recipes, each with its weight.
pub(crate) type Mix = &'static [(usize, Recipe)];

/// A step limit for compiled code that is run for its own sake.
const COMPILED_STEPS: u64 = 20_000;

impl<M: Generated> Specimen<M> {
    /// The specimen that the dice determine, for an implementation that `lacks` some rules.
    pub fn draw(dice: &mut Dice, mix: Mix, scope: &Scope, lacks: &'static [&'static str]) -> Self {
        let recipe = draw_recipe(dice, mix);
        // A mutation has dice of its own, since a generator may use up all that it is given.
        let spare = dice.bytes::<32>();
        let spare = &mut Dice::new(&spare);
        let compiled = |dice: &mut Dice| {
            let trial =
                SourceProgram::generate::<M>(dice, scope).and_then(|source| source.compile_for(lacks, None).ok());
            trial.map_or_else(|| M::program(dice, scope), |trial| trace::limited(&trial, COMPILED_STEPS))
        };
        match (recipe, M::SOURCE) {
            (Recipe::Generated(generator), _) => Specimen::Code(generator.trial(dice, scope)),
            (Recipe::Long, _) => Specimen::Code(M::program(dice, &Scope { long: true, ..scope.clone() })),
            (Recipe::Mutant(generator), _) => Specimen::Code(mutate::code(generator.trial(dice, scope), spare, scope)),
            (Recipe::Source, Some(generate)) => Specimen::Source(generate(dice, scope)),
            (Recipe::SourceMutant, Some(generate)) => Specimen::Source(mutate::source(generate(dice, scope), spare)),
            (Recipe::CompiledMutant, _) => Specimen::Code(mutate::code(compiled(dice), spare, scope)),
            (Recipe::Compiled | Recipe::Source | Recipe::SourceMutant, _) => Specimen::Code(compiled(dice)),
        }
    }

    /// The rules that code applies, or the schemes whose instructions a source program runs.
    pub fn usage(&self) -> Usage {
        match self {
            Specimen::Code(trial) => trace::rules(trial),
            Specimen::Source(source) => source.schemes::<M>().unwrap_or_default(),
        }
    }

    /// The run on the machine, unless this is a source text that does not compile.
    pub fn trial(&self) -> Option<Trial<M>> {
        match self {
            Specimen::Code(trial) => Some(trial.clone()),
            Specimen::Source(source) => Some(trace::limited(&source.compile().ok()?, COMPILED_STEPS)),
        }
    }
}

fn draw_recipe(dice: &mut Dice, mix: Mix) -> Recipe {
    let mut lot = dice.below(mix.iter().map(|(weight, _)| weight).sum());
    for &(weight, recipe) in mix {
        if lot < weight {
            return recipe;
        }
        lot -= weight;
    }
    unreachable!("the lot is less than the sum of the weights")
}
