//! Growing with the input, so that a lack of memory is an error and not an abort.
//!
//! Whatever the input can make large is allocated here or by the library, and may fail. Messages
//! and other small things are allocated plainly. They are safe because a growth also fails if it
//! leaves no [`headroom`].

use std::collections::TryReserveError;
use std::hint::black_box;

use super::value::Value;

const HEADROOM_BYTES: usize = 64 << 10;

/// The most limbs of a number that takes no memory of its own.
const INLINE_LIMBS: usize = 2;

/// The first items of a list are a small thing. Most lists never have more.
const FIRST_ITEMS: usize = 16;

/// Fails if there is too little memory left for small things.
pub fn headroom() -> Result<(), TryReserveError> {
    // The compiler may remove an allocation that is never used.
    black_box(&mut Vec::<u8>::new()).try_reserve_exact(HEADROOM_BYTES)
}

/// Fails if making this number has used up the headroom.
pub fn headroom_beside(x: &Value) -> Result<(), TryReserveError> {
    let is_inline = x.whole().is_some_and(|x| x.magnitude().limbs().len() <= INLINE_LIMBS);
    if is_inline { Ok(()) } else { headroom() }
}

/// Adds an item. A failure empties the list, which frees memory to report it with.
pub fn push<T>(list: &mut Vec<T>, item: T) -> Result<(), TryReserveError> {
    if list.capacity() == 0 {
        list.try_reserve_exact(FIRST_ITEMS)?;
    } else if list.len() == list.capacity() {
        // Doubling would ask for up to twice what is needed.
        let grown = list.try_reserve_exact(list.len() / 4 + 32).and_then(|()| headroom());
        grown.inspect_err(|_| *list = Vec::new())?;
    }
    list.push(item);
    Ok(())
}

/// Adds characters to a text, as [`push`] adds items.
pub fn extend(text: &mut String, more: impl Iterator<Item = char>) -> Result<(), TryReserveError> {
    for c in more {
        if text.capacity() - text.len() < c.len_utf8() {
            let grown = text.try_reserve_exact(text.len() / 4 + 32).and_then(|()| headroom());
            grown.inspect_err(|_| *text = String::new())?;
        }
        text.push(c);
    }
    Ok(())
}

/// The text of these characters.
pub fn collect(characters: impl Iterator<Item = char>) -> Result<String, TryReserveError> {
    let mut text = String::new();
    extend(&mut text, characters).map(|()| text)
}
