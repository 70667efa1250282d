#!/usr/bin/env bash
# on_xterm.sh PROGRAM: runs it in an xterm on a display of its own, and prints what it prints.
set -euo pipefail

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
export PRINTER=$folder/printer LC_ALL=C.UTF-8
mkfifo "$PRINTER"

# The printer stays open, as xterm may wait for ever for one that it has closed.
# shellcheck disable=SC2016 # the inner shells expand these
xvfb-run -a xterm -geometry 80x30 -xrm '*printerCommand: cat >"$PRINTER"' \
    -xrm '*printerAutoClose: false' -xrm '*printerFormFeed: true' -xrm '*printAttributes: 0' \
    -e sh -c '"$0" >"$1" 2>&1' "$1" "$folder/log"
cat "$folder/log"
tail -n 1 "$folder/log" | grep -q ' 0 failed$'
