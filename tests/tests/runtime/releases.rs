//! Choosing a release.

use identable::{UNICODE, UNICODE_9_0, UNICODE_12_1, UNICODE_16_0, UNICODE_VERSION, Unicode};

// U+A7CB LATIN CAPITAL LETTER RAMS HORN is new in 16.0.
const _: () =
    assert!(UNICODE_16_0.is_xid_start('\u{A7CB}') && !UNICODE_9_0.is_xid_continue('\u{A7CB}'));

#[test]
fn a_version_parses_in_its_three_forms() {
    for text in ["16", "16.0", "16.0.0"] {
        assert_eq!(text.parse(), Ok(UNICODE_16_0));
    }
    assert_eq!("12.1".parse(), Ok(UNICODE_12_1));
}

#[test]
fn anything_else_lists_the_releases() {
    for text in
        ["", "16.", ".0", "16.0.1", "16.0.0.0", "+16", " 16", "16.2", "999", "latest", "\u{1B}[2J"]
    {
        let message = text.parse::<Unicode>().unwrap_err().to_string();
        assert!(
            message.contains("choose from 9.0, 10.0, 11.0, 12.0, 12.1,"),
            "{text:?}: {message}"
        );
    }
}

#[test]
fn the_root_follows_the_newest_release() {
    assert!(Unicode::releases().is_sorted());
    assert_eq!(Unicode::releases().iter().max(), Some(&UNICODE));
    assert_eq!(UNICODE_VERSION, UNICODE.version());
}
