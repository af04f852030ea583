#!/bin/sh
# Registers a new init script as disabled. The links of one that is registered already stay as they are.
[ "$2" != defaults ] || set -- "$1" defaults-disabled
exec /usr/sbin/update-rc.d "$@"
