//! The settings of a scan.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    fmt,
    sync::{Arc, OnceLock},
};

use identable::{LookalikeFinder, SecurityProfile, Skeleton, Unicode};

use crate::{Finding, Language, Rule, Severity, internal::Task};

/// Scans the text of source files, using the data of one Unicode release. Threads can share a scanner.
///
/// ```
/// use identable_source::{Language, Scanner};
/// let scanner = Scanner::new(identable::UNICODE_18_0);
/// assert_eq!(scanner.scan(Language::of_path("a.c"), "int a; /* \u{202E} */ int b;").len(), 1);
/// ```
#[derive(Clone)]
pub struct Scanner {
    pub(crate) unicode: Unicode,
    severities: BTreeMap<Rule, Option<Severity>>,
    allowed: BTreeSet<char>,
    /// These take a while to make, and few files need them. Clones share them.
    finder: Arc<OnceLock<LookalikeFinder>>,
    well_known: Arc<OnceLock<HashMap<Skeleton, &'static str>>>,
}

impl Scanner {
    /// Makes a scanner with every rule at its default severity.
    ///
    /// ```
    /// let scanner = identable_source::Scanner::new(identable::UNICODE_18_0);
    /// ```
    #[must_use]
    pub fn new(unicode: Unicode) -> Self {
        Self {
            unicode,
            severities: BTreeMap::new(),
            allowed: BTreeSet::new(),
            finder: Arc::default(),
            well_known: Arc::default(),
        }
    }

    /// Sets the severity of `rule`. `None` disables the rule.
    ///
    /// ```
    /// use identable_source::{Language, Rule, Scanner};
    /// let scanner = Scanner::new(identable::UNICODE_18_0).severity(Rule::LineBreak, None);
    /// assert!(scanner.scan(Language::TEXT, "# a\u{2028}b").is_empty());
    /// ```
    #[must_use]
    pub fn severity(mut self, rule: Rule, severity: Option<Severity>) -> Self {
        self.severities.insert(rule, severity);
        self
    }

    /// Stops the scanner from reporting these characters. A finding that also involves other characters
    /// is still reported.
    ///
    /// ```
    /// use identable_source::{Language, Scanner};
    /// let scanner = Scanner::new(identable::UNICODE_18_0).allow(['\u{200B}']);
    /// assert!(scanner.scan(Language::TEXT, "long\u{200B}word").is_empty());
    /// ```
    #[must_use]
    pub fn allow(mut self, chars: impl IntoIterator<Item = char>) -> Self {
        self.allowed.extend(chars);
        self
    }

    /// The severity of `rule`, or `None` if the rule is disabled.
    ///
    /// ```
    /// use identable_source::{Rule, Scanner, Severity};
    /// assert_eq!(Scanner::new(identable::UNICODE_18_0).severity_of(Rule::Encoding), Some(Severity::Note));
    /// ```
    pub fn severity_of(&self, rule: Rule) -> Option<Severity> {
        self.severities.get(&rule).copied().unwrap_or(Some(rule.default_severity()))
    }

    /// Returns the findings in the `text` of one file, in order. Time and memory use are proportional to
    /// the length of `text`.
    ///
    /// A comment that contains `identable: allow(RULE, RULE)` waives those rules for its own line. A
    /// comment that contains `identable: allow-next-line(RULE)` waives the rule for the next line.
    ///
    /// ```
    /// use identable_source::{Language, Scanner};
    /// let text = "a = 'x\u{200B}y'  # identable: allow(invisible-character)";
    /// assert!(Scanner::new(identable::UNICODE_18_0).scan(Language::of_path("a.py"), text).is_empty());
    /// ```
    #[must_use]
    pub fn scan<'t>(&self, language: Language, text: &'t str) -> Vec<Finding<'t>> {
        let mut findings = Vec::new();
        Task::new(self, language, text).run(&mut |finding| findings.push(finding));
        findings.sort_by_key(|finding| finding.range().start);
        findings
    }

    /// Returns the findings in the `name` of one file or folder, in order.
    ///
    /// ```
    /// let scanner = identable_source::Scanner::new(identable::UNICODE_18_0);
    /// assert_eq!(scanner.scan_name("notes\u{202E}txt.sh").len(), 1);
    /// assert!(scanner.scan_name("отчёт_2024.md").is_empty());
    /// ```
    #[must_use]
    pub fn scan_name<'t>(&self, name: &'t str) -> Vec<Finding<'t>> {
        crate::internal::scan_name(self, name, &[])
    }

    /// The keyword or the well-known name that `name` looks like.
    pub(crate) fn well_known(&self, name: &str) -> Option<&'static str> {
        let known = self.well_known.get_or_init(|| {
            let lines =
                include_str!("well_known.txt").lines().filter(|line| !line.starts_with('#'));
            let words = lines.flat_map(str::split_whitespace);
            words.map(|word| (self.unicode.skeleton(word), word)).collect()
        });
        known.get(&self.unicode.skeleton(name)).copied()
    }

    pub(crate) fn allows(&self, c: char) -> bool {
        self.allowed.contains(&c)
    }

    pub(crate) fn finder(&self) -> &LookalikeFinder {
        self.finder
            .get_or_init(|| LookalikeFinder::with_profile(SecurityProfile::general(self.unicode)))
    }
}

impl fmt::Debug for Scanner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner").field("unicode", &self.unicode).finish_non_exhaustive()
    }
}
