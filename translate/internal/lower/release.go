package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
)

// A release is a point from which code that the translation does not see may assign
// some variables, by running a literal.
type release struct {
	block int
	vars  []fl.Var
}

// supply returns c as a code, which anything may keep and call later.
func (f *frame) supply(c *closure) fl.Expr {
	f.release(c)
	f.loseCaptured(c, nil)
	code := f.nonZero(c.maker.text(c.origin))[0]
	f.probe(c, code)
	return code
}

// release lets go of all that c can reach.
func (f *frame) release(c *closure) {
	if !c.isLiteral() {
		for _, receiver := range c.bindings {
			f.releaseValue(receiver, c.fn.FreeVars[0])
		}
		return
	}
	if rangeOf(c.fn) != nil {
		f.refuse(unknownIterator)
	}
	f.checkAnnotated(c)
	for i, captured := range c.captures() {
		a := captured.value.addr
		if !a.isVariable() {
			_, returned := f.instr.(*ssa.Return)
			if captured.assigned && (a == nil || a.tracked()) && (!returned || f.caller != nil) {
				f.refuse("a function literal that may assign %s, whose address is taken, can only be called or returned", captured.name)
			}
			f.releaseAddress(captured.value)
			continue
		}
		if c.maker.sharedByTurns(a.alloc) {
			f.refuse("a function literal that captures the loop variable %s is not supported here before Go 1.22; copy the variable first", captured.name)
		}
		f.need(a.alloc, released)
		if a.content != nil && a.content.static() && a.content.fn != c {
			f.releaseValue(*a.content, c.fn.FreeVars[i])
		}
		if captured.assigned {
			f.loseTrack(a.vars)
		}
	}
}

// releaseAddress is for a captured variable that is not held in fl variables.
func (f *frame) releaseAddress(ptr value) {
	switch {
	case ptr.addr == nil:
		f.escape(ptr.leaves)
	case ptr.addr.place != nil:
		f.escape([]fl.Expr{ptr.addr.place.Ptr})
	}
}

// releaseValue lets go of val, for which v gives the type and the words.
func (f *frame) releaseValue(val value, v ssa.Value) {
	switch {
	case val.fn != nil:
		f.release(val.fn)
	case val.addr != nil:
		f.pointer(val.addr, v)
		f.releaseAddress(val)
	default:
		f.escape(val.leaves)
	}
}

// loseTrack records that any later call may assign vars.
func (b *builder) loseTrack(vars []fl.Var) {
	next := b.newBlock()
	b.exit(fl.Goto{Target: next})
	b.current = next
	b.releases = append(b.releases, release{next, vars})
}

// forgetReleased makes released variables unknown after each call that may follow their release.
func (b *builder) forgetReleased() {
	lost := map[int][]fl.Var{}
	for _, r := range b.releases {
		for _, i := range flow.Order(r.block, func(i int) []int { return b.blocks[i].Successors() }) {
			for _, v := range r.vars {
				if !slices.Contains(lost[i], v) {
					lost[i] = append(lost[i], v)
				}
			}
		}
	}
	for i, vars := range lost {
		var cmds []fl.Cmd
		for _, c := range b.blocks[i].Cmds {
			cmds = append(cmds, c)
			switch c.(type) {
			case fl.Call, fl.Disturb:
				for _, v := range vars {
					cmds = append(cmds, fl.Havoc{Var: v})
				}
			}
		}
		b.blocks[i].Cmds = cmds
	}
}

// sharedByTurns reports whether v is the variable of a range, of which Go makes one copy and the model many.
func (f *frame) sharedByTurns(v *ssa.Alloc) bool {
	return f.rangeVariable(v) && f.Code.SharesLoopVariables(v.Pos()) || f.maker != nil && f.maker.sharedByTurns(v)
}
