//! The protocol loop for Rust libraries. An adapter declares `mod kit;`, implements [`Adapter`] and calls [`serve`].

mod adapter;
mod answer;
mod bench;
mod request;
mod version;

use std::fs::File;
use std::io::{self, BufRead, Write};
use std::os::fd::AsFd;
use std::{panic, process, thread};

use serde_json::{Value, json};

#[allow(unused_imports, reason = "few adapters implement Node")]
pub use adapter::{Adapter, Failure, Node, mode};
use request::Request;

/// A stack overflow cannot be caught, so recursion gets room. Only the pages that it touches use memory.
const STACK_BYTES: usize = 256 << 20;

// Adapters share a target folder, where cargo tells their sources apart only by age. Reading a variable that
// differs for each built copy makes it compile each one, and never hand over another copy's program.
const _: Option<&str> = option_env!("ADAPTER_DIR");

/// Answers requests until standard input ends.
pub fn serve<A: Adapter>() {
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
        if let Err(error) = run::<A>() {
            eprintln!("adapter: {error}");
            process::exit(1);
        }
    });
    worker.expect("the loop's thread starts").join().expect("the loop does not panic");
}

fn run<A: Adapter>() -> io::Result<()> {
    let mut output = take_stdout()?;
    let handshake = handshake::<A>().map_err(io::Error::other)?;
    // A panic's message goes into the reply; the default hook would also print a path on this machine.
    panic::set_hook(Box::new(|_| {}));

    output.write_all(format!("{handshake}\n").as_bytes())?;
    for line in io::stdin().lock().lines() {
        let line = line?;
        if !line.is_empty() {
            let request = Request::parse(&line)?;
            let mut reply = format!("{{\"id\":{},", request.id).into_bytes();
            answer::write::<A>(&request, &mut reply);
            reply.extend(b"}\n");
            output.write_all(&reply)?;
        }
    }
    Ok(())
}

fn handshake<A: Adapter>() -> Result<Value, String> {
    let mut handshake = json!({ "protocol": 1, "version": version::installed()?, "features": ["bench"] });
    if let Some(runtime) = version::compiler() {
        handshake["runtime"] = runtime.into();
    }
    if let Some(mode) = mode() {
        if !A::MODES.contains(&mode) {
            return Err(format!("its MODES has no {mode:?}"));
        }
        handshake["mode"] = mode.into();
    }
    Ok(handshake)
}

/// Keeps standard output for replies, and sends whatever the library prints to standard error.
fn take_stdout() -> io::Result<File> {
    unsafe extern "C" {
        safe fn dup2(from: i32, to: i32) -> i32;
    }
    let output = io::stdout().as_fd().try_clone_to_owned()?;
    if dup2(2, 1) < 0 {
        return Err(io::Error::last_os_error());
    }
    Ok(output.into())
}
