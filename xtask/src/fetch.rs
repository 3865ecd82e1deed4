//! Gets a release's data files from the cache or from the download mirror. Each file is checked against
//! the version in its header, and against its *pin*: the SHA-256 that `data-cache/sources.lock` records.

use std::{
    collections::{BTreeMap, BTreeSet},
    mem,
};

use identable_generator::{
    Catalog, Sources, Version,
    cldr::{self, Extract},
    legacy,
    release::{self, LATEST_README, Location, SourceFile},
    ucd,
};
use rayon::prelude::*;

use crate::{
    archive::Archive,
    changes::Changes,
    checkout::Checkout,
    cli::{Selection, Wanted},
    download::ANOTHER_MIRROR,
    failure::{Failure, Result},
    lock::{Edition, LOCK, Lock, Pin},
    mirror::Mirror,
};

/// The releases that a task works on.
#[derive(Default)]
pub struct Selected {
    pub unicode: BTreeSet<Version>,
    pub cldr: BTreeSet<cldr::Release>,
    pub legacy: bool,
}

pub struct Fetcher<'a> {
    checkout: &'a Checkout,
    selection: &'a Selection,
    mirror: Mirror,
    lock: Lock,
    /// The releases that had pins before this task.
    pinned: BTreeSet<Edition>,
    /// The releases whose pins may change.
    repinned: BTreeSet<Edition>,
    /// New files for the cache, held back until the whole task has succeeded.
    downloaded: Vec<(String, String)>,
}

impl<'a> Fetcher<'a> {
    pub fn new(checkout: &'a Checkout, selection: &'a Selection) -> Result<Self> {
        let (mirror, lock) = (Mirror::new(selection), Lock::read(checkout)?);
        Ok(Self {
            checkout,
            selection,
            mirror,
            pinned: lock.editions().collect(),
            lock,
            repinned: BTreeSet::new(),
            downloaded: Vec::new(),
        })
    }

    /// The releases that the command line asks for.
    pub fn resolve(&mut self, catalog: &Catalog) -> Result<Selected> {
        if self.selection.wanted.is_empty() {
            return Ok(Selected {
                unicode: catalog.releases.clone(),
                cldr: catalog.cldr_releases.clone(),
                legacy: catalog.legacy,
            });
        }
        let mut selected = Selected::default();
        for &wanted in &self.selection.wanted {
            match wanted {
                Wanted::Cldr(release) => selected.cldr.insert(release),
                Wanted::Legacy => mem::replace(&mut selected.legacy, true),
                Wanted::Latest => selected.unicode.insert(self.latest()?),
                Wanted::Exactly(version) if release::may_exist(version) => {
                    selected.unicode.insert(version)
                }
                Wanted::Exactly(version) => {
                    return Err(Failure::new(
                        format!("Unicode {version}"),
                        "there is no such release, or it cannot be read",
                        "name 5.2, 6.3, 7.0, 8.0, one of those in catalog.toml, a newer one, or `latest`",
                    ));
                }
            };
        }
        if self.selection.repin {
            self.repinned.extend(selected.unicode.iter().copied().map(Edition::Unicode));
            self.repinned.extend(selected.cldr.iter().copied().map(Edition::Cldr));
            self.repinned.extend(selected.legacy.then_some(Edition::Legacy));
        }
        Ok(selected)
    }

    fn latest(&self) -> Result<Version> {
        if let (Mirror::Offline { .. }, Some(newest)) = (&self.mirror, self.lock.newest()) {
            eprintln!("Offline, so `latest` is the newest pinned release: {newest}");
            return Ok(newest);
        }
        let readme = self.mirror.get(LATEST_README)?;
        let cause =
            if readme.is_some() { "it names no final release" } else { self.mirror.absence() };
        let version =
            readme.and_then(|text| ucd::final_version_in_readme(&String::from_utf8_lossy(&text)));
        version.ok_or_else(|| {
            Failure::new(
                self.mirror.address(LATEST_README),
                cause,
                "name the version in place of `latest`",
            )
        })
    }

    /// The files of each of `versions`, oldest first.
    pub fn gather(&mut self, versions: &BTreeSet<Version>) -> Result<Vec<Sources>> {
        let cached: Vec<_> =
            versions.par_iter().map(|&version| self.read_cache(version)).collect::<Result<_>>()?;
        // Download one file at a time, because Unicode's site has banned clients that send too many
        // requests.
        let complete = |(mut sources, lacking): (Sources, Vec<SourceFile>)| {
            self.download(&mut sources, &lacking).map(|()| sources)
        };
        cached.into_iter().map(complete).collect()
    }

    /// The records of one release of CLDR, Unicode's data on languages.
    pub fn gather_cldr(&mut self, release: cldr::Release) -> Result<cldr::Sources> {
        let (edition, mut texts) = (Edition::Cldr(release), BTreeMap::new());
        for extract in Extract::ALL {
            let text =
                self.cached(edition, extract.name(), |bytes| String::from_utf8(bytes).ok())?;
            texts.extend(text.map(|text| (extract, text)));
        }
        if texts.len() < Extract::ALL.len() {
            eprintln!("Fetching CLDR {release}");
            let (address, bytes) = self.first_found(edition, &[release.archive_path()])?;
            let mut archive = Archive::open(address, bytes)?;
            for extract in Extract::ALL {
                let text = crate::cldr::extract(&mut archive, extract)?;
                self.accept(edition, extract.name(), &archive.address_of(extract.name()), &text)?;
                texts.insert(extract, text);
            }
        }
        Ok(cldr::Sources { release, texts })
    }

    /// The files of UTS #39, revision 1.
    pub fn gather_legacy(&mut self) -> Result<legacy::Sources> {
        let (edition, mut sources, mut archive) =
            (Edition::Legacy, legacy::Sources::default(), None);
        for file in legacy::File::ALL {
            let decode = |bytes| checked_text("", bytes, file.header_version()).ok();
            if let Some(text) = self.cached(edition, file.name(), decode)? {
                sources.0.insert(file, text);
                continue;
            }
            let (address, bytes) = self.get(edition, legacy::UCD, file.location(), &mut archive)?;
            let text = checked_text(&address, bytes, file.header_version())?;
            self.accept(edition, file.name(), &address, &text)?;
            sources.0.insert(file, text);
        }
        Ok(sources)
    }

    /// Gathers the files of the `selected` releases, and writes new files to the cache and new pins to
    /// the lock file.
    pub fn fill_cache(mut self, selected: &Selected) -> Result<Vec<Sources>> {
        let releases = self.gather(&selected.unicode)?;
        selected.cldr.iter().try_for_each(|&release| self.gather_cldr(release).map(drop))?;
        selected.legacy.then(|| self.gather_legacy()).transpose()?;
        let mut changes = Changes::new(self.checkout);
        self.record(&mut changes);
        changes.apply()?;
        eprintln!(
            "The cache holds the pinned files of {} release(s).",
            releases.len() + selected.cldr.len() + usize::from(selected.legacy)
        );
        Ok(releases)
    }

    /// Adds the downloaded files to the cache.
    pub fn record(self, changes: &mut Changes<'_>) {
        self.record_pins(changes);
        self.downloaded.into_iter().for_each(|(path, text)| changes.write(path, text));
    }

    pub fn record_pins(&self, changes: &mut Changes<'_>) {
        changes.write(LOCK, self.lock.to_text());
    }

    /// Returns the valid files that the cache has for `version`, and the list of files still to download.
    fn read_cache(&self, version: Version) -> Result<(Sources, Vec<SourceFile>)> {
        let mut sources = Sources::new(version);
        let mut lacking = Vec::new();
        for file in SourceFile::all(version) {
            let decode = |bytes| checked_text("", bytes, file.header_version(version)).ok();
            match self.cached(Edition::Unicode(version), file.name(), decode)? {
                Some(text) => sources.insert(file, text),
                None => lacking.push(file),
            }
        }
        Ok((sources, lacking))
    }

    /// The text of a file in the cache, if it can be decoded and matches its pin.
    fn cached(
        &self,
        edition: Edition,
        file: &str,
        decode: impl Fn(Vec<u8>) -> Option<String>,
    ) -> Result<Option<String>> {
        let path = cache_path(edition, file);
        let (Some(pin), Some(bytes)) = (self.pin(edition, file), self.checkout.read(&path)?) else {
            return Ok(None);
        };
        let text = decode(bytes).filter(|text| Pin::of(text) == *pin);
        if text.is_none() {
            eprintln!("{path} does not match its pin and header, so it is not used");
        }
        Ok(text)
    }

    fn pin(&self, edition: Edition, file: &str) -> Option<&Pin> {
        self.lock.get(edition, file).filter(|_| !self.repinned.contains(&edition))
    }

    /// Checks a downloaded file against its pin, or records a pin if it has none. Then queues the file
    /// for the cache.
    fn accept(&mut self, edition: Edition, file: &str, address: &str, text: &str) -> Result<()> {
        let found = Pin::of(text);
        if let Some(pinned) = self.pin(edition, file).filter(|&pinned| *pinned != found) {
            return Err(wrong_digest(address, edition, &found, pinned));
        }
        match self.lock.get(edition, file) {
            None if self.pinned.contains(&edition) => {
                eprintln!("  {file} has no pin yet, and gains one")
            }
            Some(old) if *old != found => eprintln!("  {file} gets another pin"),
            _ => {}
        }
        self.lock.set(edition, file, found);
        self.downloaded.push((cache_path(edition, file), text.to_owned()));
        Ok(())
    }

    fn download(&mut self, sources: &mut Sources, files: &[SourceFile]) -> Result<()> {
        let version = sources.version();
        if !files.is_empty() {
            eprintln!("Fetching Unicode {version}");
        }
        let (edition, mut archive) = (Edition::Unicode(version), None);
        for &file in files {
            let (address, bytes) =
                self.get(edition, version, file.location(version), &mut archive)?;
            let text = checked_text(&address, bytes, file.header_version(version))?;
            self.accept(edition, file.name(), &address, &text)?;
            sources.insert(file, text);
        }
        Ok(())
    }

    /// Returns the URL and the content of a file. `archive` holds the `UCD.zip` of `version` after its
    /// first use, so that the archive is downloaded only once.
    fn get(
        &self,
        edition: Edition,
        version: Version,
        location: Location,
        archive: &mut Option<Archive>,
    ) -> Result<(String, Vec<u8>)> {
        let member = match location {
            Location::Loose(path) => return self.first_found(edition, &[path]),
            Location::BesidePublic(path) => {
                return self.first_found(edition, &[format!("/{path}")]);
            }
            Location::Archive(member) => member,
        };
        let archive = match archive {
            Some(archive) => archive,
            None => {
                let (address, bytes) =
                    self.first_found(edition, &release::archive_paths(version))?;
                archive.insert(Archive::open(address, bytes)?)
            }
        };
        Ok((archive.address_of(member), archive.read(member)?))
    }

    /// The address and the content of the first of `paths` that the mirror has.
    fn first_found(&self, edition: Edition, paths: &[String]) -> Result<(String, Vec<u8>)> {
        for path in paths {
            if let Some(bytes) = self.mirror.get(path)? {
                return Ok((self.mirror.address(path), bytes));
            }
        }
        let addresses: Vec<_> = paths.iter().map(|path| self.mirror.address(path)).collect();
        let check = match edition {
            Edition::Cldr(release) => format!("check that CLDR {release} is published"),
            Edition::Legacy => "check that the files of 2006 are still published".into(),
            Edition::Unicode(version) => format!(
                "check that Unicode {version} is published (`cargo xtask fetch latest` gets the newest that is)"
            ),
        };
        let remedy = format!("{check}; if so, {ANOTHER_MIRROR}");
        Err(Failure::new(addresses.join(" and "), self.mirror.absence(), remedy))
    }
}

fn cache_path(edition: Edition, file: &str) -> String {
    format!("data-cache/{edition}/{file}")
}

/// Decodes a file, and checks it against the version in its own header.
fn checked_text(address: &str, bytes: Vec<u8>, version: Option<Version>) -> Result<String> {
    let failure = |cause: String| Failure::new(address, cause, ANOTHER_MIRROR);
    let text =
        String::from_utf8(bytes).map_err(|error| failure(format!("it is not UTF-8 ({error})")))?;
    // Without a Content-Length header, a dropped connection looks like the end of the file.
    if !text.ends_with('\n') && !text.lines().last().is_some_and(|line| line.starts_with('#')) {
        return Err(failure("it is cut off in the middle of a line".into()));
    }
    let Some(expected) = version else { return Ok(text) };
    match ucd::stated_version(&text) {
        Some(stated) if stated == expected => Ok(text),
        Some(stated) => Err(failure(format!("its header says version {stated}, not {expected}"))),
        None => Err(failure(format!("its header names no version; expected {expected}"))),
    }
}

fn wrong_digest(address: &str, edition: Edition, found: &Pin, pinned: &Pin) -> Failure {
    Failure::new(
        address,
        format!("its records have the SHA-256 {}, but {LOCK} pins {}", found.0, pinned.0),
        format!(
            "try another `--mirror`. If Unicode has reissued the file, accept it with \
             `cargo xtask regenerate {edition} --repin` and review what changes"
        ),
    )
}
