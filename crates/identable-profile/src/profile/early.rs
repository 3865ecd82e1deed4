//! All that is special about a profile under Unicode 5.2, which follows revision 10 of UAX #31.

use identable::{ScriptUsage, Unicode, internal};

use super::{
    ProfileError, ProfileFile,
    keys::{OptionalTable, Scripts, Shape},
};
use crate::{UnicodeSet, short_version};

pub(crate) fn is_early(unicode: Unicode) -> bool {
    !internal::tables(unicode).rules.has_later_tables
}

/// The one table of optional characters that an early release has.
pub(super) fn optional_continue(unicode: Unicode) -> Option<&'static str> {
    is_early(unicode).then_some(r"\p{Inclusion_Candidate}")
}

/// What an early release excludes besides scripts. It leaves the joiners to its section 2.3.
pub(super) fn rest_of_table_4(unicode: Unicode) -> UnicodeSet {
    let expression = r"[\p{Exclusion_Candidate}-\p{Join_Control}]";
    if is_early(unicode) { UnicodeSet::known(expression, unicode) } else { UnicodeSet::default() }
}

/// What `unicode` calls the requirement that later releases call `name`, if it has that requirement.
pub(super) fn requirement(unicode: Unicode, name: &'static str) -> Option<&'static str> {
    match name.split(',').next().filter(|_| is_early(unicode)) {
        Some("R2") => Some("R2, Alternative Identifiers"),
        Some("R3c" | "R8") => None,
        _ => Some(name),
    }
}

/// Refuses a file that asks for what `unicode` does not have.
pub(super) fn refuse_what_is_lacking(
    file: &ProfileFile,
    unicode: Unicode,
) -> Result<(), ProfileError> {
    let keys = &file.keys;
    let is_limited_use = |scripts| matches!(scripts, Scripts::Table(ScriptUsage::LimitedUse));
    let later = "remove it, or name a later release";
    let needs = [
        (keys.security.is_some(), "security", "security data", later),
        (keys.native_spellings == Some(true), "native-spellings", "security data", later),
        (keys.shape == Some(Shape::Hashtag), "shape", "hashtags", later),
        (
            keys.exclude_scripts.iter().any(|scripts| is_limited_use(scripts.0)),
            "limited-use",
            "Limited Use scripts",
            later,
        ),
        (
            keys.optional.iter().any(|&table| table != OptionalTable::Continue),
            "optional",
            "optional characters for Start or Medial",
            r#"write `optional = ["continue"]` for its one table"#,
        ),
    ];
    let lacking = needs.into_iter().find(|&(asks, ..)| asks && is_early(unicode));
    let Some((_, key, what, remedy)) = lacking else { return Ok(()) };
    let cause = format!("Unicode {} has no {what}", short_version(unicode));
    Err(file.source.error(file.source.place_of(key), &cause, remedy))
}
