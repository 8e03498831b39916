node ../shared/cases/check.mjs ../shared/cases/fixes.mjs
node ../shared/corpus/score-repairs.mjs
