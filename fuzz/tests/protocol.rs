//! Whatever is generated survives the way through the step protocol.

use stackspec_conformance::outside::Implementation;
use stackspec_conformance::protocol::{Remote, SpecPeer};
use stackspec_conformance::{Trial, Verdict};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, entropy};
use stackspec_reference::load;
use stackspec_spec::each_machine;
use stackspec_spec::mpp::Mpp;

fn the_spec_passes<M: Generated>() {
    let remote = Remote::<M>::local(|| SpecPeer::<M>::new(None)).unwrap();
    for (generator, seeds) in [(Generator::SingleStep, 200), (Generator::Sequence, 20)] {
        for seed in 0..seeds {
            let trial = generator.trial::<M>(&mut Dice::new(&entropy(seed, 2048)), &Scope::default());
            assert_eq!(remote.judge(&trial), Verdict::Passed, "{} {generator:?} {seed}", M::ID);
        }
    }
}

#[test]
fn a_state_laid_over_a_start_that_traps_is_not_expected() {
    let loaded = load::<Mpp>("JMP 0", None, &[]).unwrap();
    let mut trial = Trial::<Mpp>::new(loaded.assembled.program, loaded.choices, "no number", 1);
    trial.state.registers.r = 7;
    assert_eq!(Remote::local(|| SpecPeer::<Mpp>::new(None)).unwrap().judge(&trial), Verdict::Passed);
}

#[test]
fn the_spec_as_a_peer_raises_no_false_alarm() {
    each_machine!(M => the_spec_passes::<M>());
}
