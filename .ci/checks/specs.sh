node ../shared/cases/check.mjs ../shared/cases/specs.mjs
