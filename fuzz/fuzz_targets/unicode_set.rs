#![no_main]

use identable::UNICODE;
use identable_profile::UnicodeSet;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match UnicodeSet::parse(text, UNICODE) {
        // A longer one may be past the limit on an expression.
        Ok(set) if set.ranges().count() < 200 => {
            assert_eq!(UnicodeSet::parse(&set.to_string(), UNICODE), Ok(set));
        }
        Ok(_) => {}
        Err(error) => assert!(text.get(error.range()).is_some(), "{error:?}"),
    }
});
