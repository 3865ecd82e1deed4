#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(mut archive) = xtask::Archive::open("UCD.zip".into(), bytes.to_vec()) {
        _ = archive.read("Blocks.txt");
    }
});
