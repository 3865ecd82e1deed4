//! What a profile has besides its identifier: `[sets]`, `[maps]` and `[tokens]`.

use std::collections::BTreeMap;

use identable::{Unicode, policy::Span as Kind};
use toml::Spanned;

use super::{
    Profile, ProfileError, ProfileFile, Sets, Token,
    error::Source,
    expressions::{Reader, contradiction},
    keys::{Keys, Named, TokenKeys},
    names::{self, Names, title_case},
    span::{Grandfathered, Span, merge_all},
};
use crate::{
    CharMap, UnicodeSet,
    set::{Absent, Content},
};

type Result<T> = std::result::Result<T, ProfileError>;

/// Each name is in snake case.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tables {
    pub sets: BTreeMap<String, UnicodeSet>,
    pub maps: BTreeMap<String, CharMap>,
    pub tokens: BTreeMap<String, Token>,
    pub grandfathered: Vec<Grandfathered>,
}

/// An entry of a table, in the file that has the last word on it.
struct Entry<'a, T> {
    source: &'a Source,
    key: &'a Spanned<String>,
    value: &'a T,
}

/// The releases that the tables are made from.
pub(super) struct Releases<'a> {
    pub own: Unicode,
    pub absent: Absent,
    pub span: Option<&'a Span>,
}

impl Tables {
    pub(super) fn of(file: &ProfileFile, releases: &Releases<'_>) -> Result<Self> {
        let (mut tables, mut names) = (Self::default(), Names::new(file.has_identifier()));
        for (name, Entry { source, key, value }) in entries(file, |keys| &keys.sets)? {
            let declared =
                [format!("is_{name}"), format!("{name}_set"), format!("packed_{name}_set")];
            names.claim("set", source, key, declared)?;
            let read = |reader: Reader<'_>| {
                Ok(Sets { start: reader.characters(value)?.unwrap_or_default(), ..Sets::default() })
            };
            let label = |_: &str| format!("the set {name}");
            let merged = releases.sets(source, read, label, &mut tables.grandfathered)?;
            tables.sets.insert(name, merged.start);
        }
        for (name, Entry { source, key, value }) in entries(file, |keys| &keys.maps)? {
            let map = releases.map(source, value)?;
            let mut declared =
                vec![name.clone(), format!("{name}_map"), format!("packed_{name}_map")];
            if let Content::Enumerated(classes) = &map.content {
                declared.push(format!("{name}_value"));
                declared.extend(classes.iter().map(|class| format!("{name}_{}", class.name())));
            }
            names.claim("map", source, key, declared)?;
            tables.maps.insert(name, map);
        }
        for (name, Entry { source, key, value }) in entries(file, |keys| &keys.tokens)? {
            let declared = ["len", "end", "column", "step"].map(|part| format!("{name}_{part}"));
            let declared = declared.into_iter().chain([format!("packed_{name}_step")]);
            names.claim("token", source, key, declared)?;
            let label = |key: &str| format!("{} of the token {name}", title_case(key));
            let read = |reader: Reader<'_>| token_sets(reader, value);
            let merged = releases.sets(source, read, label, &mut tables.grandfathered)?;
            let token = Token::new(merged).ok_or_else(|| {
                let cause = "this token's strings are too many, or overlap in too many ways";
                source.error(key.span(), cause, "take some out")
            })?;
            tables.tokens.insert(name, token);
        }
        Ok(tables)
    }
}

impl Profile {
    /// The entries of `[sets]`, sorted by name. Each `-` in an entry's name is replaced by `_`.
    ///
    /// ```
    /// let profile: identable_profile::Profile = r"sets.white-space = '\p{White_Space}'".parse()?;
    /// assert!(profile.sets().all(|(name, set)| name == "white_space" && set.contains('\t')));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn sets(&self) -> impl Iterator<Item = (&str, &UnicodeSet)> {
        self.tables.sets.iter().map(|(name, set)| (name.as_str(), set))
    }

    /// The entries of `[maps]`, in the order of their names.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "maps.plain = 'ASCII_Lookalike'".parse()?;
    /// let (_, plain) = profile.maps().next().unwrap();
    /// assert_eq!(plain.get('\u{37E}').to_string(), ";"); // GREEK QUESTION MARK
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn maps(&self) -> impl Iterator<Item = (&str, &CharMap)> {
        self.tables.maps.iter().map(|(name, map)| (name.as_str(), map))
    }

    /// The entries of `[tokens]`, in the order of their names.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "tokens.sigil.start = '[@$]'".parse()?;
    /// assert!(profile.tokens().map(|(name, _)| name).eq(["sigil"]));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn tokens(&self) -> impl Iterator<Item = (&str, &Token)> {
        self.tables.tokens.iter().map(|(name, token)| (name.as_str(), token))
    }
}

/// The entries of one `table`, by name. That of a file replaces that of a file which it extends.
fn entries<T>(
    file: &ProfileFile,
    table: fn(&Keys) -> &Named<T>,
) -> Result<BTreeMap<String, Entry<'_, T>>> {
    let mut entries = match &file.parent {
        Some(parent) => entries(parent, table)?,
        None => BTreeMap::new(),
    };
    let source = &file.source;
    for (key, value) in table(&file.keys) {
        let replaced = entries.insert(names::read(source, key)?, Entry { source, key, value });
        if let Some(twin) = replaced.filter(|twin| std::ptr::eq(twin.source, source)) {
            let cause = format!("this is the same name as `{}`", twin.key.get_ref());
            return Err(source.error(key.span(), &cause, "rename one of the two"));
        }
    }
    Ok(entries)
}

fn token_sets(read: Reader<'_>, keys: &TokenKeys) -> Result<Sets> {
    let sets = Sets {
        start: read.set(&keys.start)?.unwrap_or_default(),
        continuing: read.set(&keys.continuing)?.unwrap_or_default(),
        medial: read.characters(&keys.medial)?.unwrap_or_default(),
        last: read.characters(&keys.last)?.unwrap_or_default(),
        ..Sets::default()
    };
    for (key, set, what) in [
        (&keys.medial, &sets.medial, "Medial overlaps Continue"),
        (&keys.last, &sets.last, "Final overlaps Continue"),
    ] {
        let fault = contradiction(what, &(set & &sets.continuing), read.unicode);
        if let Some((key, (cause, remedy))) = key.as_ref().zip(fault) {
            return Err(read.source.error(key.span(), &cause, remedy));
        }
    }
    Ok(sets)
}

impl Releases<'_> {
    /// The sets that `read` gives, merged over the span as those of the identifier are.
    fn sets(
        &self,
        source: &Source,
        read: impl Fn(Reader<'_>) -> Result<Sets>,
        label: impl Fn(&str) -> String,
        kept: &mut Vec<Grandfathered>,
    ) -> Result<Sets> {
        let own = read(Reader { source, unicode: self.own, absent: self.absent })?;
        let Some(span) = self.span else { return Ok(own) };
        let earlier = span.releases().map(|unicode| {
            Ok((unicode, read(Reader { source, unicode, absent: Absent::IsEmpty })?))
        });
        Ok(merge_all(span.kind, own, earlier.collect::<Result<Vec<_>>>()?, label, kept))
    }

    /// Under `stable-since`, a character keeps the value of the first release that has the character.
    /// Under `portable-since`, every code point has the value of the oldest release.
    fn map(&self, source: &Source, property: &Spanned<String>) -> Result<CharMap> {
        let read = |unicode| {
            let reader = Reader { source, unicode, absent: self.absent };
            CharMap::new(property.get_ref(), unicode)
                .map_err(|error| reader.placed(&error, property))
        };
        let mut map = read(self.own)?;
        let Some(span) = self.span else { return Ok(map) };
        let region = if span.kind == Kind::Stable { r"\p{Assigned}" } else { r"\p{Any}" };
        for unicode in span.releases() {
            map.overlay(read(unicode)?, &UnicodeSet::known(region, unicode).code_points);
        }
        Ok(map)
    }
}
