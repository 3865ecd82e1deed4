//! Signs that IDNA2008 and PRECIS take only beside certain letters (RFC 5892, appendices A.3 to A.7).
//! A.8 and A.9 keep the two kinds of Arabic digits apart, which in a domain the bidi rule does already.

use crate::{Script, Unicode};

#[derive(Clone, Copy)]
pub(crate) enum Context {
    Catalan,
    GreekNumeral,
    Hebrew,
    Japanese,
}

impl Context {
    pub fn of(c: char) -> Option<Self> {
        match c {
            '\u{B7}' => Some(Self::Catalan),
            '\u{375}' => Some(Self::GreekNumeral),
            '\u{5F3}' | '\u{5F4}' => Some(Self::Hebrew),
            '\u{30FB}' => Some(Self::Japanese),
            _ => None,
        }
    }

    pub fn holds(self, u: Unicode, label: &str, offset: usize) -> bool {
        let (before, after) = (&label[..offset], label[offset..].chars().nth(1));
        match self {
            Self::Catalan => before.ends_with('l') && after == Some('l'),
            Self::GreekNumeral => after.is_some_and(|c| u.script(c) == Script::GREEK),
            Self::Hebrew => before.ends_with(|c| u.script(c) == Script::HEBREW),
            Self::Japanese => label.contains(|c| {
                [Script::HIRAGANA, Script::KATAKANA, Script::HAN].contains(&u.script(c))
            }),
        }
    }

    #[cfg(feature = "idna")]
    pub fn description(self) -> &'static str {
        match self {
            Self::Catalan => "between two “l”, as in Catalan",
            Self::GreekNumeral => "before a Greek letter",
            Self::Hebrew => "after a Hebrew letter",
            Self::Japanese => "with kana or kanji",
        }
    }
}
