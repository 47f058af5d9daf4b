package lower

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
)

// A changes says what some code, with all that it calls, may do to the keys of maps.
type changes struct {
	adds, deletes bool
	skips         bool // it may delete a key other than that of the loop's turn
}

var anyChange = changes{adds: true, deletes: true, skips: true}

// A mapLoop is a range over a map, with the changes that its translation allows for.
type mapLoop struct {
	entries fl.Field
	current fl.Var // the key of its turn
	changes
}

// Outdated reports whether proc must be lowered again, because the body of one of its ranges
// over a map changes maps of that type. That is known only once its callees are lowered.
func (p *Package) Outdated(proc fl.Proc, procs map[fl.Name]fl.Proc) bool {
	outdated := false
	for head, b := range proc.Blocks {
		if b.Loop == nil {
			continue
		}
		loop, ok := p.mapLoops[b.Loop.Pos]
		if !ok {
			continue
		}
		search := changeSearch{mapLoop: loop, procs: procs, seen: map[fl.Name]bool{}}
		search.blocks(flow.LoopBody(proc.Blocks, head))
		outdated = outdated || search.changes != loop.changes
		p.mapLoops[b.Loop.Pos] = search.mapLoop
	}
	return outdated
}

type changeSearch struct {
	mapLoop
	procs          map[fl.Name]fl.Proc
	seen           map[fl.Name]bool
	ignoresRoaming bool // leave out what unverified code does to the maps that nobody owns
}

func (s *changeSearch) blocks(blocks []fl.Block) {
	for _, b := range blocks {
		var previous fl.Cmd
		for _, c := range b.Cmds {
			s.command(c, previous)
			previous = c
		}
	}
}

func (s *changeSearch) command(c, previous fl.Cmd) {
	switch c := c.(type) {
	case fl.Store:
		alloc, _ := previous.(fl.Alloc)
		ptr, isVar := c.Ptr.(fl.Var)
		if !isVar || ptr != alloc.Var { // make starts a map that no loop is over yet
			s.store(c)
		}
	case fl.Disturb:
		if len(c.Fields) == 0 && !s.ignoresRoaming || slices.ContainsFunc(c.Fields, isEntries) {
			s.changes = anyChange
		}
	case fl.Call:
		body := s.procs[c.Proc].Blocks
		if len(body) == 0 {
			s.changes = anyChange
		}
		if !s.seen[c.Proc] {
			s.seen[c.Proc] = true
			current := s.current
			s.current = fl.Var{} // a recursive call has turns of its own
			s.blocks(body)
			s.current = current
		}
	}
}

func isEntries(f fl.Field) bool { return f.IsStorage() && f.Unclassed() == fl.AnyClass.Entries() }

func (s *changeSearch) store(c fl.Store) {
	generic := fl.AnyClass.Entries()
	if !isEntries(c.Field) {
		return
	}
	if c.Field != s.entries && c.Field != generic && s.entries != generic {
		return
	}
	_, unknown := c.Value.(fl.Var) // without an index; delete and clear store other forms
	joined, _ := c.Value.(fl.Binary)
	s.adds = s.adds || c.Index != nil || unknown || joined.Op == fl.BitOr
	s.deletes = s.deletes || c.Index == nil
	s.skips = s.skips || c.Index == nil && !s.deletesCurrent(c.Value)
}

// deletesCurrent reports whether entries is a map's contents without the key of the loop's turn.
func (s *changeSearch) deletesCurrent(entries fl.Expr) bool {
	without, _ := entries.(fl.Binary)
	gone, ok := without.Y.(fl.Collection)
	if !ok || without.Op != fl.Sub {
		return false
	}
	key, ok := gone.Elems[0].(fl.Var)
	return ok && key == s.current
}
