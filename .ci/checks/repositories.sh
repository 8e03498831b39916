# The cases run offline, so the default catalogue is never fetched.
node ../shared/cases/check.mjs ../shared/cases/repositories.jsonl
node ../shared/corpus/score-verdicts.mjs
