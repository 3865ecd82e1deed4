//! ICU4C, where it is installed. The shim is compiled and loaded at run time, so that building the
//! workspace needs no C++ compiler.

#![allow(unsafe_code)]

use std::{fs, process::Command};

use libloading::Library;

#[derive(Clone, Copy)]
pub struct Icu4c(&'static Library);

impl Icu4c {
    pub const NAME: &str = "ICU4C";

    pub fn load() -> Option<Self> {
        let root = identable_tests::root();
        let library = root.join("target/icu4c-shim.so");
        fs::create_dir_all(root.join("target")).ok()?;
        let mut compiler = Command::new("c++");
        compiler.args(["-O2", "-std=c++17", "-shared", "-fPIC", "-o"]).arg(&library);
        compiler.arg(root.join("tests/benches/race/icu4c.cpp")).args(["-licuuc", "-licui18n"]);
        compiler.output().ok().filter(|output| output.status.success())?;
        // SAFETY: the library is our shim, whose initializers only set up ICU.
        let icu = Self(Box::leak(Box::new(unsafe { Library::new(&library) }.ok()?)));
        (icu.version() > 0).then_some(icu)
    }

    pub fn version(self) -> usize {
        self.function("major_version")("")
    }

    pub fn function(self, name: &str) -> impl Fn(&str) -> usize + use<> {
        // SAFETY: every function of the shim has this signature, and the library is never unloaded.
        let symbol =
            unsafe { self.0.get::<unsafe extern "C" fn(*const u8, i32) -> usize>(name.as_bytes()) };
        let function = *symbol.expect("the shim has this function");
        // SAFETY: the function reads only the given bytes, and the benchmark has one thread.
        move |text| unsafe { function(text.as_ptr(), text.len() as i32) }
    }
}
