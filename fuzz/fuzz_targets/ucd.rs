#![no_main]

use identable_generator::ucd::{self, Aliases, DataFile, ValueNames};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let file = DataFile::new("Fuzz.txt", text);
    let mut categories = ValueNames::default();
    categories.push(vec!["Lo".into(), "Other_Letter".into()]);

    _ = (ucd::stated_version(text), ucd::final_version_in_readme(text));
    _ = (file.binary_properties(), file.characters(&categories), Aliases::read(&file, &file));
    if text.len() % 8 == 0 {
        _ = file.property(Some(0), |name| categories.number(name));
    }
    for record in file.records() {
        record.split().for_each(|field| _ = (record.range(field), record.string(field)));
    }
    assert_eq!(file.canonical_text().matches('\n').count(), file.records().count());
});
