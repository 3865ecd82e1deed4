//! The lines that a program must print, from the interpreted profile.

use identable_profile::{CharMap, MapValue, UnicodeSet};

use crate::{
    Result,
    cases::Case,
    samples::{Encoding, Sample},
};

/// Stands for any length in an answer.
const ANY_LENGTH: &str = "?";

#[derive(Clone)]
pub struct Line {
    label: String,
    /// Each word, with the input that it answers for if it has one.
    words: Vec<(String, Option<String>)>,
}

impl Line {
    /// The code points at which `test` changes its answer. No surrogate passes.
    pub fn flips(label: String, test: impl Fn(char) -> bool) -> Self {
        let mut last = false;
        let flips = (0..=u32::from(char::MAX) + 1).filter(|&c| {
            std::mem::replace(&mut last, char::from_u32(c).is_some_and(&test)) != last
        });
        Self { label, words: flips.map(|c| (c.to_string(), None)).collect() }
    }

    /// The same, for the characters of `set`.
    pub fn of_set(label: String, set: &UnicodeSet) -> Self {
        let mut members = vec![false; char::MAX as usize + 1];
        set.chars().for_each(|c| members[c as usize] = true);
        Self::flips(label, |c| members[c as usize])
    }

    /// Each character at which the value of `map` changes, with that value. A character is given by
    /// its distance, and what is no digit by -1.
    pub fn of_map(label: String, map: &CharMap) -> Self {
        let value = |c: char| match map.get(c) {
            MapValue::Char(other) => (other as i32 - c as i32, ""),
            MapValue::Digit(digit) => (digit.map_or(-1, i32::from), ""),
            MapValue::Name(name) => (0, name),
            _ => unreachable!("there is no proof for it yet"),
        };
        let mut values = Vec::from_iter(('\0'..=char::MAX).map(|c| (u32::from(c), value(c))));
        values.dedup_by_key(|&mut (_, value)| value);
        let word = |(c, value)| match value {
            (number, "") => (format!("{c}:{number}"), None),
            (_, name) => (format!("{c}:{name}"), None),
        };
        Self { label, words: values.into_iter().map(word).collect() }
    }

    /// For each sample: the length that `measure` gives, and `+` if that is all of it, or else `-`.
    pub fn lengths(
        label: String,
        samples: &[Sample],
        encoding: Encoding,
        measure: impl Fn(&str) -> usize,
    ) -> Self {
        let word = |sample: &Sample| {
            let len = measure(&sample.text);
            let is_whole = len > 0 && len == sample.text.len() && !sample.is_faulty(encoding);
            let answer = format!(
                "{}{}",
                encoding.len(&sample.text[..len]),
                if is_whole { '+' } else { '-' }
            );
            (answer, Some(sample.text.clone()))
        };
        Self { label, words: samples.iter().map(word).collect() }
    }

    /// The lengths of the token `name`, which may be `identifier`.
    pub fn tokens(case: &Case, name: &str, samples: &[Sample], encoding: Encoding) -> Self {
        let label = format!("the {name} of {}", case.label());
        Self::lengths(label, samples, encoding, |text| case.measure(name, text))
    }

    /// Has `-` also for each sample that `accepts` refuses.
    pub fn if_accepted(mut self, accepts: impl Fn(&str) -> bool) -> Self {
        for (word, text) in &mut self.words {
            if text.as_deref().is_some_and(|text| !accepts(text)) {
                *word = word.replace('+', "-");
            }
        }
        self
    }

    /// Excuses the lengths that `warnings` say an output cannot get right.
    pub fn despite<'a>(mut self, mut warnings: impl Iterator<Item = &'a str>) -> Self {
        let is_blind = warnings.any(|warning| warning.contains("U+FE0E"));
        for (word, text) in &mut self.words {
            if is_blind && text.as_ref().is_some_and(|text| text.contains('\u{FE0E}')) {
                word.replace_range(..word.len() - 1, ANY_LENGTH);
            }
        }
        self
    }

    /// The line as a program prints it.
    pub fn printed(&self) -> String {
        self.words.iter().flat_map(|(word, _)| [word, " "]).chain(["\n"]).collect()
    }

    fn compare(&self, printed: &str) -> Result {
        let printed = Vec::from_iter(printed.split_whitespace());
        for (at, (expected, text)) in self.words.iter().enumerate() {
            let found = printed.get(at).copied().unwrap_or("nothing");
            if found != expected
                && !expected.strip_prefix(ANY_LENGTH).is_some_and(|sign| found.ends_with(sign))
            {
                let text = String::from_iter(text.iter().flat_map(|text| text.chars().take(40)));
                return Err(format!(
                    "{}: answer {at} is {found}, not {expected}, for \"{}\"",
                    self.label,
                    text.escape_default()
                ));
            }
        }
        match printed.get(self.words.len()) {
            Some(extra) => Err(format!("{}: {extra} follows the last answer", self.label)),
            None => Ok(()),
        }
    }
}

pub fn compare(expected: &[Line], printed: &str) -> Result {
    if printed.lines().count() != expected.len() {
        return Err(format!(
            "{} lines were printed, not {}",
            printed.lines().count(),
            expected.len()
        ));
    }
    expected.iter().zip(printed.lines()).try_for_each(|(line, printed)| line.compare(printed))
}
