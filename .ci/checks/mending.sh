# Every file here has its schema named, and the runs are offline.
node ../shared/cases/check.mjs ../shared/cases/typing.jsonl
node ../shared/corpus/score-files.mjs
node .ci/checks/valid-files-stay.mjs ../shared/corpus/schemastore
