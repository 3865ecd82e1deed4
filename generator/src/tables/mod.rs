//! Which tables a table crate has, and how each is derived from the model.
//!
//! To add a table, call [`Module::add`] in the group that it belongs to.

mod base;

use crate::{Model, Result, emit::Module};

/// A module of a table crate.
pub(crate) struct Group {
    /// The module's name, and that of its feature.
    pub name: &'static str,
    pub doc: &'static str,
    /// Whether a feature gates it, so that those who do without it do not compile it.
    pub is_optional: bool,
    pub build: fn(&Model<'_>, &mut Module) -> Result<()>,
}

pub(crate) const GROUPS: &[Group] = &[Group {
    name: "base",
    doc: "Identifier syntax, General_Category and Identifier_Status.",
    is_optional: false,
    build: base::build,
}];
