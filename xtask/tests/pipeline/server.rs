//! A loopback HTTP server that misbehaves on request. It also acts as its own proxy.

use std::{
    io::{BufRead, BufReader, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
    thread,
};

use crate::tiny::Site;

pub enum Reply {
    Body(Vec<u8>),
    Status(u16),
    /// Promises `len` bytes, sends a few, and hangs up.
    Short {
        len: u64,
    },
    /// Sends a few bytes, then waits for the client to go away.
    Stall,
    /// Sends a mebibyte this many times, and states no length.
    Flood(usize),
    Redirect(String),
}

pub struct Server {
    pub url: String,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Server {
    pub fn honest(site: Site) -> Self {
        Self::start(site, |_, _| None)
    }

    /// Serves `site`, except where `interfere` replies to a path and the count of requests for it.
    pub fn start(
        site: Site,
        interfere: impl Fn(&str, usize) -> Option<Reply> + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let requests = Arc::new(Mutex::new(Vec::<String>::new()));
        let log = Arc::clone(&requests);
        thread::spawn(move || {
            for stream in listener.incoming() {
                let mut stream = BufReader::new(stream.unwrap());
                let mut target = read_request(&mut stream);
                if !target.starts_with('/') {
                    log.lock().unwrap().push(format!("CONNECT {target}"));
                    _ = stream.get_mut().write_all(b"HTTP/1.1 200 OK\r\n\r\n");
                    target = read_request(&mut stream);
                }
                let path = target.trim_start_matches("/Public/");
                let mut log = log.lock().unwrap();
                log.push(path.to_owned());
                let count = log.iter().filter(|seen| *seen == path).count();
                drop(log);
                let honest = || site.get(path).cloned().map_or(Reply::Status(404), Reply::Body);
                send(stream, interfere(path, count).unwrap_or_else(honest));
            }
        });
        Self { url, requests }
    }

    /// How many requests have had `part` in their target.
    pub fn count(&self, part: &str) -> usize {
        self.requests.lock().unwrap().iter().filter(|target| target.contains(part)).count()
    }
}

fn read_request(stream: &mut BufReader<TcpStream>) -> String {
    let head: Vec<_> =
        stream.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    head.first().and_then(|line| line.split(' ').nth(1)).unwrap_or("/").to_owned()
}

fn send(mut stream: BufReader<TcpStream>, reply: Reply) {
    let length = |len: u64| format!("Content-Length: {len}\r\n");
    let (status, headers, body, times) = match &reply {
        Reply::Body(body) => (200, length(body.len() as u64), body.clone(), 1),
        Reply::Status(status) => (*status, length(0), vec![], 0),
        Reply::Short { len } => (200, length(*len), b"PK".to_vec(), 1),
        Reply::Stall => (200, length(1000), b"PK".to_vec(), 1),
        Reply::Flood(times) => (200, String::new(), vec![b'#'; 1 << 20], *times),
        Reply::Redirect(to) => (302, format!("Location: {to}\r\n{}", length(0)), vec![], 0),
    };
    // A client that has seen enough hangs up, which is no fault here.
    _ = write!(stream.get_mut(), "HTTP/1.1 {status} \r\nConnection: close\r\n{headers}\r\n");
    _ = (0..times).try_for_each(|_| stream.get_mut().write_all(&body));
    if matches!(reply, Reply::Stall) {
        _ = stream.fill_buf();
    }
}
