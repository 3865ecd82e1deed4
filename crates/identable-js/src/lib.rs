//! The functions that `package/library.js` calls, for one Unicode release. They hold no rule of their own.
//!
//! The caller asks for a buffer with [`input`], and copies a string into it as UTF-16. Each other function
//! reads that string, and returns the length of the JSON that it has left at [`output`].

// Exporting a function by its name counts as unsafe.
#![allow(unsafe_code)]

use std::{cell::RefCell, io};

use identable::{
    RestrictionLevel, UNICODE,
    policy::{Comparison, Edition, Rulebook, Span},
};
use identable_output::foreign::{self, Domain, Email, Findings, Options, Text, Unit};
use identable_rules::{Document, Flags, Parsed};
use serde::{Deserialize, Serialize};

#[derive(Default)]
struct State {
    input: Input,
    output: Vec<u8>,
    /// A profile's handle is its index. One that was dropped leaves a gap to be used again.
    profiles: Vec<Option<Profile>>,
    options: HostOptions,
}

struct Profile {
    edition: Edition,
    comparison: Comparison,
    flags: Flags,
}

#[derive(Default)]
struct Input {
    units: Vec<u16>,
    text: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct HostOptions {
    owned: Vec<String>,
    level: Option<Parsed<RestrictionLevel>>,
    whatwg: bool,
    sign_up: bool,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

impl Input {
    fn text(&mut self) -> Text<'_> {
        self.text.clear();
        for c in char::decode_utf16(self.units.iter().copied()) {
            self.text.push(c.map_err(|_| lone_surrogates(&self.units))?);
        }
        Ok(&self.text)
    }

    fn json<'a, T: Deserialize<'a>>(&'a mut self) -> Result<T, String> {
        // `JSON.stringify` escapes a lone surrogate, and serde then refuses it.
        serde_json::from_str(self.text().unwrap_or_default()).map_err(|error| {
            let message = error.to_string();
            message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).into()
        })
    }
}

fn lone_surrogates(units: &[u16]) -> Vec<foreign::Problem> {
    let mut end = 0;
    foreign::lone_surrogates(char::decode_utf16(units.iter().copied()).filter_map(|c| {
        end += c.as_ref().map_or(1, |c| c.len_utf16());
        Some((end - 1, c.err()?.unpaired_surrogate().into()))
    }))
}

/// JSON is written in pieces of a few bytes, and a bulk copy in WebAssembly is slow to start.
struct ByteByByte<'a>(&'a mut Vec<u8>);

impl io::Write for ByteByByte<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        bytes.iter().for_each(|&byte| self.0.push(byte));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn answer(output: &mut Vec<u8>, answer: &impl Serialize) -> usize {
    output.clear();
    serde_json::to_writer(ByteByByte(output), answer).expect("every key is a string");
    output.len()
}

fn with_profile(
    handle: usize,
    run: impl FnOnce(&Profile, Text<'_>, &mut Vec<u8>) -> usize,
) -> usize {
    STATE.with_borrow_mut(|State { input, output, profiles, .. }| {
        run(profiles[handle].as_ref().expect("its owner is alive"), input.text(), output)
    })
}

fn with_options<T: Serialize>(run: impl FnOnce(Options, &HostOptions, Text<'_>) -> T) -> usize {
    STATE.with_borrow_mut(|State { input, output, options, .. }| {
        let mut own = std::mem::take(options);
        let (owned, level) = (std::mem::take(&mut own.owned), own.level.map(|level| level.0));
        let shared = Options { unicode: UNICODE, unit: Unit::Utf16, level, owned };
        answer(output, &run(shared, &own, input.text()))
    })
}

/// Makes room for a string of `len` units of UTF-16.
#[unsafe(no_mangle)]
pub extern "C" fn input(len: usize) -> *mut u16 {
    STATE.with_borrow_mut(|state| {
        state.input.units.resize(len, 0);
        state.input.units.as_mut_ptr()
    })
}

/// Where the last answer is.
#[unsafe(no_mangle)]
pub extern "C" fn output() -> *const u8 {
    STATE.with_borrow(|state| state.output.as_ptr())
}

/// Loads a profile from its JSON. The answer is `{"Ok": handle}` or `{"Err": message}`.
#[unsafe(no_mangle)]
pub extern "C" fn load() -> usize {
    STATE.with_borrow_mut(|State { input, output, profiles, .. }| {
        let loaded = input.json::<Document>().and_then(|document| document.load(UNICODE));
        let handle = loaded.map(|(edition, comparison)| {
            let gap = profiles.iter().position(Option::is_none).unwrap_or_else(|| {
                profiles.push(None);
                profiles.len() - 1
            });
            profiles[gap] =
                Some(Profile { flags: Flags::of(&edition.syntax), edition, comparison });
            gap
        });
        answer(output, &handle)
    })
}

/// Frees a profile.
#[unsafe(no_mangle)]
pub extern "C" fn unload(handle: usize) {
    STATE.with_borrow_mut(|state| state.profiles[handle] = None);
}

/// The answer is the problems and the suggestion. A name that passes has none, and the length is 0.
#[unsafe(no_mangle)]
pub extern "C" fn check(handle: usize) -> usize {
    with_profile(handle, |Profile { edition: own, flags, .. }, text, output| {
        let book = Rulebook { syntax: &own.syntax, own, span: Span::Stable, earlier: &[] };
        let (problems, suggestion) = match text {
            Ok(name) => {
                match book.problems(name, flags.surely_accepts(name) || own.syntax.accepts(name)) {
                    problems if problems.is_empty() => return 0,
                    problems => {
                        (Unit::Utf16.problems(name, &problems), book.suggestion(name, &problems))
                    }
                }
            }
            Err(surrogates) => (surrogates, None),
        };
        answer(output, &(problems, suggestion))
    })
}

/// The answer is the login and the keys.
#[unsafe(no_mangle)]
pub extern "C" fn keys(handle: usize) -> usize {
    with_profile(handle, |Profile { comparison, .. }, text, output| {
        let name = text.ok();
        let keys = name.map_or(Vec::new(), |name| comparison.keys(name));
        answer(output, &(name.map(|name| comparison.form(name)), keys))
    })
}

/// Sets the options of the next call of [`domain`] or [`email`]. The answer is `Ok` or `Err`.
#[unsafe(no_mangle)]
pub extern "C" fn options() -> usize {
    STATE.with_borrow_mut(|State { input, output, options, .. }| {
        answer(output, &input.json().map(|read| *options = read))
    })
}

/// The answer is `Ok` with a list, which is quicker to parse than an object, or `Err`.
#[unsafe(no_mangle)]
pub extern "C" fn domain() -> usize {
    with_options(|options, own, text| {
        let Domain { findings, valid, ascii, unicode, display } =
            options.domain(text, own.whatwg)?;
        let Findings { ok, problems, key, imitates, resembles } = findings;
        Ok::<_, String>((ok, problems, key, imitates, resembles, valid, ascii, unicode, display))
    })
}

/// The answer is `Ok` with a list, or `Err`.
#[unsafe(no_mangle)]
pub extern "C" fn email() -> usize {
    with_options(|options, own, text| {
        let Email { findings, normalized } = options.email(text, own.sign_up)?;
        let Findings { ok, problems, key, imitates, resembles } = findings;
        Ok::<_, String>((ok, problems, key, imitates, resembles, normalized))
    })
}

/// The answer is the name of the script of `code_point`.
#[unsafe(no_mangle)]
pub extern "C" fn script(code_point: u32) -> usize {
    let script =
        char::from_u32(code_point).map_or(identable::Script::UNKNOWN, |c| UNICODE.script(c));
    STATE.with_borrow_mut(|state| answer(&mut state.output, &script.name()))
}
