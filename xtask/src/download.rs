//! HTTP, with timeouts, retries and a progress bar.

use std::{env, io, sync::Arc, thread, time::Duration};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use ureq::{
    Agent, Error,
    http::StatusCode,
    tls::{Certificate, RootCerts, TlsConfig},
};

use crate::{
    cap::{SIZE_CAP, oversized, read_capped},
    cli::Patience,
    failure::{Failure, Result, redacted},
};

pub const ANOTHER_MIRROR: &str =
    "try again later, or get the files elsewhere with `--mirror URL_OR_DIR`";

const CONNECT_TIMEOUT: Duration = Duration::from_secs(15);
const STALL_TIMEOUT: Duration = Duration::from_secs(60);
const FIRST_PAUSE: Duration = Duration::from_millis(500);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

pub struct Downloader {
    agent: Agent,
    retries: u8,
    /// What to advise in place of another mirror, when the server is not a mirror.
    advice: Option<&'static str>,
}

/// Why one attempt failed.
enum Setback {
    Refused { status: StatusCode, retry_after: Option<Duration> },
    Unreachable(Error),
    CutOff(io::Error),
    Oversized,
}

impl Downloader {
    pub fn new(base: &str, patience: &Patience) -> Self {
        #[allow(deprecated, reason = "ring lacks post-quantum key exchange; the files are public")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let tls = TlsConfig::builder().unversioned_rustls_crypto_provider(provider);
        // The proxy variables are ureq's default; timeouts are not.
        let is_secure = base.starts_with("https:");
        let mut config = Agent::config_builder()
            // A new release is pinned on first use, so no redirect may drop the encryption.
            .https_only(is_secure)
            .timeout_per_read(Some(STALL_TIMEOUT))
            .tls_config(tls.root_certs(root_certificates()).build())
            .timeout_connect(Some(CONNECT_TIMEOUT))
            .timeout_global(Some(Duration::from_secs(patience.timeout.into())))
            .http_status_as_error(false)
            .user_agent(concat!("identable-xtask/", env!("CARGO_PKG_VERSION")));
        // ureq would use HTTPS_PROXY for plain HTTP too.
        let for_http = ["ALL_PROXY", "all_proxy", "HTTP_PROXY", "http_proxy"];
        if !is_secure && for_http.iter().all(|name| env::var_os(name).is_none()) {
            config = config.proxy(None);
        }
        Self { agent: config.build().new_agent(), retries: patience.retries, advice: None }
    }

    pub fn advising(self, advice: &'static str) -> Self {
        Self { advice: Some(advice), ..self }
    }

    /// Downloads `url`, or gives `None` if the server has no such file.
    pub fn get(&self, url: &str) -> Result<Option<Vec<u8>>> {
        let mut pause = FIRST_PAUSE;
        let mut retries = 0;
        loop {
            let setback = match self.attempt(url) {
                Ok(bytes) => return Ok(bytes),
                Err(setback) if setback.may_pass() && retries < self.retries => setback,
                Err(setback) => return Err(self.explain(url, &setback)),
            };
            if let Setback::Refused { retry_after: Some(asked), .. } = setback {
                pause = pause.max(asked);
            }
            pause = pause.min(LONGEST_PAUSE);
            retries += 1;
            eprintln!("Retrying {} in {pause:?} ({retries} of {})", redacted(url), self.retries);
            thread::sleep(pause);
            pause *= 2;
        }
    }

    fn attempt(&self, url: &str) -> Result<Option<Vec<u8>>, Setback> {
        let response = self.agent.get(url).call().map_err(Setback::Unreachable)?;
        match response.status() {
            StatusCode::OK => {}
            StatusCode::NOT_FOUND => return Ok(None),
            status => {
                let seconds = response.headers().get("retry-after");
                let seconds = seconds.and_then(|value| value.to_str().ok()?.parse().ok());
                return Err(Setback::Refused {
                    status,
                    retry_after: seconds.map(Duration::from_secs),
                });
            }
        }
        let body = response.into_body();
        if body.content_length().is_some_and(|len| len > SIZE_CAP) {
            return Err(Setback::Oversized);
        }
        // Unlike `read_to_vec`, the reader has no limit of its own.
        let reader = progress_bar(url, body.content_length()).wrap_read(body.into_reader());
        read_capped(reader).map_err(Setback::CutOff)?.map(Some).ok_or(Setback::Oversized)
    }

    fn explain(&self, url: &str, setback: &Setback) -> Failure {
        let elsewhere = self.advice.unwrap_or(ANOTHER_MIRROR);
        match setback {
            Setback::Refused { status, .. } => {
                Failure::new(url, format!("the server answered {status}"), elsewhere)
            }
            Setback::CutOff(error) => {
                let remedy = format!("on a slow link raise `--timeout`; else {elsewhere}");
                Failure::new(url, format!("the download was cut off ({error})"), remedy)
            }
            Setback::Oversized => oversized(url),
            Setback::Unreachable(error) if error.to_string().contains("certificate") => {
                let remedy = "if your proxy has a root certificate of its own, add that certificate to \
                              the system's, or name its file in SSL_CERT_FILE";
                Failure::new(url, format!("the server's certificate was refused ({error})"), remedy)
            }
            Setback::Unreachable(error) => {
                let proxy = self.agent.config().proxy();
                let proxy =
                    proxy.filter(|proxy| url.parse().is_ok_and(|url| !proxy.is_no_proxy(&url)));
                let route = proxy
                    .map(|proxy| format!(" through the proxy {}:{}", proxy.host(), proxy.port()));
                let cause =
                    format!("could not reach the server{} ({error})", route.unwrap_or_default());
                let remedy = "check the network, or name a copy of Unicode's files with `--mirror \
                              URL_OR_DIR`. The committed tables need no download: building and \
                              testing work without one";
                Failure::new(url, cause, self.advice.unwrap_or(remedy))
            }
        }
    }
}

impl Setback {
    fn may_pass(&self) -> bool {
        match self {
            Self::Refused { status, .. } => matches!(status.as_u16(), 408 | 429 | 500 | 502..=504),
            // A refused certificate arrives as invalid data, and will be refused again.
            Self::Unreachable(Error::Io(error)) => error.kind() != io::ErrorKind::InvalidData,
            Self::Unreachable(error) => {
                matches!(error, Error::Timeout(_) | Error::ConnectionFailed | Error::HostNotFound)
            }
            Self::CutOff(_) => true,
            Self::Oversized => false,
        }
    }
}

/// The system's roots let a company's proxy through, and Mozilla's serve a system that has none.
fn root_certificates() -> RootCerts {
    let system = rustls_native_certs::load_native_certs();
    for error in system.errors {
        eprintln!("warning: cannot read the system's root certificates: {error}");
    }
    let all = system.certs.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
    RootCerts::from(all.map(|der| Certificate::from_der(der).to_owned()))
}

fn progress_bar(url: &str, len: Option<u64>) -> ProgressBar {
    let (bar, template) = match len {
        Some(len) => (ProgressBar::new(len), "{bar:24} {bytes}/{total_bytes} {wide_msg}"),
        None => (ProgressBar::no_length(), "{spinner} {bytes} {wide_msg}"),
    };
    let style = ProgressStyle::with_template(template).expect("both templates are valid");
    bar.with_style(style).with_message(redacted(url)).with_finish(ProgressFinish::AndClear)
}
