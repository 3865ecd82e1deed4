//! A Java class.

use askama::Template;

use crate::{
    generate::{
        Module,
        error::Result,
        model::{
            Model,
            filter::Filter,
            functions::{Reading, Scanner},
            packed::Packed,
        },
        text::{Naming, camel_case, title_case},
    },
    keywords,
};

const PACKAGE_PART: Naming = Naming {
    what: "part of a Java package",
    reserved: keywords::JAVA,
    remedy: "give --package a name such as com.example.lexer",
};
const CLASS: Naming = Naming { what: "a Java class", remedy: "rename the file", ..PACKAGE_PART };
/// What the class itself uses, and words that only a type cannot be called.
const OTHER_TYPES: Naming = Naming {
    reserved: "Arrays CharSequence Character Math Runs String permits record sealed var yield",
    ..CLASS
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let class = OTHER_TYPES.check(CLASS.check(model.name.unwrap_or("Ident"))?)?;
    for part in model.package.iter().flat_map(|package| package.split('.')) {
        PACKAGE_PART.check(part)?;
    }
    let enums = model.maps.iter().filter(|map| matches!(map.reading, Reading::Enumerated(_)));
    let reserved = &Vec::from_iter(enums.map(|map| title_case(map.name))).join(" ");
    Naming { reserved, ..CLASS }.check(class)?;
    let scanners = model.scanners()?;
    let tables = &Packed::all(model, &scanners);
    let word = if Packed::are_wide(tables) { "char" } else { "byte" };
    Ok(Module::new(Class { model, class, word, tables, scanners }, Packed::bytes(tables)))
}

/// The field that unpacks `table`, broken as google-java-format breaks it.
fn field(table: &Packed) -> String {
    let (name, Packed { radix, direct, .. }) = (table.name.to_uppercase(), table);
    let parts = [
        format!("  private static final Runs {name} ="),
        format!("new Runs({radix}, {direct}, PACKED_{name});"),
    ];
    parts.join(if parts.concat().len() < 100 { " " } else { "\n      " })
}

// The header is a block comment, which google-java-format does not fill. A table is an array of
// strings, since one string may have only 65,535 bytes.
#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
/*
{{ model.header(" *") }}
 */
{%- if let Some(package) = model.package %}

package {{ package }};
{%- endif %}
{%- if !tables.is_empty() %}

import java.util.Arrays;
{%- endif %}

/** Says what {% if model.has_identifier %}an identifier{% else %}a character{% endif %} is, whatever the Unicode version of the runtime. */
public final class {{ class }} {
  /** The Unicode release that this class is pinned to. */
  public static final String UNICODE_VERSION = "{{ model.version() }}";
{%- for role in model.roles() %}
{%- if loop.first %}
{% endif %}
  private static final int {{ role.name|upper }} = {{ role.flag }};
{%- endfor %}
{%- for table in tables %}

  /** {{ table.doc }}. */
  private static final String[] PACKED_{{ table.name|upper }} = {
{{ table.lines("    ", 100) }}
  };

{{ self::field(table) }}
{%- endfor %}
{%- for map in model.maps %}
{%- match map.reading %}
{%- when Reading::Offset(_) %}

  private static final int[] {{ map.name|upper }}_OFFSETS = {
{{ map.offsets("    ", 100) }}
  };
{%- when Reading::Enumerated(classes) %}
{%- let name = self::title_case(map.name) %}

  /** The values of {{ map.property }}. */
  public enum {{ name }} {
{%- for value in classes.iter() %}
    /** The value {{ value.long }}. */
    {{ value.name()|upper }}("{{ value.short }}"){% if loop.last %};{% else %},{% endif %}
{%- endfor %}

    private static final {{ name }}[] all = values();

    private final String shortName;

    {{ name }}(String shortName) {
      this.shortName = shortName;
    }

    /**
     * Gives the short name of the value.
     *
     * @return the name, as Unicode's files have it
     */
    public String shortName() {
      return shortName;
    }
  }
{%- else %}
{%- endmatch %}
{%- endfor %}

  private {{ class }}() {}
{%- for role in model.roles() %}

  /**
   * Reports whether a code point may {{ role.doc }}.
   *
   * @param codePoint any number
   * @return whether it may
   */
  public static boolean is{{ self::title_case(role.name) }}(int codePoint) {
    return (FLAGS.get(codePoint) & {{ role.name|upper }}) != 0;
  }
{%- endfor %}
{%- if model.has_identifier %}

  /**
   * Reports whether a text is an identifier{% if let Some(filter) = model.filter %}, and in {{ filter.form }}{% endif %}.
   *
   * @param text any text
   * @return whether all of it is one identifier
   */
  public static boolean isIdentifier(CharSequence text) {
    return text.length() != 0 && identifierEnd(text, 0) == text.length()
{%- if model.filter.is_some() %} && passesFilter(text){% endif %};
  }
{%- endif %}
{%- if model.has_plain_identifier() %}

  /**
   * Finds the end of an identifier. A lone surrogate ends one.
   *
   * @param text any text
   * @param from the index at which the identifier starts
   * @return the index after it, or {@code from} if none starts there
   */
  public static int identifierEnd(CharSequence text, int from) {
    int end = from;
    if (from >= text.length() || !isStart(Character.codePointAt(text, from))) {
      return from;
    }
    end += Character.charCount(Character.codePointAt(text, from));
    while (end < text.length()) {
      char unit = text.charAt(end);
      if (!Character.isSurrogate(unit) && isContinue(unit)) {
        end++;
        continue;
      }
      int at = end;
      int c = Character.codePointAt(text, at);
{%- if model.has_medial() %}
      if (!isContinue(c) && isMedial(c) && at + Character.charCount(c) < text.length()) {
        at += Character.charCount(c);
        c = Character.codePointAt(text, at);
      }
{%- endif %}
      if (!isContinue(c)) {
        break;
      }
      end = at + Character.charCount(c);
    }
{%- if model.has_final() %}
    int after = end < text.length() ? Character.codePointAt(text, end) : -1;
    end += isFinal(after) ? Character.charCount(after) : 0;
{%- endif %}
    return end;
  }
{%- endif %}
{%- for scanner in scanners %}

  /**
   * Finds the end of the {{ scanner.name }} at an index. A lone surrogate ends one.
   *
   * @param text any text
   * @param from the index at which it starts
   * @return the index after it, or {@code from} if none starts there
   */
  public static int {{ self::camel_case(scanner.name) }}End(CharSequence text, int from) {
    int end = from;
    for (int at = from, state = 1; state != 0; ) {
      int c = at < text.length() ? Character.codePointAt(text, at) : -1;
      int column = {{ scanner.name|upper }}_COLUMN.get(c);
      int step = {{ scanner.name|upper }}_STEP.get(state * {{ scanner.columns }} + column);
      end = step % 2 != 0 ? at : end;
      state = step / 2;
      at += Character.charCount(c);
    }
    return end;
  }
{%- endfor %}
{%- for name in model.sets() %}

  /**
   * Reports whether a code point is in the set {{ name }}.
   *
   * @param codePoint any number
   * @return whether it is
   */
  public static boolean is{{ self::title_case(name) }}(int codePoint) {
    return {{ name|upper }}_SET.get(codePoint) != 0;
  }
{%- endfor %}
{%- for map in model.maps %}
{%- let name = self::camel_case(map.name) %}

  /**
   * Looks up the {{ map.property }} of a code point.
   *
   * @param c any number
   * @return {{ map.doc("c", "-1") }}
   */
{%- match map.reading %}
{%- when Reading::Offset(_) %}
  public static int {{ name }}(int c) {
    return c + {{ map.name|upper }}_OFFSETS[{{ map.name|upper }}_MAP.get(c)];
{%- when Reading::Ascii %}
  public static int {{ name }}(int c) {
    int ascii = {{ map.name|upper }}_MAP.get(c);
    return ascii != 0 ? ascii : c;
{%- when Reading::Digit %}
  public static int {{ name }}(int c) {
    return {{ map.name|upper }}_MAP.get(c) - 1;
{%- when Reading::Enumerated(_) %}
  public static {{ self::title_case(map.name) }} {{ name }}(int c) {
    return {{ self::title_case(map.name) }}.all[{{ map.name|upper }}_MAP.get(c)];
{%- endmatch %}
  }
{%- endfor %}
{%- if let Some(filter) = model.filter %}

  /** Reports whether an identifier is in {{ filter.form }}. */
  private static boolean passesFilter(CharSequence text) {
{%- if filter.maybes > 0 %}
    int starter = 0;
{%- endif %}
    for (int at = 0, last = 0; at < text.length(); ) {
      int c = Character.codePointAt(text, at);
      int kind = c < {{ "{:#X}"|format(filter.first) }} ? 0 : FILTER_KIND.get(c);
      int order = kind == 0 ? 0 : FILTER_ORDER.get(kind);
      if (order == {{ Filter::NEVER }} || (order != 0 && order < last)) {
        return false;
      }
{%- if filter.maybes > 0 %}
      boolean isFree = kind != 0 && kind <= {{ filter.maybes }} && (last == 0 || last < order);
      if (isFree && FILTER_JOIN.get(FILTER_BASE.get(starter) * {{ filter.maybes }} + kind) != 0) {
        return false;
      }
      starter = order == 0 ? c : starter;
{%- endif %}
      last = order;
      at += Character.charCount(c);
    }
    return true;
  }
{%- endif %}
{%- if !tables.is_empty() %}

  /** Runs of equal values. The first values are at hand, and the others are searched for. */
  private static final class Runs {
    private final {{ word }}[] direct;
    private final int[] starts;
    private final {{ word }}[] values;

    /** Unpacks runs that are each written as length * radix + value. */
    Runs(int radix, int size, String[] lines) {
      String digits = String.join("", lines);
      int count = (int) digits.chars().filter(digit -> digit < ']').count();
      direct = new {{ word }}[size];
      starts = new int[count + 1];
      values = new {{ word }}[count + 1];
      for (int at = 0, run = 0; run < count; run++) {
        int number = 0;
        while (digits.charAt(at) >= ']') {
          number = number * 32 + (digits.charAt(at++) - ']');
        }
        number = number * 52 + (digits.charAt(at++) - '(');
        starts[run + 1] = starts[run] + number / radix;
        values[run] = ({{ word }}) (number % radix);
        int end = Math.min(starts[run + 1], size);
        Arrays.fill(direct, Math.min(starts[run], end), end, values[run]);
      }
    }

    int get(int key) {
      return key >= 0 && key < direct.length ? direct[key] : search(key);
    }

    private int search(int key) {
      int found = Arrays.binarySearch(starts, key);
      return key < 0 ? 0 : values[found >= 0 ? found : -found - 2];
    }
  }
{%- endif %}
}
"#
)]
struct Class<'a> {
    model: &'a Model<'a>,
    class: &'a str,
    /// The type of a table's values.
    word: &'static str,
    tables: &'a [Packed],
    scanners: Vec<Scanner<'a>>,
}
