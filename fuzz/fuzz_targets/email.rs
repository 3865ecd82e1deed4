#![no_main]

use identable::{Checker, Rule, UNICODE};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for checker in [Checker::new(UNICODE), Checker::new(UNICODE).without(Rule::Domain)] {
        assert!(!checker.domain(text).display().contains(char::is_control));
        for problem in [checker.check_email(text), checker.domain(text).problems().into()].concat()
        {
            assert!(text.get(problem.range()).is_some(), "{problem:?}");
            assert!(!problem.message().contains(char::is_control), "{problem:?}");
        }
    }
});
