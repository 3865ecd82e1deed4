//! The data that a stripped release program gains by calling an operation.

use identable_tests::consumer::runtime_dependency;

use crate::{RELEASE, prelude, program::gains};

/// How far two builds of one program may differ. The features and the checkout's path decide how
/// rustc splits a crate, and a call across a split can cost a relocation of 24 bytes. One pointer
/// for each other release would cost more than this.
const BUILD_NOISE: u64 = 128;

const PEERS: &str = r#"
icu_normalizer = "*"
icu_properties = "*"
idna = "*"
unicode-id-start = "*"
unicode-ident = "=1.0.27"
unicode-normalization = "*"
unicode-script = "*"
unicode-security = "*"
"#;

/// Our call and those of the peers, as expressions for [`gains`].
struct Operation {
    name: &'static str,
    ours: &'static str,
    budget: u64,
    peers: &'static [(&'static str, &'static str)],
}

const OPERATIONS: [Operation; 7] = [
    Operation {
        name: "both XID functions",
        ours: "(U.is_xid_start(c), U.is_xid_continue(c))",
        budget: 10_000,
        peers: &[
            (
                "unicode-id-start",
                "(unicode_id_start::is_id_start(c), unicode_id_start::is_id_continue(c))",
            ),
            (
                "unicode-ident",
                "(unicode_ident::is_xid_start(c), unicode_ident::is_xid_continue(c))",
            ),
        ],
    },
    Operation {
        name: "`script`",
        ours: "U.script(c)",
        budget: 24_000,
        peers: &[
            (
                "icu_properties",
                "icu_properties::CodePointMapData::<icu_properties::props::Script>::new().get(c)",
            ),
            ("unicode-script", "unicode_script::Script::from(c)"),
        ],
    },
    Operation {
        name: "`script` and `script_extensions`",
        ours: "(U.script(c), U.script_extensions(c))",
        budget: 32_000,
        peers: &[
            (
                "icu_properties",
                "{ let table = icu_properties::script::ScriptWithExtensions::new();
                   (table.get_script_val(c), table.get_script_extensions_val(c)) }",
            ),
            (
                "unicode-script",
                "(unicode_script::Script::from(c), unicode_script::ScriptExtension::from(c))",
            ),
        ],
    },
    Operation {
        name: "`restriction_level`",
        ours: "U.restriction_level(text)",
        budget: 50_000,
        peers: &[(
            "unicode-security",
            "unicode_security::RestrictionLevelDetection::detect_restriction_level(text)",
        )],
    },
    Operation {
        name: "`internal_skeleton_into`",
        ours: "U.internal_skeleton_into(text, bytes)",
        budget: 120_000,
        peers: &[("unicode-security", "String::from_iter(unicode_security::skeleton(text))")],
    },
    Operation {
        name: "`nfc`",
        ours: "U.nfc(text)",
        budget: 43_000,
        peers: &[
            (
                "icu_normalizer",
                "icu_normalizer::ComposingNormalizerBorrowed::new_nfc().normalize(text)",
            ),
            (
                "unicode-normalization",
                "String::from_iter(unicode_normalization::UnicodeNormalization::nfc(text))",
            ),
        ],
    },
    Operation {
        name: "`Idna::to_ascii`",
        ours: "U.idna().to_ascii(text)",
        budget: 110_200,
        peers: &[("idna", "idna::domain_to_ascii_strict(text)")],
    },
];

/// These have no budget and no peer, and must still not link a release that they do not name.
const OTHER_CALLS: [(&str, &str); 2] = [
    ("`skeleton_into`", "U.skeleton_into(text, bytes)"),
    ("`script_runs`", "U.script_runs(text).count()"),
];

/// Types that store a `Unicode`, each with its budget where one release is on. With more on, they link
/// all the tables of theirs, as a program that hides its release from the compiler does.
const HOLDERS: [(&str, &str, Option<u64>); 4] = [
    ("`Checker::check`", "black_box(identable::Checker::new(U)).check(text)", Some(210_000)),
    (
        "`NameIndex`",
        "black_box(identable::NameIndex::ignoring_case(U)).insert(text)",
        Some(240_000),
    ),
    ("`Checker::domain`", "black_box(identable::Checker::new(U)).domain(text)", None),
    ("`LookalikeFinder`", "black_box(identable::LookalikeFinder::new(U)).try_find(text)", None),
];

/// Well over what one release weighs, and well under two.
const ONE_RELEASE: u64 = 600_000;

/// Prints the table, and reports whether we kept every budget, with any number of releases on.
pub fn report() -> bool {
    let ours = |releases| {
        let dependency = runtime_dependency(&[releases, "idna"]);
        let calls = OPERATIONS.iter().map(|operation| operation.ours);
        gains(
            &dependency,
            &(prelude() + "use std::hint::black_box;"),
            &Vec::from_iter(
                calls
                    .chain(OTHER_CALLS.map(|(_, call)| call))
                    .chain(HOLDERS.map(|(_, call, _)| call)),
            ),
        )
    };
    let (with_one, with_all) = (ours(RELEASE), ours("all-releases"));
    let calls = OPERATIONS.iter().flat_map(|operation| operation.peers).map(|&(_, call)| call);
    let mut of_peers = gains(PEERS, "", &Vec::from_iter(calls)).into_iter();

    println!("\nBytes of data that a program gains:\n");
    println!("| Program calls | One release on | All on | Budget | Smallest Rust peer |");
    println!("|---|--:|--:|--:|--:|");
    let mut is_all_kept = true;
    let mut measured = with_one.into_iter().zip(with_all);
    for (operation, (one, all)) in OPERATIONS.iter().zip(&mut measured) {
        let peers = operation.peers.iter().map(|&(peer, _)| (of_peers.next().unwrap_or(0), peer));
        let (smallest, peer) = peers.min().expect("each operation has a peer");
        let is_kept = all <= one + BUILD_NOISE && one.max(all) <= operation.budget;
        let (name, budget) = (operation.name, operation.budget);
        let verdict = if is_kept { "" } else { " **missed**" };
        println!("| {name} | {one} | {all} | {budget}{verdict} | {smallest} ({peer}) |");
        is_all_kept &= is_kept;
    }
    for ((name, _), (one, all)) in OTHER_CALLS.iter().zip(&mut measured) {
        let is_kept = all <= one + BUILD_NOISE;
        let verdict = if is_kept { "" } else { " **missed**" };
        println!("| {name} | {one} | {all}{verdict} | | |");
        is_all_kept &= is_kept;
    }
    for ((name, _, budget), (one, all)) in HOLDERS.iter().zip(measured) {
        let is_kept = budget.is_none_or(|budget| one <= budget) && all <= ONE_RELEASE;
        let budget = budget.map(|budget| budget.to_string()).unwrap_or_default();
        println!(
            "| {name} | {one} | {all} | {budget}{} | |",
            if is_kept { "" } else { " **missed**" }
        );
        is_all_kept &= is_kept;
    }
    is_all_kept
}
