//! `cargo xtask verify`.

use std::{collections::BTreeSet, process::ExitCode};

use identable_generator::{Catalog, Sources, Version, emit::TABLES_FOLDER, legacy, release};

use crate::{
    changes::Changes, checkout::Checkout, cli::Selection, failure::Result, fetch::Fetcher,
    regenerate,
};

const SCRATCH: &str = "target/unshipped";

pub fn run(checkout: &Checkout, selection: &Selection) -> Result<ExitCode> {
    let catalog = checkout.catalog()?;
    let mut fetcher = Fetcher::new(checkout, selection)?;
    let mut selected = fetcher.resolve(&catalog)?;
    if selection.wanted.is_empty() {
        selected.unicode.extend(release::ON_REQUEST);
    }
    // The libraries that check an early release need a later one beside it.
    let unshipped = Vec::from_iter(selected.unicode.difference(&catalog.releases).copied());
    if matches!(unshipped[..], [only] if !release::rules(only).has_security_data) {
        selected
            .unicode
            .extend(release::ON_REQUEST.iter().find(|&&version| version > unshipped[0]));
    }
    let is_shipped = |sources: &Sources| catalog.releases.contains(&sources.version());
    let (shipped, unshipped): (Vec<_>, Vec<_>) =
        fetcher.fill_cache(&selected)?.into_iter().partition(is_shipped);

    let cache =
        std::path::absolute(checkout.path("data-cache")).unwrap_or_default().display().to_string();
    let verify = |checkout: &Checkout, releases: &[Sources], others: Vec<String>| {
        let versions = releases.iter().map(|sources| sources.version().to_string());
        checkout.run("verify", [cache.clone()].into_iter().chain(versions).chain(others))
    };
    let mut status = ExitCode::SUCCESS;
    let cldr = selected.cldr.iter().map(|release| release.feature());
    let others = Vec::from_iter(cldr.chain(selected.legacy.then(|| legacy::NAME.into())));
    if !shipped.is_empty() || !others.is_empty() {
        status = verify(checkout, &shipped, others)?;
    }
    if !unshipped.is_empty() && status == ExitCode::SUCCESS {
        status = verify(&scratch_with(checkout, catalog, &unshipped)?, &unshipped, Vec::new())?;
    }
    Ok(status)
}

/// Copies the workspace's source, and generates `releases` there in place of the shipped ones.
fn scratch_with(checkout: &Checkout, shipped: Catalog, releases: &[Sources]) -> Result<Checkout> {
    eprintln!("Generating {} release(s) in {SCRATCH}", releases.len());
    let scratch = Checkout::new(Some(checkout.path(SCRATCH)));
    let mut changes = Changes::new(&scratch);
    let mut paths = Vec::from(["Cargo.toml", "Cargo.lock", "README.md"].map(String::from));
    for folder in ["crates", "generator", "tests", "xtask"] {
        paths.extend(checkout.files_in(folder)?);
    }
    let is_copied = |path: &String| {
        (!path.starts_with(TABLES_FOLDER) || path.contains(legacy::NAME))
            && !path.contains("/target/")
    };
    for path in paths.into_iter().filter(is_copied) {
        let text = checkout.read(&path)?.and_then(|bytes| String::from_utf8(bytes).ok());
        changes.write(path, text.unwrap_or_default());
    }

    let versions: BTreeSet<Version> = releases.iter().map(Sources::version).collect();
    let mut catalog = Catalog { scripts: shipped.scripts, ..Catalog::default() };
    catalog.add_releases(versions.iter().copied());
    for output in regenerate::generate(releases, &versions, &mut catalog)? {
        changes.generate(output)?;
    }
    for folder in ["crates", "generator", "tests"] {
        changes.own(folder, |_| false)?;
    }
    changes.apply()?;
    Ok(scratch)
}
