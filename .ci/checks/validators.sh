# These validators are installed only beside the tests in other libraries.
cases=$PWD/../shared/cases
cd packages/hosts
node "$cases/check.mjs" "$cases/validators.mjs"
