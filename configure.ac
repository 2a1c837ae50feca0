AC_INIT([shufgen], [1.2.0])
AC_CONFIG_SRCDIR([gen/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

# Without Automake, a tarball must build even if copying it has upset its timestamps.
AS_IF([test -z "$enable_maintainer_mode" &&
       ! automake-$am__api_version --version >/dev/null 2>&1], [enable_maintainer_mode=no])
AM_MAINTAINER_MODE([enable])

AC_PROG_CC
AC_PROG_RANLIB
AM_PROG_AR

# Keeps the paths of this machine out of the program's assertions and debugging information.
AC_MSG_CHECKING([whether $CC can leave out build paths])
given_CFLAGS=$CFLAGS
CFLAGS="$CFLAGS -fdebug-prefix-map=/a=. -fmacro-prefix-map=/a=."
AC_COMPILE_IFELSE([AC_LANG_PROGRAM], [can_map_paths=yes], [can_map_paths=no])
CFLAGS=$given_CFLAGS
AC_MSG_RESULT([$can_map_paths])
AM_CONDITIONAL([CAN_MAP_PATHS], [test $can_map_paths = yes])

AC_CHECK_HEADER([gmp.h], [],
  [AC_MSG_ERROR([gmp.h is missing: install GMP's development files (Debian: libgmp-dev)])])
AC_SEARCH_LIBS([__gmpz_init], [gmp], [],
  [AC_MSG_ERROR([the GMP library is missing (Debian: libgmp-dev)])])
AC_SEARCH_LIBS([log2], [m])

AC_ARG_VAR([M4], [the m4 that shufgen runs])
AC_PATH_PROGS([M4], [gm4 m4])
AS_IF([test -z "$M4"], [AC_MSG_ERROR([m4 is missing: shufgen runs it to write its output])])
AC_DEFINE_UNQUOTED([CONFIGURED_M4], ["$M4"], [The m4 to try before searching PATH.])

# Only the tests need Check, so its absence is reported by `make check`.
AC_ARG_VAR([CHECK_CFLAGS], [compiler flags for Check])
AC_ARG_VAR([CHECK_LIBS], [linker flags for Check])
AC_MSG_CHECKING([for Check])
AS_IF([test -z "$CHECK_LIBS" && pkg-config --exists check 2>/dev/null],
  [CHECK_CFLAGS=`pkg-config --cflags check`
   CHECK_LIBS=`pkg-config --libs check`])
AC_MSG_RESULT([${CHECK_LIBS:-no}])
AM_CONDITIONAL([HAVE_CHECK], [test -n "$CHECK_LIBS"])

AC_ARG_ENABLE([all-tests],
  [AS_HELP_STRING([--enable-all-tests], [have make check run every test, as make check-all does])])
AM_CONDITIONAL([ALL_TESTS], [test "$enable_all_tests" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
