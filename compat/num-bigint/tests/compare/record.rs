//! What calls return, or how they panic, as text.

use std::cell::Cell;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

#[derive(Default)]
pub struct Record(pub Vec<(&'static str, String)>);

thread_local! {
    static IS_RECORDING: Cell<bool> = const { Cell::new(false) };
}

impl Record {
    pub fn call(&mut self, name: &'static str, call: &mut dyn FnMut() -> String) {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                if !IS_RECORDING.get() {
                    report(panic);
                }
            }));
        });
        IS_RECORDING.set(true);
        let outcome = panic::catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|panic| {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            format!("panic: {}", text.or(panic.downcast_ref::<&str>().copied()).unwrap())
        });
        IS_RECORDING.set(false);
        self.0.push((name, outcome));
    }

    /// Forgets the messages of the panics so far, for calls where the real crate's only quote its
    /// own source.
    #[allow(dead_code, reason = "only the calls of some features need it")]
    pub fn ignore_messages(&mut self) {
        self.0.iter_mut().filter(|(_, x)| x.starts_with("panic")).for_each(|(_, x)| x.truncate(5));
    }
}

pub fn show(x: impl Debug) -> String {
    format!("{x:?}")
}

/// Records each expression under a label and its own text.
macro_rules! record {
    ($record:ident, $($label:ident)*: $($call:expr),* $(,)?) => {
        $crate::record::record!(@ $record, (stringify!($($label)*)), $($call),*)
    };
    (@ $record:ident, $label:tt, $($call:expr),*) => {{$(
        let name = concat!($crate::record::record!(@ $label), ": ", stringify!($call));
        $record.call(name, &mut || $crate::record::show($call));
    )*}};
    (@ ($($label:tt)*)) => { $($label)* };
}
pub(crate) use record;
