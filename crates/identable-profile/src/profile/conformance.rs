//! The statement that UAX31-C1 and C2 ask for. It is derived from the evaluated rules, so it cannot
//! claim what the profile does not do.

use identable::{internal::NATIVE_SPELLINGS, policy};
use identable_core::JOINERS;

use super::{Profile, ProfileFile, early, keys::Mode, security::Security};
use crate::{UnicodeSet, short_version};

pub(super) fn statement(profile: &Profile) -> String {
    let version = short_version(profile.unicode());
    let mut text = format!(
        "# Identifiers in {}\n\n\
         This conforms to Unicode Standard Annex #31 for Unicode {version} (UAX31-C1), and observes its \
         requirements as follows (UAX31-C2). Sets are in UnicodeSet notation, with the properties of that release.\n\n",
        profile.file.name().escape_debug(),
    );
    for (requirement, how) in requirements(profile) {
        let Some(requirement) = early::requirement(profile.unicode(), requirement) else {
            continue;
        };
        text += &format!(
            "- **UAX31-{requirement}**: {}\n",
            how.unwrap_or_else(|| "not observed.".into())
        );
    }
    let constraints = security_constraints(profile);
    if !constraints.is_empty() {
        text += &format!(
            "\nIdentifiers are further constrained by Unicode Technical Standard #39 for Unicode {version}:\n\n"
        );
        text.extend(constraints.iter().map(|constraint| format!("- {constraint}\n")));
    }
    let confined = &profile.rules.confined;
    if !confined.is_empty() {
        text += "\nBesides the sets and constraints above, these native spellings are allowed. A joiner in one needs no \
                 other context, and the other characters may stand nowhere else.\n\n";
    }
    for spelling in NATIVE_SPELLINGS {
        let chars = confined & &spelling.chars.iter().copied().collect();
        if !chars.is_empty() {
            text += &format!("- `` {chars} ``: {}.\n", spelling.description);
        }
    }
    text
}

/// How `set` departs from the one that `standard` names.
fn relative(profile: &Profile, set: &UnicodeSet, standard: &str) -> String {
    let base = UnicodeSet::known(standard, profile.unicode());
    let changes = [("plus", set - &base), ("minus", &base - set)];
    let changes: String = changes
        .iter()
        .filter(|(_, set)| !set.is_empty())
        .map(|(word, set)| format!(" {word} `` {set} ``"))
        .collect();
    let whole = format!("`` {set} ``");
    if whole.len() < changes.len() { whole } else { format!("`{standard}`{changes}") }
}

fn requirements(profile: &Profile) -> [(&'static str, Option<String>); 11] {
    let (rules, syntax) = (&profile.rules, profile.syntax());
    let is_like = |name| {
        let built_in =
            ProfileFile::built_in(name).and_then(|file| file.load_for(profile.unicode()));
        built_in.is_ok_and(|other| other.syntax() == syntax)
    };
    let observed = |is_observed: bool, how: &str| is_observed.then(|| how.to_owned());
    let except = |set: &UnicodeSet| {
        if set.is_empty() {
            "no excluded characters".into()
        } else {
            format!("`` {set} `` excluded")
        }
    };
    let normalization = |mode| {
        let normalization =
            rules.normalization.as_ref().filter(|normalization| normalization.mode == mode)?;
        let caveat = match rules.not_closed_at(normalization).is_empty() {
            true => "",
            false => " The sets are not closed under this form, as section 5.1 asks them to be.",
        };
        Some(format!(
            "{}, with {}.{caveat}",
            normalization.form.change().name(),
            except(&normalization.except)
        ))
    };
    let case = |mode| {
        let case = rules.case.as_ref().filter(|case| case.mode == mode)?;
        Some(format!("{}, with {}.", case.folding.description(), except(&case.except)))
    };

    let default = match is_like("default") {
        true => "definition D1, with XID_Start and XID_Continue, and Medial empty.".into(),
        false => format!(
            "definition D1, with a profile.\n  - Start is {}.\n  - Continue is {}.\n  - Medial is `` {} ``.{}{}",
            relative(profile, &(&syntax.start - &syntax.native), r"\p{XID_Start}"),
            relative(profile, &(&syntax.continuing - &syntax.native), r"\p{XID_Continue}"),
            syntax.medial,
            if syntax.needs_continue {
                "\n  - At least one Continue character follows Start."
            } else {
                ""
            },
            match syntax.last.is_empty() {
                true => String::new(),
                false =>
                    format!("\n  - One of `` {} `` may follow, which departs from D1.", syntax.last),
            },
        ),
    };
    let pattern = format!(
        "white space is {}, and the characters set aside for syntax are {}.",
        relative(profile, &rules.white_space, r"\p{Pattern_White_Space}"),
        relative(profile, &rules.operators.syntax, r"\p{Pattern_Syntax}"),
    );
    let operators = format!(
        "where the language has operators of its users' choosing, they start with an assigned character \
         that is set aside for syntax, and go on with those and with {}.",
        relative(profile, &rules.operators.marks, r"\p{Mn}"),
    );
    // The emoji profile comes with its own for R3.
    let has_patterns = rules.declares_patterns || !syntax.reserved.is_empty();
    let stable =
        profile.span.as_ref().filter(|span| span.kind == policy::Span::Stable).map(|span| {
            let since = short_version(
                span.earlier.last().map_or(profile.unicode(), |oldest| oldest.unicode),
            );
            format!(
                "whatever was an identifier under any release from Unicode {since} on stays one."
            )
        });
    // These follow a release's data, and constrain what the sets alone would accept.
    let has_further_rules = !rules.settings.is_empty()
        || rules.case_filter().is_some()
        || rules.normalization_filters().next().is_some();
    let is_frozen = profile.file.lineage().any(|file| file.keys.allow_unassigned)
        && profile.file.unicode().is_some();
    let immutable = match is_like("immutable") && !has_further_rules {
        true => Some("without a profile.".into()),
        false => observed(
            is_frozen,
            "with the sets above as its profile. They have the code points that are unassigned, and never change.",
        ),
    };
    let hashtag = if has_further_rules {
        "with the other rules here as its profile."
    } else {
        "without a profile."
    };
    let joiners = match syntax.continuing.strings().any(|text| text.contains(JOINERS)) {
        true => {
            "ZWNJ and ZWJ are allowed only in the contexts A1, A2 and B, and inside the strings of the sets."
        }
        false => "ZWNJ and ZWJ are allowed only in the contexts A1, A2 and B.",
    };
    [
        ("R1, Default Identifiers", Some(default)),
        ("R1a, Restricted Format Characters", observed(rules.joiners_need_context, joiners)),
        ("R1b, Stable Identifiers", stable),
        ("R2, Immutable Identifiers", immutable),
        ("R3, Pattern_White_Space and Pattern_Syntax Characters", has_patterns.then_some(pattern)),
        ("R3c, Operator Identifiers", has_patterns.then_some(operators)),
        ("R4, Equivalent Normalized Identifiers", normalization(Mode::Equivalent)),
        ("R5, Equivalent Case-Insensitive Identifiers", case(Mode::Equivalent)),
        ("R6, Filtered Normalized Identifiers", normalization(Mode::Filtered)),
        ("R7, Filtered Case-Insensitive Identifiers", case(Mode::Filtered)),
        ("R8, Extended Hashtag Identifiers", observed(is_like("hashtag"), hashtag)),
    ]
}

fn security_constraints(profile: &Profile) -> Vec<String> {
    let security = &profile.rules.security;
    let additions = if security.exceptions.is_empty() {
        String::new()
    } else {
        format!(", plus `` {} ``", security.exceptions)
    };
    let whose =
        if security.word_by_word || security.level_by_word { "Each word's" } else { "Their" };
    let constraints = [
        (
            security.allowed_only,
            format!("They keep to the General Security Profile{additions} (section 3.1)."),
        ),
        (
            security.limits_scripts(),
            format!("{whose} restriction level is at most {} (section 5.2).", security.highest_level),
        ),
        (
            security.word_by_word,
            "Each word has a letter, starts with one or with an apostrophe, and has no sign twice in a row.".into(),
        ),
        (security.forbid_mixed_numbers, "They do not mix number systems (section 5.3).".into()),
        (
            security.forbid_unlikely_marks,
            "They have no unlikely sequence of marks (section 5.4).".into(),
        ),
        (
            security.guard_spellings,
            "They have no syllable that is no spelling, and are compared by their usual spellings too (section 5.4).".into(),
        ),
        (security.selectors_in_context, "Each variation selector picks a form of the character before it.".into()),
    ];
    let constraints = constraints.into_iter().filter_map(|(applies, text)| applies.then_some(text));
    constraints.chain(site_constraints(security)).collect()
}

fn site_constraints(security: &Security) -> impl Iterator<Item = String> {
    let listed = |texts: &[String]| Vec::from_iter(texts.iter().map(|text| code(text))).join(", ");
    let groups =
        Vec::from_iter(security.confusables.iter().map(|group| format!("\n  - {}", listed(group))));
    let constraints = [
        security.scripts.map(|scripts| format!("Their letters are of the scripts {scripts}.")),
        security.languages.as_ref().map(|(cldr, alphabets)| {
            let tags = Vec::from_iter(alphabets.iter().map(|alphabet| alphabet.tag())).join(", ");
            format!("Their letters are among the main exemplar characters of {tags} in CLDR {cldr}, in either case (section 5.4).")
        }),
        security.max_length.map(|most| format!("They have at most {most} code points.")),
        (!security.reserved.is_empty()).then(|| format!("They are not confusable with {}.", listed(&security.reserved))),
        (!groups.is_empty()).then(|| {
            format!("Confusables are found with Unicode's mappings and these more, in either case (UTS-39-C2-2):{}", groups.concat())
        }),
    ];
    constraints.into_iter().flatten()
}

/// A user's text as Markdown code, in ASCII.
fn code(text: &str) -> String {
    format!("`{}`", text.escape_default().to_string().replace('`', r"\u{60}"))
}
