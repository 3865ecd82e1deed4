//! Mixed scripts, and confusables in other scripts (sections 4.1, 4.2 and 5).

use alloc::{collections::BTreeMap, string::String};

use identable::{Script, ScriptSet};
use identable_core::RangeMap;
use identable_uts39_2006 as tables;

use crate::{
    profiles::is_in_general_profile,
    text::{lowercase, nfkd},
};

/// A script of Unicode 5.0, by its code. Inherited was `Qaai` then.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Code(&'static str);

impl Code {
    const COMMON: Self = Self("Zyyy");

    fn numbered(number: u8) -> Self {
        let start = usize::from(number) * "Zyyy ".len();
        Self(tables::SCRIPT_CODES.get(start..start + 4).unwrap_or_default())
    }

    /// The script of `c`, unless that is Common or Inherited.
    fn of(c: char) -> Option<Self> {
        Some(Self::numbered(tables::SCRIPTS.get(c.into())))
            .filter(|code| !matches!(code.0, "Zyyy" | "Qaai"))
    }

    fn script(self) -> Option<Script> {
        self.0.parse().ok()
    }
}

/// Reports whether `text` has more than one script (section 5, clause C3).
///
/// Digits, marks and other characters that scripts share are ignored if they are in the General Security
/// Profile. Any other shared characters count as one more script. Japanese text that uses several of its
/// scripts counts as mixed.
///
/// ```
/// assert!(!identable_legacy::is_mixed_script("abc-def"));
/// assert!(identable_legacy::is_mixed_script("I♥NY"));
/// ```
pub fn is_mixed_script(text: &str) -> bool {
    let script = |c| Code::of(c).or_else(|| (!is_in_general_profile(c)).then_some(Code::COMMON));
    let mut scripts = text.chars().filter_map(script);
    scripts.next().is_some_and(|first| scripts.any(|script| script != first))
}

/// Returns the scripts in which all of `text` can be imitated (section 4.1; clause C2, function 6).
///
/// Returns `None` if the letters of `text` are from more than one script.
///
/// ```
/// use identable_legacy::{Script, whole_script_confusables};
/// assert!(whole_script_confusables("scope").unwrap().contains(Script::CYRILLIC));
/// assert!(whole_script_confusables("toys").unwrap().is_empty());
/// assert_eq!(whole_script_confusables("toys-я-us"), None);
/// ```
pub fn whole_script_confusables(text: &str) -> Option<ScriptSet> {
    let decomposed = nfkd(text);
    (by_script(&decomposed).len() <= 1).then(|| targets(&decomposed))
}

/// Reports whether `text` mixes scripts, and could pass for a text in just one of them (section
/// 4.2; clause C2, function 5).
///
/// ```
/// assert!(identable_legacy::is_mixed_script_confusable("p\u{430}yp\u{430}l"));
/// assert!(!identable_legacy::is_mixed_script_confusable("toys-я-us"));
/// ```
pub fn is_mixed_script_confusable(text: &str) -> bool {
    let groups = by_script(&nfkd(text));
    let can_pass_for = |own: &Code| {
        let mut others = groups.iter().filter(|(code, _)| *code != own);
        own.script().is_some_and(|own| others.all(|(_, letters)| targets(letters).contains(own)))
    };
    groups.len() > 1 && groups.keys().any(can_pass_for)
}

fn by_script(text: &str) -> BTreeMap<Code, String> {
    let mut groups = BTreeMap::<_, String>::new();
    for (code, c) in text.chars().filter_map(|c| Some((Code::of(c)?, c))) {
        groups.entry(code).or_default().push(c);
    }
    groups
}

/// For a text in NFKD, of one script.
fn targets(text: &str) -> ScriptSet {
    let shared = |table: RangeMap<'_, u64>, text: &str| {
        let letters = text.chars().filter(|&c| Code::of(c).is_some());
        letters.map(|c| table.get(c.into())).reduce(|all, bits| all & bits).unwrap_or(0)
    };
    let lower = lowercase(text);
    let in_any_case = if lower == text { 0 } else { shared(tables::WHOLE_SCRIPT_A, text) };
    let bits = in_any_case | shared(tables::WHOLE_SCRIPT_L, &lower);
    let found = tables::TARGETS.iter().zip(0..).filter(|&(_, bit)| bits >> bit & 1 != 0);
    found.filter_map(|(&number, _)| Code::numbered(number).script()).collect()
}
