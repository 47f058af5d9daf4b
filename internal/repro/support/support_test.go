package support

import "testing"

type node struct{ left, right *node }

var one, null = FlvetInt("1"), FlvetConst(nil)

// depth(x, n) says that x is a tree in which every path has n nodes.
func depth(args ...FlvetExpr) FlvetExpr {
	return FlvetDef{Name: "depth", Group: "depth", Least: true}.Apply(args, func(args []FlvetExpr) FlvetExpr {
		x, n := args[0], args[1]
		below := func(field string) FlvetExpr { return depth(x.Field(field).Cloud(), n.Op("-", one)) }
		return x.Op("==", null).If(n.Op("==", FlvetInt("0")), x.Own().Star(below("left")).Star(below("right")))
	})
}

func length(args ...FlvetExpr) FlvetExpr {
	return FlvetDef{Name: "length", Group: "length"}.Apply(args, func(args []FlvetExpr) FlvetExpr {
		return args[0].Op("==", null).If(FlvetInt("0"), one.Op("+", length(args[0].Field("left"))))
	})
}

func TestValues(t *testing.T) {
	leaf, loop := &node{}, &node{}
	loop.left, loop.right = loop, loop
	tree, shared := &node{leaf, &node{}}, &node{leaf, leaf}
	of := func(n *node) FlvetExpr { return FlvetVar(&n, "") }
	two := FlvetInt("2")
	for name, c := range map[string]struct {
		e    FlvetExpr
		want string
	}{
		"a tree":                     {depth(of(tree), two), "true"},
		"sharing":                    {depth(of(shared), two), "false"},
		"a cycle with new arguments": {depth(of(loop), two), "false"},
		"a length":                   {length(of(tree)), "2"},
		"the length of a cycle":      {length(of(loop)), "{}"},
		"an end":                     {length(of(tree)).Ends(), "true"},
		"no end":                     {length(of(loop)).Ends(), "false"},
		"false beside no value":      {length(of(loop)).Op("==", one).And(FlvetConst(false)), "false"},
		"no overflow":                {one.Op("<<", FlvetInt("64")), "18446744073709551616"},
		"truncation":                 {FlvetInt("-7").Op("/", two), "-3"},
		"wrapping":                   {FlvetInt("130").Wrap("-128", "127"), "-126"},
		"a set":                      {FlvetOf("set", two, one).Op("|", FlvetOf("set", one)), "{1, 2}"},
		"a bag":                      {FlvetOf("bag", two, one, one).Op("-", FlvetOf("bag", one)), "{1, 2}"},
		"a sequence":                 {FlvetOf("seq", two).Op("+", FlvetOf("seq", one)), "{2, 1}"},
		"a proper subset":            {FlvetOf("set", one).Op("<", FlvetOf("set", one)), "false"},
		"the zero of any type":       {FlvetConst("").Op("==", FlvetInt("0")), "true"},
	} {
		run := FlvetStart(t)
		if got := run.show(c.e.value(run.now)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
