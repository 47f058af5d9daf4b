package output

import "flag"

// A Format says what to do with diagnostics.
type Format struct {
	JSON, Fix, Diff bool
}

// Register defines the format's flags in fs.
func (f *Format) Register(fs *flag.FlagSet) {
	fs.BoolVar(&f.JSON, "json", false, "print findings as JSON, with their categories")
	fs.BoolVar(&f.Fix, "fix", false, "apply the suggested fixes")
	fs.BoolVar(&f.Diff, "diff", false, "with -fix, print a diff and change no file")
}
