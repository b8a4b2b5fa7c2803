// Hurl's module imports its reader as hurl_core::reader.
extern crate self as hurl_core;

#[allow(warnings, clippy::all, reason = "Hurl's own source")]
#[rustfmt::skip]
mod jsonpath;
mod kit;
#[allow(warnings, clippy::all, reason = "Hurl's own source")]
#[rustfmt::skip]
mod reader;

use kit::{Adapter, Failure, Node};
use serde_json::Value;

struct Library;

impl Adapter for Library {
    // The query's own type is private to the module.
    type Compiled = Box<dyn Fn(&Value) -> Vec<Value>>;
    type Document = Value;
    const NOT_FOUND: Option<&str> = Some("null");

    fn compile(selector: &str) -> Result<Self::Compiled, Failure> {
        let query = jsonpath::parse(selector).map_err(|error| format!("{error:?}"))?;
        Ok(Box::new(move |document| query.eval(document)))
    }

    fn query(eval: &Self::Compiled, document: &Value) -> Result<Vec<impl Node>, Failure> {
        Some(eval(document)).filter(|matches| !matches.is_empty()).ok_or(Failure::NotFound)
    }

    fn returns_bare(eval: &Self::Compiled, document: &Value) -> bool {
        eval(document).len() == 1
    }
}

fn main() {
    kit::serve::<Library>();
}
