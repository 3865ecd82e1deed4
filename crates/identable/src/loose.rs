//! Loose matching of names (UAX44-LM3).

/// Reports whether `text` is `name`, but for case, spaces, hyphens, underscores and a leading "is".
pub(crate) fn matches(text: &str, name: &str) -> bool {
    fn significant(text: &str) -> impl Iterator<Item = char> {
        text.chars()
            .filter(|c| !matches!(c, ' ' | '\t' | '-' | '_'))
            .map(|c| c.to_ascii_lowercase())
    }
    significant(text).eq(significant(name))
        || significant(text).eq("is".chars().chain(significant(name)))
}
