# Install with `pre-commit install`.
repos:
  - repo: local
    hooks:
      - id: architecture
        name: formatting and architecture rules
        entry: bin/check-architecture
        language: script
        files: \.java$|pom\.xml$
        pass_filenames: false
