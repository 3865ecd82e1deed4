//! A header or a source file in C99 that is also C++.

use askama::Template;

use crate::generate::{
    Language, Module,
    error::Result,
    model::{
        Model,
        compiled::Compiled,
        filter::Filter,
        functions::{Map, Reading, Scanner},
        lookup::Rest,
    },
    text::Naming,
};

const PREFIX: Naming = Naming {
    what: "the prefix of C names",
    reserved: "",
    remedy: "give --prefix a name such as mylang",
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let (p, scanners) = (PREFIX.prefix(model.prefix, model.stem())?, model.scanners()?);
    let public = if model.language == Language::C { "static inline " } else { "" };
    let tables = &Compiled::new(model, &scanners);
    Ok(Module::new(File { model, p, public, tables, scanners }, tables.bytes()))
}

// C++ warns of C's casts, so the one cast is written for each. No one style would suit clang-format's users.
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
{%- for (role, _) in tables.roles %}

// Reports whether the code point c may {{ role.doc }}.
{{ public }}bool {{ p }}_is_{{ role.name }}(uint32_t c);
{%- endfor %}
{%- if model.has_identifier %}

// Reports whether the len bytes of UTF-8 at text are an identifier.
{%- if let Some(filter) = model.filter %}
// That includes that they are in {{ filter.form }}.
{%- endif %}
{{ public }}bool {{ p }}_is_identifier(const char *text, size_t len);

// Returns the length in bytes of the identifier that text starts with, or 0.
// Bad UTF-8 ends an identifier. At most len bytes are read, and NUL is a
// character like any other.
{{ public }}size_t {{ p }}_identifier_len(const char *text, size_t len);
{%- endif %}
{%- for name in model.sets() %}

// Reports whether the code point c is in the set {{ name }}.
{{ public }}bool {{ p }}_is_{{ name }}(uint32_t c);
{%- endfor %}
{%- for map in model.maps %}
{%- if let Reading::Enumerated(classes) = map.reading %}

// The values of {{ map.property }}, each with its short name.
typedef enum {
{%- for class in classes.iter() %}
  {{ p|upper }}_{{ map.name|upper }}_{{ class.name()|upper }}, // {{ class.short }}
{%- endfor %}
} {{ p }}_{{ map.name }}_value;
{%- endif %}

// Returns {{ map.doc("c", "-1") }}.
{{ public }}{{ result(map) }} {{ p }}_{{ map.name }}(uint32_t c);
{%- endfor %}
{%- for (name, _) in model.profile.tokens() %}

// Returns the length in bytes of the {{ name }} that text starts with, or 0.
// Bad UTF-8 ends one, and at most len bytes are read.
{{ public }}size_t {{ p }}_{{ name }}_len(const char *text, size_t len);
{%- endfor %}

// The rest is private.
{%- for array in tables.arrays %}

// {{ array.doc }}
static const uint{{ array.bits }}_t {{ p }}_{{ array.name }}_[{{ array.values.len() }}] = {
{{ array.lines("  ") }}
};
{%- endfor %}
{%- for lookup in tables.lookups %}

// {{ lookup.doc }}.
static inline unsigned {{ p }}_{{ lookup.name }}_(uint32_t c) {
{%- for zone in lookup.zones %}
  if (c < {{ zone.end() }}) {
{%- if let Some(start) = zone.start() %}
    c -= {{ start }};
{%- endif %}
{%- for level in zone.levels %}
    {% if loop.last %}return{% else if loop.first %}uint32_t i ={% else %}i ={% endif %}
{%- if let Some((shift, mask)) = level.unpacking %} ({{ p }}_{{ level.array.name }}_[{{ level.index }}] >> ({{ shift }})) & {{ mask }};
{%- else %} {{ p }}_{{ level.array.name }}_[{{ level.index }}];
{%- endif %}
{%- else %}
    return {{ zone.value }};
{%- endfor %}
  }
{%- endfor %}
{%- match lookup.rest %}
{%- when Rest::Zero %}
  return 0;
{%- when Rest::Stream { end, greatest, last_mark } %}
  if (c >= {{ "{:#X}"|format(end) }}) {
    return 0;
  }
  size_t mark = {{ last_mark }};
  while ({{ p }}_{{ lookup.name }}_starts_[mark] > c) {
    mark--;
  }
  unsigned value = {{ p }}_{{ lookup.name }}_values_[mark];
  uint32_t end = {{ p }}_{{ lookup.name }}_starts_[mark];
  uint32_t run = 0;
  for (size_t at = {{ p }}_{{ lookup.name }}_places_[mark]; end <= c; at++) {
    unsigned digit = ({{ p }}_{{ lookup.name }}_digits_[at / 2] >> (at % 2 * 4)) & 15;
    run = run * 8 + digit % 8;
    if (digit < 8) {
      value = (value + 1 + run % {{ greatest }}) % {{ greatest + 1 }};
      end += run / {{ greatest }} + 1;
      run = 0;
    }
  }
  return value;
{%- when Rest::Search %}
  if (c > 0x10FFFF) {
    return 0;
  }
  size_t low = {{ p }}_{{ lookup.name }}_planes_[c >> 16];
  size_t high = {{ p }}_{{ lookup.name }}_planes_[(c >> 16) + 1];
  while (high - low > 1) {
    size_t middle = low + (high - low) / 2;
    if ({{ p }}_{{ lookup.name }}_starts_[middle] <= (c & 0xFFFF)) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return {{ p }}_{{ lookup.name }}_values_[low];
{%- endmatch %}
}
{%- endfor %}
{%- for (role, trie) in tables.roles %}

{{ public }}bool {{ p }}_is_{{ role.name }}(uint32_t c) {
{%- if let Some(trie) = trie %}
  if (c < 0x800) {
    return ({{ p }}_low_[c] & {{ trie.low_flag }}) != 0;
  }
  if (c < 0x10000) {
    uint64_t leaf = {{ p }}_leaves_[{{ trie.offset(0) }}{{ p }}_{{ role.name }}_0_[c / 64]];
    return (leaf >> (c % 64) & 1) != 0;
  }
  if (c < 0x20000) {
    uint64_t leaf = {{ p }}_leaves_[{{ trie.offset(1) }}{{ p }}_{{ role.name }}_1_[c / 64 % 1024]];
    return (leaf >> (c % 64) & 1) != 0;
  }
{%- endif %}
  return ({{ p }}_flags_(c) & {{ role.flag }}) != 0;
}
{%- endfor %}
{%- for name in model.sets() %}

{{ public }}bool {{ p }}_is_{{ name }}(uint32_t c) {
  return {{ p }}_{{ name }}_set_(c) != 0;
}
{%- endfor %}
{%- for map in model.maps %}

{{ public }}{{ result(map) }} {{ p }}_{{ map.name }}(uint32_t c) {
{%- match map.reading %}
{%- when Reading::Offset(_) %}
  return c + {{ p }}_{{ map.name }}_offsets_[{{ p }}_{{ map.name }}_map_(c)];
{%- when Reading::Ascii %}
  unsigned ascii = {{ p }}_{{ map.name }}_map_(c);
  return ascii != 0 ? ascii : c;
{%- when Reading::Digit %}
  uint8_t number = {{ p }}_{{ map.name }}_map_(c) & 15;
  return number - 1;
{%- when Reading::Enumerated(_) %}
#ifdef __cplusplus
  return static_cast<{{ result(map) }}>({{ p }}_{{ map.name }}_map_(c));
#else
  return ({{ result(map) }}){{ p }}_{{ map.name }}_map_(c);
#endif
{%- endmatch %}
}
{%- endfor %}
{%- if model.has_identifier || !scanners.is_empty() %}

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
{%- endif %}
{%- for scanner in scanners %}

{{ public }}size_t {{ p }}_{{ scanner.name }}_len(const char *text, size_t len) {
  size_t end = 0;
  size_t at = 0;
  for (uint32_t state = 1; state != 0;) {
    size_t before = at;
    unsigned column = {{ p }}_{{ scanner.name }}_column_({{ p }}_next_(text, len, &at));
    unsigned step = {{ p }}_{{ scanner.name }}_step_(state * {{ scanner.columns }} + column);
    end = step % 2 != 0 ? before : end;
    state = step / 2;
  }
  return end;
}
{%- endfor %}
{%- if model.has_plain_identifier() %}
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

{{ public }}size_t {{ p }}_identifier_len(const char *text, size_t len) {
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
{%- if model.has_final() %}
    end = {{ p }}_is_final(c) ? at : end;
{%- endif %}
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
{%- if let Some(filter) = model.filter %}

// Reports whether an identifier is in {{ filter.form }}.
static inline bool {{ p }}_passes_filter_(const char *text, size_t len) {
{%- if filter.maybes > 0 %}
  uint32_t starter = 0;
{%- endif %}
  unsigned last = 0;
  for (size_t at = 0; at < len;) {
    uint32_t c = {{ p }}_next_(text, len, &at);
    unsigned kind = c < {{ "{:#X}"|format(filter.first) }} ? 0 : {{ p }}_filter_kind_(c);
    unsigned order = kind == 0 ? 0 : {{ p }}_filter_order_(kind);
    if (order == {{ Filter::NEVER }} || (order != 0 && order < last)) {
      return false;
    }
{%- if filter.maybes > 0 %}
    if (kind != 0 && kind <= {{ filter.maybes }} && (last == 0 || last < order) &&
        {{ p }}_filter_join_({{ p }}_filter_base_(starter) * {{ filter.maybes }} + kind) != 0) {
      return false;
    }
    starter = order == 0 ? c : starter;
{%- endif %}
    last = order;
  }
  return true;
}
{%- endif %}
{%- if model.has_identifier %}

{{ public }}bool {{ p }}_is_identifier(const char *text, size_t len) {
  return len != 0 && {{ p }}_identifier_len(text, len) == len
{%- if model.filter.is_some() %} && {{ p }}_passes_filter_(text, len){% endif %};
}
{%- endif %}

#endif
"#
)]
struct File<'a> {
    model: &'a Model<'a>,
    /// The prefix of every name.
    p: String,
    /// What stands before a public function.
    public: &'static str,
    tables: &'a Compiled,
    scanners: Vec<Scanner<'a>>,
}

impl File<'_> {
    /// The type that `map` returns.
    fn result(&self, map: &Map<'_>) -> String {
        match map.reading {
            Reading::Offset(_) | Reading::Ascii => "uint32_t".into(),
            Reading::Digit => "int".into(),
            Reading::Enumerated(_) => format!("{}_{}_value", self.p, map.name),
        }
    }
}
