//! Builds of other people's crates.

use std::collections::BTreeSet;

use identable_tests::consumer::{Consumer, manifest, runtime_dependency};

#[test]
fn two_libraries_keep_their_own_releases_in_one_program() {
    let program = Consumer::new("two-pins", "old = { path = \"old\" }\nnew = { path = \"new\" }");
    for (name, release) in [("old", "15_0"), ("new", "15_1")] {
        let feature = format!("unicode-{}", release.replace('_', "-"));
        program.write(
            &format!("{name}/Cargo.toml"),
            &manifest(name, &runtime_dependency(&[&feature])),
        );
        let source = format!(
            "pub use identable::UNICODE_VERSION as ROOT;
             pub fn accepts(text: &str) -> bool {{ identable::UNICODE_{release}.is_identifier(text) }}"
        );
        program.write(&format!("{name}/src/lib.rs"), &source);
    }
    // U+30FB KATAKANA MIDDLE DOT joined XID_Continue in 15.1.
    let main = r#"fn main() { let t = "あ・あ"; print!("{} {} {:?}", old::accepts(t), new::accepts(t), old::ROOT) }"#;
    assert_eq!(program.write("src/main.rs", main).succeed(&["run"]), "false true (15, 1, 0)");
}

/// A static library is linked like a program. It would have two panic handlers if `std` came in,
/// and no allocator if `alloc` did.
#[test]
fn the_minimal_build_needs_no_std_no_allocator_and_no_other_crate() {
    let settings = "[lib]\ncrate-type = [\"staticlib\"]\n[profile.dev]\npanic = \"abort\"";
    let library = Consumer::new("minimal", &(runtime_dependency(&["unicode-17-0"]) + settings));
    let source = r#"
        #![no_std]
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
        #[unsafe(no_mangle)]
        pub fn lex(text: &str) -> usize { identable::UNICODE_17_0.identifier_len(text) }
    "#;
    library.write("src/lib.rs", source).succeed(&["build"]);
    let tree = library.succeed(&["tree", "--edges", "normal,build", "--prefix", "none"]);
    assert!(tree.lines().skip(1).all(|line| line.starts_with("identable")), "{tree}");

    let with_alloc =
        library.write("src/lib.rs", &format!("{source} extern crate alloc;")).cargo(&["build"]);
    assert!(String::from_utf8_lossy(&with_alloc.stderr).contains("no global memory allocator"));
}

#[test]
fn the_default_build_has_no_other_crate() {
    let library = Consumer::new("default", &runtime_dependency(&["default"]));
    let tree = library.write("src/lib.rs", "").succeed(&[
        "tree",
        "--edges",
        "normal,build",
        "--prefix",
        "none",
    ]);
    assert!(tree.lines().skip(1).all(|line| line.starts_with("identable")), "{tree}");
}

#[test]
fn a_build_with_no_release_lists_the_features() {
    let output = Consumer::new("no-release", &runtime_dependency(&[]))
        .write("src/lib.rs", "")
        .cargo(&["check"]);
    let printed = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success());
    assert!(printed.starts_with("error: identable needs a Unicode release"), "{printed}");
    assert!(printed.contains("unicode-9-0, unicode-10-0,"), "{printed}");
}

#[test]
fn a_span_names_the_features_that_are_off() {
    let features = ["unicode-15-0", "unicode-16-0", "unicode-18-0", "security"];
    let main = r#"
        use identable::*;
        fn main() {
            let general = SecurityProfile::general;
            println!("{}", general(UNICODE_18_0).try_stable_since(UNICODE_15_0).unwrap_err());
            println!("{}", general(UNICODE_16_0).try_portable_since(UNICODE_15_0).unwrap_err());
            println!("{}", general(UNICODE_16_0).try_stable_since(UNICODE_16_0).is_ok());
        }"#;
    let program = Consumer::new("span", &runtime_dependency(&features));
    let printed = program.write("src/main.rs", main).succeed(&["run"]);
    let ends = Vec::from_iter(printed.lines().map(|line| line.rsplit("features ").next().unwrap()));
    assert_eq!(ends, ["unicode-15-1, unicode-17-0", "unicode-15-1", "true"]);
}

#[test]
fn a_site_needs_only_the_runtime_and_its_own_release() {
    let module = include_str!("../../../crates/identable-profile/examples/signup/site.rs");
    let line = module.lines().find_map(|line| line.strip_prefix("//     identable = ")).unwrap();
    let features = Vec::from_iter(line.split('"').skip(3).step_by(2));
    let main = r#"
        mod site;
        fn main() {
            let rule = site::check("ADMlN")[0].rule();
            print!("{rule} {} {}", site::comparison_form("Max"), site::keys("Max")[0]);
        }"#;
    let server = Consumer::new("site", &runtime_dependency(&features));
    let printed = server.write("src/site.rs", module).write("src/main.rs", main).succeed(&["run"]);
    assert_eq!(printed, "reserved max 18.0.0:726e6178");
    let tree = server.succeed(&["tree", "--edges", "normal,build", "--prefix", "none"]);
    let crates = BTreeSet::from_iter(tree.lines().filter_map(|line| line.split(' ').next()));
    assert!(
        crates.into_iter().eq(["identable", "identable-core", "identable-unicode-18-0", "site"]),
        "{tree}"
    );
}
