mod kit;

use jsonb::jsonpath::parse_json_path;
use jsonb::{OwnedJsonb, parse_owned_jsonb};
use kit::{Adapter, Failure, Node};
use serde_json::value::RawValue;

struct Library;

impl Adapter for Library {
    // A parsed path borrows its selector, so it cannot be kept here.
    type Compiled = String;
    type Document = String;
    const HAS_COMPILE_STEP: bool = false;

    fn compile(selector: &str) -> Result<String, Failure> {
        Ok(selector.into())
    }

    fn query(selector: &String, text: &String) -> Result<Vec<impl Node>, Failure> {
        let runtime = |error: jsonb::Error| Failure::Runtime(error.to_string());
        let path =
            parse_json_path(selector.as_bytes()).map_err(|error| Failure::Syntax(error.to_string()))?;
        let document = parse_owned_jsonb(text.as_bytes()).map_err(runtime)?;
        document.as_raw().select_by_path(&path).map_err(runtime)
    }
}

impl Node for OwnedJsonb {
    fn write(&self, out: &mut Vec<u8>) -> serde_json::Result<()> {
        serde_json::to_writer(out, &RawValue::from_string(self.to_string())?)
    }
}

fn main() {
    kit::serve::<Library>();
}
