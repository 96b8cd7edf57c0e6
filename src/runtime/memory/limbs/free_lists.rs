//! Each thread's lists of freed blocks, one for each size class.
//!
//! A list is linked through the first limb of its blocks, and holds at most 16 KiB of limbs. A
//! thread's lists are closed until it first frees a block, and are emptied when it ends.

use core::ptr::NonNull;

use super::blocks::deallocate;
use super::classes::{CLASSES, Size};
use crate::Limb;

/// Threads need `std`. The C libraries do without the lists too, since a loaded library's
/// thread-local storage is allocated on first use, and aborts the process if that fails.
pub(crate) const IS_RECYCLING: bool =
    cfg!(all(feature = "std", not(any(c_library, feature = "capi", gmp_abi))));

/// The most limbs in one list.
const LIST_LIMBS: usize = 2048;

type Link = Option<NonNull<Limb>>;

struct List {
    head: Link,
    /// How many more blocks the list takes. It is 0 while the list is closed.
    vacancies: usize,
}

/// It has no destructor, so that reaching it needs no test of whether it is still alive.
struct Lists {
    /// Those past the last class stay closed and empty.
    by_class: [List; Size::CLASS_COUNT],
    was_opened: bool,
}

/// This thread's lists, if it has any.
///
/// # Safety
/// The reference is given up before this thread asks again, as it may within an allocator.
#[inline(always)]
unsafe fn lists<'a>() -> Option<&'a mut Lists> {
    #[cfg(all(feature = "std", not(without_std)))]
    if IS_RECYCLING {
        use core::cell::UnsafeCell;
        const CLOSED: List = List { head: None, vacancies: 0 };
        std::thread_local!(static LISTS: UnsafeCell<Lists> = const {
            UnsafeCell::new(Lists { by_class: [CLOSED; _], was_opened: false })
        });
        let Ok(lists) = LISTS.try_with(
            #[inline(always)]
            |lists| lists.get(),
        ) else {
            return None;
        };
        // SAFETY: the lists last as long as the thread, and no other reference to them is in use.
        return Some(unsafe { &mut *lists });
    }
    None
}

/// Takes a block of this class, if the thread has one.
#[inline(always)]
pub(super) fn pop(class: usize) -> Link {
    // SAFETY: nothing here asks for the lists again. The list owns the block, and `push` wrote its link.
    unsafe {
        let list = &mut some!(lists()).by_class[class];
        let block = some!(list.head);
        (list.head, list.vacancies) = (*(block.as_ptr() as *const Link), list.vacancies + 1);
        Some(block)
    }
}

/// Offers a block to the list of its class, and returns whether the list took it.
///
/// # Safety
/// The block was allocated with the capacity of `class`, and is not used again if it is taken.
#[inline(always)]
pub(super) unsafe fn push(class: usize, block: NonNull<Limb>) -> bool {
    // SAFETY: nothing here asks for the lists again.
    let Some(Lists { by_class, .. }) = (unsafe { lists() }) else { return false };
    let list @ List { vacancies: 1.., .. } = &mut by_class[class] else { return false };
    // SAFETY: the block is now the list's own, and a limb has the size and alignment for a link.
    unsafe { *(block.as_ptr() as *mut Link) = list.head };
    *list = List { head: Some(block), vacancies: list.vacancies - 1 };
    true
}

/// Lets each list take as many more blocks as fill `limbs`.
fn set_vacancies(limbs: usize) {
    // SAFETY: nothing here asks for the lists again.
    if let Some(lists) = unsafe { lists() } {
        for (list, capacity) in lists.by_class.iter_mut().zip(CLASSES) {
            list.vacancies = limbs / capacity;
        }
    }
}

/// Opens this thread's lists, unless that was done before.
#[inline]
pub(super) fn open() {
    // SAFETY: the reference is given up within this statement.
    let is_first =
        unsafe { lists() }.is_some_and(|lists| !core::mem::replace(&mut lists.was_opened, true));
    if is_first && close_at_exit() {
        set_vacancies(LIST_LIMBS);
    }
}

/// Returns all of this thread's blocks to the allocator.
pub(in crate::runtime::memory) fn release() {
    for (class, capacity) in CLASSES.into_iter().enumerate() {
        while let Some(block) = pop(class) {
            // SAFETY: the block has left its list, and by `push` it has this capacity.
            unsafe { deallocate(block, capacity) };
        }
    }
}

/// Has the lists emptied and closed for good when the thread ends. Returns whether they will be.
#[cold]
fn close_at_exit() -> bool {
    #[cfg(all(feature = "std", not(without_std)))]
    {
        struct Closer;
        impl Drop for Closer {
            fn drop(&mut self) {
                release();
                set_vacancies(0);
            }
        }
        std::thread_local!(static CLOSER: Closer = const { Closer });
        CLOSER.try_with(|_| ()).is_ok()
    }
    #[cfg(any(not(feature = "std"), without_std))]
    false
}
