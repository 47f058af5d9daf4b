package defs

import (
	"fmt"
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
)

// supposed holds the procedures that are no part of the program.
type supposed struct {
	mu    sync.Mutex
	procs map[fl.Name]*Proc
}

func (s *supposed) find(name fl.Name) *Proc {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.procs[name]
}

// Suppose returns a copy of p with other blocks, for finding out why p is not proved. The
// copy has a name of its own, which nothing calls, so no proof of it counts for the program.
func (ix *Index) Suppose(p *Proc, blocks []fl.Block) *Proc {
	s := &ix.supposed
	s.mu.Lock()
	defer s.mu.Unlock()
	code := *p.Proc
	code.Name.Pkg = fmt.Sprintf("<supposed %d>", len(s.procs))
	code.Blocks = blocks
	c := &Proc{Proc: &code, Effects: p.Effects, Callees: slices.Clone(p.Callees)}
	for _, b := range blocks {
		for _, cmd := range b.Cmds {
			if call, ok := cmd.(fl.Call); ok {
				c.Callees = AddNew(c.Callees, ix.procs[call.Proc])
			}
		}
	}
	if s.procs == nil {
		s.procs = map[fl.Name]*Proc{}
	}
	s.procs[code.Name] = c
	return c
}
