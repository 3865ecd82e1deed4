//! From a file's keys to the rules of one release.

use std::ops::Range;

use annotate_snippets::Level;
use identable::{ScriptSet, Unicode, internal};
use identable_core::JOINERS;
use identable_rules::{Chars, Folded, Recipe};

use super::{
    ProfileError, ProfileFile, early,
    error::Source,
    expressions::{Reader, contradiction, listed},
    forms::{self, Case, Normalization},
    keys::{Expression, Joiners, Mode, OptionalTable, Parsed, Scripts, Shape},
    operators::Operators,
    rules::Rules,
    security::Security,
    sets::Sets,
    spellings,
};
use crate::{UnicodeSet, set::Absent};

type Result<T = ()> = std::result::Result<T, ProfileError>;

/// The optional characters of UAX #31, section 2.4.
const TABLE_3: &str = "[$_]";
const TABLE_3A: &str = r"['\-.\:\u00B7\u058A\u05F4\u0F0B\u200C\u2010\u2019\u2027\u30A0\u30FB]";
const TABLE_3B: &str = r"[\u05F3\u200D]";

/// Where in which file something was said.
#[derive(Clone)]
struct Place<'a>(&'a Source, Range<usize>);

impl Place<'_> {
    fn error(&self, cause: &str, remedy: &str) -> ProfileError {
        self.0.error(self.1.clone(), cause, remedy)
    }
}

/// A profile while its files are applied: that which it extends first.
pub(super) struct Draft<'a> {
    unicode: Unicode,
    absent: Absent,
    shape: Shape,
    syntax: Sets,
    /// Table 3a yields to Start and Continue, where the profile's own Medial contradicts them.
    optional_medial: UnicodeSet,
    /// The characters of native spellings, which yield to all the other sets.
    native: UnicodeSet,
    joiners: Option<Joiners>,
    declared_syntax: Option<UnicodeSet>,
    declared_white_space: Option<UnicodeSet>,
    ignored: UnicodeSet,
    normalization: Option<Normalization>,
    case: Option<Case>,
    security: Security,
    places: Places<'a>,
}

#[derive(Default)]
struct Places<'a> {
    medial: Option<Place<'a>>,
    last: Option<Place<'a>>,
    syntax: Option<Place<'a>>,
    white_space: Option<Place<'a>>,
    form: Option<Place<'a>>,
    exceptions: Option<Place<'a>>,
}

impl<'a> Draft<'a> {
    pub fn of(file: &'a ProfileFile, unicode: Unicode, absent: Absent) -> Result<Self> {
        let mut draft = Self {
            unicode,
            absent,
            shape: Shape::Identifier,
            syntax: Sets::default(),
            optional_medial: UnicodeSet::default(),
            native: UnicodeSet::default(),
            joiners: None,
            declared_syntax: None,
            declared_white_space: None,
            ignored: UnicodeSet::default(),
            normalization: None,
            case: None,
            security: Security::default(),
            places: Places::default(),
        };
        // A profile with no identifier takes only the tables of the files that it extends.
        let depth = if file.has_identifier() { usize::MAX } else { 1 };
        for file in Vec::from_iter(file.lineage().take(depth)).into_iter().rev() {
            early::refuse_what_is_lacking(file, unicode)?;
            draft.apply_sets(file)?;
            draft.apply_rules(file)?;
        }
        Ok(draft)
    }

    /// Replacements, then additions, then exclusions.
    fn apply_sets(&mut self, ProfileFile { source, keys, .. }: &'a ProfileFile) -> Result {
        let read = Reader { source, unicode: self.unicode, absent: self.absent };
        let known = |expression: &str| UnicodeSet::known(expression, self.unicode);
        let Sets { start, continuing, medial, last, .. } = &self.syntax;
        let mut start = read.set(&keys.start)?.unwrap_or_else(|| start.clone());
        let mut continuing = read.set(&keys.continuing)?.unwrap_or_else(|| continuing.clone());
        let medial = read.characters(&keys.medial)?.unwrap_or_else(|| medial.clone());
        let last = read.characters(&keys.last)?.unwrap_or_else(|| last.clone());

        start = &start | &read.set(&keys.add_start)?.unwrap_or_default();
        continuing = &continuing | &read.set(&keys.add_continue)?.unwrap_or_default();
        let table = |table, expression| {
            if keys.optional.contains(&table) { known(expression) } else { UnicodeSet::default() }
        };
        let mut anywhere = table(OptionalTable::Start, TABLE_3);
        if keys.allow_unassigned {
            anywhere =
                &anywhere | &known(r"[\p{Cn}-\p{Pattern_Syntax}-\p{Noncharacter_Code_Point}]");
        }
        start = &start | &anywhere;
        let optional = early::optional_continue(self.unicode).unwrap_or(TABLE_3B);
        continuing = &(&continuing | &anywhere) | &table(OptionalTable::Continue, optional);
        let optional_medial = &self.optional_medial | &table(OptionalTable::Medial, TABLE_3A);

        let scripts =
            keys.exclude_scripts.iter().fold(ScriptSet::EMPTY, |all, scripts| match scripts.0 {
                Scripts::Table(usage) => all | self.unicode.scripts_with_usage(usage),
                Scripts::One(script) => all.with(script),
            });
        let of_scripts: String =
            scripts.iter().map(|script| format!(r"\p{{sc={script}}}")).collect();
        let mut excluded =
            &read.set(&keys.exclude)?.unwrap_or_default() | &known(&format!("[{of_scripts}]"));
        let is_table = |scripts: &Parsed<Scripts>| matches!(scripts.0, Scripts::Table(_));
        if keys.exclude_scripts.iter().any(is_table) {
            excluded = &excluded | &early::rest_of_table_4(self.unicode);
        }
        match keys.joiners {
            Some(Joiners::Never) => {
                excluded = &excluded | &UnicodeSet::from_iter(JOINERS);
                let joined = start.strings().chain(continuing.strings());
                excluded
                    .strings
                    .extend(joined.filter(|text| text.contains(JOINERS)).map(String::from));
            }
            Some(Joiners::InContext | Joiners::Anywhere) => {
                continuing = &continuing | &UnicodeSet::from_iter(JOINERS)
            }
            None => {}
        }

        self.syntax = Sets {
            start: &start - &excluded,
            continuing: &continuing - &excluded,
            medial: &medial - &excluded,
            last: &last - &excluded,
            ..Sets::default()
        };
        self.shape = keys.shape.unwrap_or(self.shape);
        self.optional_medial = &optional_medial - &excluded;
        self.native = match keys.native_spellings {
            Some(true) => &spellings::characters() - &excluded,
            // They were additions to a Continue that is gone.
            None if keys.continuing.is_none() => &self.native - &excluded,
            _ => UnicodeSet::default(),
        };
        self.joiners = keys.joiners.or(self.joiners);
        place(&mut self.places.medial, source, &keys.medial);
        place(&mut self.places.last, source, &keys.last);
        Ok(())
    }

    fn apply_rules(&mut self, ProfileFile { source, keys, .. }: &'a ProfileFile) -> Result {
        let read = Reader { source, unicode: self.unicode, absent: self.absent };
        self.declared_syntax = read.characters(&keys.syntax)?.or(self.declared_syntax.take());
        self.declared_white_space =
            read.characters(&keys.white_space)?.or(self.declared_white_space.take());
        place(&mut self.places.syntax, source, &keys.syntax);
        place(&mut self.places.white_space, source, &keys.white_space);
        if let Some(ignored) = read.characters(&keys.ignore_in_comparison)? {
            self.ignored = ignored;
        }
        if let Some(keys) = &keys.normalization {
            let except = read.characters(&keys.except)?.unwrap_or_default();
            self.normalization = Some(Normalization::new(*keys.form.get_ref(), keys.mode, except));
            self.places.form = Some(Place(source, keys.form.span()));
        }
        if let Some(keys) = &keys.case {
            self.case = Some(Case::new(
                self.unicode,
                keys.folding,
                keys.mode,
                read.characters(&keys.except)?.unwrap_or_default(),
            ));
        }
        if let Some(keys) = &keys.security {
            if let Some(exceptions) = read.characters(&keys.except)? {
                self.security.exceptions = exceptions;
            }
            self.security.update(source, keys)?;
            place(&mut self.places.exceptions, source, &keys.except);
        }
        Ok(())
    }

    /// Refuses contradictions, and returns the rules.
    pub fn finish(&self) -> Result<Rules> {
        let Sets { start, continuing, medial, last, .. } = &self.syntax;
        let (inner, of_release) = (start | continuing, internal::tables(self.unicode).rules);
        let mut syntax =
            Sets { medial: medial | &(&self.optional_medial - &inner), ..self.syntax.clone() };
        // A hashtag with Medial had the later shape from the start (revision 25, section 6).
        syntax.needs_continue = self.shape == Shape::Hashtag
            && !of_release.lone_sign_is_hashtag
            && syntax.medial.is_empty();
        syntax.is_for_names = self.security.is_declared;
        let identifier = &(&inner | &syntax.medial) | last;
        let default = |property| &UnicodeSet::known(property, self.unicode) - &identifier;
        let white_space = self.declared_white_space.clone().unwrap_or_else(|| {
            &default(r"\p{Pattern_White_Space}") - &self.declared_syntax.clone().unwrap_or_default()
        });
        let operators = self
            .declared_syntax
            .clone()
            .unwrap_or_else(|| &default(r"\p{Pattern_Syntax}") - &white_space);

        let places = &self.places;
        for (place, overlap, cause) in [
            (&places.medial, medial & &inner, "Medial overlaps Start or Continue"),
            (&places.last, last & continuing, "Final overlaps Continue"),
            (
                &places.syntax,
                &operators & &identifier,
                "identifier characters are also declared as syntax",
            ),
            (
                &places.white_space,
                &white_space & &identifier,
                "identifier characters are also declared as white space",
            ),
            (
                &places.white_space,
                &white_space & &operators,
                "syntax characters are also declared as white space",
            ),
        ] {
            if let Some((place, (cause, remedy))) =
                place.as_ref().zip(contradiction(cause, &overlap, self.unicode))
            {
                return Err(place.error(&cause, remedy));
            }
        }
        if let Some(place) = places.exceptions.as_ref().filter(|_| !self.security.allowed_only) {
            return Err(place.error(
                "there is no rule for these to be exceptions to",
                "add `allowed-only = true`",
            ));
        }

        let mut operators = Operators::new(self.unicode, operators, &syntax);
        if self.declared_syntax.is_none() {
            syntax.reserved = operators.add_text_forms(self.unicode, &syntax);
        }

        let mut security = self.security.clone();
        if self.joiners == Some(Joiners::InContext) {
            security.exceptions = &security.exceptions | &UnicodeSet::from_iter(JOINERS);
        }
        // The General Security Profile has joiners only in context (UTS #39, section 3.1.1).
        let joiners_need_context = self.joiners.map_or_else(
            || {
                JOINERS.iter().any(|&c| identifier.contains(c) && security.admits(self.unicode, c))
                    && security.allowed_only
                    && of_release.joiners_need_context
            },
            |joiners| joiners == Joiners::InContext,
        );

        let taken = &(&self.declared_syntax.clone().unwrap_or_default() | &white_space) | last;
        let native = &self.native - &taken;
        let mut confined = spellings::add(&native, &mut syntax, &security, self.unicode);
        if !native.is_empty() && joiners_need_context {
            confined = &confined
                | &JOINERS.into_iter().filter(|&c| security.admits(self.unicode, c)).collect();
        }
        let recipe = Recipe {
            native_apostrophes: !syntax.native.strings.is_empty(),
            native_spellings: Chars(confined.to_char_set()),
            joiners_in_context: joiners_need_context,
            ..self.with_forms(security.recipe(self.unicode))
        };
        let comparison = recipe.comparison(self.unicode);
        Ok(Rules {
            unicode: self.unicode,
            settings: recipe.settings(&comparison),
            recipe,
            comparison,
            confined,
            syntax,
            operators,
            white_space,
            declares_patterns: self.declared_syntax.is_some()
                || self.declared_white_space.is_some(),
            joiners_need_context,
            normalization: self.normalization.clone(),
            case: self.case.clone(),
            security,
        })
    }

    fn with_forms(&self, recipe: Recipe) -> Recipe {
        let (normalization, case) = (self.normalization.as_ref(), self.case.as_ref());
        let folded =
            |case: &Case| Folded { case: case.data(), refused: Chars(case.unfolded.to_char_set()) };
        Recipe {
            require_normalized: forms::filters(normalization, case)
                .map(Normalization::data)
                .collect(),
            require_folded: case.filter(|case| case.mode == Mode::Filtered).map(folded),
            ignore_in_comparison: Chars(self.ignored.to_char_set()),
            compare_normalized: normalization.map(Normalization::data),
            compare_folded: case.map(Case::data),
            ..recipe
        }
    }

    /// A warning if normalizing can turn an identifier into something else (UAX #31, section 5.1.3).
    pub fn closure_warning(&self, rules: &Rules) -> Option<String> {
        let (Place(source, range), normalization) =
            (self.places.form.as_ref()?, rules.normalization.as_ref()?);
        let faults = rules.not_closed_at(normalization);
        let cause = format!(
            "the profile is not closed under {}: {}",
            normalization.form.change().name(),
            listed(faults.iter().copied())
        );
        let remedy = "these characters, or their decompositions, are in identifiers and their normal forms are not; \
                      exclude them, add those forms, or list them under `except`";
        (!faults.is_empty())
            .then(|| source.diagnostic(Level::WARNING, range.clone(), &cause, remedy))
    }
}

fn place<'a>(place: &mut Option<Place<'a>>, source: &'a Source, expression: &Option<Expression>) {
    if let Some(expression) = expression {
        *place = Some(Place(source, expression.span()));
    }
}
