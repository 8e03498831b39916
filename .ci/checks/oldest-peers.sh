# Runs the tests that touch a peer with the oldest version of each range in package.json.
# The oldest zods are tested in packages/hosts. Vitest 5 needs another Node, and has its own check.
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The oldest version in the nth alternative of a peer's range.
oldest() { node -p "'$1@' + require('$project/package.json').peerDependencies['$1'].split('||')[$2].match(/[\d.]+/)"; }

for n in 0 1; do
  version=$(oldest zod $n)
  grep -q "npm:$version\"" packages/hosts/package.json || { echo "packages/hosts does not test $version" && exit 1; }
done

mkdir "$scratch/tools" "$scratch/copy" "$scratch/copy/node_modules"
tar c --exclude=node_modules package.json vitest.config.ts tsconfig*.json dist examples packages | tar x -C "$scratch/copy"
ln -s "$project"/node_modules/* "$scratch/copy/node_modules"

cd "$scratch/tools"
echo '{ "private": true }' >package.json
peers=(express fast-check fastify hono swagger-ui-dist vitest)
npm install --silent --no-audit --no-fund --ignore-scripts --legacy-peer-deps \
  $(for peer in "${peers[@]}"; do oldest "$peer" 0; done) \
  "next-express@npm:$(oldest express 1)" "next-hono@npm:$(oldest hono 1)"

cd "$scratch/copy"
use() {
  ln -sfn "$scratch/tools/node_modules/$1" "node_modules/$2"
  node -p "'$2 ' + JSON.parse(fs.readFileSync('node_modules/$2/package.json')).version"
}
run() { "$scratch/tools/node_modules/.bin/vitest" run --typecheck.enabled=false --no-isolate --reporter=dot "$@"; }

for peer in "${peers[@]}"; do use "$peer" "$peer"; done
# Vitest 4.1.0 passes nothing of a matcher's on to a reporter, so there that one report has no colour.
run packages/http/test/{frameworks,requests,responses,swagger-ui} packages/gen/test/checks \
  packages/vitest/test/{matcher,reporter} --testNamePattern '^(?!.*annotation from Matcher)'

for peer in express hono; do use "next-$peer" "$peer"; done
run packages/http/test/{frameworks,requests,responses} --testNamePattern '^([Ee]xpress|[Hh]ono)'
