# The cases run offline, so the default catalogue is never fetched.
node ../shared/cases/check.mjs ../shared/cases/repositories.jsonl

suite=../shared/corpus/json-schema-test-suite/tests
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
node .ci/checks/other-drafts.mjs "$suite" "$scratch"
node ../shared/corpus/score-verdicts.mjs "$suite"/draft* "$scratch"/draft*
