package refute_test

import (
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

var (
	integer = fl.Sort{Kind: fl.Int, Domain: fl.Int64}
	intSet  = fl.Sort{Kind: fl.Set, Elem: fl.Int}
	varA    = fl.Var{Name: "a", Sort: integer}
	varB    = fl.Var{Name: "b", Sort: integer}
	varN    = fl.Var{Name: "n", Sort: integer}
)

func binary(op fl.BinaryOp, x, y fl.Expr) fl.Expr { return fl.Binary{Op: op, X: x, Y: y} }

// check searches a procedure of a and b that runs cmds and then asserts claim.
func check(claim fl.Expr, cmds ...fl.Cmd) *refute.Refutation {
	name := fl.Name{Pkg: "p", Local: "F"}
	block := fl.Block{Cmds: append(cmds, fl.Assert{Cond: claim}), Exit: fl.Return{}}
	p := &fl.Program{Pkg: "p", Procs: []fl.Proc{{Name: name, Params: []fl.Var{varA, varB}, Blocks: []fl.Block{block}}}}
	return refute.New(p).Proc(name).Quick()
}

func TestUnknowns(t *testing.T) {
	hash := func(x fl.Expr) fl.Expr { return fl.Abstract{Name: "hash", Args: []fl.Expr{x}, Sort: integer} }
	free := fl.Havoc{Var: varN, Free: true, Text: "roll gives %s"}
	digits := fl.Collection{Sort: intSet, Elems: []fl.Expr{fl.Num(1), fl.Num(2)}}
	for name, test := range map[string]struct {
		found *refute.Refutation
		want  string
	}{
		"free": {
			check(binary(fl.Ne, varN, fl.Num(4)), free),
			"assertion n != 4 fails for a = 1, b = 2 when roll gives 4: n is 4",
		},
		"free, but of no account": {
			check(binary(fl.Ne, varA, fl.Num(4)), free),
			"assertion a != 4 fails for a = 4, b = 2: a is 4",
		},
		"not free":  {check(binary(fl.Ne, varN, fl.Num(4)), fl.Havoc{Var: varN}), ""},
		"not zero":  {check(binary(fl.Ne, varN, fl.Num(0)), fl.Havoc{Var: varN, Free: true, NonZero: true}), ""},
		"ruled out": {check(binary(fl.Ne, varN, fl.Num(4)), free, fl.Assume{Cond: binary(fl.Gt, varN, fl.Num(4))}), ""},
		"picked": {
			check(binary(fl.Eq, varN, fl.Num(1)), fl.Havoc{Var: varN, In: digits, Free: true}),
			"assertion n == 1 fails for a = 1, b = 2 when the range visits 2 first: n is 2, want 1",
		},
		"picked, but not freely": {check(binary(fl.Eq, varN, fl.Num(2)), fl.Havoc{Var: varN, In: digits}), ""},
		"picked from nothing":    {check(fl.BoolLit{}, fl.Havoc{Var: varN, In: fl.Collection{Sort: intSet}, Free: true}), ""},
		"abstract": {
			check(binary(fl.Implies, binary(fl.Lt, varA, varB), binary(fl.Ne, hash(varA), hash(varB)))),
			"assertion a < b ==> hash(a) != hash(b) fails for a = 1, b = 2, hash(1) = 3, hash(2) = 3: hash(a) and hash(b) are both 3",
		},
		"abstract, but a function": {check(binary(fl.Implies, binary(fl.Eq, varA, varB), binary(fl.Eq, hash(varA), hash(varB)))), ""},
		"unspecified":              {check(binary(fl.Eq, fl.Abstract{Name: "unspecified", Sort: integer}, fl.Num(0))), ""},
	} {
		got := ""
		if test.found != nil {
			got = test.found.Message
		}
		if got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestWitnessOfUnknowns(t *testing.T) {
	twice := fl.Abstract{Name: "twice", Args: []fl.Expr{varN}, Sort: integer}
	claim := binary(fl.Or, binary(fl.Ne, varN, fl.Num(4)), binary(fl.Ne, twice, fl.Num(8)))
	w := check(claim, fl.Havoc{Var: varN, Free: true}).Witness
	if len(w.Choices) != 1 || w.Choices[0].Value.Int.Int64() != 4 || w.Choices[0].Text != "n is 4" {
		t.Errorf("got the choices %+v", w.Choices)
	}
	if len(w.Points) != 1 || w.Points[0].Args[0].Int.Int64() != 4 || w.Points[0].Result.Int.Int64() != 8 {
		t.Errorf("got the points %+v", w.Points)
	}
}
