node ../shared/cases/run.mjs
node ../shared/corpus/score.mjs
