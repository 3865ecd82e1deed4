//! UAX #24.

use identable::{Script, ScriptSet, Unicode};

use crate::{Verdict, agree_everywhere, files::Files};

pub fn script(u: Unicode, files: &Files) -> Verdict {
    let scripts = files.values("Scripts.txt", "Unknown");
    agree_everywhere("sc", |c| u.script(c).name(), &scripts)
}

pub fn extensions(u: Unicode, files: &Files) -> Verdict {
    let listed = files.values("ScriptExtensions.txt", "");
    let mut expected = identable_tests::every_char().map(|c| match listed[c as usize] {
        "" => (c, ScriptSet::from(u.script(c))),
        codes => (c, codes.split(' ').map(|code| code.parse::<Script>().unwrap()).collect()),
    });
    expected.try_for_each(|(c, scripts)| crate::agree(("scx", c), u.script_extensions(c), scripts))
}
