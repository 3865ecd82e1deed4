//! Script runs (UAX #24, sections 5.1 to 5.3).

use core::{fmt, iter::FusedIterator, ops::Range};

use identable_core::Lookup;

use super::{Bracket, Script, ScriptSet, ScriptTables};
use crate::{GeneralCategory, Unicode};

const NESTING_LIMIT: usize = 64;

impl Unicode {
    /// Splits `text` into runs of one script each, without allocating.
    ///
    /// UAX #24 leaves the details to the implementation. This method follows these rules:
    ///
    /// - A run's script is the Script of one of its characters. A text that has only Common and Inherited
    ///   characters is one Common run.
    /// - A run grows as long as all its characters have such a script in their Script_Extensions.
    /// - Common and Inherited characters join the run before them. At the start of the text, they join
    ///   the run after them. A character that is used with the following script but not with the
    ///   preceding script starts the later run, as `「` does between Latin and Han.
    /// - A mark stays with its base character, and has the base's scripts. A mark with its own Script may
    ///   narrow those scripts, so a Hebrew point on a dotted circle is Hebrew.
    /// - A closing bracket has the script of its opening bracket, by Bidi_Paired_Bracket. Quotation marks
    ///   are not paired, because their direction depends on the language.
    /// - Only the innermost 64 open brackets are remembered. A closing bracket whose partner is forgotten
    ///   or missing is treated like any other punctuation.
    /// - If several scripts fit a run, the script whose code sorts first is chosen.
    ///
    /// ```
    /// let runs = identable::UNICODE_18_0.script_runs("gamma (γ) is");
    /// let runs: Vec<_> = runs.map(|run| (run.text(), run.script().code())).collect();
    /// assert_eq!(runs, [("gamma (", "Latn"), ("γ", "Grek"), (") is", "Latn")]);
    /// ```
    #[inline(always)]
    pub fn script_runs(self, text: &str) -> ScriptRuns<'_> {
        let open = [OpenBracket { opening: '(', script: None }; NESTING_LIMIT];
        ScriptRuns {
            tables: self.tables().scripts,
            categories: self.tables().general_category,
            text,
            start: 0,
            open,
            depth: 0,
        }
    }
}

/// A stretch of text in one script.
///
/// ```
/// let run = identable::UNICODE_18_0.script_runs("abcабв").last().unwrap();
/// assert_eq!((run.text(), run.range(), run.script().name()), ("абв", 3..9, "Cyrillic"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScriptRun<'a> {
    text: &'a str,
    start: usize,
    script: Script,
}

impl<'a> ScriptRun<'a> {
    /// The run's text, which is never empty.
    ///
    /// ```
    /// let run = identable::UNICODE_18_0.script_runs("aж").last().unwrap();
    /// assert_eq!(run.text(), "ж");
    /// ```
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// Where the run is in the whole text, in bytes.
    ///
    /// ```
    /// let run = identable::UNICODE_18_0.script_runs("aж").last().unwrap();
    /// assert_eq!(run.range(), 1..3);
    /// ```
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The run's script.
    ///
    /// ```
    /// let run = identable::UNICODE_18_0.script_runs("aж").last().unwrap();
    /// assert_eq!(run.script(), identable::Script::CYRILLIC);
    /// ```
    pub fn script(&self) -> Script {
        self.script
    }
}

/// The iterator of [`Unicode::script_runs`].
///
/// ```
/// assert_eq!(identable::UNICODE_18_0.script_runs("aжb").count(), 3);
/// ```
#[derive(Clone)]
pub struct ScriptRuns<'a> {
    tables: &'static ScriptTables,
    categories: &'static Lookup<'static, u8>,
    text: &'a str,
    start: usize,
    open: [OpenBracket; NESTING_LIMIT],
    depth: usize,
}

#[derive(Clone, Copy)]
struct OpenBracket {
    opening: char,
    /// Unknown until its run has ended.
    script: Option<Script>,
}

/// A base character and its marks.
struct Cluster {
    len: usize,
    bracket: Option<Bracket>,
    /// The scripts that it is used with.
    scripts: ScriptSet,
    /// Those of them that are the Script of one of its characters.
    own: ScriptSet,
}

impl<'a> Iterator for ScriptRuns<'a> {
    type Item = ScriptRun<'a>;

    fn next(&mut self) -> Option<ScriptRun<'a>> {
        let (start, mut end) = (self.start, self.start);
        let (mut fitting, mut own) = (ScriptSet::ALL, ScriptSet::EMPTY);
        // From here to `end` there is nothing that has a script of its own.
        let mut gap = start;
        while let Some(mut cluster) = self.first_cluster(&self.text[end..]) {
            let partner = cluster.bracket.filter(|bracket| !bracket.is_open).and_then(|bracket| {
                self.open[..self.depth].iter().rposition(|open| open.opening == bracket.opening)
            });
            if let Some(depth) = partner {
                cluster.own = self.open[depth].script.map_or(ScriptSet::EMPTY, ScriptSet::from);
                cluster.scripts = cluster.own;
            }
            if !cluster.own.is_empty() {
                if (fitting & cluster.scripts).is_disjoint(own | cluster.own) {
                    end = self.split(gap..end, fitting & own, cluster.own);
                    break;
                }
                fitting &= cluster.scripts;
                own |= cluster.own;
            }
            end += cluster.len;
            if partner.is_some() || !cluster.own.is_empty() {
                gap = end;
            }
            self.depth = partner.unwrap_or(self.depth);
            if let Some(bracket) = cluster.bracket.filter(|bracket| bracket.is_open) {
                self.push(bracket.opening);
            }
        }
        if end == start {
            return None;
        }

        let script = (fitting & own).first_by_code().unwrap_or(Script::COMMON);
        for open in &mut self.open[..self.depth] {
            open.script.get_or_insert(script);
        }
        self.start = end;
        Some(ScriptRun { text: &self.text[start..end], start, script })
    }
}

impl FusedIterator for ScriptRuns<'_> {}

impl fmt::Debug for ScriptRuns<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl ScriptRuns<'_> {
    fn push(&mut self, opening: char) {
        if self.depth == NESTING_LIMIT {
            self.open.rotate_left(1);
            self.depth -= 1;
        }
        self.open[self.depth] = OpenBracket { opening, script: None };
        self.depth += 1;
    }

    /// Where in the `gap` between two runs the later one starts. It will open its own brackets again.
    fn split(&mut self, gap: Range<usize>, before: ScriptSet, after: ScriptSet) -> usize {
        let (mut at, mut split) = (gap.start, None);
        while let Some(Cluster { len, bracket, scripts, .. }) =
            self.first_cluster(&self.text[at..gap.end])
        {
            if scripts.is_disjoint(before) && !scripts.is_disjoint(after) {
                split.get_or_insert(at);
            }
            if split.is_some() && bracket.is_some_and(|bracket| bracket.is_open) {
                self.depth = self.depth.saturating_sub(1);
            }
            at += len;
        }
        split.unwrap_or(gap.end)
    }

    fn first_cluster(&self, text: &str) -> Option<Cluster> {
        let mut chars = text.chars();
        let base = chars.next()?;
        let (script, mut scripts) = (self.tables.script(base), self.tables.extensions(base));
        if scripts.contains(Script::COMMON) || script == Script::INHERITED {
            scripts = ScriptSet::ALL;
        }
        let mut own = if script.is_contextual() { ScriptSet::EMPTY } else { script.into() };
        let mut len = base.len_utf8();
        for c in chars {
            let script = self.tables.script(c);
            // The joiners are Inherited without being marks, and marks may follow them.
            if script != Script::INHERITED && !GeneralCategory::of(self.categories, c).is_mark() {
                break;
            }
            if !script.is_contextual() && scripts.contains(script) {
                scripts &= self.tables.extensions(c);
                own = own.with(script) & scripts;
            }
            len += c.len_utf8();
        }
        Some(Cluster { len, bracket: Bracket::of(self.tables.brackets, base), scripts, own })
    }
}
