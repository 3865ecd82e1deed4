//! A Java class.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{Model, automaton::Automaton, packed::Packed},
    text::{Naming, title_case},
};

const PACKAGE_PART: Naming = Naming {
    what: "part of a Java package",
    reserved: "abstract assert boolean break byte case catch char class const continue default do \
               double else enum extends false final finally float for goto if implements import \
               instanceof int interface long native new null package private protected public return \
               short static strictfp super switch synchronized this throw throws transient true try \
               void volatile while",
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
    let automaton = model.automaton()?;
    let tables = &Packed::all(model, automaton.as_ref());
    let word = if Packed::are_wide(tables) { "char" } else { "byte" };
    Ok(Module::new(Class { model, class, word, tables, automaton }, Packed::bytes(tables)))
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

import java.util.Arrays;

/** Says what an identifier is, whatever the Unicode version of the runtime. */
public final class {{ class }} {
  /** The Unicode release that this class is pinned to. */
  public static final String UNICODE_VERSION = "{{ model.version() }}";
{% for set in model.sets() %}
  private static final int {{ set.name|upper }} = {{ set.flag }};
{%- endfor %}
{%- for table in tables %}

  /** {{ table.doc }} */
  private static final String[] PACKED_{{ table.name|upper }} = {
{{ table.lines("    ", 100) }}
  };

  private static final Runs {{ table.name|upper }} = new Runs({{ table.radix }}, {{ table.direct }}, PACKED_{{ table.name|upper }});
{%- endfor %}

  private {{ class }}() {}
{%- for set in model.sets() %}

  /**
   * Reports whether a code point may {{ set.doc }}.
   *
   * @param codePoint any number
   * @return whether it may
   */
  public static boolean is{{ self::title_case(set.name) }}(int codePoint) {
    return (FLAGS.get(codePoint) & {{ set.name|upper }}) != 0;
  }
{%- endfor %}

  /**
   * Reports whether a text is an identifier.
   *
   * @param text any text
   * @return whether all of it is one identifier
   */
  public static boolean isIdentifier(CharSequence text) {
    return text.length() != 0 && identifierEnd(text, 0) == text.length();
  }

  /**
   * Finds the end of an identifier. A lone surrogate ends one.
   *
   * @param text any text
   * @param from the index at which the identifier starts
   * @return the index after it, or {@code from} if none starts there
   */
  public static int identifierEnd(CharSequence text, int from) {
    int end = from;
{%- if let Some(automaton) = automaton %}
    for (int at = from, state = 1; state != 0; ) {
      int c = at < text.length() ? Character.codePointAt(text, at) : -1;
      int step = STEP.get(state * {{ automaton.columns.len() }} + COLUMN.get(c));
      end = step % 2 != 0 ? at : end;
      state = step / 2;
      at += Character.charCount(c);
    }
{%- else %}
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
{%- endif %}
    return end;
  }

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
}
"#
)]
struct Class<'a> {
    model: &'a Model<'a>,
    class: &'a str,
    /// The type of a table's values.
    word: &'static str,
    tables: &'a [Packed],
    automaton: Option<Automaton>,
}
