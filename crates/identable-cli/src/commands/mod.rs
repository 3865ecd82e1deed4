//! The subcommands.

mod audit;
mod check;
mod compare;
mod diff;
mod domain;
mod email;
mod generate;
mod hashtags;
mod inspect;
mod keys;
mod legacy;
mod lookalikes;
mod manual;
mod pattern;
mod precis;
mod profiles;
mod scan;
mod set;
mod versions;

use std::{fmt::Display, str::FromStr};

use clap::{
    Args, Subcommand,
    builder::{PossibleValuesParser, TypedValueParser},
};
use identable::{
    Checker, ConfusableClass, RestrictionLevel, Script, ScriptSet, Skeleton, Unicode, internal,
};
use identable_output::escape;
use identable_profile::{Profile, ProfileFile};

use crate::{
    error::{Error, Result},
    output::{self, Output},
};

#[derive(Subcommand)]
pub enum Command {
    Generate(generate::Generate),
    Pattern(pattern::Pattern),
    Check(check::Check),
    Keys(keys::Keys),
    Audit(audit::Audit),
    Domain(domain::Domain),
    Email(email::Email),
    Precis(precis::Precis),
    Scan(scan::Scan),
    Diff(diff::Diff),
    Profiles(profiles::Profiles),
    Set(set::Set),
    Hashtags(hashtags::Hashtags),
    Inspect(inspect::Inspect),
    Compare(compare::Compare),
    Lookalikes(lookalikes::Lookalikes),
    Legacy(legacy::Legacy),
    Versions(versions::Versions),
    Completions(manual::Completions),
    Man(manual::ManPage),
}

impl Command {
    pub fn run(self, output: &mut Output) -> Result {
        match self {
            Self::Check(command) => command.run(output),
            Self::Keys(command) => command.run(output),
            Self::Precis(command) => command.run(output),
            Self::Scan(command) => command.run(output),
            Self::Generate(command) => command.run(output),
            Self::Pattern(command) => command.run(output),
            Self::Profiles(command) => command.run(output),
            Self::Set(command) => command.run(output),
            Self::Hashtags(command) => command.run(output),
            Self::Inspect(command) => command.run(output),
            Self::Compare(command) => command.run(output),
            Self::Lookalikes(command) => command.run(output),
            Self::Domain(command) => command.run(output),
            Self::Email(command) => command.run(output),
            Self::Diff(command) => command.run(output),
            Self::Audit(command) => command.run(output),
            Self::Legacy(command) => command.run(output),
            Self::Versions(command) => command.run(output),
            Self::Completions(command) => command.run(output),
            Self::Man(command) => command.run(output),
        }
    }
}

#[derive(Args)]
struct Release {
    /// The Unicode release, such as 16.0 [default: the newest]
    #[arg(long, short, value_name = "VERSION")]
    unicode: Option<Unicode>,
}

impl Release {
    fn or_newest(&self) -> Unicode {
        self.unicode.unwrap_or(identable::UNICODE)
    }
}

/// A release that overrides the profile's. Unlike `Release`, it may be 5.2, which has no security data.
#[derive(Args)]
struct AnyRelease {
    /// The Unicode release, such as 16.0 [default: the profile's, else the newest]
    #[arg(long, short, value_name = "VERSION", value_parser = internal::parse_release)]
    unicode: Option<Unicode>,
}

/// The profile that names are judged by.
#[derive(Args)]
struct ProfileName {
    /// A profile file, or a built-in profile (see `identable profiles`) [default: default]
    #[arg(long, short, value_name = "NAME_OR_FILE")]
    profile: Option<String>,
}

impl ProfileName {
    fn or_default(&self) -> &str {
        self.profile.as_deref().unwrap_or("default")
    }

    /// For the subcommands that compare names, where the default is seldom what is wanted.
    fn warn_if_absent(&self) {
        if self.profile.is_none() {
            output::warn(
                "with no --profile, case counts, so ADMlN passes beside admin; for user names, give `--profile username`",
            );
        }
    }
}

/// A profile and its Unicode release.
#[derive(Args)]
struct ProfileChoice {
    #[command(flatten)]
    name: ProfileName,
    #[command(flatten)]
    release: AnyRelease,
}

impl ProfileChoice {
    fn load(&self) -> Result<Profile> {
        load_profile(self.name.or_default(), self.release.unicode)
    }
}

/// Refuses a release that has only the syntax of identifiers.
fn with_security_data(unicode: Unicode) -> Result<Unicode> {
    let remedy = "name a later release; `check`, `generate`, `pattern`, `set` and `diff --profile` take this one";
    unicode.to_string().parse().map_err(|error| Error::new(error, remedy))
}

/// How domains and addresses are checked.
#[derive(Args)]
struct Strictness {
    #[command(flatten)]
    release: Release,
    /// How far a name may mix scripts, such as Latin and Cyrillic
    ///
    /// Each level also accepts everything that the levels above it accept:
    /// - ascii-only:             anna
    /// - single-script:          größe, Ольга
    /// - highly-restrictive:     Latin with Japanese, Korean or Chinese, as in sony_ソニー
    /// - moderately-restrictive: Latin with another common script, but not Cyrillic or Greek
    /// - minimally-restrictive:  any mixture
    /// - unrestricted:           rare and obsolete characters too
    #[arg(long, verbatim_doc_comment, default_value_t = RestrictionLevel::HighlyRestrictive)]
    level: RestrictionLevel,
}

impl Strictness {
    fn checker(&self) -> Checker {
        Checker::new(self.release.or_newest()).highest_level(self.level)
    }
}

/// Reads a value of a library's enum, whose `choices` the help and the completions then list.
fn one_of<T>(
    choices: &[T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Copy + Send + Sync + FromStr<Err: std::error::Error + Send + Sync> + 'static,
{
    PossibleValuesParser::new(choices.iter().copied().map(name)).try_map(|name| name.parse())
}

/// A built-in's name wins over a file's, which `./` can insist on.
fn open_profile(name_or_file: &str) -> Result<ProfileFile> {
    Ok(ProfileFile::built_in(name_or_file).or_else(|_| ProfileFile::read(name_or_file))?)
}

/// Loads a profile to judge names by.
fn load_profile(name_or_file: &str, unicode: Option<Unicode>) -> Result<Profile> {
    let profile = load_any_profile(name_or_file, unicode)?;
    match profile.file().has_identifier() {
        true => Ok(profile),
        false => Err(no_identifier(&profile, "name another profile; `generate` takes this one")),
    }
}

fn no_identifier(profile: &Profile, remedy: impl Display) -> Error {
    let name = profile.file().name();
    Error::new(format!("the profile {name} has no identifier, since its shape is \"none\""), remedy)
}

/// Loads a profile that may have only sets, maps and tokens.
fn load_any_profile(name_or_file: &str, unicode: Option<Unicode>) -> Result<Profile> {
    let file = open_profile(name_or_file)?;
    let profile = unicode.map_or_else(|| file.load(), |unicode| file.load_for(unicode))?;
    profile.warnings().for_each(|warning| output::note(escape::lines(warning)));
    Ok(profile)
}

/// How to keep valid what `old` accepts.
fn stable_since_line(old: &Profile) -> String {
    let (major, minor, _) = old.unicode().version();
    let place = match ProfileFile::built_in(old.file().name())
        .is_ok_and(|built_in| built_in.text() == old.file().text())
    {
        true => format!("use a profile file with:\n\n    extends = \"{}\"", old.file().name()),
        false => "put this above any [table] of the profile:\n".into(),
    };
    format!("To keep the old names valid, {place}\n    stable-since = \"{major}.{minor}\"")
}

/// A profile and its release, for a person.
fn profile_label(profile: &Profile) -> String {
    format!("{} in Unicode {}", escape::line(profile.file().name()), profile.unicode())
}

/// A resolved script set for JSON: sorted codes, or `ALL` alone.
fn codes(scripts: ScriptSet) -> Vec<&'static str> {
    if scripts == ScriptSet::ALL {
        return vec!["ALL"];
    }
    let mut codes: Vec<_> = scripts.iter().map(Script::code).collect();
    codes.sort_unstable();
    codes
}

/// The resolved script set of `text`, for a person.
fn resolved(unicode: Unicode, text: &str) -> String {
    match unicode.resolved_scripts(text) {
        ScriptSet::EMPTY => format!("mixed: {}", unicode.minimal_cover(text)),
        scripts => scripts.to_string(),
    }
}

fn class_name(class: Option<ConfusableClass>) -> String {
    class.map_or("not-confusable".into(), |class| class.to_string())
}

fn skeleton_text(skeleton: &Skeleton) -> String {
    String::from_utf8_lossy(skeleton.as_bytes()).into_owned()
}
