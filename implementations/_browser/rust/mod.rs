//! Stands in for the kit's `mod.rs` in a browser, which has no threads or streams. The worker calls `main` for
//! the handshake, and `answer_request` for each request.

mod adapter;
mod answer;
mod bench;
mod request;
#[allow(dead_code, reason = "the compiler's version is in a file")]
mod version;

use std::panic;
use std::sync::OnceLock;

use serde_json::json;

#[allow(unused_imports, reason = "few adapters implement Node")]
pub use adapter::{Adapter, Failure, Node, mode};
use request::Request;

// As in the kit: it makes cargo compile each built copy.
const _: Option<&str> = option_env!("ADAPTER_DIR");

static WRITE_ANSWER: OnceLock<fn(&Request, &mut Vec<u8>)> = OnceLock::new();

#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    fn read_request(start: *mut u8);
    safe fn send_line(start: *const u8, length: usize);
    safe fn send_panic(start: *const u8, length: usize);
}

/// Sends the handshake.
pub fn serve<A: Adapter>() {
    // WebAssembly cannot catch a panic, so the worker words the reply.
    panic::set_hook(Box::new(|info| {
        let message = info.payload_as_str().unwrap_or("no message");
        send_panic(message.as_ptr(), message.len());
    }));
    WRITE_ANSWER.get_or_init(|| answer::write::<A>);
    let version = version::installed().expect("the library is in Cargo.lock");
    let handshake = json!({ "protocol": 1, "version": version }).to_string();
    send_line(handshake.as_ptr(), handshake.len());
}

#[unsafe(no_mangle)]
extern "C" fn answer_request(length: usize) {
    let mut line = vec![0; length];
    // The worker writes exactly `length` bytes.
    unsafe { read_request(line.as_mut_ptr()) };
    let line = String::from_utf8(line).expect("a request is UTF-8");
    let request = Request::parse(&line).expect("a request is valid");
    let mut reply = format!("{{\"id\":{},", request.id).into_bytes();
    WRITE_ANSWER.get().expect("main has run")(&request, &mut reply);
    reply.push(b'}');
    send_line(reply.as_ptr(), reply.len());
}
