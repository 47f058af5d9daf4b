version: "2"

linters:
  enable:
    - flvet
  settings:
    custom:
      flvet:
        type: module
        description: Proves the contracts in //@pre and //@post comments.
        settings: # each of flvet's flags; all may be left out
          solver: z3
          timeout: 60s
          infer: true

# Silence means proved, so show every finding.
issues:
  uniq-by-line: false
  max-issues-per-linter: 0
  max-same-issues: 0
