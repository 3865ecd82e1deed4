#![no_main]

use identable::UNICODE;
use identable_profile::UnicodeSet;

const EXPRESSION_LIMIT: usize = 64 << 10;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match UnicodeSet::parse(text, UNICODE) {
        Ok(set) => {
            let written = set.to_string();
            let expected = (written.len() <= EXPRESSION_LIMIT).then_some(set);
            assert_eq!(UnicodeSet::parse(&written, UNICODE).ok(), expected);
        }
        Err(error) => assert!(text.get(error.range()).is_some(), "{error:?}"),
    }
});
