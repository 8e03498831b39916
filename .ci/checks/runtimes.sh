# expounder/register reports uncaught errors in Bun and Deno too.
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export NO_COLOR=1 DENO_NO_UPDATE_CHECK=1 DO_NOT_TRACK=1 DENO_DIR=$scratch/deno

cd "$scratch"
echo '{ "private": true, "type": "module" }' >package.json
npm install --silent --no-audit --no-fund bun@1 deno@2 zod@4
mkdir node_modules/expounder
cp -r "$project/package.json" "$project/dist" node_modules/expounder

start='import "expounder/register"; import * as z from "zod"; const Config = z.object({ port: z.number() });'
echo "$start Config.parse({ prot: 80 });" >thrown.js
echo "$start setTimeout(() => Config.parse({ prot: 80 }));" >timer.js
echo "$start Config.parseAsync({ prot: 80 });" >rejected.js
echo "$start process.on('unhandledRejection', (error) => console.log(error.message[0])); Config.parseAsync({});" >handled.js

for runtime in "bun --no-install" "deno run --allow-env --node-modules-dir=manual"; do
  for app in thrown timer rejected; do
    if output=$(node_modules/.bin/$runtime $app.js 2>&1) || [[ $output != *"did you mean port?"* || $output == *invalid_type* ]]; then
      echo "$runtime $app.js should fail with the report, and gave: $output"
      exit 1
    fi
  done
  [[ $(node_modules/.bin/$runtime handled.js) == "[" ]]
  echo "${runtime%% *}: an uncaught error is a report, and a handled one is untouched"
done
