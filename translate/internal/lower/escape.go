package lower

import "github.com/flvet/flvet/logic/fl"

// escape records that a value goes where the model loses sight of it: into an
// interface, a map with inexact keys, a package-level variable or a code. From then on,
// an unknown value may be one of its nodes, even one that was just allocated.
func (f *frame) escape(leaves []fl.Expr) {
	for _, leaf := range leaves {
		if _, null := leaf.(fl.Nil); !null && leaf.Type().Kind == fl.Ref {
			f.know(binary(fl.Eq, leaf, leaf))
		}
	}
}
