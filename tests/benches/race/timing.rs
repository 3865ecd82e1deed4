//! Timing contenders in turns, so that the machine's drift hits them all alike.

use std::{hint::black_box, time::Instant};

use crate::{corpus::Corpus, icu4c::Icu4c};

/// The least speed-up over the fastest peer that the project aims for.
#[derive(Clone, Copy)]
pub struct Target {
    pub mean: f64,
    pub worst: f64,
}

/// Goes through a corpus once, and returns something that depends on every answer.
type Pass = Box<dyn FnMut(&Corpus) -> usize>;

pub struct Race {
    pub operation: &'static str,
    target: Target,
    /// We are first.
    contenders: Vec<(&'static str, Pass)>,
}

pub struct Outcome {
    pub operation: &'static str,
    pub target: Target,
    /// One for each corpus.
    pub heats: Vec<Heat>,
}

/// The median times on one corpus, in nanoseconds a word.
pub struct Heat {
    pub ours: f64,
    pub peers: Vec<(&'static str, f64)>,
}

impl Race {
    pub fn new(
        operation: &'static str,
        target: Target,
        ours: impl FnMut(&Corpus) -> usize + 'static,
    ) -> Self {
        Self { operation, target, contenders: vec![("identable", Box::new(ours))] }
    }

    pub fn peer(
        mut self,
        name: &'static str,
        pass: impl FnMut(&Corpus) -> usize + 'static,
    ) -> Self {
        self.contenders.push((name, Box::new(pass)));
        self
    }

    pub fn run(&mut self, corpora: &[Corpus], rounds: u16) -> Outcome {
        let heats = corpora.iter().map(|corpus| self.heat(corpus, rounds)).collect();
        Outcome { operation: self.operation, target: self.target, heats }
    }

    fn heat(&mut self, corpus: &Corpus, rounds: u16) -> Heat {
        let mut times = vec![Vec::new(); self.contenders.len()];
        for _ in 0..rounds {
            for ((_, pass), times) in self.contenders.iter_mut().zip(&mut times) {
                let start = Instant::now();
                black_box(pass(black_box(corpus)));
                times.push(start.elapsed());
            }
        }
        let mut medians = self.contenders.iter().zip(times).map(|((name, _), mut times)| {
            times.sort();
            (*name, times[times.len() / 2].as_secs_f64() * 1e9 / corpus.words.len() as f64)
        });
        Heat { ours: medians.next().expect("we are in every race").1, peers: medians.collect() }
    }
}

impl Heat {
    /// The fastest peer's time divided by ours, if any peer has the operation.
    fn speed_up(&self) -> Option<f64> {
        self.peers.iter().map(|(_, time)| time / self.ours).reduce(f64::min)
    }

    pub fn speed_up_over_rust(&self) -> Option<f64> {
        let in_rust = self.peers.iter().filter(|&&(name, _)| name != Icu4c::NAME);
        in_rust.map(|(_, time)| time / self.ours).reduce(f64::min)
    }
}

impl Outcome {
    pub fn speed_ups(&self) -> impl Iterator<Item = f64> {
        self.heats.iter().filter_map(Heat::speed_up)
    }

    /// The geometric mean of the speed-ups.
    pub fn mean(&self) -> Option<f64> {
        let product = self.speed_ups().reduce(|product, speed_up| product * speed_up)?;
        Some(product.powf(1.0 / self.heats.len() as f64))
    }
}
