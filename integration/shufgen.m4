# serial 1

# SHUFGEN_PROG([MINIMUM-VERSION], [ACTION-IF-NOT-FOUND])
# ------------------------------------------------------
# Sets the output variable SHUFGEN to a shufgen that runs on the build machine, in a cross build
# too. If there is none, or it is too old, empties SHUFGEN and runs ACTION-IF-NOT-FOUND, which by
# default stops configure.
AC_DEFUN([SHUFGEN_PROG],
[AC_ARG_VAR([SHUFGEN], [the shufgen to run on the build machine])dnl
AS_IF([test -z "$SHUFGEN"], [AC_PATH_PROG([SHUFGEN], [shufgen])])
AC_MSG_CHECKING([the version of shufgen])
shufgen_version=`"$SHUFGEN" --version 2>&AS_MESSAGE_LOG_FD | sed -n 's/^shufgen //p'`
AC_MSG_RESULT([${shufgen_version:-none}])
AS_IF([test -z "$shufgen_version"], [SHUFGEN=])
m4_ifnblank([$1], [AS_VERSION_COMPARE([$shufgen_version], [$1], [SHUFGEN=])])
AS_IF([test -z "$SHUFGEN"], [m4_default([$2],
  [AC_MSG_ERROR([shufgen[]m4_ifnblank([$1], [ $1 or later]) is needed: put it on PATH, or set SHUFGEN])])])
])
