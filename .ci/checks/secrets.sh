node ../shared/cases/check.mjs ../shared/cases/secrets.mjs
