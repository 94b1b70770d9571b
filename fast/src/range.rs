//! Sets of words that one subtraction and one comparison can test.

/// The words from `low` to `low + span`, counted round the circle of 64-bit words.
///
/// So adding a constant is always exact, and what lies outside a range is a range too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i64,
    pub span: u64,
}

impl Range {
    pub const ALL: Range = Range { low: i64::MIN, span: u64::MAX };

    /// From `low` to `high`, which is not less.
    pub const fn between(low: i64, high: i64) -> Range {
        Range { low, span: high.wrapping_sub(low) as u64 }
    }

    /// As [`Range::between`], for bounds that may have nothing between them.
    pub fn new(low: i64, high: i64) -> Option<Range> {
        (low <= high).then(|| Range::between(low, high))
    }

    pub const fn only(word: i64) -> Range {
        Range { low: word, span: 0 }
    }

    /// The two's complement integers of this many bits.
    pub const fn signed(bits: u32) -> Range {
        Range::between(i64::MIN >> (64 - bits), i64::MAX >> (64 - bits))
    }

    pub fn is_all(self) -> bool {
        self.span == u64::MAX
    }

    /// How far `word` lies above `low`.
    fn rank(self, word: i64) -> u64 {
        word.wrapping_sub(self.low) as u64
    }

    pub fn contains(self, word: i64) -> bool {
        self.rank(word) <= self.span
    }

    pub fn covers(self, other: Range) -> bool {
        self.is_all() || self.rank(other.low).checked_add(other.span).is_some_and(|end| end <= self.span)
    }

    pub fn meets(self, other: Range) -> bool {
        self.contains(other.low) || other.contains(self.low)
    }

    /// The least and greatest member, as signed numbers.
    pub fn bounds(self) -> (i64, i64) {
        self.low.checked_add_unsigned(self.span).map_or((i64::MIN, i64::MAX), |high| (self.low, high))
    }

    /// The other words, of which there must be some.
    pub fn complement(self) -> Range {
        Range { low: self.low.wrapping_add_unsigned(self.span).wrapping_add(1), span: !self.span - 1 }
    }

    pub const fn shift(self, by: i64) -> Range {
        Range { low: self.low.wrapping_add(by), span: self.span }
    }

    /// A range that holds every product of a member and `factor`.
    pub fn scale(self, factor: i64) -> Range {
        let first = if factor < 0 { self.low.wrapping_add_unsigned(self.span) } else { self.low };
        let span = self.span.checked_mul(factor.unsigned_abs());
        span.map_or(Range::ALL, |span| Range { low: first.wrapping_mul(factor), span })
    }

    /// A range that holds every sum of a member of each.
    pub fn plus(self, other: Range) -> Range {
        self.span.checked_add(other.span).map_or(Range::ALL, |span| Range { span, ..self.shift(other.low) })
    }

    /// The words in both ranges that are joined to `member`, itself one of them. Two arcs can overlap at both ends.
    pub fn around(self, other: Range, member: i64) -> Range {
        if self.is_all() || other.is_all() {
            return if self.is_all() { other } else { self };
        }
        let below = self.rank(member).min(other.rank(member));
        let above = (self.span - self.rank(member)).min(other.span - other.rank(member));
        Range { low: member.wrapping_sub_unsigned(below), span: below + above }
    }

    /// A range that holds every word that is in both, one of which is `member`.
    pub fn intersect(self, other: Range, member: i64) -> Range {
        let piece = self.around(other, member);
        let is_stray = |low| self.contains(low) && other.contains(low) && !piece.contains(low);
        if is_stray(self.low) || is_stray(other.low) { self } else { piece }
    }

    /// Words near `word` that a line with slope `scale` takes into this range, as it takes `word` to `image`.
    pub fn preimage(self, scale: i64, word: i64, image: i64) -> Range {
        let (below, above) = (self.rank(image), self.span - self.rank(image));
        let (below, above) = if scale < 0 { (above, below) } else { (below, above) };
        let (below, above) = (below / scale.unsigned_abs(), above / scale.unsigned_abs());
        Range { low: word.wrapping_sub_unsigned(below), span: below + above }
    }
}

#[cfg(test)]
mod tests {
    use super::Range;

    /// The words at which signed or unsigned arithmetic wraps, and their neighbours.
    fn edges() -> impl Iterator<Item = i64> + Clone {
        [0, i64::MIN / 2, i64::MIN].into_iter().flat_map(|edge| (-2..=1).map(move |by| edge.wrapping_add(by)))
    }

    /// Every arc from one edge to another, also those that pass from the greatest word to the least.
    fn arcs() -> impl Iterator<Item = Range> {
        edges().flat_map(|low| edges().map(move |high| Range { low, span: high.wrapping_sub(low) as u64 }))
    }

    fn members(range: Range) -> impl Iterator<Item = i64> {
        edges().filter(move |&word| range.contains(word))
    }

    #[test]
    fn what_is_inferred_about_two_ranges_holds_for_all_their_members() {
        for (first, second) in arcs().flat_map(|first| arcs().map(move |second| (first, second))) {
            let common: Vec<_> = members(first).filter(|&word| second.contains(word)).collect();
            assert_eq!(first.meets(second), !common.is_empty());
            assert!(!first.covers(second) || members(second).eq(common.iter().copied()));
            assert!(members(first).all(|x| members(second).all(|y| first.plus(second).contains(x.wrapping_add(y)))));
            for &member in &common {
                let piece = first.around(second, member);
                assert!(piece.contains(member) && members(piece).all(|word| common.contains(&word)));
                assert!(common.iter().all(|&word| first.intersect(second, member).contains(word)));
            }
        }
    }

    #[test]
    fn scaling_loses_no_product_and_a_preimage_gains_none() {
        for (range, scale) in arcs().flat_map(|range| edges().filter(|&scale| scale != 0).map(move |by| (range, by))) {
            let image = |word: i64| word.wrapping_mul(scale);
            assert!(members(range).all(|word| range.scale(scale).contains(image(word))));
            for word in edges().filter(|&word| range.contains(image(word))) {
                let near = range.preimage(scale, word, image(word));
                let ends = [near.low, near.low.wrapping_add_unsigned(near.span)];
                assert!(near.contains(word) && members(near).chain(ends).all(|word| range.contains(image(word))));
            }
        }
    }
}
