//! Everything outside the table crates that lists the releases.

use proc_macro2::{Ident, Literal};
use quote::{format_ident, quote};

use super::{Extent, Output, header, rust_file};
use crate::{
    Catalog, Version,
    layout::Word,
    release,
    tables::{GROUPS, User},
};

const RUNTIME_MANIFEST: &str = "crates/identable/Cargo.toml";
const PROFILE_MANIFEST: &str = "crates/identable-profile/Cargo.toml";

/// Generates the runtime's features, dependencies and constants for the releases of `catalog`.
pub fn listings(catalog: &Catalog) -> Vec<Output> {
    let region =
        |path: &str, name, text| Output { path: path.into(), extent: Extent::Region(name), text };
    vec![
        region(RUNTIME_MANIFEST, "features", runtime_features(catalog)),
        region(RUNTIME_MANIFEST, "dependencies", runtime_dependencies(catalog)),
        Output::whole("crates/identable/src/generated/cldr.rs", cldr_constants(catalog)),
        Output::whole("crates/identable/src/generated/releases.rs", constants(catalog)),
        Output::whole("crates/identable/src/generated/scripts.rs", scripts(catalog)),
        region(
            PROFILE_MANIFEST,
            "dependencies",
            table_dependencies(catalog, "features = [\"properties\"]"),
        ),
        Output::whole(
            "crates/identable-profile/src/generated/releases.rs",
            property_tables(catalog),
        ),
        region("README.md", "releases", readme_line(catalog)),
    ]
}

fn readme_line(catalog: &Catalog) -> String {
    let releases: Vec<_> = catalog.releases.iter().map(|version| version.short()).collect();
    format!("Unicode releases: {}.\n", releases.join(", "))
}

fn runtime_features(catalog: &Catalog) -> String {
    let releases = || catalog.releases.iter();
    let defaults = catalog.default_releases.iter().map(|version| version.feature());
    let mut text = feature("default-releases", defaults);
    text += &feature("all-releases", releases().map(|version| version.feature()));
    for version in releases() {
        let early = is_early(version).then(|| "_early".into());
        text += &feature(
            &version.feature(),
            early.into_iter().chain([format!("dep:{}", version.package())]),
        );
    }
    text += &feature(
        "all-cldr-releases",
        catalog.cldr_releases.iter().map(|release| release.feature()),
    );
    for release in &catalog.cldr_releases {
        text +=
            &feature(&release.feature(), ["security".into(), format!("dep:{}", release.package())]);
    }
    for group in GROUPS.iter().filter(|group| group.user == User::RuntimeFeature) {
        let forwarded = releases().map(|version| format!("{}?/{}", version.package(), group.name));
        text += &feature(&format!("_{}-tables", group.name), forwarded);
    }
    text
}

fn is_early(version: &Version) -> bool {
    !release::rules(*version).has_security_data
}

fn feature(name: &str, enables: impl IntoIterator<Item = String>) -> String {
    match &Vec::from_iter(enables)[..] {
        [only] => format!("{name} = [\"{only}\"]\n"),
        several => {
            let lines: String = several.iter().map(|item| format!("    \"{item}\",\n")).collect();
            format!("{name} = [\n{lines}]\n")
        }
    }
}

fn runtime_dependencies(catalog: &Catalog) -> String {
    const OPTIONS: &str = "optional = true";
    let cldr = catalog
        .cldr_releases
        .iter()
        .map(|release| dependency(catalog, &release.feature(), OPTIONS));
    table_dependencies(catalog, OPTIONS) + &String::from_iter(cldr)
}

fn table_dependencies(catalog: &Catalog, options: &str) -> String {
    catalog
        .releases
        .iter()
        .map(|version| dependency(catalog, &version.feature(), options))
        .collect()
}

fn dependency(catalog: &Catalog, folder: &str, options: &str) -> String {
    let exact = catalog.table_version(folder);
    format!(
        "identable-{folder} = {{ path = \"../tables/{folder}\", version = \"={exact}\", {options} }}\n"
    )
}

fn cldr_constants(catalog: &Catalog) -> String {
    let releases = || catalog.cldr_releases.iter();
    let features = Vec::from_iter(releases().map(|release| release.feature()));
    let names = Vec::from_iter(releases().map(|release| format_ident!("CLDR_{}", release.0)));
    let crates = releases().map(|release| format_ident!("{}", release.package().replace('-', "_")));
    let docs = releases().map(|release| {
        let example = format!(" assert_eq!(identable::CLDR_{release}.version(), {release});");
        let lines = [&*format!(" The alphabets of CLDR {release}."), "", " ```", &example, " ```"]
            .map(String::from);
        quote!(#(#[doc = #lines])*)
    });
    let tokens = quote! {
        use crate::Cldr;
        #(#docs #[cfg(feature = #features)] pub const #names: Cldr = Cldr(&#crates::ALPHABETS);)*
        #[doc = " The enabled releases, oldest first."]
        pub(crate) const ENABLED_CLDR: &[Cldr] = &[#(#[cfg(feature = #features)] #names),*];
    };
    rust_file(&header("//", "catalog.toml"), tokens)
}

fn table_crate_name(version: Version) -> Ident {
    format_ident!("{}", version.package().replace('-', "_"))
}

fn property_tables(catalog: &Catalog) -> String {
    let count = Literal::usize_unsuffixed(catalog.releases.len());
    let crates = catalog.releases.iter().copied().map(table_crate_name);
    let tokens = quote! {
        #[doc = " The properties of each release, in the order of `internal::releases`."]
        pub(super) static PROPERTIES: [identable_core::Properties<'static>; #count] = [#(#crates::properties::PROPERTIES),*];
    };
    rust_file(&header("//", "catalog.toml"), tokens)
}

fn scripts(catalog: &Catalog) -> String {
    let constants = catalog.scripts.iter().zip(0_u16..).map(|(script, number)| {
        let doc = format!(" {}, `{}`.", script.0[1].replace('_', " "), script.0[0]);
        let (name, number) = (format_ident!("{}", script.0[1].to_uppercase()), number.literal());
        quote!(#[doc = #doc] pub const #name: Self = Self(#number);)
    });
    let mut names = String::new();
    let mut starts = vec![0];
    for script in &catalog.scripts {
        names += &script.0.join(" ");
        starts.push(names.len() as u16);
    }
    let starts = starts.iter().map(|start| start.literal());
    let tokens = quote! {
        use super::Script;
        impl Script { #(#constants)* }
        #[doc = " The code, long name and other aliases of each script."]
        pub(super) static NAMES: &str = #names;
        #[doc = " Where each script starts in `NAMES`, and where the last one ends."]
        pub(super) const STARTS: &[u16] = &[#(#starts),*];
    };
    rust_file(&header("//", "catalog.toml"), tokens)
}

fn constants(catalog: &Catalog) -> String {
    let features: Vec<_> = catalog.releases.iter().map(|version| version.feature()).collect();
    let names: Vec<_> =
        catalog.releases.iter().map(|v| format_ident!("{}", v.constant())).collect();
    let constants = catalog.releases.iter().zip(&names).map(|(version, name)| {
        let (feature, Version { major, minor }) = (version.feature(), version);
        let tables = table_crate_name(*version);
        let doc = [
            format!(" Unicode {version}, whichever other features are enabled."),
            String::new(),
            " ```".to_owned(),
            format!(" assert_eq!(identable::{name}.version(), ({major}, {minor}, 0));"),
            " ```".to_owned(),
        ];
        let unicode = quote!(Unicode::new(tables!(#tables)));
        let definition = match is_early(version) {
            false => quote!(Unicode = #unicode),
            true => quote! {
                crate::EarlyUnicode = crate::EarlyUnicode {
                    unicode: #unicode,
                    inclusion_candidates: #tables::base::INCLUSION_CANDIDATES,
                    exclusion_candidates: #tables::base::EXCLUSION_CANDIDATES,
                }
            },
        };
        quote!(#(#[doc = #doc])* #[cfg(feature = #feature)] pub const #name: #definition;)
    });
    let early = catalog.releases.iter().take_while(|version| is_early(version)).count();
    let (later_features, later_names) = (&features[early..], &names[early..]);
    let crates = catalog.releases.iter().copied().map(table_crate_name);
    let versions = catalog.releases.iter().skip(early).map(|version| {
        let [major, minor] = [version.major, version.minor].map(Literal::u8_unsuffixed);
        quote!((#major, #minor, 0))
    });
    let none_on = format!(
        "identable needs a Unicode release. Turn on one or more of its features: {}",
        features.join(", "),
    );
    let tokens = quote! {
        use crate::unicode::{Tables, Unicode};
        #(#constants)*
        #[doc = " The enabled releases, oldest first."]
        pub(crate) const ENABLED: &[Unicode] = &[#(#[cfg(feature = #later_features)] #later_names),*];
        #[doc = " The version and the feature of each release, whether it is enabled or not."]
        #[cfg(feature = "security")]
        pub(crate) const KNOWN: &[((u8, u8, u8), &str)] = &[#((#versions, #later_features)),*];
        #[doc = " The newest enabled release. Another crate in your build can enable a later release than you did,"]
        #[doc = " so use a constant such as `UNICODE_18_0` if your answers must not change."]
        #[doc = ""]
        #[doc = " ```"]
        #[doc = " assert!(identable::UNICODE.is_identifier(\"naive\"));"]
        #[doc = " ```"]
        #[cfg(any(#(feature = #later_features),*))]
        pub const UNICODE: Unicode = Unicode::NEWEST;
        #[doc = " The tables of all enabled releases, oldest first. Their number decides what a `Unicode` holds."]
        pub(crate) const TABLES: &[&Tables] = &[#(#[cfg(feature = #features)] tables!(#crates)),*];
        #[cfg(not(any(#(feature = #features),*)))]
        compile_error!(#none_on);
    };
    rust_file(&header("//", "catalog.toml"), tokens)
}
