"""Runs its arguments on a terminal, and prints what that shows."""
import os
import pty
import sys

sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))
