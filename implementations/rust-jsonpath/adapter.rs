mod kit;

use jsonpath::Selector;
use kit::{Adapter, Failure, Node};
use serde_json::Value;

struct Library;

impl Adapter for Library {
    type Compiled = Selector;
    type Document = Value;

    fn compile(selector: &str) -> Result<Selector, Failure> {
        Ok(Selector::new(selector)?)
    }

    fn query(selector: &Selector, document: &Value) -> Result<Vec<impl Node>, Failure> {
        Ok(selector.find(document).collect::<Vec<_>>())
    }
}

fn main() {
    kit::serve::<Library>();
}
