#![no_main]

use std::sync::LazyLock;

use identable::{Checker, Direction, IdentifierStatus, LookalikeFinder, UNICODE_18_0, Unicode};
use unicode_normalization::UnicodeNormalization;

static FINDER: LazyLock<LookalikeFinder> = LazyLock::new(|| LookalikeFinder::new(UNICODE_18_0));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_iter(bytes.utf8_chunks().map(|chunk| chunk.valid()));
    let u = Unicode::releases()[bytes.len() % Unicode::releases().len()];
    identifiers(u, &text);
    normalization(&text);
    security(u, &text);
    assert_eq!(String::from_iter(u.script_runs(&text).map(|run| run.text())), text);
    if let Some(example) = (text.len() < 24)
        .then(|| FINDER.try_find(&text).unwrap())
        .as_ref()
        .and_then(|found| found.mixed_script())
    {
        assert_eq!(UNICODE_18_0.skeleton(example), UNICODE_18_0.skeleton(&text));
    }
});

fn identifiers(u: Unicode, text: &str) {
    let is_member = |at: usize, c| if at == 0 { u.is_xid_start(c) } else { u.is_xid_continue(c) };
    let len =
        text.char_indices().find(|&(at, c)| !is_member(at, c)).map_or(text.len(), |(at, _)| at);
    assert_eq!(
        (u.identifier_len(text), u.is_identifier(text)),
        (len, len > 0 && len == text.len())
    );
    assert!(u.hashtags(text).all(|(at, tag)| text[at..].starts_with(tag) && u.is_hashtag(tag)));
}

fn normalization(text: &str) {
    let u = UNICODE_18_0;
    assert!(u.nfc(text).chars().eq(text.nfc()) && u.nfd(text).chars().eq(text.nfd()));
    assert!(u.nfkc(text).chars().eq(text.nfkc()) && u.nfkd(text).chars().eq(text.nfkd()));
    assert_eq!((u.is_nfc(text), u.is_nfkc(text)), (u.nfc(text) == text, u.nfkc(text) == text));
    assert_eq!(u.caseless_key(text), u.caseless_key(&u.nfc(text)));
}

fn security(u: Unicode, text: &str) {
    for spelling in [u.nfc(text), u.nfd(text)] {
        assert_eq!(u.is_allowed(&spelling), u.is_allowed(text));
        assert_eq!(u.internal_skeleton(&spelling), u.internal_skeleton(text));
    }
    let is_allowed = |c| u.identifier_status(c) == IdentifierStatus::Allowed;
    assert_eq!(u.restriction_level(text), u.restriction_level_with(text, is_allowed));
    assert_eq!(u.skeleton(text).to_string().parse(), Ok(u.skeleton(text)));
    _ = [Direction::RightToLeft, Direction::FirstStrong].map(|side| u.bidi_skeleton(side, text));
    assert!(Checker::new(u).check(text).iter().all(|problem| text.get(problem.range()).is_some()));
}
