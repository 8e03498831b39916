node .ci/checks/files.mjs ../shared/corpus/schemastore
