//! The profiles that every output is made from.

use identable_profile::{Language, Layout, Module, Profile, ProfileFile};

/// What the built-in profiles lack.
const ODD: [&str; 7] = [
    // A name that would end a comment in each language, sets with surrogates, and an astral Medial.
    r#"name = "coding: rot13 */ \\u000a ??/\r\n\u2028 \"\"\" %{ /*!re2c \\"
       description = '*/ \u000a \'
       start = '[^\p{ASCII}\U0001F595]'
       continue = '[^\-\U0001F595\p{White_Space}]'
       medial = '[\-\U0001F595]'"#,
    // The longest string is not the one to take, one ends in Medial, and two overlap without end.
    r#"start = '[a{ab}{"\\}{*/}]'
       continue = '[{bc}é{c.}{.a}{xx}{xxx}{é\U00010400b}\u0000]'
       medial = '[.]'"#,
    // Joiners are not in Continue yet, so no sequence falls apart into characters.
    "extends = 'emoji'\nunicode = '15.0'\nmedial = '[.]'",
    // A sign alone is no hashtag.
    "extends = 'hashtag'\nunicode = '10.0'\nadd-start = '[{#a}{ab}]'",
    // Too many distinct leaves for an index of bytes, and a header that lists what is kept.
    "start = '\\p{Identifier_Status=Allowed}'\ncontinue = '[]'\nstable-since = '16.0'",
    "extends = 'javascript'\nportable-since = '13.0'\nmedial = '[\\-]'",
    "extends = 'hashtag'\nunicode = '9.0'",
];

pub struct Case {
    /// A name that every language can have.
    pub name: String,
    pub profile: Profile,
}

pub fn all() -> Vec<Case> {
    let built_in = ProfileFile::built_in_names().map(|name| Profile::built_in(name).unwrap());
    let profiles = built_in.chain(ODD.map(|text| text.parse().unwrap()));
    profiles.enumerate().map(|(at, profile)| Case { name: format!("case{at}"), profile }).collect()
}

impl Case {
    pub fn module(&self, language: Language, layout: Layout, name: &str) -> Module {
        let generator = self.profile.generator().syntax_only(true);
        generator.layout(layout).name(name).module(language).unwrap()
    }

    pub fn label(&self) -> String {
        format!("{} ({:?})", self.name, self.profile.file().name())
    }
}
