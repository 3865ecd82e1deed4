mod events;
mod export;

use std::path::PathBuf;

use clap::Args;
use identable::Unicode;
use identable_output::{escape, grouped, style::STRONG};
use identable_profile::Profile;
use identable_upgrade::EventKind as Kind;

use self::{events::Printed, export::KeysFile};
use super::{ProfileName, load_profile, open_profile, profile_label, stable_since_line};
use crate::{
    error::{Error, Result},
    input::Input,
    output::{self, Output},
    parallel, staged,
};

const PROGRESS_EVERY: usize = 500_000;

/// Find stored names that look alike, or show what a new Unicode release or profile would do to them
///
/// Two names collide if they look alike, which means that they share one of the keys that
/// `identable keys` prints. By default, the audit lists the names that collide.
///
/// With --from or --old-profile, the audit lists the effects of the upgrade instead: names that become
/// invalid or valid, names whose keys change, and names that start to collide.
///
/// The exit status is 1 if the audit lists anything.
#[derive(Args)]
#[command(after_help = "Examples:
  identable audit --from 16.0 --to 18.0 --profile username --file names.txt
  identable audit --from 16.0 --to 18.0 --profile username --file users.csv --column login --all-keys keys.csv
  identable audit --old-profile live.toml --profile next.toml --file names.txt
  identable audit --unicode 18.0 --profile username --json < names.txt")]
pub struct Audit {
    /// The Unicode release that the names were stored under
    /// [default: the old profile's, else the new release]
    #[arg(long, value_name = "VERSION")]
    from: Option<Unicode>,
    /// The Unicode release to upgrade to, or to audit under [default: the profile's, else the newest]
    #[arg(long, value_name = "VERSION", visible_alias = "unicode", short = 'u')]
    to: Option<Unicode>,
    #[command(flatten)]
    profile: ProfileName,
    /// The profile that the names were stored under [default: the same profile]
    #[arg(long, value_name = "NAME_OR_FILE")]
    old_profile: Option<String>,
    /// Write all of each name's new keys to this file, as CSV with the columns line, name and key
    #[arg(long, value_name = "FILE")]
    all_keys: Option<PathBuf>,
    /// Deprecated: use --all-keys. This option writes only the first key of each name, which misses
    /// look-alikes such as ADMlN and admin
    #[arg(long, value_name = "FILE")]
    keys: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

impl Audit {
    pub fn run(self, output: &mut Output) -> Result {
        let new = load_profile(self.profile.or_default(), self.to)?;
        let old = self.old(&new)?;
        for profile in old.iter().chain([&new]) {
            super::with_security_data(profile.unicode())?;
        }
        self.profile.warn_if_absent();
        let mut audit = match &old {
            Some(old) => identable_upgrade::Audit::between(old, &new),
            None => identable_upgrade::Audit::new(&new),
        };
        let (mut files, mut events) = (self.keys_files()?, Printed::default());
        let reading = self.input.in_batches(output, |items, output| {
            let reports = audit.name_count() / PROGRESS_EVERY;
            let names = Vec::from_iter(items.iter().map(|item| (item.line, item.text)));
            events.print(
                &audit.add(&names).map_err(|error| Error::new(error, "audit fewer"))?,
                output,
            )?;
            files.iter_mut().try_for_each(|file| file.write(&new, items))?;
            if audit.name_count() / PROGRESS_EVERY > reports {
                output.flush()?;
                output::note(format_args!(
                    "Read {} names",
                    grouped((reports + 1) * PROGRESS_EVERY)
                ));
            }
            Ok(())
        });
        if !files.is_empty() && matches!(reading, Err(Error::ClosedPipe)) {
            let cause = "the output was closed before the end, so the keys were not written";
            return Err(Error::new(cause, "send the output to a file"));
        }
        reading?;
        files.into_iter().try_for_each(KeysFile::finish)?;

        let mut collisions = audit.collisions().peekable();
        while collisions.peek().is_some() {
            events.print(&Vec::from_iter(collisions.by_ref().take(parallel::ROUND)), output)?;
        }
        let mut summary = self.summary(audit.name_count(), old.as_ref(), &new, &events);
        if audit.never_valid_count() > 0 {
            let when = if old.is_some() { "before and after" } else { "already" };
            let count = grouped(audit.never_valid_count());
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
        if self.keys.is_some() {
            output::warn(
                "--keys is deprecated, since one key for each name lets ADMlN in beside admin; use --all-keys",
            );
        }
        let mut files = Vec::new();
        for (option, path, most_keys) in
            [("--keys", &self.keys, 1), ("--all-keys", &self.all_keys, usize::MAX)]
        {
            let Some(path) = path else { continue };
            let profiles =
                self.old_profile.as_deref().into_iter().chain([self.profile.or_default()]);
            let profiles = profiles.map(staged::handle);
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
        events: &Printed,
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
        let (from, to) = match self.old_profile {
            Some(_) => (profile_label(old), profile_label(new)),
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
