package suggest

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A container is a struct type that may get an invariant.
type container struct {
	pkg      *pkg
	named    *types.Named
	spelling string // of a pointer to it
	file     *ast.File
	decl     *ast.GenDecl
	spec     *ast.TypeSpec

	methods []*function // exported, with a pointer receiver
	makers  []*function // the functions that return one
	fields  []field     // its own, and those of the structs that only it holds
	linked  []*node     // the types of the nodes that those lead to
	header  []string    // the formulas that own the nodes which have those fields

	// What the runs showed.
	starts, operations []*operation
	layout             []*piece // what it owns
	facts              []*piece // what else held
	trouble            map[*function]*trace
}

func (c *container) String() string { return c.named.Obj().Name() }

// variable returns the name for a container in definitions.
func (c *container) variable() string {
	if name := strings.ToLower(c.String()[:1]); token.IsIdentifier(name) && !strings.Contains("_eikxy", name) {
		return name
	}
	return "c"
}

// docNode returns the node that its invariant goes above.
func (c *container) docNode() ast.Node {
	if c.decl.Lparen.IsValid() {
		return c.spec
	}
	return c.decl
}

// findContainers lists the types that may be containers, each after those that it holds.
func (p *pkg) findContainers() {
	var all []*container
	for _, file := range p.files {
		for n := range ast.Preorder(file) {
			if decl, ok := n.(*ast.GenDecl); ok && slices.Contains(file.Decls, ast.Decl(decl)) && !ast.IsGenerated(file) {
				all = append(all, p.declared(file, decl)...)
			}
		}
	}
	all = filter(all, func(c *container) bool { return !c.isCursor(all) })
	all = filter(all, func(c *container) bool { return !c.isNodeOf(all) })
	for _, c := range all {
		c.findFields(all)
	}
	seen := map[*container]bool{}
	var visit func(*container)
	visit = func(c *container) {
		if seen[c] {
			return
		}
		seen[c] = true
		for _, inner := range all {
			if c.holds(inner.named) {
				visit(inner)
			}
		}
		if c.hasStructure() {
			p.containers = append(p.containers, c)
		}
	}
	for _, c := range all {
		visit(c)
	}
}

// declared returns the structs of decl that clients can get hold of and call.
func (p *pkg) declared(file *ast.File, decl *ast.GenDecl) (found []*container) {
	for _, spec := range decl.Specs {
		spec, ok := spec.(*ast.TypeSpec)
		if !ok || spec.Assign.IsValid() || p.info.Defs[spec.Name] == nil {
			continue
		}
		c := &container{pkg: p, file: file, decl: decl, spec: spec, named: structOf(p.info.Defs[spec.Name].Type())}
		if c.named == nil {
			continue
		}
		var params []string
		for t := range c.named.TypeParams().TypeParams() {
			params = append(params, t.Obj().Name())
		}
		c.spelling = "*" + c.String() + when(params != nil, "["+commas(params...)+"]")
		c.findFunctions()
		if c.methods != nil && (spec.Name.IsExported() || c.makers != nil) {
			found = append(found, c)
		}
	}
	return found
}

func (c *container) findFunctions() {
	for _, f := range c.pkg.funcs {
		switch {
		case !f.obj.Exported():
		case f.receiver() == c.named && pointee(f.params[0].Type()) != nil:
			c.methods = append(c.methods, f)
		case f.receiver() == nil && (c.isResultOf(f) || c.isBoxedBy(f)):
			c.makers = append(c.makers, f)
		}
	}
}

// is reports whether t is the type of c, or a pointer to it.
func (c *container) is(t types.Type) bool { return c.isPointer(t) || sameOrigin(structOf(t), c.named) }

func (c *container) isPointer(t types.Type) bool { return pointsTo(t, c.named) }

func (c *container) isResultOf(f *function) bool { return ofType(f.results(), c.is) != nil }

// isBoxedBy reports whether f has a literal of c, and returns an interface other than error.
func (c *container) isBoxedBy(f *function) bool {
	results := f.results()
	if results == nil || !isInterface(results[0].typ) || results[0].typ == types.Universe.Lookup("error").Type() {
		return false
	}
	for n := range ast.Preorder(f.decl.Body) {
		if lit, ok := n.(*ast.CompositeLit); ok && c.is(c.pkg.info.TypeOf(lit)) {
			return true
		}
	}
	return false
}

// isCursor reports whether c only points into other containers, as an iterator does: their
// methods return it, or it is made from one of them.
func (c *container) isCursor(all []*container) bool {
	return !c.pkg.isLinked(c.named) && slices.ContainsFunc(all, func(other *container) bool {
		borrows := func(f *function) bool { return ofType(f.inputs(), other.isPointer) != nil }
		made := c.makers != nil || slices.ContainsFunc(other.methods, c.isResultOf)
		return other != c && made && len(filter(c.makers, borrows)) == len(c.makers)
	})
}

// isNodeOf reports whether c links to itself, and another container leads to it.
func (c *container) isNodeOf(all []*container) bool {
	return c.pkg.isLinked(c.named) && slices.ContainsFunc(all, func(other *container) bool {
		if other.findFields(all); other == c {
			return false
		}
		return other.holds(c.named) && !c.pkg.isLinked(other.named)
	})
}

// findFields looks through the structs of the package that are neither nodes nor containers.
func (c *container) findFields(all []*container) {
	p := c.pkg
	c.header = []string{own(self)}
	c.fields = p.flatten(c.named, "", func(f field) types.Type {
		named, byPointer := held(f.Type())
		switch {
		case named == nil && is[*types.Struct](f.Type()):
			return f.Type()
		case named == nil, named.Obj().Pkg() != p.types, p.isLinked(named):
			return nil
		case slices.ContainsFunc(all, func(other *container) bool { return sameOrigin(other.named, named) }):
			return nil
		case byPointer && (!p.made[named.Obj()] || p.isLinked(c.named)):
			return nil
		case byPointer:
			c.header = append(c.header, own(f.of(self)))
		}
		return named
	})
}

// held returns the named struct that t is or points to, or nil.
func held(t types.Type) (named *types.Named, byPointer bool) {
	if named := pointee(t); named != nil {
		return named, true
	}
	return structOf(t), false
}

// holds reports whether a field of c is, points to, or has elements that point to a named.
func (c *container) holds(named *types.Named) bool {
	return slices.ContainsFunc(c.fields, func(f field) bool {
		target, _ := held(f.Type())
		return sameOrigin(target, named) || element(f.Type()) != nil && pointsTo(element(f.Type()), named)
	})
}

// hasStructure reports whether c has nodes, another container, or elements that the package changes.
func (c *container) hasStructure() bool {
	return slices.ContainsFunc(c.fields, func(f field) bool {
		named, _ := held(f.Type())
		if named != nil && named.Obj().Pkg() != c.pkg.types {
			return c.pkg.importedDef(named, "Valid", fl.Bool) != ""
		}
		isInner := func(other *container) bool { return other.is(f.Type()) }
		return named != nil && c.pkg.isLinked(named) || slices.ContainsFunc(c.pkg.containers, isInner) ||
			element(f.Type()) != nil && c.pkg.has(f.Var, assigned)
	})
}

// importedDef returns the qualified name of a definition that takes just a pointer to a
// type of another package, has a result of some kind, and whose name starts with prefix.
func (p *pkg) importedDef(named *types.Named, prefix string, result fl.Kind) string {
	for _, program := range p.below {
		for _, d := range program.Defs {
			params := filter(d.Params, func(v fl.Var) bool { return !v.Sort.IsTypeTag() })
			if len(params) == 1 && params[0].Sort.Node == nodeName(named) && d.Result.Kind == result &&
				d.Name.Pkg == nodeName(named).Pkg && strings.HasPrefix(d.Name.Local, prefix) {
				return p.qualifier(named.Obj().Pkg()) + "." + d.Name.Local
			}
		}
	}
	return ""
}
