//! Prints its arguments in five random orders: cargo run ash birch cedar elm
use shuffler::{Error, Rng};

fn main() -> Result<(), Error> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    if words.is_empty() {
        eprintln!("give some words to shuffle, as in: cargo run ash birch cedar elm");
        std::process::exit(2);
    }
    let mut rng = Rng::new(42);
    for _ in 0..5 {
        let mut order = words.clone();
        rng.shuffle(&mut order)?;
        println!("{}", order.join(" "));
    }
    Ok(())
}
