//! Profiles under Unicode 5.2, which follows revision 10 of UAX #31.

use identable::{ScriptUsage, Unicode, internal};

use super::{
    ProfileError, ProfileFile,
    keys::{OptionalTable, Scripts, Shape},
};
use crate::short_version;

/// Refuses a file that asks for what `unicode` does not have.
pub(super) fn refuse_what_is_lacking(
    file: &ProfileFile,
    unicode: Unicode,
) -> Result<(), ProfileError> {
    let (keys, rules) = (&file.keys, internal::rules(unicode));
    let is_limited_use = |scripts| matches!(scripts, Scripts::Table(ScriptUsage::LimitedUse));
    let later = "remove it, or name a later release";
    let needs = [
        (rules.has_security_data, keys.security.is_some(), "security", "security data", later),
        (
            rules.has_security_data,
            keys.native_spellings == Some(true),
            "native-spellings",
            "security data",
            later,
        ),
        (rules.has_later_tables, keys.shape == Some(Shape::Hashtag), "shape", "hashtags", later),
        (
            rules.has_later_tables,
            keys.exclude_scripts.iter().any(|scripts| is_limited_use(scripts.0)),
            "limited-use",
            "Limited Use scripts",
            later,
        ),
        (
            rules.has_later_tables,
            keys.optional.iter().any(|&table| table != OptionalTable::Continue),
            "optional",
            "optional characters for Start or Medial",
            r#"write `optional = ["continue"]` for its one table"#,
        ),
    ];
    let Some((.., key, what, remedy)) = needs.into_iter().find(|&(has, asks, ..)| asks && !has)
    else {
        return Ok(());
    };
    let cause = format!("Unicode {} has no {what}", short_version(unicode));
    Err(file.source.error(file.source.place_of(key), &cause, remedy))
}
