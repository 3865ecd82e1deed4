//! A change to a set of characters.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, HashMap},
};

use identable::{Script, Unicode};
use identable_profile::UnicodeSet;
use serde::{Serialize, Serializer};

/// One kind of change, with the characters that it affects. The serialized form has only counts of the
/// characters. Use [`with_details`](Self::with_details) to include the characters themselves.
///
/// ```
/// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
/// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
/// let diff = Diff::of_profiles(&old?, &new?);
/// assert_eq!(serde_json::to_value(&diff.changes()[0])?["scripts"]["Latn"], 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Change {
    name: &'static str,
    title: &'static str,
    effect: Effect,
    table: Option<String>,
    /// The later of the two releases, which knows every character of both.
    unicode: Unicode,
    chars: UnicodeSet,
    values: Vec<(char, [String; 2])>,
    example: Option<String>,
}

/// What a [`Change`] means for existing names. Effects are ordered from the mildest to the most severe.
///
/// ```
/// assert!(identable_upgrade::Effect::Loss > identable_upgrade::Effect::Gain);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effect {
    /// The characters were added to a set.
    Gain,
    /// The value of a property changed for the characters.
    Shift,
    /// The characters were removed from a set.
    Loss,
}

/// The name of a change in JSON, and its title.
pub(super) type Label = [&'static str; 2];

impl Change {
    pub(super) fn of_set(
        unicode: Unicode,
        [name, title]: Label,
        effect: Effect,
        chars: UnicodeSet,
    ) -> Self {
        Self { name, title, effect, table: None, unicode, chars, values: Vec::new(), example: None }
    }

    pub(super) fn of_values(
        unicode: Unicode,
        label: Label,
        values: Vec<(char, [String; 2])>,
    ) -> Self {
        let chars = values.iter().map(|&(c, _)| c).collect();
        Self { values, ..Self::of_set(unicode, label, Effect::Shift, chars) }
    }

    pub(super) fn shown_by(self, example: Option<String>) -> Self {
        Self { example, ..self }
    }

    pub(super) fn in_table(self, name: &str) -> Self {
        Self { table: Some(name.into()), ..self }
    }

    /// The name of the profile's set, map or token that changed, if the change is about one.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, identable_profile::Profile};
    /// let [old, new] = ["01", "0"].map(|set| format!("shape = 'none'\nsets.bit = '[{set}]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!((diff.changes()[0].name(), diff.changes()[0].table()), ("set-left", Some("bit")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn table(&self) -> Option<&str> {
        self.table.as_deref()
    }

    /// A stable name for this kind of change, for programs to match on.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].name(), "characters-lost");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// A description of the change in English. The wording may change between versions.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].title(), "No longer valid where they were");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// Whether the change is a gain, a loss or neither.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].effect(), Effect::Loss);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn effect(&self) -> Effect {
        self.effect
    }

    /// The characters that the change affects.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert!(diff.changes()[0].chars().chars().eq(['b']));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn chars(&self) -> &UnicodeSet {
        &self.chars
    }

    /// For a [shift](Effect::Shift), each character with its old value and its new one.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].values().count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn values(&self) -> impl Iterator<Item = (char, &str, &str)> {
        self.values.iter().map(|(c, [old, new])| (*c, &**old, &**new))
    }

    /// An example of a name that only one of the two profiles accepts because of this change.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].example(), Some("b"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn example(&self) -> Option<&str> {
        self.example.as_deref()
    }

    /// The number of affected characters in each script, with the largest count first.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].by_script(), [("Latin".parse()?, 1)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn by_script(&self) -> Vec<(Script, usize)> {
        let mut counts = HashMap::new();
        self.chars.chars().for_each(|c| *counts.entry(self.unicode.script(c)).or_insert(0) += 1);
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(script, count)| (Reverse(count), script.code()));
        counts
    }

    /// Returns a serializable form of the change that also includes its `ranges` of code points and its
    /// `values`.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(serde_json::to_value(diff.changes()[0].with_details())?["ranges"][0][0], 98);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_details(&self) -> impl Serialize {
        Shape {
            ranges: Some(self.chars.ranges().map(|range| range.into_inner().into()).collect()),
            values: self
                .values()
                .map(|(c, from, to)| Value { code_point: c.into(), from, to })
                .collect(),
            ..self.shape()
        }
    }

    fn shape(&self) -> Shape<'_> {
        Shape {
            change: self.name,
            table: self.table(),
            count: self.chars.code_point_count(),
            scripts: self
                .by_script()
                .into_iter()
                .map(|(script, count)| (script.code(), count))
                .collect(),
            example: self.example(),
            ranges: None,
            values: Vec::new(),
        }
    }
}

#[derive(Serialize)]
struct Shape<'a> {
    change: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    table: Option<&'a str>,
    count: usize,
    scripts: BTreeMap<&'static str, usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ranges: Option<Vec<[u32; 2]>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    values: Vec<Value<'a>>,
}

#[derive(Serialize)]
struct Value<'a> {
    code_point: u32,
    from: &'a str,
    to: &'a str,
}

impl Serialize for Change {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.shape().serialize(serializer)
    }
}
