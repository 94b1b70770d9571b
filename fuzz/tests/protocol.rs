//! Whatever is generated survives the way through the step protocol.

use stackspec_conformance::Verdict;
use stackspec_conformance::outside::Implementation;
use stackspec_conformance::protocol::{Remote, SpecPeer};
use stackspec_fuzz::{Dice, Generated, Generator, Scope, entropy};
use stackspec_spec::each_machine;

fn the_spec_passes<M: Generated>() {
    let remote = Remote::<M>::local(|| SpecPeer::<M>::new(None)).unwrap();
    for (generator, seeds) in [(Generator::SingleStep, 600), (Generator::Sequence, 50), (Generator::Program, 1)] {
        for seed in 0..seeds {
            let trial = generator.trial::<M>(&mut Dice::new(&entropy(seed, 2048)), &Scope::default());
            assert_eq!(remote.judge(&trial), Verdict::Passed, "{} {generator:?} {seed}", M::ID);
        }
    }
}

#[test]
fn the_spec_as_a_peer_raises_no_false_alarm() {
    each_machine!(M => the_spec_passes::<M>());
}
