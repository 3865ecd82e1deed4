//! Profiles, and their verdicts on names.

use std::{error::Error, ffi::CString, io, path::PathBuf};

use identable::Unicode;
use identable_output::foreign::Unit;
use identable_profile::{ProfileError, ProfileFile, internal};
use pyo3::{
    exceptions::{PyUserWarning, PyValueError},
    prelude::*,
    types::PyString,
};
use toml::{Table, Value};

use crate::{
    arguments::{Length, Strings},
    invalid, parse,
    text::{self, Problem},
};

type Snapshot = Vec<(String, String)>;

#[pyclass(module = "identable", frozen)]
pub struct Profile(identable_profile::Profile);

#[pymethods]
impl Profile {
    /// The options become a profile file, so they mean just what its keys mean.
    #[new]
    #[pyo3(signature = (
        name, *, unicode, stable_since = None, max_length = None, reserved = None, scripts = None,
        languages = None, confusables = None, highest_level = None, guard_spellings = None,
    ))]
    #[allow(clippy::too_many_arguments)]
    fn new(
        py: Python<'_>,
        name: &str,
        unicode: &str,
        stable_since: Option<&str>,
        max_length: Option<Length>,
        reserved: Option<Strings>,
        scripts: Option<Strings>,
        languages: Option<Strings>,
        confusables: Option<Vec<Strings>>,
        highest_level: Option<&str>,
        guard_spellings: Option<bool>,
    ) -> PyResult<Self> {
        ProfileFile::built_in(name).map_err(exception)?;
        let release = parse("unicode", unicode)?;
        let security = table([
            ("max-length", max_length.map(|length| length.0.into())),
            ("reserved", reserved.map(Value::from)),
            ("scripts", scripts.map(Value::from)),
            ("languages", languages.map(Value::from)),
            ("confusables", confusables.map(Value::from)),
            ("highest-level", highest_level.map(Value::from)),
            ("guard-spellings", guard_spellings.map(Value::from)),
        ]);
        let keys = table([
            ("extends", Some(name.into())),
            ("unicode", Some(unicode.into())),
            ("stable-since", stable_since.map(Value::from)),
            ("security", (!security.is_empty()).then(|| security.into())),
        ]);
        Self::load(py, &ProfileFile::parse(name, &keys.to_string()).map_err(exception)?, release)
    }

    #[staticmethod]
    #[pyo3(signature = (path, *, unicode = None))]
    fn read(py: Python<'_>, path: PathBuf, unicode: Option<&str>) -> PyResult<Self> {
        let file = ProfileFile::read(&path).map_err(exception)?;
        let asked = unicode.map(|unicode| parse("unicode", unicode)).transpose()?;
        let release = asked.or(file.unicode()).ok_or_else(|| {
            invalid(format_args!(
                "{path:?} names no release; add a line such as unicode = \"18.0\""
            ))
        })?;
        Self::load(py, &file, release)
    }

    #[getter]
    fn unicode(&self) -> String {
        self.0.unicode().to_string()
    }

    fn check(this: &Bound<'_, Self>, name: &Bound<'_, PyString>) -> PyResult<Verdict> {
        let verdict = text::read(name)?.ok().map(|text| this.get().0.check(text));
        Ok(Verdict { profile: this.clone().unbind(), name: name.clone().unbind(), verdict })
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, (Snapshot, String))> {
        let restore = py.import("identable._native")?.getattr("_restore")?;
        Ok((restore, (internal::snapshot(self.0.file()), self.unicode())))
    }

    fn __repr__(&self) -> String {
        format!("<Profile {:?} for Unicode {}>", self.0.file().name(), self.0.unicode())
    }
}

impl Profile {
    fn load(py: Python<'_>, file: &ProfileFile, unicode: Unicode) -> PyResult<Self> {
        if !file.has_identifier() {
            let message =
                "the profile has no identifier, since its shape is \"none\"; name another";
            return Err(invalid(message));
        }
        let profile = py.detach(|| file.load_for(unicode)).map_err(exception)?;
        for warning in profile.warnings() {
            PyErr::warn(py, &py.get_type::<PyUserWarning>(), &CString::new(warning)?, 1)?;
        }
        Ok(Self(profile))
    }
}

/// Pickles name this function and hold its arguments, so neither may change.
#[pyfunction(name = "_restore")]
pub fn restore(py: Python<'_>, files: Snapshot, unicode: &str) -> PyResult<Profile> {
    Profile::load(py, &internal::restore(&files).map_err(exception)?, parse("unicode", unicode)?)
}

/// The login and the keys are made when they are read, since they cost more than the check.
#[pyclass(module = "identable", frozen)]
pub struct Verdict {
    profile: Py<Profile>,
    name: Py<PyString>,
    /// `None` if the name has a lone surrogate.
    verdict: Option<identable_profile::Verdict>,
}

#[pymethods]
impl Verdict {
    #[getter]
    fn ok(&self) -> bool {
        self.verdict.as_ref().is_some_and(|verdict| verdict.is_ok())
    }

    #[getter]
    fn problems(&self, py: Python<'_>) -> PyResult<Vec<Problem>> {
        let found = self.verdict.as_ref().map_or(&[][..], |verdict| verdict.problems());
        let placed =
            text::read(self.name.bind(py))?.map(|text| Unit::CodePoint.problems(text, found));
        Ok(text::problems(&placed.unwrap_or_else(|surrogates| surrogates)))
    }

    #[getter]
    fn suggestion(&self) -> Option<&str> {
        self.verdict.as_ref()?.suggestion()
    }

    #[getter]
    fn login(&self, py: Python<'_>) -> Option<String> {
        Some(self.profile.get().0.comparison_form(self.name.to_str(py).ok()?).into())
    }

    #[getter]
    fn keys(&self, py: Python<'_>) -> Vec<String> {
        let keys = self.name.to_str(py).map(|name| self.profile.get().0.keys(name));
        keys.iter().flatten().map(ToString::to_string).collect()
    }

    /// Otherwise `if site.check(name)` would take every name.
    fn __bool__(&self) -> bool {
        self.ok()
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        crate::repr(this, &["ok", "problems", "suggestion", "login", "keys"])
    }
}

fn exception(error: ProfileError) -> PyErr {
    let message = error.to_string().trim_start_matches("error: ").to_owned();
    match error.source().and_then(|source| source.downcast_ref::<io::Error>()) {
        Some(cause) => io::Error::new(cause.kind(), message).into(),
        None => PyValueError::new_err(message),
    }
}

fn table<const N: usize>(entries: [(&str, Option<Value>); N]) -> Table {
    entries.into_iter().filter_map(|(key, value)| Some((key.into(), value?))).collect()
}
