//! The decisions of a generator, drawn from bytes. The bytes come from a seed or from libFuzzer.

use std::ops::RangeInclusive;

use arbitrary::Unstructured;

/// `length` bytes that are determined by `seed`.
pub fn entropy(seed: u64, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    fastrand::Rng::with_seed(seed).fill(&mut bytes);
    bytes
}

/// A source of decisions that never fails. Once its bytes run out, every draw gives its first or least value and no
/// chance comes true, so generators put the simplest alternative first.
pub struct Dice<'a>(Unstructured<'a>);

impl<'a> Dice<'a> {
    /// Dice that draw from these bytes.
    pub fn new(bytes: &'a [u8]) -> Self {
        Dice(Unstructured::new(bytes))
    }

    pub(crate) fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        let least = *range.start();
        self.0.int_in_range(range).unwrap_or(least)
    }

    pub(crate) fn bytes<const N: usize>(&mut self) -> [u8; N] {
        self.0.arbitrary().unwrap_or([0; N])
    }

    /// A number from 0 to `count - 1`.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.0.choose_index(count).unwrap_or(0)
    }

    /// True about `percent` times in a hundred.
    pub(crate) fn chance(&mut self, percent: u8) -> bool {
        self.within(0..=255) * 100 >= 256 * (100 - i64::from(percent))
    }

    /// True about once in `times`, for what is rarer than a percentage can say.
    pub(crate) fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == times - 1
    }

    /// One of the options, of which there must be some.
    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// One of the options, if there are any.
    pub(crate) fn choose<T>(&mut self, options: impl IntoIterator<Item = T>) -> Option<T> {
        let options: Vec<_> = options.into_iter().collect();
        let index = self.below(options.len());
        options.into_iter().nth(index)
    }

    /// A number in `range`: mostly small, often at one of its ends or around a power of two, sometimes any.
    pub(crate) fn boundary(&mut self, range: RangeInclusive<i64>) -> i64 {
        let (least, greatest) = (*range.start(), *range.end());
        let number = match self.below(8) {
            0..=2 => self.within(0..=9),
            3 => self.within(-9..=-1),
            4 => least.saturating_add(self.within(0..=2)),
            5 => greatest.saturating_sub(self.within(0..=2)),
            6 => self.pick(&[1, -1]) * ((1 << self.exponent()) + self.within(-1..=1)),
            _ => self.within(range),
        };
        number.clamp(least, greatest)
    }

    /// Mostly that of a power of two at which a byte, an integer, a real or the VM's tagged word is full.
    fn exponent(&mut self) -> i64 {
        if self.chance(30) { self.within(4..=62) } else { self.pick(&[7, 8, 14, 15, 16, 30, 31, 32, 50, 53, 62]) }
    }

    /// A number of cells or links: mostly up to `usual`, and sometimes around the 16 that the VM unrolls.
    pub(crate) fn length(&mut self, usual: i64) -> i64 {
        if self.chance(10) { self.within(usual..=20) } else { self.within(0..=usual) }
    }

    /// A finite real: mostly plain, often one at which arithmetic, conversion or printing changes its ways.
    pub(crate) fn real(&mut self) -> f64 {
        const EDGES: &[f64] = &[
            0.0,
            0.5,
            0.1,
            2.5,
            255.9,
            32767.5,
            32768.0,
            99999.95,
            999999.5,
            1e6,
            1e-4,
            9.999995e-5,
            2147483647.5,
            2147483648.0,
            9223372036854775808.0,
            1e154,
            1e300,
            f64::MAX,
            f64::MIN_POSITIVE,
            5e-324,
        ];
        match self.below(4) {
            0 | 1 => self.within(-40..=40) as f64 / 4.0,
            2 => self.pick(&[1.0, -1.0]) * self.pick(EDGES),
            _ => Some(f64::from_bits(self.within(i64::MIN..=i64::MAX) as u64)).filter(|x| x.is_finite()).unwrap_or(1.0),
        }
    }

    /// Input for a program that may read anything: numbers, near misses and junk.
    pub(crate) fn input(&mut self) -> Vec<u8> {
        const WORDS: &[&[u8]] = &[
            b"1",
            b"t",
            b"f",
            b"+7",
            b"-",
            b"1.5",
            b".5",
            b"2.",
            b"-.e1",
            b"1e3",
            b"1e",
            b"2E-",
            b"1e+2x",
            b"1e999",
            b"R",
            b"w",
            b"12ab",
            b"007",
            b"\xe9",
            b"\0",
            b"?",
            b"99999999999999999999999999999999999999999",
        ];
        let mut input = Vec::new();
        for _ in 0..self.below(6) {
            match self.chance(50) {
                false => input.extend(self.boundary(i64::MIN..=i64::MAX).to_string().bytes()),
                true => input.extend(self.pick(WORDS)),
            }
            input.extend(self.pick(&[" ", "\n", " \t\n", "", "\r\n", "\x0b"]).bytes());
        }
        input
    }

    /// Input for a program that reads small integers.
    pub(crate) fn numbers(&mut self, count: usize) -> Vec<u8> {
        (0..count).flat_map(|_| format!("{} ", self.within(-9..=30)).into_bytes()).collect()
    }
}
