//! Shuffles slices of any length and any type.
//!
//! The order depends only on the seed and the lengths, never on the type.
use std::{ffi::c_void, fmt, mem, os::raw::c_int};

/// The most elements that one shuffle can take.
pub const MAX_LENGTH: usize = u32::MAX as usize;

/// A stream of shuffles. It is not cryptographic.
#[repr(C)]
#[derive(Clone, Debug)]
pub struct Rng([u64; 4]);

/// Why a shuffle was refused. Neither the slice nor the generator has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The slice, or a row of it, has more than [`MAX_LENGTH`] elements.
    TooLong,
    /// The slice does not divide into rows of the given length.
    PartialRow,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::TooLong => write!(out, "cannot shuffle more than {MAX_LENGTH} elements"),
            Error::PartialRow => write!(out, "the slice is not a whole number of rows"),
        }
    }
}

impl std::error::Error for Error {}

extern "C" {
    static shuffle4_shufgen_sizes: [u32; 6];
    fn shuffle4_seed(rng: &mut Rng, seed: u64);
    fn shuffle4_fill(out: *mut u32, n: usize, count: usize, rng: &mut Rng) -> c_int;
    fn shuffle1(items: *mut c_void, n: usize, rng: &mut Rng) -> c_int;
    fn shuffle2(items: *mut c_void, n: usize, rng: &mut Rng) -> c_int;
    fn shuffle4(items: *mut c_void, n: usize, rng: &mut Rng) -> c_int;
    fn shuffle8(items: *mut c_void, n: usize, rng: &mut Rng) -> c_int;
}

impl Rng {
    /// Any number is a good seed.
    pub fn new(seed: u64) -> Rng {
        // SAFETY: the array is constant.
        let [max_n, _take, index_bytes, _element, _word, rng_bytes] =
            unsafe { shuffle4_shufgen_sizes }.map(|size| size as usize);
        assert_eq!(
            [max_n, index_bytes, rng_bytes],
            [MAX_LENGTH, mem::size_of::<u32>(), mem::size_of::<Rng>()],
            "the options in build.rs do not match the types here"
        );
        let mut rng = Rng([0; 4]);
        // SAFETY: the state has the size that C expects.
        unsafe { shuffle4_seed(&mut rng, seed) };
        rng
    }

    /// Shuffles the slice in place. It allocates only if an element is not 1, 2, 4 or 8 bytes.
    pub fn shuffle<T>(&mut self, items: &mut [T]) -> Result<(), Error> {
        if items.len() > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let shuffle = match mem::size_of::<T>() {
            1 => shuffle1,
            2 => shuffle2,
            4 => shuffle4,
            8 => shuffle8,
            _ => {
                reorder(items, self.permutation(items.len())?);
                return Ok(());
            }
        };
        // SAFETY: C only exchanges whole elements of this size within the slice, and any Rust
        // value may be moved by copying its bytes.
        unsafe { shuffle(items.as_mut_ptr().cast(), items.len(), self) };
        Ok(())
    }

    /// Takes the slice as a table, stored row after row, and gives each row an order of its own.
    pub fn shuffle_each_row<T>(&mut self, table: &mut [T], row_length: usize) -> Result<(), Error> {
        if table.is_empty() {
            return Ok(());
        }
        if table.len().checked_rem(row_length) != Some(0) {
            return Err(Error::PartialRow);
        }
        let mut rows = table.chunks_exact_mut(row_length);
        rows.try_for_each(|row| self.shuffle(row))
    }

    /// Returns the numbers below `length` in a random order.
    pub fn permutation(&mut self, length: usize) -> Result<Vec<u32>, Error> {
        if length > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let mut order = vec![0; length];
        // SAFETY: C writes `length` indices, and `new` has checked their size.
        unsafe { shuffle4_fill(order.as_mut_ptr(), length, 1, self) };
        Ok(order)
    }
}

/// Moves the item at `order[i]` to `i`, for each `i`, by following the cycles of `order`.
fn reorder<T>(items: &mut [T], mut order: Vec<u32>) {
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = mem::replace(&mut order[place], place as u32) as usize;
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}
