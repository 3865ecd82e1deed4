//! The version that a file says it belongs to.

use crate::Version;

/// Finds the version in the comments at the top of a data file.
///
/// ```
/// use identable_generator::{Version, ucd::stated_version};
/// for header in [
///     "# Scripts-15.1.0.txt",
///     "# confusables.txt\n# Version: 15.1.0",
///     "# emoji-data.txt\n# Used with Emoji Version 15.1 and later revisions",
/// ] {
///     assert_eq!(stated_version(header), Some(Version::new(15, 1)));
/// }
/// ```
pub fn stated_version(text: &str) -> Option<Version> {
    let lines = text.trim_start_matches('\u{FEFF}').lines().filter(|line| !line.trim().is_empty());
    lines.map_while(|line| line.strip_prefix('#')).map(str::trim).find_map(|comment| {
        let in_name = || comment.strip_suffix(".txt")?.rsplit_once('-').map(|(_, number)| number);
        let after = |label: &str| comment.strip_prefix(label)?.split_whitespace().next();
        let number = in_name().or_else(|| after("Version:"));
        number.or_else(|| after("Used with Emoji Version"))?.parse().ok()
    })
}

/// Finds the version in a `ReadMe.txt`, if it calls that version final.
///
/// ```
/// use identable_generator::{Version, ucd::final_version_in_readme};
/// let readme = "These are the final files for\nversion 18.0.0.";
/// assert_eq!(final_version_in_readme(readme), Some(Version::new(18, 0)));
/// assert_eq!(final_version_in_readme("Draft files for version 19.0.0."), None);
/// ```
pub fn final_version_in_readme(text: &str) -> Option<Version> {
    let words: Vec<String> = text
        .lines()
        .filter(|line| !line.starts_with('#'))
        .flat_map(str::split_whitespace)
        .map(|word| word.trim_end_matches(['.', ',']).to_lowercase())
        .collect();
    let version = words.windows(2).find_map(|pair| {
        let is_labelled = pair[0] == "version" || pair[0] == "unicode";
        pair[1].parse().ok().filter(|_| is_labelled && pair[1].matches('.').count() == 2)
    });
    version.filter(|_| words.iter().any(|word| word == "final"))
}
