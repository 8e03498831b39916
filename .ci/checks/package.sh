# The package works when installed from a tarball and from git, outside the checkout.
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git clone --quiet "$checkout" "$scratch/clone"
# As pre-commit does, this takes all that `npm pack` prints for the name.
tarball=$scratch/$(cd "$scratch/clone" && npm pack --pack-destination "$scratch" --loglevel=warn)
npx publint run --strict "$tarball"
npx attw --quiet "$tarball" || npx attw "$tarball"

for source in "$tarball" "git+file://$scratch/clone"; do
  app=$(mktemp -d -p "$scratch")
  cp .ci/checks/package/* "$app"
  (
    cd "$app"
    echo '{ "private": true }' > package.json
    npm install --silent "$source" zod@4
    node both-ways.mjs
    "$checkout/node_modules/.bin/tsc" --noEmit --strict --module nodenext --types "" typed.mts typed.cts
    "$checkout/node_modules/.bin/tsc" --declaration --emitDeclarationOnly --strict --module nodenext --types "" specs.mts
    npx --no-install expounder --version
  )
  echo "installed and used: ${source##*/}"
done
