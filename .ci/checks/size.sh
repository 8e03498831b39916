node packages/bench/src/size.mjs
