package lower

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"sync"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/ssa/ssautil"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
)

// A library function calls its callback any number of times. A callback that changes nothing
// is checked once, on any arguments that it can get, and the calls that the result rests on
// are made again. Before and after each, unverified code may have run if the callback runs any.

// A callback is the last argument of a call of the library.
type callback struct {
	*frame
	outer *ssa.Call
	gaps  []int // the blocks that stand for the calls which are left out
	loose bool  // it calls unverified code
}

// withCallback translates a call of a library function that takes a function.
func (f *frame) withCallback(v *ssa.Call, effect library.Effect) value {
	c := &callback{frame: f, outer: v}
	c.gap()
	var result value
	switch effect {
	case library.Search:
		result = c.search()
	case library.BinarySearch:
		result = c.binarySearch()
	case library.Sort:
		c.sort()
	default:
		result = c.find(effect)
	}
	c.gap()
	for _, gap := range c.gaps {
		if c.loose {
			f.blocks[gap].Cmds = []fl.Cmd{fl.Disturb{Site: f.site(f.text(v))}}
		}
	}
	return result
}

func (c *callback) gap() {
	gap := c.newBlock()
	next := c.newBlock()
	c.gaps = append(c.gaps, gap)
	c.exit(fl.Goto{Target: gap})
	c.current = gap
	c.exit(fl.Goto{Target: next})
	c.current = next
}

// when lowers a call of the callback under a condition, and states a fact about its answer.
func (c *callback) when(cond fl.Expr, args func() []value, fact func(answer fl.Expr) fl.Expr) {
	then := c.newBlock()
	after := c.newBlock()
	c.exit(fl.If{Site: c.site(""), Cond: cond, Then: then, Else: after})
	c.current = then
	c.gap()
	c.know(fact(c.ask(args())))
	c.exit(fl.Goto{Target: after})
	c.current = after
}

// ask lowers one call of the callback, and refuses it if it changes anything.
func (c *callback) ask(args []value) fl.Expr {
	fn := c.outer.Call.Args[len(c.outer.Call.Args)-1]
	sig := fn.Type().Underlying().(*types.Signature)
	call := *blankCalls()[sig.Results().At(0).Type().Underlying().String()]
	call.Call = c.outer.Call
	call.Call.Value = fn
	call.Call.Args = nil
	c.exprs[&call] = c.exprs[c.outer]
	for i, arg := range args {
		o := &operand{fn, sig.Params().At(i).Type()}
		c.values[o] = arg
		call.Call.Args = append(call.Call.Args, o)
	}

	start := c.newBlock()
	c.exit(fl.Goto{Target: start})
	c.current = start
	lastID := c.lastID
	answer := c.callNow(&call).leaves[0]
	for _, b := range c.blocks[start:] {
		if slices.ContainsFunc(b.Cmds, func(cmd fl.Cmd) bool { return c.changes(cmd, lastID) }) {
			c.refuse("the function that %s gets may not assign, store, allocate or call one that has a contract, and its calls cannot be counted",
				c.funcText(declaredCallee(&c.outer.Call)))
		}
	}
	return answer
}

// changes reports whether a command has an effect on the heap, or on a variable with an ID up to lastID.
func (c *callback) changes(cmd fl.Cmd, lastID int) bool {
	switch cmd := cmd.(type) {
	case fl.Assign:
		return slices.ContainsFunc(cmd.Vars, func(v fl.Var) bool { return v.ID <= lastID })
	case fl.Havoc:
		return cmd.Var.ID <= lastID
	case fl.Disturb:
		c.loose = true
		return len(cmd.Fields) > 0
	case fl.Load, fl.Assume, fl.Assert:
		return false
	}
	return true
}

// blankCalls holds a call for each type that a callback returns. Only go/ssa can give a call its type.
var blankCalls = sync.OnceValue(func() map[string]*ssa.Call {
	const source = "package p; func f(b func() bool, i func() int) { b(); i() }"
	fset := token.NewFileSet()
	file, _ := parser.ParseFile(fset, "p.go", source, 0) // it is valid
	pkg, _, _ := ssautil.BuildPackage(&types.Config{}, fset, types.NewPackage("p", "p"), []*ast.File{file}, 0)
	calls := map[string]*ssa.Call{}
	for _, instr := range pkg.Func("f").Blocks[0].Instrs {
		call, ok := instr.(*ssa.Call)
		if ok {
			calls[call.Type().String()] = call
		}
	}
	return calls
})
