mod collisions;
mod events;

use std::path::PathBuf;

use clap::Args;
use identable::{Skeleton, Unicode};
use identable_profile::Profile;

use self::{
    collisions::Names,
    events::{Events, Kind},
};
use super::{grouped, load_profile, stable_since_line};
use crate::{
    error::{Error, Result},
    input::{Input, Item},
    output::{self, Output, STRONG},
    staged::{self, StagedFile},
};

const PROGRESS_EVERY: usize = 500_000;

/// Show what a Unicode upgrade would do to stored names, or which of them collide today
///
/// A name's key is the skeleton of its comparison form under the profile. With two releases, the audit
/// lists the names that become invalid or valid, those whose key changes, and those that come to share a
/// key. With one, it lists those that share a key. The exit status is 1 if it lists anything.
#[derive(Args)]
#[command(after_help = "Examples:
  identable audit --from 16.0 --to 18.0 --profile username --file names.txt
  identable audit --from 16.0 --to 18.0 --profile username --file users.csv --column login --keys keys.csv
  identable audit --unicode 18.0 --profile username --json < names.txt")]
pub struct Audit {
    /// The release that the names were stored under
    #[arg(long, value_name = "VERSION")]
    from: Option<Unicode>,
    /// The release to move to, or the only one [default: the profile's, else the newest]
    #[arg(long, value_name = "VERSION", visible_alias = "unicode", short = 'u')]
    to: Option<Unicode>,
    /// A built-in profile, which `identable profiles` lists, or a file
    #[arg(long, short, value_name = "NAME_OR_FILE", default_value = "default")]
    profile: String,
    /// Write each name's new key to this file, as CSV with the columns line, name and key
    #[arg(long, value_name = "FILE")]
    keys: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
}

fn key(profile: &Profile, name: &str) -> Skeleton {
    profile.unicode().skeleton(&profile.key(name))
}

impl Audit {
    pub fn run(self, output: &mut Output) -> Result {
        let new = load_profile(&self.profile, self.to)?;
        let old = self
            .from
            .filter(|&from| from != new.unicode())
            .map(|from| new.file().load_for(from))
            .transpose()?;
        let mut keys = self.keys_file()?;
        let (mut names, mut events, mut count) = (Names::default(), Events::default(), 0);

        let reading = self.input.for_each(output, |item, output| {
            let new_key = key(&new, item.text);
            match &old {
                Some(old) => compare(item, [old, &new], &new_key, &mut events, output)?,
                None => events.never_valid += usize::from(!new.is_identifier(item.text)),
            }
            if let Some(keys) = &mut keys {
                keys.write(
                    format!("{},\"{}\",{new_key}\n", item.line, item.text.replace('"', "\"\""))
                        .as_bytes(),
                )?;
            }
            names.push(item, &new_key);
            count += 1;
            if count % PROGRESS_EVERY == 0 {
                output.flush()?;
                output::note(format_args!("Read {} names", grouped(count)));
            }
            Ok(())
        });
        if keys.is_some() && matches!(reading, Err(Error::ClosedPipe)) {
            let cause = "the output was closed before the end, so the keys were not written";
            return Err(Error::new(cause, "send the output to a file"));
        }
        reading?;
        keys.map_or(Ok(()), StagedFile::finish)?;

        for group in names.groups(|name| key(&new, name)) {
            let Some(old) = &old else {
                events.group(Kind::Collision, &group, output)?;
                continue;
            };
            let first = key(old, group[0].text);
            if group.iter().any(|item| item.text != group[0].text && key(old, item.text) != first) {
                events.group(Kind::NewCollision, &group, output)?;
            }
        }
        let mut summary = self.summary(count, old.as_ref(), &new, &events);
        if events.never_valid > 0 {
            let when = if old.is_some() { "in both releases" } else { "already" };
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

    fn keys_file(&self) -> Result<Option<StagedFile>> {
        let Some(path) = &self.keys else { return Ok(None) };
        staged::spare([self.input.handle(), staged::handle(&self.profile)], "--keys", path)?;
        let mut file = StagedFile::create(path)?;
        file.write(b"line,name,key\n")?;
        Ok(Some(file))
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
                "\n{STRONG}{names} names in Unicode {}{STRONG:#}: {} collision(s).",
                new.unicode(),
                count(Kind::Collision)
            );
        };
        let mut summary = format!(
            "\n{STRONG}{names} names from Unicode {} to {}{STRONG:#}: {} now invalid, {} now valid, {} key(s) changed, {} new collision(s).",
            old.unicode(),
            new.unicode(),
            count(Kind::NowInvalid),
            count(Kind::NowValid),
            count(Kind::KeyChanged),
            count(Kind::NewCollision),
        );
        let remedies = [
            (
                events.count(Kind::NowInvalid) > 0 && old.unicode() < new.unicode(),
                stable_since_line(old),
            ),
            (
                events.count(Kind::NewCollision) > 0,
                "Settle each new collision before you put a unique index on the keys.".into(),
            ),
            (
                events.count(Kind::KeyChanged) > 0 && self.keys.is_none(),
                "Stored keys must be replaced: `--keys FILE` writes the new ones.".into(),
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
    new_key: &Skeleton,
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
    if key(old, item.text).as_bytes() == new_key.as_bytes() {
        return Ok(());
    }
    events.name(Kind::KeyChanged, item, &[], output)
}
