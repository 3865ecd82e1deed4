type Module = (fn(char) -> bool, fn(char) -> bool, fn(&str) -> bool, fn(&str) -> usize);

include!("modules.rs");

fn decode(hex: &str) -> String {
    let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    String::from_utf8((0..hex.len()).step_by(2).map(byte).collect()).unwrap()
}

fn main() {
    let samples = Vec::from_iter(include_str!("samples.txt").lines().map(decode));
    for &(is_start, is_continue, is_identifier, identifier_len) in MODULES {
        for test in [is_start, is_continue] {
            let mut last = false;
            for c in 0..=0x11_0000 {
                if std::mem::replace(&mut last, char::from_u32(c).into_iter().any(test)) != last {
                    print!("{c} ");
                }
            }
            println!();
        }
        for text in &samples {
            print!("{}{} ", identifier_len(text), if is_identifier(text) { '+' } else { '-' });
        }
        println!();
    }
}
