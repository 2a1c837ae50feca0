//! Generates the shufflers and links them in. SHUFGEN, CC and AR name other tools.
use std::{env, fs, process::Command};

fn run(variable: &str, default: &str, arguments: &str) {
    println!("cargo:rerun-if-env-changed={variable}");
    let tool = env::var(variable).unwrap_or_else(|_| default.into());
    let status = Command::new(&tool)
        .args(arguments.split_whitespace())
        .current_dir(env::var("OUT_DIR").unwrap())
        .status()
        .unwrap_or_else(|error| panic!("cannot run {tool}: {error}; install it or set {variable}"));
    assert!(status.success(), "{tool} {arguments} failed");
}

fn main() {
    let folder = env::var("OUT_DIR").unwrap();
    // One shuffler for each size of element. With --share-rng, one generator serves all four.
    for size in [1, 2, 4, 8] {
        // This stands in for any type of its size. Unlike an integer, it may lie at any address.
        let element = format!("typedef struct {{ unsigned char bytes[{size}]; }} bytes{size};\n");
        fs::write(format!("{folder}/bytes{size}.h"), element).unwrap();
        let functions = if size == 4 { "shuffle,fill" } else { "shuffle" };
        let options = format!(
            "--up-to 4294967295 --element bytes{size} --include bytes{size}.h --share-rng \
             --functions {functions} -o shuffle{size}.c"
        );
        run("SHUFGEN", "shufgen", &options);
        run("CC", "cc", &format!("-O2 -fPIC -c shuffle{size}.c"));
        run("AR", "ar", &format!("crs libshuffles.a shuffle{size}.o"));
    }
    println!("cargo:rustc-link-search={folder}");
    println!("cargo:rustc-link-lib=static=shuffles");
}
