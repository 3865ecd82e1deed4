//! Inputs rebuilt from faults that people reported against other software. The expected answers are
//! model-labelled, and were checked against Unicode's data files.

use identable::{ScriptSet, Unicode};
use serde_json::{Value, json};

fn codes(scripts: ScriptSet) -> Value {
    scripts.to_string().split_whitespace().collect()
}

fn answer(u: Unicode, operation: &str, input: &str) -> Value {
    match operation {
        "is_identifier" => json!(u.is_identifier(input)),
        "is_identifier_id" => {
            let mut chars = input.chars();
            json!(
                chars.next().is_some_and(|c| u.is_id_start(c))
                    && chars.all(|c| u.is_id_continue(c))
            )
        }
        "script_extensions" => codes(u.script_extensions(input.parse().unwrap())),
        "script_runs" => {
            u.script_runs(input).map(|run| json!([run.text(), run.script().code()])).collect()
        }
        _ => panic!("unknown operation {operation}"),
    }
}

#[test]
fn reported_faults_are_not_ours() {
    for line in include_str!("cases.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |key: &str| case[key].as_str().unwrap_or_default();
        let ours = answer(text("unicode").parse().unwrap(), text("op"), text("input"));
        assert_eq!(ours, case["expect"], "{}: {}", text("id"), text("why"));
    }
}
