//! The validity criteria (section 4.1).

use identable_core::{
    JOINERS,
    context::{JOINS_LEFT, JOINS_RIGHT, TRANSPARENT, VIRAMA},
    idna::{
        Direction::{self, *},
        Kinds, Status, Traits,
    },
};

use super::{Fault, Idna, error::Blame, punycode::PREFIX};

/// What one pass over a label shows.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    kinds: Kinds,
    first: Traits,
    /// That of the last character that is not a nonspacing mark.
    last: Kinds,
    flags: u8,
    /// In code points.
    pub len: usize,
}

const fn any_of<const N: usize>(directions: [Direction; N]) -> Kinds {
    let (mut kinds, mut at) = (Kinds::NONE, 0);
    while at < N {
        kinds = kinds.or(Kinds::with_direction(directions[at]));
        at += 1;
    }
    kinds
}

impl Shape {
    const EMPTY: Self = Self {
        kinds: Kinds::NONE,
        first: Traits::new(Status::Valid, Left),
        last: any_of([Left]),
        flags: 0,
        len: 0,
    };

    /// For a label that was not understood, and so has no say in the bidi rule.
    pub fn without_direction(self) -> Self {
        Self { len: self.len, ..Self::EMPTY }
    }

    pub fn is_all_valid(self) -> bool {
        self.kinds.is_within(Kinds::with_status(Status::Valid))
    }

    pub fn is_unsettled(self) -> bool {
        self.flags & Traits::UNSETTLED != 0
    }

    pub fn is_right_to_left(self) -> bool {
        self.kinds.meets(any_of([Right, ArabicNumber]))
    }

    /// RFC 5893, section 2.
    pub fn breaks_bidi_rule(self) -> bool {
        let Self { kinds, last, .. } = self;
        let is_good_left = self.first.kind().meets(any_of([Left]))
            & kinds.is_within(any_of([Left, EuropeanNumber, Neutral, Mark]))
            & last.meets(any_of([Left, EuropeanNumber]));
        let is_good_right = self.first.kind().meets(any_of([Right]))
            & kinds.is_within(any_of([Right, ArabicNumber, EuropeanNumber, Neutral, Mark]))
            & last.meets(any_of([Right, ArabicNumber, EuropeanNumber]))
            & !(kinds.meets(any_of([ArabicNumber])) & kinds.meets(any_of([EuropeanNumber])));
        !(is_good_left | is_good_right)
    }
}

impl Idna {
    #[inline(never)]
    pub(super) fn shape(&self, label: &str) -> Shape {
        self.shape_up_to_dot(label).0
    }

    /// The shape and the length of what comes before the first U+002E.
    #[inline]
    pub(super) fn shape_up_to_dot(&self, text: &str) -> (Shape, usize) {
        let (mut shape, mut rest) = (Shape::EMPTY, text.as_bytes());
        let next = |rest| self.traits.split_first(rest).filter(|_| rest[0] != b'.');
        shape.first = next(rest).map_or(shape.first, |(first, _)| Traits(first));
        while let Some((traits, after)) = next(rest) {
            let kind = Traits(traits).kind();
            shape.kinds = shape.kinds.or(kind);
            shape.last = if kind.meets(any_of([Mark])) { shape.last } else { kind };
            shape.flags |= traits;
            shape.len += 1;
            rest = after;
        }
        (shape, text.len() - rest.len())
    }

    /// All the criteria but NFC, which is the caller's, and the bidi rule, which is the whole name's.
    /// A label that was mapped has no deviation left if processing is transitional, and a decoded
    /// one may always have them.
    pub(super) fn validate(&self, label: &str, shape: Shape, blame: Blame<'_>) {
        if shape.kinds.meets(any_of([Neutral])) && label.contains('-') {
            self.hyphens(label, blame);
        }
        if shape.first.0 & Traits::MARK != 0 {
            blame(Fault::LeadingMark, Some(0));
        }
        if !shape.is_all_valid() {
            self.characters(label, blame);
        }
    }

    fn hyphens(&self, label: &str, blame: Blame<'_>) {
        let is_reserved = match self.flags.check_hyphens {
            true => label.chars().skip(2).take(2).eq(['-', '-']),
            false => self.rules.idna_reserves_prefix && label.starts_with(PREFIX),
        };
        if is_reserved {
            blame(Fault::ReservedHyphens, None);
        }
        for offset in [0, label.len() - 1] {
            if self.flags.check_hyphens && label.as_bytes()[offset] == b'-' {
                blame(Fault::OuterHyphen, Some(offset));
            }
        }
    }

    fn characters(&self, label: &str, blame: Blame<'_>) {
        let is_std3 = self.flags.use_std3_ascii_rules;
        for (offset, c) in label.char_indices() {
            let is_valid = match self.status(c) {
                Status::Valid | Status::Deviation => true,
                // From 16.0 on, this is the status of the ASCII that STD3 refuses.
                Status::NotIdna2008 => !(is_std3 && c.is_ascii()),
                Status::Std3Valid => !is_std3,
                Status::Mapped | Status::Std3Mapped | Status::Ignored | Status::Disallowed => false,
            };
            if !is_valid {
                blame(Fault::Character, Some(offset));
            } else if self.flags.check_joiners && JOINERS.contains(&c) {
                let (before, after) = (&label[..offset], &label[offset + c.len_utf8()..]);
                if !self.is_joiner_in_context(before, c, after) {
                    blame(Fault::Joiner, Some(offset));
                }
            }
        }
    }

    /// RFC 5892, appendices A.1 and A.2.
    fn is_joiner_in_context(&self, before: &str, joiner: char, after: &str) -> bool {
        let flags = |c: char| self.joining.get(c.into()) ^ self.traits(c).usual_joining();
        let has = |flag| move |c| flags(c) & flag != 0;
        before.ends_with(has(VIRAMA))
            || joiner == JOINERS[0]
                && before.trim_end_matches(has(TRANSPARENT)).ends_with(has(JOINS_LEFT))
                && after.trim_start_matches(has(TRANSPARENT)).starts_with(has(JOINS_RIGHT))
    }
}
