//! Tables that tell whether a name is in a normalization form, without normalizing it.
//!
//! The quick check of UAX #15, section 9, settles all but its Maybe characters. Such a character spoils
//! a text exactly if nothing blocks it from the last starter, and those two alone are not in the form.
//! So the answer for each pair is worked out here, and generated code needs no buffer.

use std::collections::{BTreeMap, BTreeSet};

use identable::Unicode;

use super::runs::{Runs, Table};
use crate::{
    CharMap, Profile, UnicodeSet,
    profile::{Mode, Normalization},
    set::Content,
};

/// The tables `filter_kind` and `filter_order`, and with any `maybes` also `filter_base` and `filter_join`.
/// They answer only for the characters that an identifier can have.
pub struct Filter {
    /// `NFC`.
    pub form: &'static str,
    /// Every code point below this is of kind 0, which never needs work.
    pub first: u32,
    /// The kinds from 1 to this one can combine with a starter.
    pub maybes: usize,
    pub tables: Vec<Table>,
}

/// What sets a character apart. The kinds that can combine come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// The combining class, and the starters that it combines with.
    Maybe(u8, Vec<char>),
    Ordered(u8),
}

impl Filter {
    /// Stands for the combining class of a character that the form never has.
    pub const NEVER: u8 = u8::MAX;

    /// The profile's filter on normalization, if one release's tables can stand for its whole span.
    pub fn rule(profile: &Profile) -> Option<&Normalization> {
        let own = profile.rules.normalization.as_ref().filter(|it| it.mode == Mode::Filtered)?;
        // Releases agree on a text whose characters they all have (UAX #15, section 3).
        let agrees = profile.span.iter().flat_map(|span| &span.earlier).all(|earlier| {
            let characters = earlier.syntax.characters();
            let excepted = |it: &Normalization| &it.except & &characters;
            (&characters & &UnicodeSet::known(r"\p{Cn}", earlier.unicode)).is_empty()
                && earlier.normalization.as_ref().map(excepted) == Some(excepted(own))
        });
        agrees.then_some(own)
    }

    pub fn new(profile: &Profile, rule: &Normalization) -> Self {
        let (u, form) = (profile.unicode(), rule.form.change().name());
        let characters = &profile.syntax().characters() - &rule.except;
        let known = |expression: String| &UnicodeSet::known(&expression, u) & &characters;
        let never = known(format!(r"\p{{{form}_QC=No}}"));
        let maybe = &known(format!(r"\P{{{form}_QC=Yes}}")) - &never;
        let starters = &known(r"\p{ccc=0}".into()) - &never;

        let mut kinds: BTreeMap<Kind, Vec<char>> = BTreeMap::new();
        let (classes, mut partners) = (combining_classes(u), partners(u, rule, &starters, &maybe));
        for c in (&(&characters - &starters) | &maybe).chars() {
            let class = classes.get(&c).copied().unwrap_or(0);
            let kind = match partners.remove(&c) {
                Some(starters) => Kind::Maybe(class, starters),
                None if never.contains(c) => Kind::Ordered(Self::NEVER),
                None if class == 0 => continue,
                None => Kind::Ordered(class),
            };
            kinds.entry(kind).or_default().push(c);
        }

        let numbered = || kinds.iter().zip(1..);
        let of_chars =
            numbered().flat_map(|((_, chars), n)| chars.iter().map(move |&c| (c.into(), n)));
        let orders = numbered()
            .map(|((Kind::Maybe(class, _) | Kind::Ordered(class), _), n)| (n, u32::from(*class)));
        let mut tables = vec![
            Table::new(
                "filter_kind",
                "How a code point acts in normalization",
                Runs::of_entries(of_chars),
            ),
            Table::new("filter_order", "The combining class of a kind", Runs::of_entries(orders))
                .of_numbers(),
        ];
        let maybes = Vec::from_iter(kinds.keys().filter_map(|kind| match kind {
            Kind::Maybe(_, starters) => Some(&starters[..]),
            Kind::Ordered(_) => None,
        }));
        tables.extend((!maybes.is_empty()).then(|| joins(&maybes)).into_iter().flatten());
        let first = kinds.values().flatten().min().map_or(0x80, |&c| c.into());
        Self { form, first, maybes: maybes.len(), tables }
    }
}

fn combining_classes(u: Unicode) -> BTreeMap<char, u8> {
    let Ok(Content::Enumerated(classes)) = CharMap::new("ccc", u).map(|map| map.content) else {
        unreachable!("every release has combining classes")
    };
    let numbered = classes.iter().filter_map(|class| Some((class.short.parse().ok()?, class)));
    let marks = numbered.filter(|&(number, _)| number != 0).flat_map(|(number, class)| {
        class.members.iter().filter_map(char::from_u32).map(move |c| (c, number))
    });
    marks.collect()
}

/// For each character of `maybe`, the `starters` after which it is not in the form, if there are any.
fn partners(
    u: Unicode,
    rule: &Normalization,
    starters: &UnicodeSet,
    maybe: &UnicodeSet,
) -> BTreeMap<char, Vec<char>> {
    let parts = |c: char| Vec::from_iter(u.nfd(c.encode_utf8(&mut [0; 4])).chars());
    // Trying every pair would be slow. Two can combine only if some character is made of parts of both.
    let mut followers: BTreeMap<char, BTreeSet<char>> = BTreeMap::new();
    for parts in UnicodeSet::known(r"\p{NFD_QC=No}", u).chars().map(parts) {
        followers.entry(parts[0]).or_default().extend(&parts[1..]);
    }
    let maybe = Vec::from_iter(maybe.chars().map(|c| (c, parts(c)[0])));
    let mut partners: BTreeMap<char, Vec<char>> = BTreeMap::new();
    for starter in (starters & &UnicodeSet::known(r"[\p{Assigned}-\p{Co}]", u)).chars() {
        let Some(followers) = followers.get(&parts(starter)[0]) else { continue };
        for &(c, _) in maybe.iter().filter(|(_, first)| followers.contains(first)) {
            let pair = String::from_iter([starter, c]);
            if rule.step.apply(u, &pair) != pair {
                partners.entry(c).or_default().push(starter);
            }
        }
    }
    partners
}

/// Groups the starters by the kinds that they combine with, given the starters of each kind.
fn joins(maybes: &[&[char]]) -> [Table; 2] {
    let mut kinds_of: BTreeMap<char, Vec<u32>> = BTreeMap::new();
    for (starters, kind) in maybes.iter().zip(1..) {
        starters.iter().for_each(|&starter| kinds_of.entry(starter).or_default().push(kind));
    }
    let bases: BTreeMap<_, u32> =
        BTreeSet::from_iter(kinds_of.values()).into_iter().zip(1..).collect();
    let of_starters = kinds_of.iter().map(|(&starter, kinds)| (starter.into(), bases[kinds]));
    let pairs = bases.iter().flat_map(|(kinds, base)| {
        kinds.iter().map(move |kind| (base * maybes.len() as u32 + kind, 1))
    });
    let doc = format!("1 at base * {} + kind if those two combine", maybes.len());
    [
        Table::new(
            "filter_base",
            "A number for the starters that combine alike",
            Runs::of_entries(of_starters),
        ),
        Table::new("filter_join", doc, Runs::of_entries(pairs)).of_numbers(),
    ]
}
