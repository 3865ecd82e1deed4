//! What `identable-scan` needs beyond the public items. Any version may change this.

use std::collections::{HashMap, HashSet};

use crate::{
    Finding, Language, Scanner,
    checks::File,
    language::{FILE_NAME, Grammar, Role},
    notebook::Notebook,
    waivers::Waivers,
};
pub use crate::{checks::twins::Key, repair::Repair};

/// For each of some names, a name that looks the same and the file that has it.
pub type Elsewhere = HashMap<String, (String, String)>;

/// A name in the code of a program.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name {
    /// What it looks like.
    pub key: Key,
    /// How it is spelled.
    pub text: String,
}

/// The scan of one file.
#[derive(Clone, Copy, Debug)]
pub struct Task<'s, 't> {
    scanner: &'s Scanner,
    language: Language,
    text: &'t str,
    /// Whether the file's waivers count.
    pub obeys_waivers: bool,
    /// Whether findings come with their repairs.
    pub wants_repairs: bool,
    /// The twins that other files have.
    pub elsewhere: Option<&'s Elsewhere>,
}

/// What the scan of a file leaves, beside its findings.
#[derive(Debug, Default)]
pub struct Outcome {
    /// How many findings were waived.
    pub waived: usize,
    /// The names that may have a twin in another file.
    pub names: Vec<Name>,
}

impl<'s, 't> Task<'s, 't> {
    /// A scan that obeys waivers, and looks at this file alone.
    pub fn new(scanner: &'s Scanner, language: Language, text: &'t str) -> Self {
        Self { scanner, language, text, obeys_waivers: true, wants_repairs: false, elsewhere: None }
    }

    /// Hands each finding to `sink`, nearly in order. It keeps none, so a flood takes no memory.
    pub fn run(self, sink: &mut dyn FnMut(Finding<'t>)) -> Outcome {
        if self.language.syntax().grammar != Grammar::Notebook {
            return self.check(File::new(self.scanner, self.language.syntax(), self.text, sink));
        }
        let (notebook, kinds) = Notebook::read(self.text);
        let mut relocate = |finding: Finding<'_>| {
            let Finding { unicode, range, culprit, cause, severity, .. } = finding;
            // A message quotes only the start of a payload, and a copy of all of it could be large.
            let culprit = String::from_iter(culprit.chars().take(1 << 16)).into();
            sink(Finding {
                unicode,
                range: notebook.origin(range),
                culprit,
                cause,
                severity,
                repair: None,
            });
        };
        let file =
            File::new(self.scanner, notebook.language.syntax(), &notebook.text, &mut relocate);
        file.kinds.get_or_init(|| (kinds, false));
        self.check(file)
    }

    fn check<'f>(self, mut file: File<'f, '_>) -> Outcome
    where
        's: 'f,
    {
        if self.obeys_waivers {
            file.waivers = Waivers::read(&file);
        }
        (file.wants_repairs, file.twins.elsewhere) = (self.wants_repairs, self.elsewhere);
        file.check();
        Outcome { waived: file.waivers.count, names: file.twins.singles }
    }

    /// The first ASCII name in the file's code with each of the `wanted` keys.
    pub fn ascii_names(self, wanted: &HashSet<Key>) -> Vec<Name> {
        let mut sink = |_| {};
        let file = File::new(self.scanner, self.language.syntax(), self.text, &mut sink);
        let found = file.ascii_words(wanted, |word| word.is_name);
        found.into_iter().map(|(key, text)| Name { key, text: text.into() }).collect()
    }
}

/// Scans the `name` of a file or a folder, which has `siblings` beside it that look the same.
pub fn scan_name<'t>(scanner: &Scanner, name: &'t str, siblings: &[String]) -> Vec<Finding<'t>> {
    let mut findings = Vec::new();
    let mut sink = |finding| findings.push(finding);
    let mut file = File::new(scanner, &FILE_NAME, name, &mut sink);
    file.check_siblings(siblings);
    file.check();
    findings
}

/// Whether a scan can tell the names in a file of `language` from its prose.
pub fn has_names(language: Language) -> bool {
    language.syntax().role != Role::Unknown
}

/// Whether files of `language` are run or compiled.
pub fn is_program(language: Language) -> bool {
    language.syntax().role == Role::Program
}

/// Whether `finding` is of characters that may hold data.
pub fn is_payload(finding: &Finding<'_>) -> bool {
    finding.cause.is_payload()
}

/// The change that removes `finding`, if its task wanted repairs and there is a safe one.
pub fn repair(finding: Finding<'_>) -> Option<Repair> {
    finding.repair
}
