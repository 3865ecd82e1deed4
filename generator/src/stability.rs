//! The stability policy for identifiers (UAX #31, section 1.1).

use crate::{CodePointSet, Model, Result, Version, error::ensure_none};

const GROWING: [&str; 4] = ["ID_Start", "ID_Continue", "XID_Start", "XID_Continue"];
const FROZEN: [&str; 2] = ["Pattern_Syntax", "Pattern_White_Space"];

/// The sets of one release that the policy speaks of.
///
/// ```no_run
/// use identable_generator::{Model, stability::Classes};
/// # fn demo(older: &Model, newer: &Model) -> identable_generator::Result<()> {
/// Classes::of(newer)?.check_follows(&Classes::of(older)?)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Classes {
    version: Version,
    growing: Vec<CodePointSet>,
    frozen: Vec<CodePointSet>,
    assigned: CodePointSet,
}

impl Classes {
    /// Takes the sets from `model`, and checks the rules that hold within one release.
    pub fn of(model: &Model<'_>) -> Result<Self> {
        let version = model.version();
        for (start, continuing) in [("ID_Start", "ID_Continue"), ("XID_Start", "XID_Continue")] {
            let outside = model.binary(start)? - model.binary(continuing)?;
            forbid(version, &format!("{continuing} includes {start}"), &outside)?;
        }
        let [syntax, space] = FROZEN;
        let identifier = ["ID_Continue", "XID_Continue"];
        let pairs = identifier.iter().flat_map(|&name| [(name, syntax), (name, space)]);
        for (left, right) in pairs.chain([(syntax, space)]) {
            let shared = model.binary(left)? & model.binary(right)?;
            forbid(version, &format!("{left} and {right} are disjoint"), &shared)?;
        }
        let sets = |names: &[&str]| -> Result<Vec<_>> {
            names.iter().map(|name| model.binary(name).cloned()).collect()
        };
        let assigned = !&model.general_category.set(&["Cn"]);
        Ok(Self { version, growing: sets(&GROWING)?, frozen: sets(&FROZEN)?, assigned })
    }

    /// Checks that only the changes of table 1 lead from `older` to this release.
    pub fn check_follows(&self, older: &Self) -> Result<()> {
        let since = older.version;
        for (name, (old, new)) in GROWING.iter().zip(older.growing.iter().zip(&self.growing)) {
            forbid(self.version, &format!("{name} keeps all it had in {since}"), &(old - new))?;
        }
        for (name, (old, new)) in FROZEN.iter().zip(older.frozen.iter().zip(&self.frozen)) {
            let changed = &(old - new) | &(new - old);
            forbid(self.version, &format!("{name} is what it was in {since}"), &changed)?;
        }
        let withdrawn = &older.assigned - &self.assigned;
        forbid(self.version, &format!("the characters of {since} stay assigned"), &withdrawn)
    }
}

fn forbid(version: Version, rule: &str, offenders: &CodePointSet) -> Result<()> {
    ensure_none(version, &format!("{rule} (UAX #31, section 1.1)"), offenders.iter())
}
