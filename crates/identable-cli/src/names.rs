//! The names of characters.

#[rustfmt::skip]
#[path = "generated/names.rs"]
mod generated;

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
