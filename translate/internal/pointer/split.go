package pointer

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/model"
)

// Split returns blocks in which each load and store through a pointer has a case for each target.
func (l Linker) Split(blocks []fl.Block) []fl.Block {
	out := slices.Clone(blocks)
	for i := 0; i < len(out); i++ { // the rest of a block that is split comes later
		for j, c := range out[i].Cmds {
			ways := l.waysOf(c)
			if ways != nil {
				out = split(out, i, j, ways)
				break
			}
		}
	}
	if len(out) == len(blocks) {
		return blocks
	}
	return flow.Straighten(out)
}

// waysOf returns the cases of a command, or nil if it does not go through a pointer.
func (l Linker) waysOf(c fl.Cmd) []way {
	var ptr fl.Expr
	var field fl.Field
	switch c := c.(type) {
	case fl.Load:
		ptr, field = c.Ptr, c.Field
	case fl.Store:
		ptr, field = c.Ptr, c.Field
	}
	for _, a := range l.Accesses {
		if a.StandIn() == field {
			return l.ways(a, ptr)
		}
	}
	return nil
}

// split replaces command j of block i by its cases.
func split(blocks []fl.Block, i, j int, ways []way) []fl.Block {
	b := blocks[i]
	rest := fl.Goto{Target: len(blocks)}
	blocks = append(blocks, fl.Block{Cmds: b.Cmds[j+1:], Exit: b.Exit})
	blocks[i] = fl.Block{Loop: b.Loop, Cmds: b.Cmds[:j], Exit: fl.Goto{Target: len(blocks)}}
	for _, w := range ways {
		site, cmds := w.commands(b.Cmds[j])
		if w.when != nil {
			test := fl.If{Site: site, Cond: w.when, Then: len(blocks) + 1, Else: len(blocks) + 2}
			blocks = append(blocks, fl.Block{Exit: test})
		}
		blocks = append(blocks, fl.Block{Cmds: cmds, Exit: rest})
	}
	return blocks
}

// commands returns what a load or store comes to in the case w.
func (w way) commands(c fl.Cmd) (fl.Site, []fl.Cmd) {
	held := fl.Var{Name: "what a pointer leads to", Sort: w.spot.Type()}
	get := fl.Load{Var: held, Ptr: w.spot.X, Field: w.spot.Field, Index: w.spot.Index}
	load, isLoad := c.(fl.Load)
	if isLoad {
		get.Site = load.Site
		value := model.Coerce(model.Follow(held, w.steps), load.Var.Sort)
		return load.Site, []fl.Cmd{get, fl.Assign{Vars: []fl.Var{load.Var}, Values: []fl.Expr{value}}}
	}
	store := c.(fl.Store)
	get.Site = store.Site
	value := model.Coerce(store.Value, held.Sort)
	var cmds []fl.Cmd
	// Go's types see to it that the value fits the field, even if the pointer is a *T.
	fits := model.InRange(value, held.Sort)
	if fits != nil && store.Field.Sort.Domain == fl.Generic {
		cmds = append(cmds, fl.Assume{Site: store.Site, Cond: fits})
	}
	if w.steps != nil {
		cmds = append(cmds, get)
		value = model.Replace(held, w.steps, value)
	}
	return store.Site, append(cmds, fl.Store{Site: store.Site, Ptr: get.Ptr, Field: get.Field, Index: get.Index, Value: value})
}
