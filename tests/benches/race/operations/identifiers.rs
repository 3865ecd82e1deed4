//! XID and whole identifiers.

use super::{U, each_char, each_word};
use crate::{
    corpus::Corpus,
    timing::{Race, Target},
};

/// What `identable generate` wrote for the example lexer.
#[path = "../../../../crates/identable-profile/examples/lexer/ident.rs"]
mod generated;

/// Steps through the source as a lexer does: each length decides where the next call starts.
fn lex(identifier_len: impl Fn(&str) -> usize) -> impl FnMut(&Corpus) -> usize {
    move |corpus| {
        let (mut rest, mut tokens) = (corpus.source, 0);
        while !rest.is_empty() {
            let mut after = rest[identifier_len(rest)..].chars();
            after.next();
            (rest, tokens) = (after.as_str(), tokens + 1);
        }
        tokens
    }
}

fn validate(
    start: impl Fn(char) -> bool,
    continues: impl Fn(char) -> bool,
) -> impl Fn(&str) -> bool {
    move |word| {
        let mut chars = word.chars();
        chars.next().is_some_and(&start) && chars.all(&continues)
    }
}

fn measure(
    start: impl Fn(char) -> bool,
    continues: impl Fn(char) -> bool,
) -> impl Fn(&str) -> usize {
    move |text| {
        let mut chars = text.char_indices();
        match chars.next() {
            Some((_, first)) if start(first) => {
                chars.find(|&(_, c)| !continues(c)).map_or(text.len(), |(at, _)| at)
            }
            _ => 0,
        }
    }
}

pub fn all() -> Vec<Race> {
    use unicode_id_start::{is_id_continue, is_id_start};
    use unicode_ident::{is_xid_continue, is_xid_start};
    let per_char = Target { mean: 1.3, worst: 0.6 };
    let [generated_char, generated_word] =
        [(1.5, 0.9), (0.9, 0.7)].map(|(mean, worst)| Target { mean, worst });
    vec![
        Race::new("is_xid_start", per_char, each_char(|c| U.is_xid_start(c)))
            .peer("unicode-ident", each_char(is_xid_start))
            .peer("unicode-id-start", each_char(is_id_start)),
        Race::new("is_xid_continue", per_char, each_char(|c| U.is_xid_continue(c)))
            .peer("unicode-ident", each_char(is_xid_continue))
            .peer("unicode-id-start", each_char(is_id_continue)),
        Race::new(
            "is_identifier",
            Target { mean: 1.3, worst: 0.9 },
            each_word(|word| U.is_identifier(word)),
        )
        .peer("unicode-ident", each_word(validate(is_xid_start, is_xid_continue)))
        .peer("unicode-id-start", each_word(validate(is_id_start, is_id_continue))),
        Race::new(
            "identifier_len",
            Target { mean: 1.3, worst: 0.85 },
            lex(|text| U.identifier_len(text)),
        )
        .peer("unicode-ident", lex(measure(is_xid_start, is_xid_continue)))
        .peer("unicode-id-start", lex(measure(is_id_start, is_id_continue))),
        Race::new("generated::is_continue", generated_char, each_char(generated::is_continue))
            .peer("unicode-ident", each_char(is_xid_continue)),
        Race::new("generated::is_identifier", generated_word, each_word(generated::is_identifier))
            .peer("unicode-ident", each_word(validate(is_xid_start, is_xid_continue))),
        Race::new("generated::identifier_len", generated_word, lex(generated::identifier_len))
            .peer("unicode-ident", lex(measure(is_xid_start, is_xid_continue))),
    ]
}
