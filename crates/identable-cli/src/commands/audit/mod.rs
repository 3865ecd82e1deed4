mod collisions;
mod events;
mod export;

use std::{collections::BTreeSet, path::PathBuf};

use clap::Args;
use identable::{Skeleton, Unicode};
use identable_profile::Profile;

use self::{
    collisions::{Group, Names},
    events::{Events, Kind},
    export::{KeysFile, Rows},
};
use super::{grouped, load_profile, open_profile, stable_since_line};
use crate::{
    error::{Error, Result},
    escape,
    input::{Input, Item},
    output::{self, Output, STRONG},
    parallel, staged,
};

const PROGRESS_EVERY: usize = 500_000;

/// Show what a new release or a new profile would do to stored names, or which of them collide today
///
/// Two names collide if they look alike, and so share one of the keys that `identable keys` prints.
/// With --from or --old-profile,
/// the audit lists the names that become invalid or valid, those whose keys change, and those that come to
/// collide. Without, it lists those that collide. The exit status is 1 if it lists anything.
#[derive(Args)]
#[command(after_help = "Examples:
  identable audit --from 16.0 --to 18.0 --profile username --file names.txt
  identable audit --from 16.0 --to 18.0 --profile username --file users.csv --column login --all-keys keys.csv
  identable audit --old-profile live.toml --profile next.toml --file names.txt
  identable audit --unicode 18.0 --profile username --json < names.txt")]
pub struct Audit {
    /// The release that the names were stored under [default: the old profile's, else the new release]
    #[arg(long, value_name = "VERSION")]
    from: Option<Unicode>,
    /// The release to move to, or the only one [default: the profile's, else the newest]
    #[arg(long, value_name = "VERSION", visible_alias = "unicode", short = 'u')]
    to: Option<Unicode>,
    /// A built-in profile, which `identable profiles` lists, or a file
    #[arg(long, short, value_name = "NAME_OR_FILE", default_value = "default")]
    profile: String,
    /// The profile that the names were stored under [default: the same profile]
    #[arg(long, value_name = "NAME_OR_FILE")]
    old_profile: Option<String>,
    /// Write all of each name's new keys to this file, as CSV with the columns line, name and key
    #[arg(long, value_name = "FILE")]
    all_keys: Option<PathBuf>,
    /// The same, with only the first key of each name, which lets ADMlN in beside admin; prefer --all-keys
    #[arg(long, value_name = "FILE")]
    keys: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

/// What one core makes of its share of the names.
#[derive(Clone)]
struct Share {
    names: Names,
    events: Events,
    /// For each file of keys.
    rows: Vec<Rows>,
}

impl Share {
    fn new(names: &Names, files: &[KeysFile]) -> Self {
        Self {
            names: names.clone(),
            events: Events::default(),
            rows: files.iter().map(KeysFile::rows).collect(),
        }
    }
}

impl Audit {
    pub fn run(self, output: &mut Output) -> Result {
        let new = load_profile(&self.profile, self.to)?;
        let old = self.old(&new)?;
        for profile in old.iter().chain([&new]) {
            super::with_security_data(profile.unicode())?;
        }
        let mut files = self.keys_files()?;
        let (mut names, mut events) = (Names::default(), Events::default());
        let blank = Share::new(&names, &files);

        let visit = |item: Item<'_>, share: &mut Share, output: &mut Output| {
            let new_keys = new.keys(item.text);
            match &old {
                Some(old) => compare(item, [old, &new], &new_keys, &mut share.events, output)?,
                None => share.events.never_valid += usize::from(!new.is_identifier(item.text)),
            }
            share.rows.iter_mut().for_each(|rows| rows.push(item, &new_keys));
            share.names.push(item, &new_keys);
            Ok(())
        };
        let reading = self.input.in_parallel(
            output,
            || blank.clone(),
            visit,
            |share, output| {
                let reports = names.len() / PROGRESS_EVERY;
                names.append(share.names)?;
                events.add(&share.events);
                files.iter_mut().zip(&share.rows).try_for_each(|(file, rows)| file.write(rows))?;
                if names.len() / PROGRESS_EVERY > reports {
                    output.flush()?;
                    output::note(format_args!(
                        "Read {} names",
                        grouped((reports + 1) * PROGRESS_EVERY)
                    ));
                }
                Ok(())
            },
        );
        if !files.is_empty() && matches!(reading, Err(Error::ClosedPipe)) {
            let cause = "the output was closed before the end, so the keys were not written";
            return Err(Error::new(cause, "send the output to a file"));
        }
        reading?;
        files.into_iter().try_for_each(KeysFile::finish)?;

        report_collisions(&mut names, old.as_ref(), &new, &mut events, output)?;
        let mut summary = self.summary(names.len(), old.as_ref(), &new, &events);
        if events.never_valid > 0 {
            let when = if old.is_some() { "before and after" } else { "already" };
            let count = grouped(events.never_valid);
            summary +=
                &format!("\n\n{count} name(s) are invalid {when}: `identable check` says why.");
        }
        // Standard output is for the events alone where a program reads it.
        if output.is_json() {
            output.flush().map(|()| output::note(summary))
        } else {
            output.line(summary)
        }
    }

    /// What the names were stored under, if that is something else than `new`.
    fn old(&self, new: &Profile) -> Result<Option<Profile>> {
        let Some(name_or_file) = &self.old_profile else {
            let from = self.from.filter(|&from| from != new.unicode());
            return Ok(from.map(|from| new.file().load_for(from)).transpose()?);
        };
        let file = open_profile(name_or_file)?;
        Ok(Some(file.load_for(self.from.or(file.unicode()).unwrap_or(new.unicode()))?))
    }

    fn keys_files(&self) -> Result<Vec<KeysFile>> {
        let absolute =
            |path: &Option<PathBuf>| path.as_ref().and_then(|path| std::path::absolute(path).ok());
        if self.keys.is_some() && absolute(&self.keys) == absolute(&self.all_keys) {
            return Err(Error::new(
                "--keys and --all-keys name the same file",
                "give each its own",
            ));
        }
        let mut files = Vec::new();
        for (option, path, most_keys) in
            [("--keys", &self.keys, 1), ("--all-keys", &self.all_keys, usize::MAX)]
        {
            let Some(path) = path else { continue };
            let profiles = self.old_profile.iter().chain([&self.profile]).map(staged::handle);
            staged::spare(profiles.chain([self.input.handle()]), option, path)?;
            files.push(KeysFile::create(path, most_keys)?);
        }
        Ok(files)
    }

    fn summary(
        &self,
        names: usize,
        old: Option<&Profile>,
        new: &Profile,
        events: &Events,
    ) -> String {
        let (names, count) = (grouped(names), |kind| grouped(events.count(kind)));
        let Some(old) = old else {
            return format!(
                "\n{STRONG}{names} names in Unicode {}{STRONG:#}: {} collision(s), by the profile {}.",
                new.unicode(),
                count(Kind::Collision),
                escape::quoted(new.file().name()),
            );
        };
        let label = |profile: &Profile| {
            format!("{} in Unicode {}", escape::line(profile.file().name()), profile.unicode())
        };
        let (from, to) = match self.old_profile {
            Some(_) => (label(old), label(new)),
            None => (format!("Unicode {}", old.unicode()), new.unicode().to_string()),
        };
        let mut summary = format!(
            "\n{STRONG}{names} names from {} to {}{STRONG:#}: {} now invalid, {} now valid, {} key(s) changed, {} new collision(s).",
            from,
            to,
            count(Kind::NowInvalid),
            count(Kind::NowValid),
            count(Kind::KeyChanged),
            count(Kind::NewCollision),
        );
        let remedies = [
            (
                events.count(Kind::NowInvalid) > 0
                    && self.old_profile.is_none()
                    && old.unicode() < new.unicode(),
                stable_since_line(old),
            ),
            (
                events.count(Kind::NewCollision) > 0,
                "Look at each new collision: only one of its names can keep the key that they share.".into(),
            ),
            (
                events.count(Kind::KeyChanged) > 0
                    && self.keys.is_none()
                    && self.all_keys.is_none(),
                "Stored keys must be replaced: `--all-keys FILE` writes the new ones.".into(),
            ),
        ];
        summary.extend(
            remedies
                .iter()
                .filter(|(applies, _)| *applies)
                .map(|(_, remedy)| format!("\n\n{remedy}")),
        );
        summary
    }
}

fn compare(
    item: Item<'_>,
    [old, new]: [&Profile; 2],
    new_keys: &[Skeleton],
    events: &mut Events,
    output: &mut Output,
) -> Result {
    match (old.is_identifier(item.text), new.is_identifier(item.text)) {
        (true, false) => {
            events.name(Kind::NowInvalid, item, new.check(item.text).problems(), output)?
        }
        (false, true) => events.name(Kind::NowValid, item, &[], output)?,
        (false, false) => events.never_valid += 1,
        (true, true) => {}
    }
    if old
        .keys(item.text)
        .iter()
        .map(Skeleton::as_bytes)
        .eq(new_keys.iter().map(Skeleton::as_bytes))
    {
        return Ok(());
    }
    events.name(Kind::KeyChanged, item, &[], output)
}

fn report_collisions(
    names: &mut Names,
    old: Option<&Profile>,
    new: &Profile,
    events: &mut Events,
    output: &mut Output,
) -> Result {
    let groups = names.groups(|name| new.keys(name));
    let report = |group: &Group, events: &mut Events, part: &mut Output| {
        let group = names.items(group);
        match old {
            None => events.group(Kind::Collision, &group, part),
            Some(old) if all_collide(old, &group) => Ok(()),
            Some(_) => events.group(Kind::NewCollision, &group, part),
        }
    };
    parallel::in_order(&groups, output, Events::default, report, |found, _| {
        events.add(&found);
        Ok(())
    })
}

/// Reports whether each two of `names` share a key under `profile`.
fn all_collide(profile: &Profile, names: &[Item<'_>]) -> bool {
    let distinct = BTreeSet::from_iter(names.iter().map(|item| item.text));
    if distinct.len() == 1 {
        return true;
    }
    let keys = Vec::from_iter(distinct.into_iter().map(|name| profile.keys(name)));
    // Usually one key is common to all, which spares trying every pair.
    let collide =
        |one: &Vec<Skeleton>, other: &Vec<Skeleton>| one.iter().any(|key| other.contains(key));
    keys[0].iter().any(|key| keys.iter().all(|other| other.contains(key)))
        || keys.iter().all(|one| keys.iter().all(|other| collide(one, other)))
}
