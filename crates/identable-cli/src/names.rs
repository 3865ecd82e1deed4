//! The names of characters.

#[rustfmt::skip]
#[path = "generated/names.rs"]
mod generated;

use std::ops::RangeInclusive;

use identable::{GeneralCategory, Unicode};

pub fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}

pub fn name(unicode: Unicode, c: char) -> String {
    match unicode.general_category(c) {
        GeneralCategory::Unassigned => "<unassigned>".into(),
        GeneralCategory::PrivateUse => "<private use>".into(),
        _ => {
            let mut name = String::new();
            _ = generated::NAMES.write(c.into(), &mut name);
            name
        }
    }
}

/// `U+0041..U+005A`, or one code point.
pub fn range(range: &RangeInclusive<u32>) -> String {
    ends(range, |code_point| format!("U+{code_point:04X}"))
}

pub fn range_names(unicode: Unicode, range: &RangeInclusive<u32>) -> String {
    ends(range, |code_point| {
        char::from_u32(code_point).map_or("<surrogate>".into(), |c| name(unicode, c))
    })
}

fn ends(range: &RangeInclusive<u32>, describe: impl Fn(u32) -> String) -> String {
    match (describe(*range.start()), describe(*range.end())) {
        (first, last) if first == last => first,
        (first, last) => format!("{first}..{last}"),
    }
}
