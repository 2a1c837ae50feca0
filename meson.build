# For use as a subproject or a wrap, where it provides the program `shufgen`. The build itself is
# Automake's. It runs at setup, since Meson cannot offer a custom target as a program.
project('shufgen', license: 'MIT', meson_version: '>=0.56')

source = meson.current_source_dir()
native = meson.current_build_dir() / 'native'

# Naming the sources in a command has Meson set up again when one changes.
listed = run_command('sh', '-c', 'cd "$0" && find gen templates -name "*.[ch]" -o -name "*.m4"',
  source, check: true)
run_command('true', files('configure.ac', listed.stdout().strip().split('\n')), check: true)

message('Building shufgen for the build machine')
built = run_command('sh', files('integration/build-native'), source, native, check: false)
if built.returncode() != 0
  error('shufgen did not build:\n' + built.stderr())
endif
program = find_program(native / 'bin' / 'shufgen', native: true)
meson.override_find_program('shufgen', program)

# From 1.12, a cross build keeps each machine's overrides apart, and the one above is the host's.
if meson.version().version_compare('>=1.12.0')
  if meson.is_cross_build()
    meson.override_find_program('shufgen', program, native: true)
  endif
endif
