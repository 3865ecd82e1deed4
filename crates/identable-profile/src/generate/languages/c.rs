//! A header in C99 that is also C++.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{Model, automaton::Automaton, tables::Tables},
    text::Naming,
};

const PREFIX: Naming =
    Naming { what: "the prefix of C names", reserved: "", remedy: "rename the file" };

pub fn write(model: &Model<'_>) -> Result<Module> {
    let (p, automaton) = (PREFIX.adapt(model.stem())?, model.automaton()?);
    let tables = &Tables::new(model, automaton.as_ref());
    Ok(Module::new(Header { model, p, tables, automaton }, tables.bytes()))
}

// There are no casts, since C++ warns of C's. No one style would suit clang-format's users.
#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
// clang-format off
{{ model.header("//") }}

#ifndef {{ p|upper }}_IDENTABLE_H
#define {{ p|upper }}_IDENTABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The Unicode release that this file is pinned to.
#define {{ p|upper }}_UNICODE_VERSION "{{ model.version() }}"
{%- for set in tables.sets %}

// Reports whether the code point c may {{ set.doc }}.
static inline bool {{ p }}_is_{{ set.name }}(uint32_t c);
{%- endfor %}

// Reports whether the len bytes of UTF-8 at text are an identifier.
static inline bool {{ p }}_is_identifier(const char *text, size_t len);

// Returns the length in bytes of the identifier that text starts with, or 0.
// Bad UTF-8 ends an identifier. At most len bytes are read, and NUL is a
// character like any other.
static inline size_t {{ p }}_identifier_len(const char *text, size_t len);

// The rest is private.
{%- for array in tables.arrays %}

// {{ array.doc }}
static const uint{{ array.bits }}_t {{ p }}_{{ array.name }}_[{{ array.values.len() }}] = {
{{ array.lines("  ") }}
};
{%- endfor %}
{%- for search in tables.searches %}

// {{ search.doc }}.
static inline unsigned {{ p }}_{{ search.name }}_(uint32_t c) {
{%- if search.has_ascii %}
  if (c < 0x80) {
    return {{ p }}_{{ search.name }}_ascii_[c];
  }
{%- endif %}
  if (c > 0x10FFFF) {
    return 0;
  }
  size_t low = {{ p }}_{{ search.name }}_planes_[c >> 16];
  size_t high = {{ p }}_{{ search.name }}_planes_[(c >> 16) + 1];
  while (high - low > 1) {
    size_t middle = low + (high - low) / 2;
    if ({{ p }}_{{ search.name }}_starts_[middle] <= (c & 0xFFFF)) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return {{ p }}_{{ search.name }}_values_[low];
}
{%- endfor %}
{%- for set in tables.sets %}

static inline bool {{ p }}_is_{{ set.name }}(uint32_t c) {
{%- if let Some(trie) = set.trie %}
  if (c < 0x800) {
    return ({{ p }}_low_[c] & {{ trie.low_flag }}) != 0;
  }
  if (c < 0x10000) {
    uint64_t leaf = {{ p }}_leaves_[{{ trie.offset(0) }}{{ p }}_{{ set.name }}_0_[c / 64]];
    return (leaf >> (c % 64) & 1) != 0;
  }
  if (c < 0x20000) {
    uint64_t leaf = {{ p }}_leaves_[{{ trie.offset(1) }}{{ p }}_{{ set.name }}_1_[c / 64 % 1024]];
    return (leaf >> (c % 64) & 1) != 0;
  }
{%- endif %}
  return ({{ p }}_flags_(c) & {{ set.flag }}) != 0;
}
{%- endfor %}

// Decodes the character at *at and steps over it. At the end of the text, or
// at bad UTF-8, returns a number that is no identifier character.
static inline uint32_t {{ p }}_next_(const char *text, size_t len, size_t *at) {
  const uint32_t none = 0x110000;
  if (*at >= len) {
    return none;
  }
  uint32_t lead = text[*at] & 0xFF;
  if (lead < 0x80) {
    *at += 1;
    return lead;
  }
  size_t width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || len - *at < width) {
    return none;
  }
  uint32_t c = lead & (0x7FU >> width);
  for (size_t i = 1; i < width; i++) {
    uint32_t byte = text[*at + i] & 0xFF;
    if ((byte & 0xC0) != 0x80) {
      return none;
    }
    c = c << 6 | (byte & 0x3F);
  }
  if ((width == 3 && c < 0x800) || (width == 4 && c < 0x10000)) {
    return none;
  }
  *at += width;
  return c;
}
{%- if let Some(automaton) = automaton %}

static inline size_t {{ p }}_identifier_len(const char *text, size_t len) {
  size_t end = 0;
  size_t at = 0;
  for (unsigned state = 1; state != 0;) {
    size_t before = at;
    unsigned column = {{ p }}_column_({{ p }}_next_(text, len, &at));
    unsigned step = {{ p }}_steps_[state * {{ automaton.columns.len() }} + column];
    end = step % 2 != 0 ? before : end;
    state = step / 2;
  }
  return end;
}
{%- else %}
{%- if let Some(trie) = tables.continue_trie() %}

// Passes over Continue characters of the width that is likely after c, faster
// than by decoding each. The leaves have no overlong form and no surrogate.
static inline size_t {{ p }}_skip_(uint32_t c, const char *text, size_t len, size_t at) {
  if (c < 0x370) {
    for (; at < len; at++) {
      unsigned byte = text[at] & 0xFF;
      if (({{ p }}_low_[byte] & ~byte) < {{ trie.low_flag }}) {
        break;
      }
    }
  } else if (c < 0x800) {
    for (; len - at >= 2; at += 2) {
      unsigned lead = (text[at] & 0xFF) ^ 0xC0;
      unsigned last = (text[at + 1] & 0xFF) ^ 0x80;
      if (lead - 2 >= 30 || last >= 64 || {{ p }}_low_[lead * 64 + last] < {{ trie.low_flag }}) {
        break;
      }
    }
  } else {
    for (; len - at >= 3; at += 3) {
      unsigned lead = (text[at] & 0xFF) ^ 0xE0;
      unsigned middle = (text[at + 1] & 0xFF) ^ 0x80;
      unsigned last = (text[at + 2] & 0xFF) ^ 0x80;
      if (lead >= 16 || (middle | last) >= 64 ||
          ({{ p }}_leaves_[{{ trie.offset(0) }}{{ p }}_continue_0_[lead * 64 + middle]] >> last & 1) == 0) {
        break;
      }
    }
  }
  return at;
}
{%- endif %}

static inline size_t {{ p }}_identifier_len(const char *text, size_t len) {
  size_t at = 0;
  uint32_t c = {{ p }}_next_(text, len, &at);
  if (!{{ p }}_is_start(c)) {
    return 0;
  }
  for (;;) {
{%- if tables.continue_trie().is_some() %}
    at = {{ p }}_skip_(c, text, len, at);
{%- endif %}
    size_t end = at;
    c = {{ p }}_next_(text, len, &at);
{%- if model.has_medial() %}
    if (!{{ p }}_is_continue(c) && {{ p }}_is_medial(c)) {
      c = {{ p }}_next_(text, len, &at);
    }
{%- endif %}
    if (!{{ p }}_is_continue(c)) {
      return end;
    }
  }
}
{%- endif %}

static inline bool {{ p }}_is_identifier(const char *text, size_t len) {
  return len != 0 && {{ p }}_identifier_len(text, len) == len;
}

#endif
"#
)]
struct Header<'a> {
    model: &'a Model<'a>,
    /// The prefix of every name.
    p: String,
    tables: &'a Tables,
    automaton: Option<Automaton>,
}
