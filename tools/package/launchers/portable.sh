#!/bin/sh
# Starts File Explorer. This file stays as it is while the versions beside it come and go.
self=$(readlink -f -- "$0") || exit 1
live=${self%/*}/current
work=${self%/*}/.update

# During a swap, wait for it. If it was killed before the new version came up, undo it.
while [ -e "$work/trial" ] && read -r swapper _ <"$work/trial" && grep -qs 'swap\.js' "/proc/$swapper/cmdline"; do
  sleep 0.2
done
if [ -e "$work/trial" ]; then
  if [ -d "$work/previous" ]; then
    [ ! -e "$live" ] || mv -T "$live" "$work/next"
    mv -T "$work/previous" "$live"
  fi
  # Whoever may not write here runs the backup where it is.
  if [ -d "$work/previous" ]; then live=$work/previous; else mv -f "$work/trial" "$work/returned"; fi
fi 2>/dev/null
exec "$live/file-explorer" "$@"
