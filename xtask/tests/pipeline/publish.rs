//! `publish`, with the real cargo and a registry on loopback that has a rate limit.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
    thread,
};

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{scratch::Scratch, tiny::Site};

#[derive(Default)]
struct Registry {
    files: Site,
    published: Vec<String>,
    /// How many more uploads the rate limit allows.
    allowance: usize,
}

impl Registry {
    fn start() -> (String, Arc<Mutex<Self>>) {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let config = json!({ "dl": format!("{url}/crates"), "api": url }).to_string();
        let files = Site::from([("/config.json".into(), config.into())]);
        let registry = Arc::new(Mutex::new(Self { files, ..Self::default() }));
        let shared = Arc::clone(&registry);
        thread::spawn(move || {
            listener.incoming().for_each(|stream| shared.lock().unwrap().serve(&stream.unwrap()))
        });
        (url, registry)
    }

    fn serve(&mut self, mut stream: &TcpStream) {
        let mut reader = BufReader::new(stream);
        let lines = reader.by_ref().lines().map_while(Result::ok);
        let head = Vec::from_iter(lines.take_while(|line| !line.is_empty()));
        let (status, body) = match head.first().and_then(|line| line.split(' ').nth(1)) {
            Some("/api/v1/crates/new") => {
                let (metadata, archive) = (part(&mut reader), part(&mut reader));
                self.upload(serde_json::from_slice(&metadata).unwrap(), archive)
            }
            path => path
                .and_then(|path| self.files.get(path))
                .map_or((404, vec![]), |file| (200, file.clone())),
        };
        let head = format!(
            "HTTP/1.1 {status} \r\nConnection: close\r\nContent-Length: {}\r\n\r\n",
            body.len()
        );
        _ = stream.write_all(&[head.into_bytes(), body].concat());
    }

    fn upload(&mut self, metadata: Value, archive: Vec<u8>) -> (u16, Vec<u8>) {
        let Some(allowance) = self.allowance.checked_sub(1) else {
            return (429, br#"{"errors": [{"detail": "too many new crates"}]}"#.into());
        };
        let [name, version] = ["name", "vers"].map(|key| metadata[key].as_str().unwrap());
        let dependencies =
            Vec::from_iter(metadata["deps"].as_array().unwrap().iter().map(|needed| {
                json!({
                    "name": needed["name"], "req": needed["version_req"],
                    "features": [], "optional": false, "default_features": true,
                })
            }));
        let sum =
            String::from_iter(Sha256::digest(&archive).iter().map(|byte| format!("{byte:02x}")));
        let entry = json!({ "name": name, "vers": version, "deps": dependencies, "cksum": sum, "features": {} });
        let index = format!("/{}/{}/{name}", &name[..2], &name[2..4]);
        writeln!(self.files.entry(index).or_default(), "{entry}").unwrap();
        self.files.insert(format!("/crates/{name}/{version}/download"), archive);
        self.published.push(format!("{name} {version}"));
        self.allowance = allowance;
        (200, b"{}".into())
    }
}

/// Reads one part of an upload, which starts with its length.
fn part(reader: &mut impl Read) -> Vec<u8> {
    let mut length = [0; 4];
    reader.read_exact(&mut length).unwrap();
    let mut bytes = vec![0; u32::from_le_bytes(length) as usize];
    reader.read_exact(&mut bytes).unwrap();
    bytes
}

fn write_crate(scratch: &Scratch, name: &str, version: &str, more: &str) {
    let package =
        format!("[package]\nname = '{name}'\nversion = '{version}'\nedition = '2024'\n{more}");
    scratch.write(format!("{name}/Cargo.toml"), package);
    scratch.write(format!("{name}/src/lib.rs"), "");
}

#[test]
fn what_is_missing_is_published_in_order_and_a_stopped_run_continues() {
    let (scratch, (url, registry)) = (Scratch::new(), Registry::start());
    let needs =
        |name| format!("[dependencies]\n{name} = {{ path = '../{name}', version = '=0.1.0' }}");
    scratch
        .write("Cargo.toml", "[workspace]\nmembers = ['command', 'private', 'runtime', 'tables']");
    write_crate(&scratch, "command", "0.1.0", &needs("runtime"));
    write_crate(&scratch, "private", "0.1.0", "publish = false");
    write_crate(&scratch, "runtime", "0.1.0", &needs("tables"));
    write_crate(&scratch, "tables", "0.1.0", "");
    scratch.write("home/config.toml", "source.crates-io.replace-with = 'local'");

    let publish = |options: &str, allowance: usize, status: i32| {
        registry.lock().unwrap().allowance = allowance;
        let mut lock = std::process::Command::new(env!("CARGO"));
        lock.args(["generate-lockfile", "--offline"])
            .current_dir(scratch.path(""))
            .output()
            .unwrap();
        let mut command = scratch.command("", &format!("publish --registry local{options}"));
        command
            .env("CARGO_HOME", scratch.path("home"))
            .env("CARGO_TARGET_DIR", scratch.path("target"));
        command.env("CARGO_REGISTRIES_LOCAL_INDEX", format!("sparse+{url}/"));
        let output = command.env("CARGO_REGISTRIES_LOCAL_TOKEN", "token").output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{printed}");
        (std::mem::take(&mut registry.lock().unwrap().published), printed)
    };

    let (published, printed) = publish(" --dry-run", 9, 0);
    assert!(
        published.is_empty() && printed.starts_with("tables 0.1.0\nruntime 0.1.0\ncommand 0.1.0\n")
    );
    let (published, printed) = publish("", 2, 2);
    assert_eq!(published, ["tables 0.1.0", "runtime 0.1.0"]);
    assert!(printed.contains("too many new crates") && printed.contains("1 crate(s) remain"));
    assert_eq!(publish("", 9, 0).0, ["command 0.1.0"]);

    write_crate(&scratch, "command", "0.2.0", &needs("runtime"));
    scratch.write("tables/src/lib.rs", "// corrected");
    let (published, printed) = publish("", 9, 2);
    assert!(published.is_empty() && printed.contains("lib.rs has changed"), "{printed}");
    scratch.write("tables/src/lib.rs", "");
    assert_eq!(publish("", 9, 0).0, ["command 0.2.0"]);
}
