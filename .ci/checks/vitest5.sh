#!/usr/bin/env bash
# Runs the Vitest integration's tests with Vitest 5 under Node 24, against a copy of the build.
set -euo pipefail

project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/tools" "$scratch/copy" "$scratch/copy/node_modules"
cd "$scratch/tools"
echo '{ "private": true }' >package.json
npm install --silent --no-audit --no-fund vitest@5 node@24

cd "$project"
cp -r --parents package.json dist examples/vitest* packages/vitest/test packages/register/test "$scratch/copy"
cd "$scratch/copy"
ln -s "$scratch/tools/node_modules/vitest" node_modules/vitest
for package in "$project"/node_modules/*; do
  [ -e "node_modules/${package##*/}" ] || ln -s "$package" node_modules/
done
cat >vitest.config.mjs <<'CONFIG'
export default { test: { include: ["packages/vitest/test/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 } };
CONFIG

export PATH="$scratch/tools/node_modules/.bin:$PATH"
versions=$(vitest --version)
echo "$versions"
[[ $versions == vitest/5.*node-v24.* ]]
vitest run --exclude '**/other-runners.test.ts'
