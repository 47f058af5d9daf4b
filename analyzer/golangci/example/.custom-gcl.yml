version: v2.15.0
plugins:
  - module: github.com/flvet/flvet
    import: github.com/flvet/flvet/analyzer/golangci
    path: ../flvet # your clone of flvet
