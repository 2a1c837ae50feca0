//! A test for examples/rust. Slices of every type must get the orders that `sample -n` prints.
use shuffler::{Error, Rng, MAX_LENGTH};
use std::{env, fmt::Debug, process::Command};

const SEED: u64 = u64::MAX;
const ROWS: usize = 3;

/// The orders of ROWS shuffles, one after another.
fn sampled(length: usize) -> Vec<usize> {
    if length < 2 {
        return vec![0; ROWS * length];
    }
    let options = format!("sample -n {length} --seed {SEED} --count {ROWS}");
    let mut shufgen = Command::new(env::var("BUILT").unwrap());
    let printed = shufgen.args(options.split(' ')).output().unwrap().stdout;
    let text = String::from_utf8(printed).unwrap();
    let numbers = text.split_whitespace().map(|word| word.parse().unwrap());
    numbers.collect()
}

fn check<T: Debug + PartialEq>(length: usize, orders: &[usize], item: fn(usize) -> T) {
    let mut table: Vec<T> = (0..ROWS * length).map(|i| item(i % length)).collect();
    let mut rng = Rng::new(SEED);
    rng.shuffle(&mut table[..length]).unwrap();
    rng.shuffle_each_row(&mut table[length..], length).unwrap();
    assert_eq!(table, orders.iter().map(|&i| item(i)).collect::<Vec<T>>());
}

#[test]
fn every_type_gets_the_orders_of_sample() {
    for length in [0, 1, 2, 7, 16, 17, 1000] {
        let orders = sampled(length);
        check(length, &orders, |i| i as u8);
        check(length, &orders, |i| i as u16);
        check(length, &orders, |i| i as f32);
        check(length, &orders, |i| (i as u8, i as u32));
        check(length, &orders, |i| [i as u8, 0, (i >> 8) as u8]);
        check(length, &orders, Box::new);
        check(length, &orders, |i| i.to_string());
    }
}

#[test]
fn elements_of_no_size_take_the_same_words() {
    let mut rng = Rng::new(SEED);
    rng.shuffle(&mut [(); 20]).unwrap();
    let order = rng.permutation(20).unwrap().into_iter();
    assert!(order.map(|i| i as usize).eq(sampled(20).drain(20..40)));
}

#[test]
fn a_refusal_changes_nothing() {
    let (mut rng, mut table) = (Rng::new(SEED), [1, 2, 3, 4, 5]);
    assert_eq!(rng.shuffle_each_row(&mut table, 2), Err(Error::PartialRow));
    assert_eq!(rng.shuffle_each_row(&mut table, 0), Err(Error::PartialRow));
    assert_eq!(rng.shuffle(&mut [(); MAX_LENGTH + 1]), Err(Error::TooLong));
    assert_eq!(rng.permutation(MAX_LENGTH + 1), Err(Error::TooLong));
    assert_eq!(table, [1, 2, 3, 4, 5]);
    assert_eq!(rng.permutation(20), Rng::new(SEED).permutation(20));
}
