#!/usr/bin/env bash
# Installs Debian's Chromium for the browser tests, unless there is one. Fails if it cannot.
set -euo pipefail

if [ -n "${CHROMIUM_PATH:-}" ]; then
  "$CHROMIUM_PATH" --version
  exit
fi
for name in chromium chromium-browser google-chrome; do
  if command -v "$name" >/dev/null; then
    "$name" --version
    exit
  fi
done

root=()
if [ "$(id -u)" != 0 ]; then root=(sudo); fi
"${root[@]}" apt-get update -qq
"${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium >/dev/null
chromium --version
