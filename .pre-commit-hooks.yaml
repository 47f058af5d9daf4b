- id: flvet
  name: flvet
  description: Prove the //@pre and //@post contracts in Go code. Needs Z3 on PATH.
  language: golang
  entry: flvet
  args: [./...]
  files: (\.go|(^|/)go\.(mod|work))$
  pass_filenames: false
  require_serial: true
