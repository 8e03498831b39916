node ../shared/cases/run.mjs
node ../shared/corpus/score.mjs
node .ci/checks/json-schema-suite.mjs
node .ci/checks/invalid-files.mjs
