//! The General Security Profile, and callers' changes to it (section 3.1).

use alloc::vec::Vec;

use identable_core::{Composites, Levels};

use super::{
    IdentifierType, MissingReleasesError, RestrictionLevel, Span, equivalence::Speller, span,
};
use crate::{IdentifierStatus, Script, Unicode, lists::CharSet};

/// The set of characters that names may use. It starts as the characters that a Unicode release
/// recommends for names (the General Security Profile), and you can add and remove characters. A later
/// change overrides an earlier one.
///
/// ```
/// use identable::{Script, SecurityProfile, UNICODE_18_0};
///
/// let profile = SecurityProfile::general(UNICODE_18_0).allow(['$']).allow_script(Script::CHEROKEE).forbid([':']);
/// assert!(profile.allows("$ᏣᎳᎩ"));
/// assert!(!profile.allows("a:b"));
/// ```
#[derive(Clone, Debug)]
pub struct SecurityProfile {
    unicode: Unicode,
    changes: Vec<(Selection, IdentifierStatus)>,
    joiners_need_context: bool,
    span: Span,
    /// The other releases of the span, oldest first. A program that sets no span links none of them.
    earlier: &'static [Unicode],
    /// The composites that could spell a text within the profile. Only a change calls for all of them,
    /// so that a program which makes none does not link them.
    composites: fn(Unicode) -> &'static Composites<'static>,
}

#[derive(Clone, Debug)]
enum Selection {
    Chars(CharSet),
    /// Every character of the script.
    Script(Script),
    /// Those that are Restricted for their script alone.
    CoreOfScript(Script),
    Type(IdentifierType),
}

impl SecurityProfile {
    /// The General Security Profile of `unicode`, unchanged.
    ///
    /// ```
    /// assert!(identable::SecurityProfile::general(identable::UNICODE_18_0).allows("größe"));
    /// ```
    pub fn general(unicode: Unicode) -> Self {
        Self::unchanged(unicode)
    }

    pub(crate) const fn unchanged(unicode: Unicode) -> Self {
        Self {
            unicode,
            changes: Vec::new(),
            joiners_need_context: false,
            span: Span::Stable,
            earlier: &[],
            composites: |unicode| unicode.tables().security.allowed_composites,
        }
    }

    /// Makes ready for other characters than the Allowed ones.
    pub(crate) const fn expect_changes(&mut self) {
        self.composites = |unicode| unicode.tables().security.composites;
    }

    /// Makes a profile with no characters, as the start of your own list.
    ///
    /// ```
    /// let hex = identable::SecurityProfile::empty(identable::UNICODE_18_0).allow('0'..='9').allow('a'..='f');
    /// assert!(hex.allows("c0ffee") && !hex.allows("tea"));
    /// ```
    pub fn empty(unicode: Unicode) -> Self {
        Self::general(unicode)
            .change(Selection::Chars(CharSet::new(&[0])), IdentifierStatus::Restricted)
    }

    /// The Unicode release that the profile uses.
    ///
    /// ```
    /// assert_eq!(identable::SecurityProfile::general(identable::UNICODE_18_0).unicode(), identable::UNICODE_18_0);
    /// ```
    pub fn unicode(&self) -> Unicode {
        self.unicode
    }

    /// Adds `chars`. Adding a character that decomposes into several marks, such as U+0344, adds those
    /// marks too.
    ///
    /// ```
    /// assert!(identable::SecurityProfile::general(identable::UNICODE_18_0).allow(['$']).allows("$x"));
    /// ```
    #[must_use]
    pub fn allow(self, chars: impl IntoIterator<Item = char>) -> Self {
        self.change(Selection::Chars(CharSet::from_iter(chars)), IdentifierStatus::Allowed)
    }

    /// Removes `chars`. If you remove a composed character such as `é`, a text that contains it is still
    /// accepted as long as its parts are in the profile.
    ///
    /// ```
    /// assert!(!identable::SecurityProfile::general(identable::UNICODE_18_0).forbid(".:".chars()).allows("a.b"));
    /// ```
    #[must_use]
    pub fn forbid(self, chars: impl IntoIterator<Item = char>) -> Self {
        self.change(Selection::Chars(CharSet::from_iter(chars)), IdentifierStatus::Restricted)
    }

    /// Adds a script that Unicode classes as Limited Use or Excluded. Characters of the script that are
    /// also Restricted for another reason are not added.
    ///
    /// ```
    /// use identable::{Script, SecurityProfile, UNICODE_18_0};
    /// assert!(SecurityProfile::general(UNICODE_18_0).allow_script(Script::TIFINAGH).allows("ⵜⴰⵎⴰⵣⵉⵖⵜ"));
    /// ```
    #[must_use]
    pub fn allow_script(self, script: Script) -> Self {
        self.change(Selection::CoreOfScript(script), IdentifierStatus::Allowed)
    }

    /// Removes the characters whose Script is `script`.
    ///
    /// ```
    /// use identable::{Script, SecurityProfile, UNICODE_18_0};
    /// assert!(!SecurityProfile::general(UNICODE_18_0).forbid_script(Script::GREEK).allows("λ"));
    /// ```
    #[must_use]
    pub fn forbid_script(self, script: Script) -> Self {
        self.change(Selection::Script(script), IdentifierStatus::Restricted)
    }

    /// Adds every character that has the Identifier_Type `value`, whatever other types the character has.
    /// This is the set `\p{Identifier_Type=value}`.
    ///
    /// ```
    /// use identable::{IdentifierType, SecurityProfile, UNICODE_18_0};
    /// assert!(SecurityProfile::general(UNICODE_18_0).allow_type(IdentifierType::Technical).allows("ʃ"));
    /// ```
    #[must_use]
    pub fn allow_type(self, value: IdentifierType) -> Self {
        self.change(Selection::Type(value), IdentifierStatus::Allowed)
    }

    /// Removes every character that has the Identifier_Type `value`.
    ///
    /// ```
    /// use identable::{IdentifierType, SecurityProfile, UNICODE_18_0};
    /// assert!(!SecurityProfile::general(UNICODE_18_0).forbid_type(IdentifierType::Inclusion).allows("o'clock"));
    /// ```
    #[must_use]
    pub fn forbid_type(self, value: IdentifierType) -> Self {
        self.change(Selection::Type(value), IdentifierStatus::Restricted)
    }

    /// Adds the invisible joiners ZWNJ and ZWJ, but only where they change how letters connect
    /// ([UTS #39, section 3.1.1](Unicode::misplaced_joiners)).
    ///
    /// ```
    /// let profile = identable::SecurityProfile::general(identable::UNICODE_18_0).allow_joiners();
    /// assert!(profile.allows("نامه\u{200C}ای"));
    /// assert!(!profile.allows("a\u{200C}b"));
    /// ```
    #[must_use]
    pub fn allow_joiners(self) -> Self {
        Self { joiners_need_context: true, ..self.allow('\u{200C}'..='\u{200D}') }
    }

    /// Keeps old names valid: accepts whatever the profile accepts in any release from `oldest` to the
    /// profile's own release (UTS #39, "Migrating Persistent Data"). A text gets the strictest
    /// restriction level that it has in any of those releases. A [`Checker`](crate::Checker) accepts a
    /// name if it would accept the name in any of them.
    ///
    /// The feature of every release in that range must be enabled. Otherwise the error names the missing
    /// releases.
    ///
    /// ```
    /// let oldest = identable::Unicode::releases()[0];
    /// let profile = identable::SecurityProfile::general(identable::UNICODE_18_0).try_stable_since(oldest)?;
    /// assert_eq!(profile.allows("ㄅ"), oldest.version() < (17, 0, 0)); // Bopomofo was Allowed until then
    /// # Ok::<(), identable::MissingReleasesError>(())
    /// ```
    pub fn try_stable_since(self, oldest: Unicode) -> Result<Self, MissingReleasesError> {
        span::ensure_whole(oldest, self.unicode).map(|()| self.spanning(Span::Stable, oldest))
    }

    /// Accepts only what the profile accepts in every release from `oldest` to the profile's own release.
    /// This is the opposite of [`try_stable_since`](Self::try_stable_since), and the later of the two
    /// calls wins.
    ///
    /// ```
    /// let general = identable::SecurityProfile::general(identable::UNICODE_18_0);
    /// assert!(general.try_portable_since(identable::Unicode::releases()[0])?.allows("größe"));
    /// # Ok::<(), identable::MissingReleasesError>(())
    /// ```
    pub fn try_portable_since(self, oldest: Unicode) -> Result<Self, MissingReleasesError> {
        span::ensure_whole(oldest, self.unicode).map(|()| self.spanning(Span::Portable, oldest))
    }

    /// Like [`try_stable_since`](Self::try_stable_since), but skips each release whose feature is
    /// disabled.
    #[deprecated(note = "use `try_stable_since`, which does not skip a release in silence")]
    #[must_use]
    pub fn stable_since(self, oldest: Unicode) -> Self {
        self.spanning(Span::Stable, oldest)
    }

    /// Like [`try_portable_since`](Self::try_portable_since), but skips each release whose feature is
    /// disabled.
    #[deprecated(note = "use `try_portable_since`, which does not skip a release in silence")]
    #[must_use]
    pub fn portable_since(self, oldest: Unicode) -> Self {
        self.spanning(Span::Portable, oldest)
    }

    fn spanning(self, span: Span, oldest: Unicode) -> Self {
        let place = |bound| Unicode::releases().partition_point(|&release| release < bound);
        let earlier = Unicode::releases().get(place(oldest)..place(self.unicode));
        Self { span, earlier: earlier.unwrap_or_default(), ..self }
    }

    /// Has `judge` give a verdict in each release of the span, and picks the one that counts.
    pub(crate) fn over_span<T>(&self, judge: impl Fn(Unicode) -> T, severity: fn(&T) -> u8) -> T {
        let earlier = self.earlier.iter().rev().map(|&release| judge(release));
        self.span.decide(judge(self.unicode), earlier, severity)
    }

    fn change(mut self, selection: Selection, status: IdentifierStatus) -> Self {
        self.changes.push((selection, status));
        self.expect_changes();
        self
    }

    /// Reports whether the character `c` itself is in the profile. Unlike [`allows`](Self::allows), this
    /// does not consider equivalent spellings.
    ///
    /// ```
    /// let profile = identable::SecurityProfile::general(identable::UNICODE_18_0);
    /// assert!(profile.contains('가') && !profile.contains('\u{1100}'));
    /// ```
    pub fn contains(&self, c: char) -> bool {
        self.over_span(|release| self.contains_in(release, c), |&is_there| u8::from(!is_there))
    }

    pub(crate) fn contains_in(&self, release: Unicode, c: char) -> bool {
        let change = self.changes.iter().rfind(|(selection, _)| selection.contains(release, c));
        match change {
            Some(&(_, status)) => status == IdentifierStatus::Allowed,
            None => release.tables().security.levels.mask(c) & Levels::ALLOWED != 0,
        }
    }

    /// Reports whether `text` can be spelled with only the profile's characters. Any canonically
    /// equivalent spelling counts, such as a composed `é` for `e` and an accent.
    ///
    /// ```
    /// let jamo = "\u{1100}\u{1161}"; // 가, decomposed
    /// assert!(identable::SecurityProfile::general(identable::UNICODE_18_0).allows(jamo));
    /// ```
    pub fn allows(&self, text: &str) -> bool {
        self.over_span(|release| self.allows_in(release, text), |&is_allowed| u8::from(!is_allowed))
    }

    fn allows_in(&self, release: Unicode, text: &str) -> bool {
        let is_excused = |&offset: &usize| {
            !self.joiners_need_context && text[offset..].starts_with(|c| self.names(c))
        };
        let limits_joiners = self.joiners_need_context || release.has_joiners_in_context();
        self.faults(release, text, |_| false).is_empty()
            && (!limits_joiners || release.misplaced_joiners(text).iter().all(is_excused))
    }

    /// Whether a [`Checker`](crate::Checker) holds every joiner to its context.
    pub(crate) fn checks_joiners(&self, release: Unicode) -> bool {
        self.joiners_need_context || release.tables().rules.joiners_need_context
    }

    /// Whether the caller has listed `c` itself, and so set aside what the release says of it.
    fn names(&self, c: char) -> bool {
        self.changes
            .iter()
            .any(|change| matches!(&change.0, Selection::Chars(set) if set.contains(c)))
    }

    /// Returns how far `text` mixes scripts, or `Unrestricted` if this profile does not allow `text`
    /// (UTS #39, section 5.2).
    ///
    /// ```
    /// use identable::{RestrictionLevel, SecurityProfile, UNICODE_18_0};
    /// let profile = SecurityProfile::general(UNICODE_18_0).allow(['$']);
    /// assert_eq!(profile.restriction_level("$x"), RestrictionLevel::AsciiOnly);
    /// ```
    pub fn restriction_level(&self, text: &str) -> RestrictionLevel {
        let level = |release: Unicode| match self.allows_in(release, text) {
            true => release.restriction_level_with(text, |_| true),
            false => RestrictionLevel::Unrestricted,
        };
        self.over_span(level, |&level| level as u8)
    }

    /// The offsets of the characters that keep every spelling of `text` out of the profile in `release`.
    /// A profile that lets some be `is_excepted` must first [`expect_changes`](Self::expect_changes).
    pub(crate) fn faults(
        &self,
        release: Unicode,
        text: &str,
        is_excepted: impl Fn(char) -> bool,
    ) -> Vec<usize> {
        if self.only_adds() && release.is_allowed(text) {
            return Vec::new();
        }
        let is_member = &|c| is_excepted(c) || self.contains_in(release, c);
        let (canonical, composites) =
            (release.tables().normalization.canonical, (self.composites)(release));
        Speller { canonical, composites, is_member }.faults(text)
    }

    /// Reports whether earlier releases can refuse what this one takes.
    #[inline]
    pub(crate) fn has_portable_span(&self) -> bool {
        self.span == Span::Portable
    }

    /// Reports whether the profile has every Allowed character.
    pub(crate) fn only_adds(&self) -> bool {
        self.changes.iter().all(|&(_, status)| status == IdentifierStatus::Allowed)
    }
}

impl Selection {
    fn contains(&self, unicode: Unicode, c: char) -> bool {
        use IdentifierType::{Aspirational, Exclusion, LimitedUse, Recommended};
        match self {
            Self::Chars(chars) => chars.contains(c),
            Self::Script(script) => unicode.script(c) == *script,
            Self::CoreOfScript(script) => {
                let is_of_script =
                    |value| matches!(value, Aspirational | Exclusion | LimitedUse | Recommended);
                unicode.script_extensions(c).contains(*script)
                    && unicode.identifier_type(c).iter().all(is_of_script)
            }
            Self::Type(value) => unicode.identifier_type(c).contains(*value),
        }
    }
}
