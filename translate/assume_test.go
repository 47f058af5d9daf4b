package translate_test

import (
	"slices"
	"strings"
	"testing"
)

func TestAssumptionsAreListed(t *testing.T) {
	const prelude = `package p
import ("errors"; "math/big"; "strconv")
type Node struct{ key int }
type Pool struct{ nodes [2][2]Node }
type Box[T any] struct{ v T }
type Links struct{ kids [2]*Node }
var _, _ = strconv.Itoa, big.NewInt
var _ = error(Fault{}).Error()
var errEarly, errFine = errors.New("early"), errors.New("fine")
type Fault struct{}
func (Fault) Error() string { return errEarly.Error() }
//@post true
func F`
	for fn, want := range map[string]string{
		"(n int) { _ = make([]int, n) }":                 "make is not asked for more memory",
		"() { _ = make([]int, 1<<30) }":                  "make is not asked for more memory",
		"(s []int) { _ = append(s, 1) }":                 "append does not take a slice past the largest length",
		"(p *Pool) {}":                                   "no verified node lies in an array of type [2][2]Node",
		"(b *Box[[1]Node]) {}":                           "no verified node lies in an array of type [1]Node",
		"(z *big.Int) { z.Neg(z) }":                      "a *big.Int from elsewhere does not point into a verified node",
		"(all []Node) { clear(all) }":                    "no verified node lies in an array of Node",
		"[T any](all []T) { clear(all) }":                "no verified node lies in an array of T",
		"[T any](s *[2]T) *T { return &s[0] }":           "values of type T do not have size zero",
		"[T any](p *T) any { return p }":                 "no *T that is held in an interface points to an array",
		"(p *int) { *p = 1 }":                            "a *int from elsewhere does not point into an array or struct that is held as one value",
		"() { N++ }\nvar N int":                          "verified code is given no pointer to N",
		"() int { return N }\nvar N = 1":                 "no other package assigns to N",
		"() string { return v }\nvar v = `dev`":          "the linker does not set v",
		"(b []byte) { strconv.AppendBool(b, true) }":     "",
		"() error { return errEarly }":                   "errEarly is not read before it is initialized",
		"() error { return errFine }":                    "",
		"(l *Links) { _ = strconv.Itoa(len([]int{1})) }": "",
	} {
		p := source(t, prelude+fn)
		got := p.Program.Procs[0].Assumptions
		listed := slices.ContainsFunc(got, func(a string) bool { return strings.Contains(a, want) })
		if len(p.Problems) > 0 || listed != (want != "") {
			t.Errorf("F%s: got %q and the problems %+v, want %q", fn, got, p.Problems, want)
		}
	}
}
