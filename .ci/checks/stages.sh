# The linter keeps the stages in their order. This shows that it would notice if they were not.
planted=packages/pinpoint/src/planted.ts
trap 'rm -f "$planted" "${planted%.ts}-twin.ts"' EXIT

refuses() {
  echo "$2" >"$planted"
  if output=$(npx biome lint --colors=off "$planted" 2>&1) || [[ $output != *"$1"* ]]; then
    echo "the linter lets this pass: $2"
    exit 1
  fi
}

refuses noRestrictedImports 'export type { Mask } from "@expounder/mask";'
refuses noRestrictedImports 'export { english } from "../../wording/src/english.js";'
echo 'import type { A } from "./planted.js"; export type B = A[];' >"${planted%.ts}-twin.ts"
refuses noImportCycles 'import type { B } from "./planted-twin.js"; export type A = { b: B };'
echo "imports against the order, and cycles of types, are refused"
