//! User names in a database that no look-alike gets into.

use std::{path::Path, time::Duration};

use identable::{SignUp, Skeleton};
use rusqlite::{Connection, OptionalExtension, Result, Transaction, TransactionBehavior};

/// Close an account, and never delete its row: its name would be free for an impostor.
const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS users (
        id    INTEGER PRIMARY KEY,
        name  TEXT NOT NULL, -- as it was typed, to show
        login TEXT NOT NULL  -- its comparison form, to look up
    );
    CREATE INDEX IF NOT EXISTS users_by_login ON users (login);
    CREATE TABLE IF NOT EXISTS name_keys (
        key     TEXT NOT NULL PRIMARY KEY,
        user_id INTEGER NOT NULL REFERENCES users
    );
    CREATE TABLE IF NOT EXISTS key_scheme (
        id     INTEGER PRIMARY KEY CHECK (id = 1),
        scheme TEXT NOT NULL -- what the keys were made with
    );
";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UserId(i64);

#[derive(Debug, PartialEq)]
pub enum Refusal {
    Invalid(SignUp),
    /// Someone has this name, or one that it could be mistaken for.
    Taken,
    /// The stored keys were made with another profile, so this one's would match none of them.
    Outdated,
}

/// What a module that was generated from a profile has.
pub struct Rules {
    /// The release and the text of the profile, which together decide every key.
    pub scheme: String,
    pub sign_up: fn(&str) -> SignUp,
}

pub struct Registry {
    connection: Connection,
    rules: Rules,
}

impl Registry {
    pub fn open(path: impl AsRef<Path>, rules: Rules) -> Result<Self> {
        let connection = Connection::open(path)?;
        connection.busy_timeout(Duration::from_secs(30))?;
        connection.execute_batch(SCHEMA)?;
        connection.execute(
            "INSERT INTO key_scheme VALUES (1, ?1) ON CONFLICT DO NOTHING",
            [&rules.scheme],
        )?;
        Ok(Self { connection, rules })
    }

    /// Takes all of the name's keys, or none. The index decides: asking first would let two sign-ups
    /// both hear that the name is free.
    pub fn sign_up(&mut self, name: &str) -> Result<Result<UserId, Refusal>> {
        // Only a new name is checked, so a stricter profile takes nobody's account away.
        let answer = (self.rules.sign_up)(name);
        if !answer.is_ok() {
            return Ok(Err(Refusal::Invalid(answer)));
        }

        // Returning without a commit rolls back.
        let transaction =
            self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        if stored_scheme(&transaction)? != self.rules.scheme {
            return Ok(Err(Refusal::Outdated));
        }
        transaction
            .execute("INSERT INTO users (name, login) VALUES (?1, ?2)", [name, answer.login()])?;
        let id = UserId(transaction.last_insert_rowid());
        if !claim_keys(&transaction, id, answer.keys())? {
            return Ok(Err(Refusal::Taken));
        }
        transaction.commit().map(|()| Ok(id))
    }

    /// Finds who logs in as `name`: by its comparison form, since by key a look-alike would do. A change
    /// of profile can give two users one form, and then the exact spelling wins.
    pub fn find(&self, name: &str) -> Result<Option<UserId>> {
        let query = "SELECT id FROM users WHERE login = ?1 ORDER BY name = ?2 DESC, id";
        self.connection
            .query_row(query, [(self.rules.sign_up)(name).login(), name], |row| {
                row.get(0).map(UserId)
            })
            .optional()
    }

    /// Makes all keys again, if they were made with another profile or release. Nobody loses an
    /// account: a key that two names have come to share stays with the older, and so stays taken.
    /// Returns the younger names, for a person to look at.
    pub fn upgrade(&mut self) -> Result<Vec<String>> {
        let transaction =
            self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let mut clashing = Vec::new();
        if stored_scheme(&transaction)? == self.rules.scheme {
            return Ok(clashing);
        }
        transaction.execute("DELETE FROM name_keys", [])?;
        let users: Vec<(UserId, String)> = transaction
            .prepare("SELECT id, name FROM users ORDER BY id")?
            .query_map([], |row| Ok((UserId(row.get(0)?), row.get(1)?)))?
            .collect::<Result<_>>()?;
        for (id, name) in users {
            let answer = (self.rules.sign_up)(&name);
            transaction
                .execute("UPDATE users SET login = ?1 WHERE id = ?2", (answer.login(), id.0))?;
            if !claim_keys(&transaction, id, answer.keys())? {
                clashing.push(name);
            }
        }
        transaction.execute("UPDATE key_scheme SET scheme = ?1", [&self.rules.scheme])?;
        transaction.commit().map(|()| clashing)
    }
}

/// Gives the user each of `keys` that is free, and reports whether all were.
fn claim_keys(transaction: &Transaction<'_>, id: UserId, keys: &[Skeleton]) -> Result<bool> {
    let mut insert = transaction
        .prepare_cached("INSERT INTO name_keys VALUES (?1, ?2) ON CONFLICT DO NOTHING")?;
    keys.iter().try_fold(true, |were_free, key| {
        Ok(were_free & (insert.execute((key.to_string(), id.0))? == 1))
    })
}

fn stored_scheme(transaction: &Transaction<'_>) -> Result<String> {
    transaction.query_row("SELECT scheme FROM key_scheme", [], |row| row.get(0))
}

impl std::fmt::Display for UserId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}
