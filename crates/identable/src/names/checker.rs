//! The checks of UTS #39 together, as a program sets them up.

use alloc::{string::String, vec::Vec};

use super::{Constraints, Glance, Joiners, KeyFilter, Letters, NATIVE_SPELLINGS};
use crate::{
    Alphabet, Problem, RestrictionLevel, Rule, ScriptSet, SecurityProfile, Skeleton, Unicode,
    report::{Report, RuleSet},
    security::joiners::is_joiner,
};

/// Checks names against the rules of UTS #39, and says what is wrong with them.
///
/// It starts with the General Security Profile, the level Highly Restrictive, and the rules on
/// joiners, numbers, marks and [spellings](Self::guard_spellings). It does not check identifier syntax. To take names from strangers, add
/// [`allow_native_spellings`](Self::allow_native_spellings) and [`ignore_case`](Self::ignore_case), and
/// store each name's [`keys`](Self::keys).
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
    /// These two are kept as given, since their keys depend on settings that may come later.
    confusables: Vec<[String; 2]>,
    reserved: Vec<String>,
    /// Whether a domain is valid by the URL Standard, and not by the strictest UTS #46.
    #[cfg(feature = "idna")]
    pub(crate) is_for_urls: bool,
}

impl Checker {
    /// Makes a checker with the General Security Profile of `unicode`.
    ///
    /// ```
    /// assert_eq!(identable::Checker::new(identable::UNICODE_18_0).check("größe"), []);
    /// ```
    pub fn new(unicode: Unicode) -> Self {
        Self::with_profile(SecurityProfile::general(unicode))
    }

    /// Makes a checker with `profile`, and its release.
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

    /// Sets the loosest restriction level that passes. At `Unrestricted`, so do characters outside
    /// the profile.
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

    /// Allows what ordinary words of some languages need and the General Security Profile refuses,
    /// each only where that language has it: Thai `ำ`, Armenian `և`, Hebrew maqaf and the like. It also
    /// [allows joiners](SecurityProfile::allow_joiners), in their contexts and in standard spellings.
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

    /// Takes letters only from `scripts`. A writing system such as Japanese stands for its scripts.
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

    /// Takes letters only from `alphabets`, in either case. One name may draw on several. Digits and
    /// punctuation are not affected.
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

    /// Takes no more than `code_points`, which is what a `varchar` counts.
    ///
    /// ```
    /// let problems = identable::Checker::new(identable::UNICODE_18_0).max_length(4).check("größer");
    /// assert_eq!(&"größer"[problems[0].range()], "er");
    /// ```
    #[must_use]
    pub fn max_length(self, code_points: usize) -> Self {
        Self { constraints: self.constraints.max_length(code_points), ..self }
    }

    /// Makes names that differ in case, or by a variant form such as `ﬁ`, share their [keys](Self::keys).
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

    /// Sets whether spellings that are drawn alike are guarded against, as they are at first. An odd
    /// spelling then also has the [keys](Self::keys) of the usual one, and what is no spelling at all
    /// breaks [`Rule::Misspelling`].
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

    /// Adds look-alikes to Unicode's: pairs of characters or of sequences. They apply to every
    /// [key](Self::keys), in lower and in upper case.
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

    /// Adds the characters of one language, such as its exemplar set from CLDR with the capitals and
    /// digits that you accept. A name must then keep to one of the languages given (section 5.4).
    /// [`languages`](Self::languages) has CLDR's sets ready.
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

    /// Stops reporting breaches of `rule`.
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

    /// Returns the problems with the name `text`, in the order of the text. None means that it passes.
    /// Past a thousand of one rule, the rest are left out.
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

    /// Returns the keys of `name`. Two names could be mistaken for each other if they share one, so
    /// store them all under one unique index.
    ///
    /// The first is the [skeleton](Unicode::skeleton) of the name, with its case folded if the checker
    /// [ignores case](Self::ignore_case). Folding hides that a capital `I` looks like `l`, so such a
    /// checker adds the skeletons of the name as it was typed, in upper case and in title case.
    /// An [odd spelling](Self::guard_spellings) adds the keys of the usual one.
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

    /// Applies `rules` in each release that has a say.
    pub(crate) fn report(&self, text: &str, rules: impl Fn(&mut Report<'_>)) -> Vec<Problem> {
        self.over_span(|unicode| Report::problems(unicode, text, self.constraints.skipped, &rules))
    }

    pub(crate) fn over_span(&self, judge: impl Fn(Unicode) -> Vec<Problem>) -> Vec<Problem> {
        self.constraints.repertoire.over_span(judge, |problems| u8::from(!problems.is_empty()))
    }
}
