use std::{
    path::Path,
    sync::{Barrier, LazyLock},
    thread,
};

use identable_profile::{Layout, Profile, ProfileFile};
use rusqlite::Connection;

use crate::{
    registry::{Refusal, Registry, Rules},
    site_rules,
};

fn open(folder: &Path, rules: Rules) -> Registry {
    Registry::open(folder.join("users.db"), rules).unwrap()
}

/// What the site had before it moved to Unicode 18.0.
fn old_rules() -> Rules {
    const TEXT: &str = "extends = 'username'\nunicode = '16.0'";
    static OLD: LazyLock<Profile> = LazyLock::new(|| TEXT.parse().unwrap());
    Rules { scheme: format!("16.0.0\n{TEXT}"), sign_up: |name| OLD.sign_up(name) }
}

#[test]
fn the_module_is_up_to_date() {
    let profile =
        ProfileFile::parse("site.toml", include_str!("site.toml")).unwrap().load().unwrap();
    assert!(profile.generate(Layout::Tries).source() == include_str!("site.rs"));
}

fn count(folder: &Path, rows: &str) -> i64 {
    let connection = Connection::open(folder.join("users.db")).unwrap();
    connection.query_row(&format!("SELECT count(*) FROM {rows}"), [], |row| row.get(0)).unwrap()
}

#[test]
fn of_two_look_alikes_at_once_exactly_one_gets_in() {
    let (folder, barrier) = (tempfile::tempdir().unwrap(), Barrier::new(2));
    // These share a later key, so the loser has already taken its first when it finds out.
    let racers = ["Noel", "NoeI"].map(|stem| (stem, open(folder.path(), site_rules())));
    let [first, second] = thread::scope(|scope| {
        let race = |(stem, mut registry): (&str, Registry)| {
            let round = |number| {
                barrier.wait();
                registry.sign_up(&format!("{stem}_{number}"))
            };
            Vec::from_iter((0..40).map(round))
        };
        racers.map(|racer| scope.spawn(move || race(racer))).map(|thread| thread.join().unwrap())
    });
    for outcomes in first.into_iter().zip(second) {
        let is_one_each = matches!(
            outcomes,
            (Ok(Ok(_)), Ok(Err(Refusal::Taken))) | (Ok(Err(Refusal::Taken)), Ok(Ok(_)))
        );
        assert!(is_one_each, "{outcomes:?}");
    }
    assert_eq!(count(folder.path(), "users"), 40);
    assert_eq!(count(folder.path(), "name_keys WHERE user_id NOT IN (SELECT id FROM users)"), 0);
}

#[test]
fn a_user_logs_in_by_any_case_and_by_no_look_alike() {
    let folder = tempfile::tempdir().unwrap();
    let mut registry = open(folder.path(), site_rules());
    let id = registry.sign_up("Walter").unwrap().unwrap();
    assert_eq!(
        [registry.find("WALTER").unwrap(), registry.find("WaIter").unwrap()],
        [Some(id), None]
    );
    assert_eq!(registry.sign_up("VVaIter").unwrap(), Err(Refusal::Taken));
    assert!(matches!(registry.sign_up("ADMlN").unwrap(), Err(Refusal::Invalid(_))));
}

#[test]
fn a_filled_database_moves_from_16_to_18_with_nothing_lost() {
    let folder = tempfile::tempdir().unwrap();
    let mut old = open(folder.path(), old_rules());
    // Bopomofo left Allowed in 17.0, when ш also came to look like w.
    let special =
        ["anna", "ㄅㄆㄇ", "wow", "\u{448}\u{43E}\u{448}", "น้ำ", "İpek"].map(String::from);
    let names =
        Vec::from_iter(special.into_iter().chain((0..200).map(|number| format!("Größe_{number}"))));
    let ids = Vec::from_iter(names.iter().map(|name| old.sign_up(name).unwrap().unwrap()));

    let mut new = open(folder.path(), site_rules());
    assert_eq!(new.sign_up("early").unwrap(), Err(Refusal::Outdated));
    assert_eq!(new.upgrade().unwrap(), ["\u{448}\u{43E}\u{448}"]);
    assert_eq!(old.sign_up("late").unwrap(), Err(Refusal::Outdated));

    for (name, id) in names.iter().zip(ids) {
        assert_eq!(new.find(name).unwrap(), Some(id), "{name}");
        assert!(new.sign_up(name).unwrap().is_err(), "{name}");
    }
    assert_eq!(count(folder.path(), "users"), names.len() as i64);
    assert_eq!(count(folder.path(), "name_keys WHERE key NOT LIKE '18.0.0:%'"), 0);
    assert!(matches!(new.sign_up("ㄇㄆㄅ").unwrap(), Err(Refusal::Invalid(_))));
    assert!(new.sign_up("newcomer").unwrap().is_ok() && new.upgrade().unwrap().is_empty());
}

#[test]
fn a_name_in_an_odd_spelling_gains_its_new_keys() {
    const TEXT: &str = "extends = 'username'\nunicode = '18.0'\nsecurity.guard-spellings = false";
    static OLD: LazyLock<Profile> = LazyLock::new(|| TEXT.parse().unwrap());
    let (folder, usual, odd) = (tempfile::tempdir().unwrap(), "ক\u{9CB}ন", "ক\u{9BE}\u{9C7}ন");
    let mut old =
        open(folder.path(), Rules { scheme: TEXT.into(), sign_up: |name| OLD.sign_up(name) });
    let id = old.sign_up(odd).unwrap().unwrap();

    let mut new = open(folder.path(), site_rules());
    assert!(new.upgrade().unwrap().is_empty());
    assert_eq!(
        (new.find(odd).unwrap(), new.sign_up(usual).unwrap()),
        (Some(id), Err(Refusal::Taken))
    );
}
