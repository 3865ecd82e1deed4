//! The public functions of a generated module, and the tables that they read.

use std::collections::BTreeMap;

use identable_generator::CodePointSet;

use super::{
    Model, is_plain,
    runs::{Runs, Table},
};
use crate::{
    CharMap,
    generate::{
        error::{GenerateError, Result},
        text::{filled, filled_to},
    },
    profile::Automaton,
    set::{Class, Content},
};

/// The bits of a character in [`Model::flags`].
pub const START: u32 = 1;
pub const CONTINUE: u32 = 2;
pub const MEDIAL: u32 = 4;
pub const FINAL: u32 = 8;

/// One of the sets of the identifier.
#[derive(Clone, Copy)]
pub struct Role {
    pub name: &'static str,
    pub flag: u32,
    /// What a member may do, to end a sentence.
    pub doc: &'static str,
}

/// An entry of `[maps]`. Its numbers are in the table `NAME_map`.
pub struct Map<'a> {
    pub name: &'a str,
    pub property: &'a str,
    pub reading: Reading<'a>,
    runs: Runs,
}

/// What the number of a code point stands for.
pub enum Reading<'a> {
    /// The place here of what to add to the code point.
    Offset(Vec<i32>),
    /// An ASCII character, or 0 for the code point itself.
    Ascii,
    /// One more than the value of a digit, or 0 for no digit.
    Digit,
    /// The place here of its value.
    Enumerated(&'a [Class]),
}

/// A function that finds the end of a token with an automaton, which is in the tables `NAME_column`
/// and `NAME_step`.
pub struct Scanner<'a> {
    pub name: &'a str,
    pub columns: usize,
    tables: [Table; 2],
}

impl<'a> Map<'a> {
    pub(super) fn new(name: &'a str, map: &'a CharMap) -> Self {
        let (reading, runs) = match &map.content {
            Content::Chars(pairs) if pairs.values().all(char::is_ascii) => {
                let entries = pairs.iter().map(|(&from, &to)| (from.into(), to.into()));
                (Reading::Ascii, Runs::of_entries(entries))
            }
            Content::Chars(pairs) => {
                let (mut offsets, mut places) = (vec![0], BTreeMap::new());
                let runs = Runs::of_entries(pairs.iter().map(|(&from, &to)| {
                    let place =
                        places.entry(to as i32 - from as i32).or_insert_with_key(|&offset| {
                            offsets.push(offset);
                            offsets.len() as u32 - 1
                        });
                    (from.into(), *place)
                }));
                (Reading::Offset(offsets), runs)
            }
            Content::Digits(digits) => {
                let entries = digits.iter().map(|(&c, &digit)| (c.into(), u32::from(digit) + 1));
                (Reading::Digit, Runs::of_entries(entries))
            }
            Content::Enumerated(classes) => {
                let members = classes.iter().map(|class| &class.members);
                (Reading::Enumerated(classes), Runs::of_sets(members.zip(0..)))
            }
        };
        Self { name, property: map.property(), reading, runs }
    }

    /// The short names of an enumerated property's values, as strings in filled lines.
    pub fn short_names(&self, indent: &str) -> String {
        let classes = if let Reading::Enumerated(classes) = self.reading { classes } else { &[] };
        filled(indent, classes.iter().map(|class| format!("\"{}\",", class.short)))
    }

    /// The offsets, in filled lines of at most `width`.
    pub fn offsets(&self, indent: &str, width: usize) -> String {
        let offsets = if let Reading::Offset(offsets) = &self.reading { &offsets[..] } else { &[] };
        filled_to(width, indent, offsets.iter().map(|offset| format!("{offset},")))
    }

    /// What the function returns, where `c` is its argument and `none` stands for no digit.
    pub fn doc(&self, c: &str, none: &str) -> String {
        match self.reading {
            Reading::Offset(_) | Reading::Ascii => {
                format!("the {} of {c}, or else {c}", self.property)
            }
            Reading::Digit => format!("the value of {c} as a decimal digit, or {none}"),
            Reading::Enumerated(_) => format!("the {} of {c}", self.property),
        }
    }
}

impl<'a> Scanner<'a> {
    fn new(name: &'a str, automaton: &Automaton) -> Self {
        let columns = Runs::of_sets(automaton.columns.iter().zip(0..));
        let steps = Runs::of_entries((0..).zip(automaton.steps()));
        let doc = "The column of a code point in the automaton";
        let tables = [
            Table::new(format!("{name}_column"), doc, columns),
            Table::new(format!("{name}_step"), Automaton::STEPS_DOC, steps).of_numbers(),
        ];
        Self { name, columns: automaton.columns.len(), tables }
    }
}

impl<'a> Model<'a> {
    /// Start and Continue, and Medial and Final if there are any. Without an identifier there are none.
    pub fn roles(&self) -> Vec<Role> {
        let docs = [
            (START, "start an identifier"),
            (CONTINUE, "continue an identifier"),
            (MEDIAL, "join two parts of an identifier"),
            (FINAL, "follow the rest of an identifier"),
        ];
        let roles = self.syntax.named().into_iter().zip(docs);
        let roles = roles.filter(|((_, set), (flag, _))| *flag <= CONTINUE || !set.is_empty());
        let roles = roles.map(|((name, _), (flag, doc))| Role { name, flag, doc });
        roles.filter(|_| self.has_identifier).collect()
    }

    /// The names of the entries of `[sets]`. Each is in the table `NAME_set`.
    pub fn sets(&self) -> Vec<&'a str> {
        self.profile.sets().map(|(name, _)| name).collect()
    }

    pub fn flags(&self) -> Table {
        Table::new(
            "flags",
            "The flags of each code point",
            self.flags_within(&!&CodePointSet::default()),
        )
    }

    /// The flags, with those of Start and Continue only in `part` of the code space.
    pub fn flags_within(&self, part: &CodePointSet) -> Runs {
        Runs::of_sets([
            (&(&self.syntax.start.code_points & part), START),
            (&(&self.syntax.continuing.code_points & part), CONTINUE),
            (&self.syntax.medial.code_points, MEDIAL),
            (&self.syntax.last.code_points, FINAL),
        ])
    }

    /// Reports whether there is an identifier whose end can be found from the flags alone.
    pub fn has_plain_identifier(&self) -> bool {
        self.has_identifier && is_plain(&self.syntax)
    }

    pub fn token_scanners(&self) -> Vec<Scanner<'a>> {
        self.profile.tokens().map(|(name, token)| Scanner::new(name, &token.automaton)).collect()
    }

    /// Those of the tokens, and before them that of the identifier if it is not plain.
    pub fn scanners(&self) -> Result<Vec<Scanner<'a>>> {
        let mut scanners = self.token_scanners();
        if !is_plain(&self.syntax) {
            let automaton =
                Automaton::new(&self.syntax).ok_or_else(GenerateError::too_many_strings)?;
            scanners.insert(0, Scanner::new("identifier", &automaton));
        }
        Ok(scanners)
    }

    /// Every table but the flags.
    pub fn tables(&self, scanners: &[Scanner<'_>]) -> Vec<Table> {
        let sets = self.profile.sets().map(|(name, set)| {
            let runs = Runs::of_sets([(&set.without_surrogates().code_points, 1)]);
            Table::new(format!("{name}_set"), "1 for each member of the set", runs)
        });
        let maps = self.maps.iter().map(|map| {
            let doc = format!("A number for the {} of each code point", map.property);
            Table::new(format!("{}_map", map.name), doc, map.runs.clone())
        });
        let of_scanners = scanners.iter().flat_map(|scanner| scanner.tables.clone());
        let of_filter = self.filter.iter().flat_map(|filter| filter.tables.clone());
        sets.chain(maps).chain(of_scanners).chain(of_filter).collect()
    }
}
