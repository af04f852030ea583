#!/bin/sh
# Starts File Explorer. This file stays as it is while the versions beside it come and go.
self=$(readlink -f -- "$0") || exit 1
exec "${self%/*}/current/file-explorer" "$@"
