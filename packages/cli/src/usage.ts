export const USAGE = `Usage: expounder check [files, folders, globs or -] [options]

Checks JSON, JSON5, YAML and TOML files and front matter, and explains each mistake where it stands.
With no arguments it checks the current folder, against the schemas that SchemaStore lists.

  expounder check
  expounder check config.yaml --schema config.schema.json
  expounder check '.github/workflows/*.yml' --schema ./schemas.ts#Workflow

Schemas
  -s, --schema <source>     a JSON Schema file or URL, or a module with #Export
                            (default: by the configuration, the file's $schema, or the catalogue)
  -r, --ref <source>        more schemas for $ref to find; a file, glob or URL (repeatable)
      --catalog <source>    a catalogue, which picks schemas by file name (repeatable)
                            (default: $EXPOUNDER_CATALOG, else SchemaStore's)
      --config <file>       maps globs to schemas (default: expounder.config.json or .yaml)
      --no-config           read no configuration, and so run none of the project's code
      --draft <draft>       for schemas with no $schema: 4, 6, 7, 2019-09 or 2020-12
      --allow-remote        fetch schemas whose URLs the checked files name
      --offline             fetch nothing, and use the cache however old
      --timeout <seconds>   for each fetch (default: 10)
      --cache-dir <folder>  where fetched schemas are kept
      --no-cache            neither read nor write the cache

Files
      --syntax <name>       json, jsonc, json5, jsonl, yaml, toml or markdown
                            (default: by name, else by content)
      --encoding <name>     such as windows-1252 (default: UTF-8 or UTF-16)
      --ignore <glob>       files to leave out (repeatable)
      --gitignore           leave out what Git ignores (default: only when no file is named)
      --no-gitignore        check that too
      --auto                treat named files as if they were found: skip those with no schema
      --stdin-name <file>   the name of standard input, for reports and the catalogue

Mending
      --fix                 write the safe fixes, then report what is left
                            (standard input goes to standard output, mended)
      --diff                print what --fix would change, and write nothing
      --guess               with either, take the best guess too

Output
      --strict              warnings fail the run
  -f, --format <name>       pretty, compact, json, github, gitlab, sarif, junit or markdown
                            (default: github under GitHub Actions, else pretty)
  -o, --output <file>       write the report there, and the readable log to standard error
      --color [when]        always, never or auto; --no-color is never
      --theme <name>        figwheel (for a dark terminal), light or none
      --layout <name>       full or compact
      --width <columns>     longer lines are trimmed (default: the terminal's, else 80)
      --max-problems <n>    blocks shown for each file (default: 20)
      --keep-keys <keys>    keys whose line is shown to identify a row (default: id)
      --show-valid-values   print the parsed value under each frame
      --no-print-specs      leave out the section "Relevant specs"
      --path-style <name>   dots or pointer
      --label <text>        what was checked, such as "config"
      --messages <file>     a JSON, YAML or module file that replaces entries of the wording
      --redact <keys>       more keys or paths to mask, with commas between (repeatable)
      --no-redact           mask nothing

  -h, --help                print this text
  -v, --version             print the version

Exit code: 0 when all is valid, 1 for problems, and 2 for a wrong call, a bad schema,
a file that cannot be checked or written, or a glob that matches nothing.
`;
