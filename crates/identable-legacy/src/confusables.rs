//! The four tables, and the classes of a pair (section 4).

use alloc::{string::String, vec::Vec};
use core::fmt;

use identable::ConfusableClass;
use identable_core::Mappings;
use identable_uts39_2006 as tables;

use crate::{is_mixed_script, text::nfkd};

/// Whether a system allows capital letters in its names. Each choice has its own tables of look-alikes.
///
/// ```
/// use identable_legacy::{Case, confusable_class};
/// assert!(confusable_class(Case::Any, "O", "0").is_some());
/// assert!(confusable_class(Case::Lower, "O", "0").is_none());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// Names have only lowercase letters.
    Lower,
    /// Names may have both lowercase and capital letters.
    Any,
}

/// A table that maps each character to the character that stands for all its look-alikes. A table is
/// displayed as its name in the standard, such as `MA`.
///
/// ```
/// use identable_legacy::{Case, Table};
/// assert_eq!(Table::MixedScript(Case::Any).to_string(), "MA");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Table {
    /// The table SL or SA, which has only look-alikes within one script.
    SingleScript(Case),
    /// The table ML or MA, which has look-alikes from all scripts.
    MixedScript(Case),
}

impl Table {
    /// All four tables: SL, SA, ML and MA.
    ///
    /// ```
    /// assert_eq!(identable_legacy::Table::ALL.map(|table| table.skeleton("O")), ["O", "0", "O", "0"]);
    /// ```
    pub const ALL: [Self; 4] = [
        Self::SingleScript(Case::Lower),
        Self::SingleScript(Case::Any),
        Self::MixedScript(Case::Lower),
        Self::MixedScript(Case::Any),
    ];

    /// Returns the skeleton of `text`, which all its look-alikes share. The skeleton is the NFKD form of
    /// `text`, with the table applied once.
    ///
    /// The standard says that applying the table a second time changes nothing, but with the published
    /// data a second pass can change the result.
    ///
    /// ```
    /// use identable_legacy::{Case, Table};
    /// assert_eq!(Table::SingleScript(Case::Lower).skeleton("søs"), "so\u{337}s");
    /// ```
    pub fn skeleton(self, text: &str) -> String {
        let mut skeleton = String::with_capacity(text.len());
        nfkd(text).chars().for_each(|c| self.push(c, &mut skeleton));
        skeleton
    }

    fn push(self, c: char, skeleton: &mut String) {
        match self.name_and_mappings().1.get(c) {
            Some(target) => skeleton.push_str(target.text),
            None => skeleton.push(c),
        }
    }

    fn name_and_mappings(self) -> (&'static str, &'static Mappings<'static>) {
        match self {
            Self::SingleScript(Case::Lower) => ("SL", &tables::SL),
            Self::SingleScript(Case::Any) => ("SA", &tables::SA),
            Self::MixedScript(Case::Lower) => ("ML", &tables::ML),
            Self::MixedScript(Case::Any) => ("MA", &tables::MA),
        }
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name_and_mappings().0)
    }
}

/// Says how two texts could be mistaken for each other (clause C2, functions 1 to 3).
///
/// Whole-script confusables are also mixed-script confusables. The function returns the narrower class.
///
/// ```
/// use identable_legacy::{Case, ConfusableClass, confusable_class};
/// let class = confusable_class(Case::Lower, "paypal", "p\u{430}yp\u{430}l");
/// assert_eq!(class, Some(ConfusableClass::MixedScript));
/// ```
pub fn confusable_class(case: Case, first: &str, second: &str) -> Option<ConfusableClass> {
    let are_alike = |table: Table| table.skeleton(first) == table.skeleton(second);
    let are_unmixed = !is_mixed_script(first) && !is_mixed_script(second);
    if are_unmixed && are_alike(Table::SingleScript(case)) {
        return Some(ConfusableClass::SingleScript);
    }
    let class =
        if are_unmixed { ConfusableClass::WholeScript } else { ConfusableClass::MixedScript };
    are_alike(Table::MixedScript(case)).then_some(class)
}

/// Finds a look-alike of `text` that is in the same script and has a different NFKD form (clause C2,
/// function 4).
///
/// The standard names this function but gives no algorithm. This implementation looks for a text that
/// differs from `text` by one row of the table.
///
/// ```
/// use identable_legacy::{Case, single_script_confusable};
/// assert_eq!(single_script_confusable(Case::Lower, "ø").as_deref(), Some("o\u{337}"));
/// assert_eq!(single_script_confusable(Case::Lower, "ж"), None);
/// ```
pub fn single_script_confusable(case: Case, text: &str) -> Option<String> {
    if is_mixed_script(text) {
        return None;
    }
    let (table, decomposed) = (Table::SingleScript(case), nfkd(text));
    // The offset of each character in the skeleton, and in the text.
    let (mut skeleton, mut offsets) = (String::new(), Vec::new());
    for (at, c) in decomposed.char_indices() {
        offsets.push((skeleton.len(), at));
        table.push(c, &mut skeleton);
    }
    offsets.push((skeleton.len(), decomposed.len()));
    let in_text = |at| Some(offsets[offsets.binary_search_by_key(&at, |pair| pair.0).ok()?].1);

    let ranges = tables::SINGLE_SCRIPT_SOURCES.0.chunks_exact(2);
    let mut sources = ranges.flat_map(|flips| flips[0]..flips[1]).filter_map(char::from_u32);
    sources.find_map(|source| {
        let target = table.name_and_mappings().1.get(source)?.text;
        let mut places = skeleton.match_indices(target);
        let place = places.find_map(|(at, _)| Some(in_text(at)?..in_text(at + target.len())?))?;
        let others = [target, &*source.encode_utf8(&mut [0; 4])]
            .map(|part| [&decomposed[..place.start], part, &decomposed[place.end..]].concat());
        others.into_iter().find(|other| {
            nfkd(other) != decomposed
                && confusable_class(case, text, other) == Some(ConfusableClass::SingleScript)
        })
    })
}
