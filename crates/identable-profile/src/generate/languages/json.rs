//! A profile as JSON, for the JavaScript library and for other people's generators.

use std::{collections::BTreeMap, ops::RangeInclusive};

use identable_rules::Recipe;
use serde_json::Value;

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
    let omitted = model.syntax_only.then(|| profile.rules.on_whole_names());
    let mut members = vec![
        text("generated_by", &model.command()),
        text("license", "Unicode-3.0"),
        text("profile", &model.profile_name()),
        text("unicode", &model.version()),
        ("omitted_rules".into(), strings(omitted.unwrap_or_default())),
    ];
    if model.has_identifier {
        members.extend(token(syntax));
        members.push(("needs_continue".into(), syntax.needs_continue.to_string()));
        members.push(("ends_before".into(), strings(syntax.reserved.strings())));
        let recipe = &profile.rules.recipe;
        if !model.syntax_only && *recipe != Recipe::default() {
            let rules = serde_json::to_value(recipe).expect("its keys are strings");
            members.push(("rules".into(), value(&rules)));
        }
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

fn value(json: &Value) -> String {
    match json {
        Value::String(text) => quoted(text),
        Value::Array(pair) if pair.len() == 2 && pair[0].is_number() => {
            format!("[{}, {}]", pair[0], pair[1])
        }
        Value::Array(items) => list(items.iter().map(value)),
        Value::Object(members) => {
            // A feature of serde_json that another crate turns on would change the order.
            object(BTreeMap::from_iter(members.iter().map(|(key, it)| (key.clone(), value(it)))))
        }
        _ => json.to_string(),
    }
}

fn strings(strings: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    list(strings.into_iter().map(|text| quoted(text.as_ref())))
}

/// A string in ASCII, which keeps invisible characters in sight.
fn quoted(text: &str) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\"\\".contains(&byte) => char::from(byte).into(),
        _ => format!("\\u{unit:04X}"),
    };
    format!("\"{}\"", String::from_iter(text.encode_utf16().map(escaped)))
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
