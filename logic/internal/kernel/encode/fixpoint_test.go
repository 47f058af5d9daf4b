package encode_test

import (
	"fmt"
	"maps"

	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// An application is a recursive definition with its arguments, in one heap.
type application struct {
	def  *defs.Def
	heap *encode.Heap
	args string
}

// An entry holds what is known of an application.
type entry struct {
	result
	def  *defs.Def
	args []value
}

// A system is the applications of one group that lead to one another.
type system struct {
	entries []*entry
	index   map[application]*entry
}

// solve finds the least fixpoints by iteration: first the supports, then whether the
// recursions end, and then the values. It knows nothing of walks.
func (w *world) solve(d *defs.Def, h *encode.Heap, args []value) result {
	sys := &system{index: map[application]*entry{}}
	root := w.entry(sys, d, h, args)
	iterate := func(update func(e *entry, body result) bool) {
		for changed := true; changed; {
			changed = false
			for i := 0; i < len(sys.entries); i++ {
				e := sys.entries[i]
				s := scope{heap: h, system: sys, taint: defs.Taint{Index: w.Index, Group: d.Group}}
				changed = update(e, w.mean(e.def.Body, s.with(e.def.Params, e.args))) || changed
			}
		}
	}
	iterate(func(e *entry, body result) bool {
		changed := !e.reads.equal(body.reads)
		e.reads = body.reads
		return changed
	})
	iterate(func(e *entry, body result) bool {
		changed := e.endless != body.endless
		e.endless = body.endless
		return changed
	})
	iterate(func(e *entry, body result) bool {
		if e.endless && !d.Group.Inductive {
			body.value = w.unspecified(fmt.Sprintf("%p", e.def), encode.SortOf(e.def.Result), e.args...)
		}
		changed := !e.equal(body.value)
		e.value = body.value
		return changed
	})
	maps.Copy(w.solved, sys.index)
	return root.result
}

// entry returns that of an application, and adds it to the system if it is new.
func (w *world) entry(sys *system, d *defs.Def, h *encode.Heap, args []value) *entry {
	key := application{d, h, fmt.Sprint(args)}
	if w.solved[key] != nil {
		return w.solved[key]
	}
	if sys.index[key] == nil {
		if len(sys.entries) == maxSize {
			panic(giveUp{})
		}
		sys.index[key] = &entry{result{value: zeroOf(encode.SortOf(d.Result)), endless: true}, d, args}
		sys.entries = append(sys.entries, sys.index[key])
	}
	return sys.index[key]
}

// defined applies a symbol of a recursive definition.
func (w *world) defined(f *term.Func, args []value) value {
	_, _, staged := w.Definition(f)
	if staged {
		return w.staged(f, args)
	}
	return w.fixpoint(f, args)
}

func (w *world) fixpoint(f *term.Func, args []value) value {
	d, h, _ := w.Definition(f)
	if f.Role == string(encode.DefValue) {
		return w.solve(d, h, args).value
	}
	// The parameters that the walk leaves out must make no difference.
	_, kept := w.Walks.Of(d)
	var all []value
	for i, p := range d.Params {
		if kept[i] {
			all = append(all, args[0])
			args = args[1:]
		} else {
			all = append(all, w.draw(p.Sort, 0))
		}
	}
	e := w.solve(d, h, all)
	if f.Role == string(encode.DefEnds) {
		return truth(!e.endless)
	}
	return e.reads
}

// staged unfolds a definition as often as the world's stage says, starting from nothing.
func (w *world) staged(f *term.Func, args []value) value {
	if w.stage == 0 {
		return zeroOf(f.Result)
	}
	return w.once(fmt.Sprintf("stage %p %d %v", f, w.stage, args), func() value {
		w.stage--
		defer func() { w.stage++ }()
		next := w.nextStage(f)
		return w.eval(next.Body, bind(next.Vars, args))
	})
}
