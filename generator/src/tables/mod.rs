//! Which tables a table crate has, and how each is derived from the model.
//!
//! To add a table, call [`Module::add`] in the group that it belongs to.

mod base;
mod idna;
pub(crate) mod legacy;
mod mappings;
pub(crate) mod names;
mod normalization;
mod precis;
mod properties;
mod readings;
mod scripts;
mod security;
mod source;

use identable_core::numbering::ScriptBits;
pub(crate) use security::Skeletons;

use crate::{Catalog, Model, Result, emit::Module, release::SourceFile};

/// The data that tables are built from.
pub(crate) struct Context<'a> {
    pub model: &'a Model<'a>,
    /// The catalog's number for each of the model's scripts.
    script_numbers: Vec<u8>,
}

impl<'a> Context<'a> {
    pub fn new(model: &'a Model<'a>, catalog: &Catalog) -> Result<Self> {
        let file = model.sources.file(SourceFile::PropertyValueAliases)?;
        let number = |names: &Vec<String>| {
            catalog
                .script_number(&names[0])
                .ok_or_else(|| file.error(format!("{} is not in the catalog", names[0])))
        };
        Ok(Self {
            model,
            script_numbers: model
                .scripts
                .script
                .names
                .all()
                .iter()
                .map(number)
                .collect::<Result<_>>()?,
        })
    }

    fn script_bits<'s>(&self, scripts: impl IntoIterator<Item = &'s u16>) -> ScriptBits {
        let mut bits = ScriptBits::default();
        for &script in scripts {
            let number = usize::from(self.script_numbers[usize::from(script)]);
            bits[number / 64] |= 1 << (number % 64);
        }
        bits
    }
}

/// A module of a table crate.
pub(crate) struct Group {
    /// The module's name, and that of its feature.
    pub name: &'static str,
    pub doc: &'static str,
    pub user: User,
    pub build: fn(&Context<'_>, &mut Module) -> Result<()>,
}

/// Which builds compile a group. Except for `EveryBuild`, a group is behind a feature of the table crate.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum User {
    EveryBuild,
    RuntimeFeature,
    ProfileCrate,
}

pub(crate) const GROUPS: &[Group] = &[
    Group {
        name: "base",
        doc: "Identifier syntax, General_Category and Identifier_Status.",
        user: User::EveryBuild,
        build: base::build,
    },
    Group {
        name: "scripts",
        doc: "Scripts and paired brackets.",
        user: User::RuntimeFeature,
        build: scripts::build,
    },
    Group {
        name: "normalization",
        doc: "Normalization and case folding.",
        user: User::RuntimeFeature,
        build: normalization::build,
    },
    Group {
        name: "security",
        doc: "The tables of UTS #39.",
        user: User::RuntimeFeature,
        build: security::build,
    },
    Group {
        name: "idna",
        doc: "The table of UTS #46.",
        user: User::RuntimeFeature,
        build: idna::build,
    },
    Group {
        name: "precis",
        doc: "The tables of PRECIS.",
        user: User::RuntimeFeature,
        build: precis::build,
    },
    Group {
        name: "source",
        doc: "What a scan of source code needs.",
        user: User::RuntimeFeature,
        build: source::build,
    },
    Group {
        name: "properties",
        doc: "The properties that a profile can name.",
        user: User::ProfileCrate,
        build: properties::build,
    },
];
