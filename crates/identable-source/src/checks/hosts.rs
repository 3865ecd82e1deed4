//! The hosts in addresses, with or without a scheme.

use std::ops::Range;

use identable::Checker;

use super::{File, Grade};
use crate::{Language, finding::Cause, language::Quirk, lexer::Kind};

/// A domain name has at most 253 bytes in ASCII. This leaves room for wider characters.
const REACH: usize = 300;

/// The endings that make a host of a word with no scheme, beside those of two letters.
const ENDINGS: [&str; 12] =
    ["com", "net", "org", "edu", "gov", "info", "biz", "dev", "app", "xyz", "cloud", "example"];

impl File<'_, '_> {
    /// Checks the host that has the character at `at`, if there is one.
    pub(super) fn check_host(&mut self, at: usize) {
        if at < self.done.host {
            return;
        }
        let Some(range) = self.host_around(at) else { return };
        let (u, host) = (self.unicode, &self.text[range.clone()]);
        let mut strangers =
            host.char_indices().filter(|&(_, c)| !c.is_ascii() && !self.scanner.allows(c));
        let Some(first) =
            strangers.clone().next().filter(|_| !host.chars().all(|c| self.is_unseen(c)))
        else {
            return;
        };
        // Japanese has ノ in its words, where no ASCII comes before it.
        let is_slash = |&(offset, c): &(usize, char)| {
            host[..offset].ends_with(|c: char| c.is_ascii_alphanumeric()) && self.is_false_slash(c)
        };
        let (offset, cause) = if let Some((offset, _)) = strangers.find(is_slash) {
            (offset, Cause::HostWithFalseSlash(host.into()))
        } else if self.passes_for_ascii(host) {
            (first.0, Cause::HostLikeAscii(host.into()))
        } else {
            // An underscore is no fault of Unicode's, and a word with no dot is most often a placeholder.
            let domain = Checker::new(u).domain(&host.replace('_', ""));
            let Some(problem) = domain.problems().first().filter(|_| host.contains('.')) else {
                return;
            };
            (first.0, Cause::RefusedHost(host.into(), problem.message().into()))
        };
        self.blame_within(
            range.clone(),
            self.char_range(range.start + offset),
            cause,
            Grade::Misleading,
        );
    }

    fn host_around(&mut self, at: usize) -> Option<Range<usize>> {
        // Bytes are enough to pass over nearly every word.
        let (bytes, floor) = (self.text.as_bytes(), self.done.host);
        let may_be =
            |byte: &&u8| !byte.is_ascii() || byte.is_ascii_alphanumeric() || b"-._".contains(byte);
        let start = at - bytes[floor..at].iter().rev().take(REACH).take_while(may_be).count();
        let end = at + bytes[at..].iter().take(REACH).take_while(may_be).count();
        self.done.host = end;
        if !bytes[start..end - 1].contains(&b'.') && !bytes[..start].ends_with(b"//") {
            return None;
        }

        let before = self.line_before(at, at - start);
        let start = at - before.len() + before.trim_end_matches(|c| self.is_in_host(c)).len();
        let after = self.line_after(at, end - at);
        let end = at + after.len() - after.trim_start_matches(|c| self.is_in_host(c)).len();
        self.done.host = end;
        let lead = self.line_before(start, REACH);
        let has_scheme = lead.rsplit_once("://").is_some_and(|(_, user)| {
            user.is_empty() || user.ends_with('@') && !user.contains([' ', '/'])
        });
        let range = self.without_prose(start..end, has_scheme);
        (range.contains(&at) && (has_scheme || self.is_bare_host(&range))).then_some(range)
    }

    fn is_false_slash(&self, c: char) -> bool {
        !c.is_ascii() && matches!(self.ascii_sign(c), Some('/' | '\\'))
    }

    fn is_in_host(&self, c: char) -> bool {
        match c {
            _ if c.is_ascii() => c.is_ascii_alphanumeric() || "-._".contains(c),
            _ if self.is_in_word(c) || self.is_unseen(c) => true,
            // A hyphen can hide in a name, where a longer dash sets a remark off.
            '\u{2010}' | '\u{2011}' => true,
            _ => {
                matches!(self.ascii_sign(c), Some('/' | '\\' | '.'))
                    || self.tables.emoji.contains(c.into())
            }
        }
    }

    /// Chinese, Japanese and Korean put no space between a host and the words around it.
    fn without_prose(&self, range: Range<usize>, has_scheme: bool) -> Range<usize> {
        let is_foreign =
            |c: char| !self.is_like_ascii(c) || self.tables.like_syntax.contains(c.into());
        let host = self.text[range.clone()].trim_end_matches(['.', '-', '_']);
        let last = host.rfind('.').map_or(0, |dot| dot + 1);
        let tail = host[last..]
            .find(is_foreign)
            .filter(|_| host[last..].starts_with(|c: char| c.is_ascii()));
        let is_hiding = |len: usize| {
            host[last + len..]
                .trim_start_matches(|c| self.is_unseen(c) || self.is_false_slash(c))
                .starts_with(|c: char| c.is_ascii_alphabetic())
        };
        let host =
            &host[..tail.filter(|&len| !is_hiding(len)).map_or(host.len(), |len| last + len)];
        let first = host.split('.').next().unwrap_or_default();
        let label =
            first.rsplit(|c| is_foreign(c) && !self.is_unseen(c)).next().unwrap_or_default();
        let is_after_prose = !has_scheme && label.contains(|c: char| c.is_ascii_alphanumeric());
        let skipped = if is_after_prose { first.len() - label.len() } else { 0 };
        let host = host[skipped..]
            .trim_start_matches(|c| c == '.' || c == '-' || self.is_unseen(c) && !has_scheme);
        let end = range.start
            + (host.as_ptr() as usize - self.text[range.start..].as_ptr() as usize)
            + host.len();
        end - host.len()..end
    }

    /// Without a scheme, a host is told from a file or a field by its ending and by what is around it.
    fn is_bare_host(&self, range: &Range<usize>) -> bool {
        let host = &self.text[range.clone()];
        let Some((_, ending)) = host.rsplit_once('.') else { return false };
        let skeleton = |text: &str| self.unicode.internal_skeleton(text);
        let [before, after] = self.sides(range);
        let is_country = ending.len() == 2 && ending.bytes().all(|byte| byte.is_ascii_lowercase());
        let is_common = ENDINGS.iter().any(|known| skeleton(known) == skeleton(ending));
        let is_marked = host.starts_with("www.") || before == '@' || after == '/';
        let is_field = self.kind(range.start) == Kind::Code && !self.syntax.has(Quirk::Words);
        match is_country {
            true => {
                is_marked
                    || !is_field && Language::of_path(host) == Language::TEXT && ending != "md"
            }
            false => is_common && (is_marked || !is_field),
        }
    }
}
