//! Lets run.py time the Rust example in its own process, on the same array as the other racers.
use shuffler::Rng;

/// # Safety
/// `table` must hold `size` elements.
#[no_mangle]
pub unsafe extern "C" fn race(table: *mut i64, size: usize, row_length: usize, seed: u64) {
    let table = std::slice::from_raw_parts_mut(table, size);
    Rng::new(seed).shuffle_each_row(table, row_length).unwrap();
}
