//! Scripts and normalization.

use icu_normalizer::ComposingNormalizerBorrowed as Icu4x;
use icu_properties::{CodePointMapData, props, script::ScriptWithExtensions};
use identable::Script;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick, is_nfkc_quick};
use unicode_script::UnicodeScript;

use super::{U, each_char, each_word, into_buffer, with_icu4c};
use crate::{
    icu4c::Icu4c,
    timing::{Race, Target},
};

pub fn scripts() -> Vec<Race> {
    let (scripts, extensions) =
        (CodePointMapData::<props::Script>::new(), ScriptWithExtensions::new());
    // Each side asks for a script that is known only at run time, so that nothing folds away.
    let (ours, icu4x, theirs) =
        std::hint::black_box((Script::LATIN, props::Script::Latin, unicode_script::Script::Latin));
    vec![
        Race::new(
            "script",
            Target { mean: 1.2, worst: 0.75 },
            each_char(move |c| U.script(c) == ours),
        )
        .peer("icu_properties", each_char(move |c| scripts.get(c) == icu4x))
        .peer("unicode-script", each_char(move |c| c.script() == theirs)),
        Race::new(
            "script_extensions",
            Target { mean: 1.3, worst: 0.8 },
            each_char(move |c| U.script_extensions(c).contains(ours)),
        )
        .peer("icu_properties", each_char(move |c| extensions.has_script(c, icu4x)))
        .peer("unicode-script", each_char(move |c| c.script_extension().contains_script(theirs))),
    ]
}

/// Every Rust contender borrows text that is already normalized, and otherwise reuses a buffer.
fn unless_normalized(
    is_normalized: impl Fn(&str) -> bool,
    append: impl Fn(&str, &mut String),
) -> impl FnMut(&str) -> usize {
    let mut append = into_buffer(append);
    move |word| if is_normalized(word) { word.len() } else { append(word) }
}

pub fn normalization(icu4c: Option<Icu4c>) -> Vec<Race> {
    let is_nfc =
        Race::new("is_nfc", Target { mean: 2.1, worst: 1.4 }, each_word(|word| U.is_nfc(word)))
            .peer("unicode-normalization", each_word(unicode_normalization::is_nfc))
            .peer("icu_normalizer", each_word(|word| Icu4x::new_nfc().is_normalized(word)));
    let nfc =
        Race::new("nfc", Target { mean: 2.6, worst: 1.7 }, each_word(|word| U.nfc(word).len()))
            .peer(
                "unicode-normalization",
                each_word(unless_normalized(
                    |word| is_nfc_quick(word.chars()) == IsNormalized::Yes,
                    |word, out| out.extend(word.nfc()),
                )),
            )
            .peer("icu_normalizer", each_word(|word| Icu4x::new_nfc().normalize(word).len()));
    let nfkc =
        Race::new("nfkc", Target { mean: 2.4, worst: 1.6 }, each_word(|word| U.nfkc(word).len()))
            .peer(
                "unicode-normalization",
                each_word(unless_normalized(
                    |word| is_nfkc_quick(word.chars()) == IsNormalized::Yes,
                    |word, out| out.extend(word.nfkc()),
                )),
            )
            .peer("icu_normalizer", each_word(|word| Icu4x::new_nfkc().normalize(word).len()));
    let folded = each_word(|word| U.nfkc_casefold(word).len());
    let nfkc_casefold = Race::new("nfkc_casefold", Target { mean: 1.9, worst: 1.45 }, folded);
    [is_nfc, nfc, nfkc, nfkc_casefold].map(|race| with_icu4c(icu4c, race.operation, race)).into()
}
