package suggest

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// A use is something that the code does with a field or a variable.
type use uint8

const (
	assigned    use = 1 << iota // it, or an element of it, is assigned
	incremented                 // by ++ or +=
	decremented                 // by -- or -=
	nilChecked
	selected // it is a field that is read or written
	equated  // it is a key of a map, or an operand of == or !=
)

// A survey is what the syntax of a package says about its functions and fields.
type survey struct {
	funcs    []*function
	uses     map[*types.Var]use
	made     map[*types.TypeName]bool // the structs that it has a literal of, or passes to new
	asserted []types.Type             // the types that it takes out of interfaces
	names    map[string]bool          // all that it declares, but for fields and methods
	imports  map[string]string        // the names of packages, by path

	info  *types.Info
	byObj map[*types.Func]*function
	flows [][2]*types.Var // the second is an element of the first, or a parameter that it is passed as
}

func newSurvey(files []*ast.File, info *types.Info) *survey {
	s := &survey{
		uses: map[*types.Var]use{}, made: map[*types.TypeName]bool{}, names: map[string]bool{},
		imports: map[string]string{}, info: info, byObj: map[*types.Func]*function{},
	}
	for _, file := range files {
		s.declare(file)
	}
	for id, obj := range info.Defs {
		if obj != nil && obj.Parent() != nil {
			s.names[id.Name] = true
		}
	}
	for _, f := range s.funcs {
		for n := range ast.Preorder(f.decl.Body) {
			s.note(f, n)
		}
	}
	s.spread(equated)
	cutCycles(s.funcs)
	return s
}

func (s *survey) declare(file *ast.File) {
	for _, spec := range file.Imports {
		if name := s.info.PkgNameOf(spec); name != nil && name.Name() != "_" && name.Name() != "." {
			s.imports[name.Imported().Path()] = name.Name()
			s.names[name.Name()] = true
		}
	}
	for _, decl := range file.Decls {
		if d, ok := decl.(*ast.FuncDecl); ok && d.Body != nil {
			if obj, ok := s.info.Defs[d.Name].(*types.Func); ok {
				s.byObj[obj] = newFunction(d, obj)
				s.funcs = append(s.funcs, s.byObj[obj])
			}
		}
	}
}

// has reports whether the code uses v in one of some ways.
func (s *survey) has(v *types.Var, ways use) bool { return s.uses[v.Origin()]&ways != 0 }

func (s *survey) note(f *function, n ast.Node) {
	switch n := n.(type) {
	case *ast.Ident:
		if obj, ok := s.info.Uses[n].(*types.Func); ok {
			if callee := s.byObj[obj.Origin()]; callee != nil && !slices.Contains(f.callees, callee) {
				f.callees = append(f.callees, callee)
			}
		}
	case *ast.SelectorExpr:
		s.mark(n, selected)
	case *ast.ForStmt:
		f.loops = true
	case *ast.AssignStmt:
		for _, target := range n.Lhs {
			s.noteStore(f, target, n.Tok)
		}
		f.multiplies = f.multiplies || n.Tok == token.MUL_ASSIGN
	case *ast.IncDecStmt:
		s.noteStore(f, n.X, n.Tok)
	case *ast.BinaryExpr:
		s.noteOperator(f, n)
	case *ast.IndexExpr:
		if t := s.info.TypeOf(n.X); t != nil && is[*types.Map](t) {
			s.mark(n.Index, equated)
		}
	case *ast.RangeStmt:
		f.loops = true
		s.flow(n.X, s.variable(n.Value))
	case *ast.CallExpr:
		s.noteCall(f, n)
	case *ast.CompositeLit:
		s.noteMade(s.info.TypeOf(n))
	case *ast.TypeAssertExpr:
		if t := s.info.TypeOf(n.Type); t != nil && !slices.ContainsFunc(s.asserted, func(u types.Type) bool { return alike(t, u) }) {
			s.asserted = append(s.asserted, t)
		}
	}
}

func (s *survey) noteStore(f *function, target ast.Expr, op token.Token) {
	if _, local := ast.Unparen(target).(*ast.Ident); local {
		return
	}
	f.assigns = true
	switch op {
	case token.INC, token.ADD_ASSIGN:
		s.mark(target, incremented)
		f.counts = true
	case token.DEC, token.SUB_ASSIGN:
		s.mark(target, decremented)
		f.counts = true
	}
	for {
		s.mark(target, assigned)
		f.targets = append(f.targets, s.variable(target))
		index, ok := ast.Unparen(target).(*ast.IndexExpr)
		if !ok {
			return
		}
		target = index.X
	}
}

func (s *survey) noteOperator(f *function, e *ast.BinaryExpr) {
	switch e.Op {
	case token.MUL:
		f.multiplies = f.multiplies || s.info.Types[e].Value == nil
	case token.EQL, token.NEQ:
		way := equated
		if s.info.Types[e.X].IsNil() || s.info.Types[e.Y].IsNil() {
			way = nilChecked
		}
		s.mark(e.X, way)
		s.mark(e.Y, way)
	}
}

func (s *survey) noteCall(f *function, call *ast.CallExpr) {
	name, _ := ast.Unparen(call.Fun).(*ast.Ident)
	if sel, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
		name = sel.Sel
		s.noteMethod(f, s.info.Selections[sel])
	}
	switch obj := s.info.Uses[name].(type) {
	case *types.Builtin:
		switch {
		case obj.Name() == "new":
			s.noteMade(s.info.TypeOf(call.Args[0]))
		case obj.Name() == "delete" && len(call.Args) == 2:
			s.noteStore(f, call.Args[0], token.ASSIGN)
			s.mark(call.Args[1], equated)
		}
	case *types.Func:
		params := obj.Origin().Signature().Params()
		for i, arg := range call.Args {
			if params.Len() > 0 {
				s.flow(arg, params.At(min(i, params.Len()-1)))
			}
		}
	}
}

func (s *survey) noteMethod(f *function, sel *types.Selection) {
	if sel == nil || sel.Kind() != types.MethodVal {
		return
	}
	m := interfaceMethod{sel.Recv(), sel.Obj().(*types.Func)}
	if !is[*types.Interface](m.of) { // the interface may be embedded in a struct
		m.of = m.method.Signature().Recv().Type()
	}
	if is[*types.Interface](m.of) {
		f.invokes = append(f.invokes, m)
	}
}

func (s *survey) noteMade(t types.Type) {
	if named := structOf(t); named != nil {
		s.made[named.Obj()] = true
	}
}

// variable returns the variable or the field that e names, or nil.
func (s *survey) variable(e ast.Expr) *types.Var {
	id, _ := ast.Unparen(e).(*ast.Ident)
	if sel, ok := ast.Unparen(e).(*ast.SelectorExpr); ok {
		id = sel.Sel
	}
	if v, ok := s.info.ObjectOf(id).(*types.Var); ok {
		return v.Origin()
	}
	return nil
}

func (s *survey) mark(e ast.Expr, way use) {
	if v := s.variable(e); v != nil {
		s.uses[v] |= way
	}
}

func (s *survey) flow(from ast.Expr, to *types.Var) {
	if v := s.variable(from); v != nil && to != nil {
		s.flows = append(s.flows, [2]*types.Var{v, to})
	}
}

// spread gives a use to each variable whose value flows to one that has it.
func (s *survey) spread(way use) {
	for again := true; again; {
		again = false
		for _, flow := range s.flows {
			if s.has(flow[1], way) && !s.has(flow[0], way) {
				s.uses[flow[0]] |= way
				again = true
			}
		}
	}
}
