package lower

import (
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/library"
)

// To format a value of unknown type is to read it and to call methods such as String. That is
// assumed to be harmless, unless verified code declares such a method that may store.

// formatting begins the assumption under which a value is inert, if only for a function that formats it.
const formatting = "formatting "

// formatsHarmlessly returns that assumption for the values of type t, or "" if it cannot be made.
func (f *frame) formatsHarmlessly(t types.Type) string {
	unknown := func(t types.Type) bool {
		actual := f.actual(t)
		return types.IsInterface(actual) || inertType(actual, 0)
	}
	if !plainBut(t, 0, unknown) || f.ImportsFormatStores || f.FormatStores() {
		return ""
	}
	return formatting + "a value of type " + f.typeText(t) + " does not panic or change verified nodes"
}

// onlyFormats reports whether a value that is inert under some assumptions is so only for formatting.
func onlyFormats(given []string) bool {
	return slices.ContainsFunc(given, func(assumption string) bool { return strings.HasPrefix(assumption, formatting) })
}

// FormatStores reports whether the package declares a method that formatting may call, and that
// may store to memory which it has not made itself.
func (p *Package) FormatStores() bool {
	if p.formatStores == nil {
		p.formatStores = new(slices.ContainsFunc(p.Code.Funcs(), func(fn *types.Func) bool {
			isMethod := fn.Signature().Recv() != nil && slices.Contains(library.FormatMethods, fn.Name())
			return isMethod && p.mayStore(fn)
		}))
	}
	return *p.formatStores
}
