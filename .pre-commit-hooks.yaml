- id: expounder
  name: Check configuration files
  description: Checks JSON, YAML and TOML files against their schemas, and explains each mistake where it stands.
  entry: expounder check --auto
  language: node
  types: [text]
  require_serial: true
