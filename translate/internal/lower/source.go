package lower

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"sort"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/marked"
	"github.com/flvet/flvet/translate/internal/model"
)

// A source leads from the code of a function back to its syntax.
type source struct {
	fn    *ssa.Function
	pkg   *types.Package
	end   token.Pos // of the body
	exprs map[ssa.Value]ast.Expr
	names map[token.Pos]bool // the positions of the identifiers
	steps map[token.Pos]*ast.IncDecStmt
	// units lists the simple statements, and the expressions in the headers of
	// the others. Go evaluates each completely before the next.
	units []ast.Node

	schedule  *schedule
	unordered map[int][]ssa.Value // the reads that may fall on either side of each event
}

// newSource describes fn, which is obj or a function value that obj makes.
func newSource(fn *ssa.Function, obj *types.Func, code *marked.Package) *source {
	decl := code.Decl(obj)
	original, built := decl.Body, &ast.BlockStmt{} // a wrapper has no syntax
	switch syntax := fn.Syntax().(type) {
	case *ast.FuncLit:
		original, built = code.Literal(fn).Body, syntax.Body
	case *ast.RangeStmt:
		original, built = originalRange(decl, syntax).Body, &ast.BlockStmt{List: []ast.Stmt{syntax}}
	case *ast.FuncDecl:
		built = syntax.Body
	}
	s := &source{fn: fn, pkg: obj.Pkg(), end: original.Rbrace, exprs: map[ssa.Value]ast.Expr{}, names: map[token.Pos]bool{}}
	for _, b := range fn.Blocks {
		for _, instr := range b.Instrs {
			if ref, ok := instr.(*ssa.DebugRef); ok && !ref.IsAddr {
				if e := s.exprs[ref.X]; e == nil || ref.Expr.Pos() <= e.Pos() && e.End() <= ref.Expr.End() {
					s.exprs[ref.X] = ref.Expr
				}
			}
		}
	}
	s.steps = map[token.Pos]*ast.IncDecStmt{}
	ast.Inspect(decl, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			s.names[n.Pos()] = true
		case *ast.IncDecStmt:
			s.steps[n.Pos()] = n
		}
		return true
	})
	ast.Inspect(original, func(n ast.Node) bool {
		switch n.(type) {
		case ast.Expr, *ast.AssignStmt, *ast.ReturnStmt, *ast.ValueSpec:
			s.units = append(s.units, n)
			return false
		}
		return true
	})
	s.schedule = newSchedule(built, code.Info())
	if len(built.List) > 0 {
		s.unordered = s.schedule.unorderedReads(fn)
	}
	return s
}

// unit returns the unit around pos, or nil.
func (s *source) unit(pos token.Pos) ast.Node {
	i := sort.Search(len(s.units), func(i int) bool { return s.units[i].End() > pos })
	if i == len(s.units) || pos < s.units[i].Pos() {
		return nil
	}
	return s.units[i]
}

func (s *source) sameStatement(a, b token.Pos) bool {
	return s.unit(a) != nil && s.unit(a) == s.unit(b)
}

// declared reports whether a is a variable that has a name in the source.
func (s *source) declared(a *ssa.Alloc) bool { return a.Comment != "" && s.names[a.Pos()] }

// position returns where to report an instruction, or NoPos.
func (s *source) position(instr ssa.Instruction) token.Pos {
	switch instr := instr.(type) {
	case *ssa.DebugRef:
		return token.NoPos
	case *ssa.Return:
		return cmp.Or(instr.Pos(), s.end)
	case *ssa.If:
		if e := s.exprs[instr.Cond]; e != nil {
			return e.Pos()
		}
	case *ssa.Panic:
		if e := s.unit(instr.Pos()); e != nil {
			return e.Pos()
		}
	case *ssa.Call:
		if e := s.exprs[instr]; e != nil {
			return e.Pos()
		}
	}
	return instr.Pos()
}

func isAddress(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.FreeVar:
		return v.Parent().Parent() != nil // and not a method value's receiver
	case *ssa.Global, *ssa.Alloc, *ssa.FieldAddr, *ssa.IndexAddr:
		return true
	}
	return false
}

func isPointer(t types.Type) bool {
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}

func isSlice(t types.Type) bool {
	_, ok := model.Under(t).(*types.Slice)
	return ok
}

func isMap(t types.Type) bool {
	_, ok := model.Under(t).(*types.Map)
	return ok
}

func isArray(t types.Type) bool {
	_, ok := t.Underlying().(*types.Array)
	return ok
}

// pointee returns what t points to, or t if it is not a pointer.
func pointee(t types.Type) types.Type {
	if p, ok := t.Underlying().(*types.Pointer); ok {
		return p.Elem()
	}
	return t
}

// uses returns the instructions that use v, apart from debugging records.
func uses(v ssa.Value) []ssa.Instruction {
	var all []ssa.Instruction
	for _, instr := range *v.Referrers() {
		if _, ok := instr.(*ssa.DebugRef); !ok {
			all = append(all, instr)
		}
	}
	return all
}

// isLoad reports whether instr reads memory.
func isLoad(instr ssa.Instruction) bool {
	op, ok := instr.(*ssa.UnOp)
	return ok && op.Op == token.MUL
}
