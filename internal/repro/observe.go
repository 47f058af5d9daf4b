package repro

import (
	"context"
	"slices"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// maxInlinings bounds how far a broken precondition is followed into callees.
const maxInlinings = 4

// observable returns a failure of r that a Go test can see. If r's own is one
// that only flvet checks, it looks for an input on which the code goes on to
// panic or to break its postcondition.
func observable(ctx context.Context, prog *fl.Program, r logic.Result, opts logic.Options) (logic.Failure, error) {
	first := r.Failures[0]
	switch {
	case first.Witness == nil:
		return first, obstacle("there is no counterexample: " + first.Message)
	case r.Kind != logic.KindFunc:
		return first, obstacle("Go cannot observe a false lemma, which has no code: " + first.Message)
	case visible(first):
		return first, nil
	}
	// Verify checks only the package's own procedures, so the copy gets a package to itself.
	bare := &fl.Program{Pkg: prog.Pkg + " as it runs", Nodes: prog.Nodes, Defs: prog.Defs, Layouts: prog.Layouts}
	for _, p := range prog.Procs {
		bare.Procs = append(bare.Procs, unchecked(p))
	}
	bare.Procs = append(bare.Procs, *procNamed(bare, r.Name))
	subject := &bare.Procs[len(bare.Procs)-1]
	subject.Name.Pkg = bare.Pkg
	bare.Typing = fl.Typing{Params: map[fl.Name]fl.Type{subject.Name: prog.Typing.Params[r.Name]}, Under: prog.Typing.Under}
	opts.NoInfer, opts.Rounds, opts.Dump = true, 1, nil
	for range maxInlinings + 1 {
		results, err := logic.Verify(ctx, bare, opts)
		if err != nil {
			return first, err
		}
		if len(results) != 1 || results[0].Verdict != logic.Refuted {
			break
		}
		next := results[0].Failures[0]
		if visible(next) {
			return next, nil
		}
		if next.Category != fl.CatPre || !inline(bare, subject, next.Pos) {
			break
		}
	}
	return first, obstacle("Go cannot observe " + invisible(first.Category) + ": " + first.Message)
}

func visible(f logic.Failure) bool {
	return f.Category == fl.CatNil || f.Category == fl.CatPanic || f.Category == fl.CatEndless ||
		f.Category == fl.CatPost && f.Witness.Clause != nil
}

func invisible(c fl.Category) string {
	const harmless = ", and no small input makes it show in the result"
	switch c {
	case fl.CatLeak:
		return "a leak"
	case fl.CatAssert:
		return "an assertion" + harmless
	case fl.CatInv:
		return "an invariant" + harmless
	case fl.CatPre:
		return "a callee's precondition" + harmless
	case fl.CatAccess, fl.CatPost:
		return "ownership"
	default:
		return "this fault"
	}
}

func procNamed(prog *fl.Program, name fl.Name) *fl.Proc {
	return &prog.Procs[slices.IndexFunc(prog.Procs, func(p fl.Proc) bool { return p.Name == name })]
}

// unchecked returns p without the annotations in its body that can fail, and
// with leaks allowed.
func unchecked(p fl.Proc) fl.Proc {
	if p.Mode == fl.Exact {
		p.Mode = fl.Relaxed
	}
	p.Blocks = slices.Clone(p.Blocks)
	for i := range p.Blocks {
		b := &p.Blocks[i]
		if b.Loop != nil {
			b.Loop = &fl.Loop{Pos: b.Loop.Pos}
		}
		b.Cmds = slices.DeleteFunc(slices.Clone(b.Cmds), func(c fl.Cmd) bool {
			assert, isAssert := c.(fl.Assert)
			_, isFree := c.(fl.Free)
			return isFree || isAssert && assert.Message == ""
		})
	}
	return p
}
