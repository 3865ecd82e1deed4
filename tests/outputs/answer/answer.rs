include!("modules.rs");

fn decode(hex: &str) -> String {
    let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    String::from_utf8((0..hex.len()).step_by(2).map(byte).collect()).unwrap()
}

fn flips(test: impl Fn(char) -> bool) {
    let mut last = false;
    for c in 0..=0x11_0000 {
        if std::mem::replace(&mut last, char::from_u32(c).into_iter().any(&test)) != last {
            print!("{c} ");
        }
    }
    println!();
}

fn changes<T: PartialEq + std::fmt::Display>(value: impl Fn(char) -> T) {
    let mut last = None;
    for (c, value) in ('\0'..=char::MAX).map(|c| (c, value(c))) {
        if last.as_ref() != Some(&value) {
            print!("{}:{value} ", c as u32);
            last = Some(value);
        }
    }
    println!();
}

fn lengths(samples: &[String], len: fn(&str) -> usize, is_whole: impl Fn(&str) -> bool) {
    for text in samples {
        print!("{}{} ", len(text), if is_whole(text) { '+' } else { '-' });
    }
    println!();
}

fn main() {
    let samples = &Vec::from_iter(include_str!("samples.txt").lines().map(decode));
    include!("jobs.rs");
}
