//! [`Checker`], the public builder that combines the checks of UTS #39.

use alloc::{string::String, vec::Vec};

use super::{Constraints, Glance, Joiners, KeyFilter, Letters, NATIVE_SPELLINGS};
use crate::{
    Alphabet, Problem, RestrictionLevel, Rule, ScriptSet, SecurityProfile, Skeleton, Unicode,
    report::{Report, RuleSet},
    security::joiners::is_joiner,
};

/// Checks names for spoofing by the rules of UTS #39, and says what is wrong with them.
///
/// By default, a name may use only the characters that Unicode recommends for names (the General Security
/// Profile), and may mix scripts only as far as the level Highly Restrictive allows. The rules on
/// joiners, numbers, marks and [spellings](Self::guard_spellings) also apply. A checker does not check
/// identifier syntax, so it accepts the empty name.
///
/// For usernames, also call [`allow_native_spellings`](Self::allow_native_spellings) and
/// [`ignore_case`](Self::ignore_case), and store each name's [`keys`](Self::keys).
///
/// ```
/// use identable::{Checker, RestrictionLevel, Rule, SecurityProfile, UNICODE_18_0};
///
/// let profile = SecurityProfile::general(UNICODE_18_0).allow_joiners();
/// let checker = Checker::with_profile(profile).highest_level(RestrictionLevel::ModeratelyRestrictive);
///
/// assert_eq!(checker.check("sara_سارا"), []);
/// let rules: Vec<_> = checker.check("a1\u{661}!").iter().map(|problem| problem.rule()).collect();
/// assert_eq!(rules, [Rule::MixedNumbers, Rule::RestrictedCharacter]);
/// ```
#[derive(Clone, Debug)]
pub struct Checker {
    pub(crate) constraints: Constraints,
    /// `confusables` and `reserved` are kept as given, because their keys depend on later settings.
    confusables: Vec<[String; 2]>,
    reserved: Vec<String>,
    /// Whether domains are validated by the URL Standard instead of by UTS #46 with every check enabled.
    #[cfg(feature = "idna")]
    pub(crate) is_for_urls: bool,
}

impl Checker {
    /// Makes a checker that accepts the characters that `unicode` recommends for names (its General
    /// Security Profile).
    ///
    /// ```
    /// assert_eq!(identable::Checker::new(identable::UNICODE_18_0).check("größe"), []);
    /// ```
    pub fn new(unicode: Unicode) -> Self {
        Self::with_profile(SecurityProfile::general(unicode))
    }

    /// Makes a checker that accepts the characters of `profile`, and uses that profile's Unicode release.
    ///
    /// ```
    /// use identable::{Checker, SecurityProfile, UNICODE_18_0};
    /// let checker = Checker::with_profile(SecurityProfile::general(UNICODE_18_0).allow(['$']));
    /// assert_eq!(checker.check("$x"), []);
    /// ```
    pub fn with_profile(profile: SecurityProfile) -> Self {
        let mut constraints = Constraints::new(profile.unicode())
            .highest_level(RestrictionLevel::HighlyRestrictive)
            .joiners(Joiners::OfProfile);
        (constraints.repertoire, constraints.is_allowed_only) = (profile, true);
        constraints.skipped = RuleSet::EMPTY;
        constraints.comparison.guards_spellings = true;
        Self {
            constraints,
            confusables: Vec::new(),
            reserved: Vec::new(),
            #[cfg(feature = "idna")]
            is_for_urls: false,
        }
    }

    /// Sets how far a name may mix scripts, as the loosest restriction level to accept. `Unrestricted`
    /// also accepts characters that are outside the security profile.
    ///
    /// ```
    /// use identable::{Checker, RestrictionLevel, UNICODE_18_0};
    /// let checker = Checker::new(UNICODE_18_0).highest_level(RestrictionLevel::AsciiOnly);
    /// assert_eq!(checker.check("größe").len(), 1);
    /// ```
    #[must_use]
    pub fn highest_level(self, highest_level: RestrictionLevel) -> Self {
        Self { constraints: self.constraints.highest_level(highest_level), ..self }
    }

    /// Accepts characters that ordinary words need but that the General Security Profile refuses, such as
    /// Thai `ำ`, Armenian `և` and the Hebrew hyphen (maqaf). Each character is accepted only where its
    /// language uses it.
    ///
    /// This also [allows the invisible joiners](SecurityProfile::allow_joiners), where they change how
    /// letters connect or are part of a standard spelling.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).allow_native_spellings();
    /// assert!(checker.check("น้ำ").is_empty() && checker.check("Արևիկ").is_empty());
    /// assert!(!checker.check("ａnna").is_empty());
    /// ```
    #[must_use]
    pub fn allow_native_spellings(mut self) -> Self {
        let chars = NATIVE_SPELLINGS.iter().flat_map(|spelling| spelling.chars).copied();
        self.constraints.confined =
            chars.filter(|&c| is_joiner(c) || !self.constraints.repertoire.contains(c)).collect();
        self.constraints.repertoire = self.constraints.repertoire.allow_joiners();
        self
    }

    /// Accepts letters only from `scripts`. A writing system, such as Japanese, stands for all its
    /// scripts.
    ///
    /// ```
    /// use identable::{Checker, Rule, Script, UNICODE_18_0};
    /// let checker = Checker::new(UNICODE_18_0).scripts([Script::LATIN, Script::GREEK].into());
    /// assert_eq!(checker.check("Ελένη_7"), []);
    /// assert_eq!(checker.check("Ольга")[0].rule(), Rule::Script);
    /// ```
    #[must_use]
    pub fn scripts(self, scripts: ScriptSet) -> Self {
        Self { constraints: self.constraints.scripts(scripts), ..self }
    }

    /// Accepts letters only from `alphabets`, in upper or lower case. One name may use letters from
    /// several of the alphabets. Digits and punctuation are not affected.
    ///
    /// ```
    /// # #[cfg(feature = "cldr-48")] {
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).languages([identable::CLDR_48.alphabet("de")?]);
    /// assert!(checker.check("GRÖẞE_7").is_empty() && !checker.check("Zoë").is_empty());
    /// # }
    /// # Ok::<(), identable::UnknownLanguageError>(())
    /// ```
    #[must_use]
    pub fn languages(mut self, alphabets: impl IntoIterator<Item = Alphabet>) -> Self {
        self.constraints.letters = None;
        let letters = Letters::of(self.unicode(), &Vec::from_iter(alphabets));
        Self { constraints: self.constraints.letters(letters), ..self }
    }

    /// Limits the length of a name. The limit counts code points, as an SQL `varchar` does.
    ///
    /// ```
    /// let problems = identable::Checker::new(identable::UNICODE_18_0).max_length(4).check("größer");
    /// assert_eq!(&"größer"[problems[0].range()], "er");
    /// ```
    #[must_use]
    pub fn max_length(self, code_points: usize) -> Self {
        Self { constraints: self.constraints.max_length(code_points), ..self }
    }

    /// Makes names share a [key](Self::keys) if they differ only in case, or by a variant form such as
    /// `ﬁ`.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).ignore_case();
    /// assert_eq!(checker.keys("Straße")[0], checker.keys("STRASSE")[0]);
    /// ```
    #[must_use]
    pub fn ignore_case(mut self) -> Self {
        self.constraints.comparison = self.constraints.comparison.ignoring_case();
        self.with_fresh_keys()
    }

    /// Enables or disables the defence against spellings that are drawn alike. It is enabled by default.
    ///
    /// In Arabic and in the scripts of South and Southeast Asia, one syllable can be typed in several
    /// ways that look the same. With this defence, an odd spelling also gets the [keys](Self::keys) of
    /// the usual spelling. A sequence that is not a valid spelling at all breaks [`Rule::Misspelling`].
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// let (usual, odd) = ("ক\u{9CB}", "ক\u{9BE}\u{9C7}"); // one vowel sign, and its two halves
    /// assert!(checker.keys(odd).contains(&checker.keys(usual)[0]));
    /// assert_eq!(checker.guard_spellings(false).keys(odd).len(), 1);
    /// ```
    #[must_use]
    pub fn guard_spellings(mut self, is_on: bool) -> Self {
        self = self.without(Rule::Misspelling);
        self.constraints.comparison.guards_spellings = is_on;
        if is_on {
            self.constraints = self.constraints.forbid_misspellings();
        }
        self.with_fresh_keys()
    }

    /// Adds your own look-alikes to Unicode's list, as pairs of characters or of sequences. The pairs
    /// apply to every [key](Self::keys), in lower and in upper case.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).confusables([["vv", "w"]]);
    /// assert_eq!(checker.keys("VVard"), checker.keys("Ward"));
    /// ```
    #[must_use]
    pub fn confusables(mut self, pairs: impl IntoIterator<Item = [impl AsRef<str>; 2]>) -> Self {
        self.confusables
            .extend(pairs.into_iter().map(|pair| pair.map(|text| text.as_ref().into())));
        self.with_fresh_keys()
    }

    /// Refuses each name that shares a [key](Self::keys) with one of `names`.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).ignore_case().reserved(["admin"]);
    /// assert_eq!(checker.check("ADMlN")[0].rule(), identable::Rule::Reserved);
    /// ```
    #[must_use]
    pub fn reserved(mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.reserved.extend(names.into_iter().map(|name| name.as_ref().into()));
        self.with_fresh_keys()
    }

    fn with_fresh_keys(mut self) -> Self {
        let (comparison, pairs) = (&mut self.constraints.comparison, self.confusables.iter());
        comparison.rewrites =
            comparison.rewrites_for(pairs.map(|[first, second]| [&**first, &**second]));
        self.constraints.reserved = comparison.keys_of_all(&self.reserved);
        self.constraints.filter = KeyFilter::of(comparison, &self.constraints.reserved);
        self.constraints.optional.reserved =
            (!self.reserved.is_empty()).then_some(Constraints::RESERVED);
        self
    }

    /// Adds the character set of one language, such as its exemplar characters from CLDR together with
    /// the capitals and digits that you accept. All the characters of a name must then come from a single
    /// one of the sets that you added (UTS #39, section 5.4). To use CLDR's alphabets without listing
    /// them, call [`languages`](Self::languages).
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0)
    ///     .exemplars(('a'..='z').chain("äöüß".chars()))
    ///     .exemplars(('a'..='z').chain("áéíñóú".chars()));
    /// assert!(checker.check("größe").is_empty() && checker.check("an\u{303}o").is_empty());
    /// assert_eq!(checker.check("größe_ñ").len(), 2);
    /// ```
    #[must_use]
    pub fn exemplars(mut self, chars: impl IntoIterator<Item = char>) -> Self {
        self.constraints.exemplars.push(SecurityProfile::empty(self.unicode()).allow(chars));
        self
    }

    /// Disables `rule`, so that the checker no longer reports it.
    ///
    /// ```
    /// use identable::{Checker, Rule, UNICODE_18_0};
    /// assert_eq!(Checker::new(UNICODE_18_0).without(Rule::HiddenOverlay).check("i\u{307}"), []);
    /// ```
    #[must_use]
    pub fn without(mut self, rule: Rule) -> Self {
        self.constraints.skipped = self.constraints.skipped.with(rule);
        self
    }

    /// Returns the problems with the name `text`, in the order of the text. An empty list means that the
    /// name is accepted. At most 1,000 problems are reported for each rule.
    ///
    /// ```
    /// let problems = identable::Checker::new(identable::UNICODE_18_0).check("a b!");
    /// assert!(problems.iter().map(|problem| problem.range()).eq([1..2, 3..4]));
    /// ```
    #[must_use]
    #[inline]
    pub fn check(&self, text: &str) -> Vec<Problem> {
        match self.constraints.glance(text) {
            Glance::Doubtful => self.reasons(text),
            Glance::Fine | Glance::FineWord => Vec::new(),
        }
    }

    fn reasons(&self, text: &str) -> Vec<Problem> {
        self.report(text, |report| self.constraints.apply(report, &|_| false, |_| false))
    }

    /// Returns the keys of `name`, which stand for how the name looks. Two names are look-alikes if they
    /// share a key, so store all the keys under one unique index.
    ///
    /// The first key is the [skeleton](Unicode::skeleton) of the name, after case folding if the checker
    /// [ignores case](Self::ignore_case). Folding hides that a capital `I` looks like `l`, so a checker
    /// that ignores case adds the skeletons of the name as it was typed, in upper case and in title case.
    /// A name in an [odd spelling](Self::guard_spellings) also gets the keys of the usual spelling.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).ignore_case();
    /// let clash = |a, b| checker.keys(a).iter().any(|key| checker.keys(b).contains(key));
    /// assert!(clash("admin", "ADMlN") && clash("İpek", "ipek"));
    /// assert!(!clash("mail", "mall"));
    /// ```
    #[must_use]
    pub fn keys(&self, name: &str) -> Vec<Skeleton> {
        self.constraints.comparison.keys(name)
    }

    pub(crate) fn unicode(&self) -> Unicode {
        self.constraints.repertoire.unicode()
    }

    /// Applies `rules` in each release of the security profile's span, and returns the deciding release's
    /// problems.
    pub(crate) fn report(&self, text: &str, rules: impl Fn(&mut Report<'_>)) -> Vec<Problem> {
        self.over_span(|unicode| Report::problems(unicode, text, self.constraints.skipped, &rules))
    }

    pub(crate) fn over_span(&self, judge: impl Fn(Unicode) -> Vec<Problem>) -> Vec<Problem> {
        self.constraints.repertoire.over_span(judge, |problems| u8::from(!problems.is_empty()))
    }
}
