//! `cargo xtask publish`. It asks the registry what is missing and keeps no state, so a run that was
//! stopped can simply be repeated.

use std::{
    fs,
    io::{self, Read},
    path::PathBuf,
    process::ExitCode,
};

use flate2::read::GzDecoder;
use serde::Deserialize;

use crate::{
    checkout::Checkout,
    failure::{Failure, Result},
    registry::Registry,
};

/// Cargo writes these into an archive, or takes them from the workspace. They change no answer.
const NOT_COMPARED: [&str; 4] = [".cargo_vcs_info.json", "Cargo.lock", "Cargo.toml", "README.md"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    version: String,
    manifest_path: PathBuf,
    /// The registries that it may go to. `None` means any.
    publish: Option<Vec<String>>,
    dependencies: Vec<Dependency>,
}

#[derive(Deserialize)]
struct Dependency {
    name: String,
}

pub fn run(checkout: &Checkout, registry: &Registry, dry_run: bool) -> Result<ExitCode> {
    let Metadata { packages } = checkout.ask_cargo("metadata --no-deps --format-version 1")?;
    let mut missing = Vec::new();
    for package in packages.into_iter().filter(|package| package.publish.is_none()) {
        match registry.archive(&package.name, &package.version)? {
            Some(archive) => package.ensure_same_as(&archive)?,
            None => missing.push(package),
        }
    }

    let missing = dependencies_first(missing)?;
    for (done, Package { name, version, .. }) in missing.iter().enumerate() {
        println!("{name} {version}");
        let target = registry.name.iter().map(|name| format!("--registry={name}"));
        let words = format!("publish --locked --package {name}");
        if !dry_run && checkout.cargo(&words, target)? != ExitCode::SUCCESS {
            return Err(Failure::new(
                name,
                format!("cargo could not publish it, so {} crate(s) remain", missing.len() - done),
                "read cargo's message above. If it is a rate limit, wait as long as it says. Then run \
                 `cargo xtask publish` again, which continues from this crate",
            ));
        }
    }
    eprintln!("{} crate(s) {}.", missing.len(), if dry_run { "to publish" } else { "published" });
    Ok(ExitCode::SUCCESS)
}

fn dependencies_first(mut waiting: Vec<Package>) -> Result<Vec<Package>> {
    let mut ordered = Vec::new();
    while let Some(first) = waiting.first() {
        let is_waiting =
            |needed: &Dependency| waiting.iter().any(|other| other.name == needed.name);
        let ready = waiting.iter().position(|package| !package.dependencies.iter().any(is_waiting));
        let cycle =
            || Failure::new(&first.name, "its dependencies form a cycle", "break the cycle");
        ordered.push(waiting.remove(ready.ok_or_else(cycle)?));
    }
    Ok(ordered)
}

impl Package {
    /// A changed crate that kept its version would be skipped, and users would get the old one.
    fn ensure_same_as(&self, archive: &[u8]) -> Result<()> {
        let subject = format!("{} {}", self.name, self.version);
        match self.first_difference(archive) {
            Ok(None) => Ok(()),
            Ok(Some(file)) => Err(Failure::new(
                subject,
                format!("this version is published, but {} has changed since", file.display()),
                "raise the crate's version, as CONTRIBUTING.md describes",
            )),
            Err(error) => {
                let cause = format!("the published archive cannot be read ({error})");
                Err(Failure::new(subject, cause, "try again later"))
            }
        }
    }

    fn first_difference(&self, archive: &[u8]) -> io::Result<Option<PathBuf>> {
        for entry in tar::Archive::new(GzDecoder::new(archive)).entries()? {
            let mut entry = entry?;
            let archived = PathBuf::from_iter(entry.path()?.components().skip(1));
            let file = match archived.to_str() {
                Some("Cargo.toml.orig") => "Cargo.toml".into(),
                Some(name) if NOT_COMPARED.contains(&name) => continue,
                _ => archived,
            };
            let mut published = Vec::new();
            entry.read_to_end(&mut published)?;
            if fs::read(self.manifest_path.with_file_name(&file)).ok() != Some(published) {
                return Ok(Some(file));
            }
        }
        Ok(None)
    }
}
