//! The sets and maps as JSON, for other people's generators.

use std::ops::RangeInclusive;

use crate::{
    CharMap, UnicodeSet,
    generate::{Module, model::Model, text::filled},
    profile::Sets,
    set::Content,
};

/// A key, and its value in JSON.
type Member = (String, String);

pub fn write(model: &Model<'_>) -> Module {
    let (profile, syntax) = (model.profile, &model.syntax);
    let mut members = vec![
        text("generated_by", &model.command()),
        text("license", "Unicode-3.0"),
        text("profile", &model.profile_name()),
        text("unicode", &model.version()),
        ("omitted_rules".into(), strings(profile.rules.on_whole_names())),
    ];
    if model.has_identifier {
        members.extend(token(syntax));
        members.push(("needs_continue".into(), syntax.needs_continue.to_string()));
        members.push(("ends_before".into(), strings(syntax.reserved.strings())));
    }
    let sets = profile.sets().map(|(name, it)| (name.into(), set(&it.without_surrogates())));
    let maps = profile.maps().map(|(name, it)| (name.into(), map(it)));
    let tokens = profile.tokens().map(|(name, it)| (name.into(), object(token(&it.sets))));
    let tables: [(_, Vec<_>); 3] =
        [("sets", sets.collect()), ("maps", maps.collect()), ("tokens", tokens.collect())];
    let tables = tables.into_iter().filter(|(_, entries)| !entries.is_empty());
    members.extend(tables.map(|(key, entries)| (key.into(), object(entries))));
    Module::new(object(members), 0)
}

fn token(sets: &Sets) -> impl Iterator<Item = Member> {
    let sets = sets.named().into_iter().filter(|(key, set)| *key != "final" || !set.is_empty());
    sets.map(|(key, it)| (key.into(), set(it)))
}

fn set(set: &UnicodeSet) -> String {
    object([("ranges".into(), ranges(set.ranges())), ("strings".into(), strings(set.strings()))])
}

fn map(map: &CharMap) -> String {
    let pair = |from: &char, to: u32| format!("[{}, {to}]", u32::from(*from));
    let (key, value) = match &map.content {
        Content::Chars(pairs) => {
            ("characters", list(pairs.iter().map(|(c, &to)| pair(c, to.into()))))
        }
        Content::Digits(digits) => {
            ("digits", list(digits.iter().map(|(c, &to)| pair(c, to.into()))))
        }
        Content::Enumerated(classes) => (
            "values",
            object(classes.iter().map(|it| (it.short.into(), ranges(it.members.ranges())))),
        ),
    };
    object([text("property", map.property()), (key.into(), value)])
}

fn ranges(ranges: impl Iterator<Item = RangeInclusive<u32>>) -> String {
    list(ranges.map(|range| format!("[{}, {}]", range.start(), range.end())))
}

/// `value` has nothing that needs an escape.
fn text(key: &str, value: &str) -> Member {
    (key.into(), format!("\"{value}\""))
}

/// A list of strings in ASCII, which keeps invisible characters in sight.
fn strings(strings: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\"\\".contains(&byte) => char::from(byte).into(),
        _ => format!("\\u{unit:04X}"),
    };
    let quoted =
        |text: &str| format!("\"{}\"", String::from_iter(text.encode_utf16().map(escaped)));
    list(strings.into_iter().map(|text| quoted(text.as_ref())))
}

fn list(items: impl Iterator<Item = String>) -> String {
    // The lines are filled for the depth at which most lists stand.
    match filled("      ", items.map(|item| item + ",")).strip_suffix(',') {
        Some(lines) => format!("[\n{lines}\n]").replace("\n    ", "\n"),
        None => "[]".into(),
    }
}

fn object(members: impl IntoIterator<Item = Member>) -> String {
    let members = members.into_iter().map(|(key, value)| format!("\n\"{key}\": {value}"));
    format!("{{{}\n}}", Vec::from_iter(members).join(",").replace('\n', "\n  "))
}
