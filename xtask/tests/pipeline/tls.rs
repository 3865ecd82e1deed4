//! A server whose certificate is not from Mozilla's roots, as behind a company's proxy.

use std::{
    io::{BufRead, BufReader, Write},
    net::TcpListener,
    sync::Arc,
    thread,
};

use rustls::{ServerConfig, ServerConnection, StreamOwned, pki_types::PrivatePkcs8KeyDer};

use crate::scratch::Scratch;

/// Starts a server that answers 418 to everything. Returns its URL and its certificate.
fn teapot() -> (String, String) {
    let own = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
    let key = PrivatePkcs8KeyDer::from(own.signing_key.serialize_der());
    #[allow(deprecated, reason = "the xtask is built with this provider only")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let config =
        ServerConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
    let config = config.unwrap().with_no_client_auth();
    let config =
        Arc::new(config.with_single_cert(vec![own.cert.der().clone()], key.into()).unwrap());
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("https://{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        for socket in listener.incoming() {
            let connection = ServerConnection::new(Arc::clone(&config)).unwrap();
            let mut stream = StreamOwned::new(connection, socket.unwrap());
            BufReader::new(&mut stream).lines().map_while(Result::ok).find(String::is_empty);
            _ = stream.write_all(b"HTTP/1.1 418 \r\nContent-Length: 0\r\n\r\n");
        }
    });
    (url, own.cert.pem())
}

#[test]
fn a_root_certificate_of_the_system_is_trusted() {
    let (scratch, (url, certificate)) = (Scratch::new(), teapot());
    scratch.refuse(&url, "fetch 20", &["certificate was refused", "SSL_CERT_FILE"]);

    scratch.write("roots.pem", certificate);
    let mut fetch = scratch.command(&url, "fetch 20");
    let output = fetch.env("SSL_CERT_FILE", scratch.path("roots.pem")).output().unwrap();
    let printed = String::from_utf8(output.stderr).unwrap();
    assert!(printed.contains("the server answered 418"), "{printed}");
}
