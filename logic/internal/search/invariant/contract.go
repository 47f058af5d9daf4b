package invariant

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// A contract is what the annotations of a procedure offer to build invariants from.
// Its expressions mean at a loop's head what they meant in their clauses.
type contract struct {
	ix   *defs.Index
	proc *defs.Proc

	defs     []*defs.Def // those in play, notations aside
	prefixes []*defs.Def // the invented prefixes of those
	seeds    []fl.Apply  // the applications in the clauses
	parts    []fl.Expr   // the expressions in the clauses that need no result and no bound variable
	goals    []fl.Expr   // the largest such expressions in what is to be proved
	open     []fl.Expr   // the values in the postcondition that are made of results
	claims   []fl.Expr   // the conditions that the clauses join with connectives; they may mention results
	ordered  bool        // something in play says how keys are ordered
	// comparator is a call of the function that orders them, if they are not ordered by <.
	comparator *fl.Apply
}

// maxUnfolding bounds how deep definitions that are not recursive are written out.
const maxUnfolding = 3

func readContract(ix *defs.Index, proc *defs.Proc, usable func(*defs.Def) bool) *contract {
	c := &contract{ix: ix, proc: proc}
	// What is to be proved comes first, as it is the likeliest to be the strongest.
	inPlay := defs.AddNew(ix.Used(fl.Conjoin(proc.Post)), ix.Used(proc.Annotations()...)...)
	c.defs = filter(inPlay, func(d *defs.Def) bool { return d.Name.Notation() == "" })
	for _, whole := range c.defs {
		c.prefixes = append(c.prefixes, filter(ix.Defs, func(d *defs.Def) bool { return guess.IsPrefixOf(d, whole) && usable(d) })...)
	}
	c.read(c.atReturn(plain(fl.Conjoin(proc.Post))), true, maxUnfolding)
	for _, assert := range commands[fl.Assert](proc.Blocks) {
		if assert.Message == "" {
			c.read(plain(assert.Cond), true, maxUnfolding)
		}
	}
	for _, call := range commands[fl.Call](proc.Blocks) {
		callee := ix.Proc(call.Proc)
		c.read(substitute(plain(fl.Conjoin(callee.Pre)), binding(callee.Params, call.Args)), false, maxUnfolding)
	}
	c.read(plain(fl.Conjoin(proc.Pre)), false, maxUnfolding)
	c.parts = unique(c.parts)
	c.claims = unique(c.claims)
	c.ordered = slices.ContainsFunc(c.defs, func(d *defs.Def) bool { return d.Group.Recursive && contains(d.Body, ordersKeys) }) ||
		slices.ContainsFunc(c.claims, func(e fl.Expr) bool { return contains(e, isQuantifier) && contains(e, ordersKeys) })
	if !c.ordered {
		c.comparator = c.findComparator()
		c.ordered = c.comparator != nil
	}
	return c
}

func isQuantifier(e fl.Expr) bool {
	_, ok := e.(fl.All)
	return ok
}

// ordersKeys reports whether e orders two values, of which neither is a constant.
func ordersKeys(e fl.Expr) bool {
	b, ok := e.(fl.Binary)
	return ok && fl.Lt <= b.Op && b.Op <= fl.Ge && b.X.Type().Kind == fl.Int && !isConstant(b.X) && !isConstant(b.Y)
}

func isConstant(e fl.Expr) bool { return !mentions(e, func(fl.Var) bool { return true }) }

func binding(params []fl.Var, args []fl.Expr) map[fl.Var]fl.Expr {
	values := map[fl.Var]fl.Expr{}
	for i, p := range params {
		values[p] = args[i]
	}
	return values
}

// plain writes out the names that e gives to values, and drops its clouds.
func plain(e fl.Expr) fl.Expr {
	switch x := e.(type) {
	case fl.Let:
		// Inside old, the value would mean something else.
		if !contains(x.Body, func(e fl.Expr) bool {
			return isUnary(e, fl.Old) && mentions(e, func(v fl.Var) bool { return v == x.Var })
		}) {
			return substitute(plain(x.Body), map[fl.Var]fl.Expr{x.Var: plain(x.Value)})
		}
	case fl.Unary:
		if x.Op == fl.Cloud {
			return plain(x.X)
		}
	}
	return fl.Map(e, plain)
}

// reassigned reports whether v is a parameter that the code sets.
func (c *contract) reassigned(v fl.Var) bool {
	sets := func(b fl.Block) bool { return slices.Contains(assigned(b), v) }
	return slices.Contains(c.proc.Params, v) && slices.ContainsFunc(c.proc.Blocks, sets)
}

// atReturn spells out that the parameters in a postcondition have their values of entry.
func (c *contract) atReturn(e fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok && c.reassigned(v) {
		return unary(fl.Old, v)
	}
	if isUnary(e, fl.Old) {
		return e
	}
	return fl.Map(e, c.atReturn)
}

// atStart returns the value that e, which is about the parameters, had at entry.
func (c *contract) atStart(e fl.Expr) fl.Expr {
	var strip func(fl.Expr) fl.Expr
	strip = func(e fl.Expr) fl.Expr {
		if u, ok := e.(fl.Unary); ok && u.Op == fl.Old {
			return strip(u.X)
		}
		return fl.Map(e, strip)
	}
	return unary(fl.Old, strip(e))
}

func (c *contract) isResult(v fl.Var) bool { return slices.Contains(c.proc.Results, v) }

// closed reports whether each free variable of e is known.
func closed(e fl.Expr, known func(fl.Var) bool) bool {
	inside := func(bound fl.Var) func(fl.Var) bool {
		return func(v fl.Var) bool { return v == bound || known(v) }
	}
	switch e := e.(type) {
	case fl.Var:
		return known(e)
	case fl.All:
		return closed(e.In, known) && closed(e.Body, inside(e.Var))
	case fl.Let:
		return closed(e.Value, known) && closed(e.Body, inside(e.Var))
	}
	return !slices.ContainsFunc(fl.Operands(e), func(x fl.Expr) bool { return !closed(x, known) })
}

func (c *contract) ofParams(e fl.Expr) bool {
	return closed(e, func(v fl.Var) bool { return slices.Contains(c.proc.Params, v) })
}

// read takes in a condition, which is a goal or else something that was known.
func (c *contract) read(e fl.Expr, goal bool, depth int) {
	if isConnective(e) {
		for _, x := range fl.Operands(e) {
			c.read(x, goal, depth)
		}
		return
	}
	c.claims = append(c.claims, e)
	c.gather(e, false, goal, depth)
}

func isConnective(e fl.Expr) bool {
	switch e := e.(type) {
	case fl.Unary:
		return e.Op == fl.Not
	case fl.Binary:
		return e.Op <= fl.Ne && e.X.Type().Kind == fl.Bool
	case fl.Cond:
		return e.Type().Kind == fl.Bool
	}
	return false
}

// gather records the parts of e, which may stand inside old.
func (c *contract) gather(e fl.Expr, old, goal bool, depth int) {
	if u, ok := e.(fl.Unary); ok && u.Op == fl.Old {
		c.gather(u.X, true, goal, depth)
		return
	}
	if c.ofParams(e) && e.Type().Kind != fl.Bool {
		part := e
		if old {
			part = c.atStart(e)
		}
		c.parts = append(c.parts, part)
		if goal {
			c.goals = append(c.goals, part)
		}
		goal = false
	}
	if !old && !isVar(e) && e.Type().Kind != fl.Bool && !c.ofParams(e) && closed(e, c.isResult) {
		c.open = append(c.open, e)
	}
	if app, ok := e.(fl.Apply); ok && app.Def.Notation() == "" {
		c.seeds = append(c.seeds, app)
		c.unfold(app, old, depth)
	}
	for _, x := range fl.Operands(e) {
		c.gather(x, old, goal, depth)
	}
}

// unfold takes in the body of a definition that is not recursive, if the procedure's package can spell it.
func (c *contract) unfold(app fl.Apply, old bool, depth int) {
	d := c.ix.Def(app.Def)
	if d.Group.Recursive || depth == 0 || d.Name.Pkg != c.proc.Name.Pkg {
		return
	}
	body := substitute(plain(d.Body), binding(d.Params, app.Args))
	if d.Result.Kind == fl.Bool && !old {
		c.read(body, false, depth-1)
		return
	}
	c.gather(body, old, false, depth-1)
}
