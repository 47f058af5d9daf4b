package term

// A Diagram gives formulas a canonical form as functions of their atoms: it is
// a reduced ordered binary decision diagram. Formulas with the same [Form] are
// equivalent. Past a fixed amount of work, it takes formulas as atoms.
type Diagram struct {
	nodes  []decision
	unique map[decision]Form
	ites   map[[3]Form]Form
	forms  map[*Term]Form
}

// A Form is a formula in a [Diagram].
type Form int

// The forms of false and true.
const (
	Never Form = iota
	Always
)

type decision struct {
	atom    *Term
	yes, no Form
}

const diagramWork = 50_000

// NewDiagram returns an empty diagram.
func NewDiagram() *Diagram {
	return &Diagram{nodes: make([]decision, 2), unique: map[decision]Form{}, ites: map[[3]Form]Form{}, forms: map[*Term]Form{}}
}

// Form returns the canonical form of the formula t.
func (d *Diagram) Form(t *Term) Form {
	f, ok := d.forms[t]
	if !ok {
		if f = d.build(t); len(d.ites) > diagramWork {
			f = d.node(decision{t, Always, Never})
		}
		d.forms[t] = f
	}
	return f
}

func (d *Diagram) build(t *Term) Form {
	f := Never
	switch t.Op {
	case True:
		return Always
	case False:
	case Not:
		return d.ite(d.Form(t.Args[0]), Never, Always)
	case Ite:
		return d.ite(d.Form(t.Args[0]), d.Form(t.Args[1]), d.Form(t.Args[2]))
	case And:
		f = Always
		for _, a := range t.Args {
			f = d.ite(d.Form(a), f, Never)
		}
	case Or:
		for _, a := range t.Args {
			f = d.ite(d.Form(a), Always, f)
		}
	default:
		return d.node(decision{t, Always, Never})
	}
	return f
}

func (d *Diagram) node(n decision) Form {
	if n.yes == n.no {
		return n.yes
	}
	f, ok := d.unique[n]
	if !ok {
		f = Form(len(d.nodes))
		d.nodes, d.unique[n] = append(d.nodes, n), f
	}
	return f
}

// ite returns nonsense once the work is used up, which Form then discards.
func (d *Diagram) ite(c, a, b Form) Form {
	key := [3]Form{c, a, b}
	switch f, ok := d.ites[key]; {
	case ok:
		return f
	case c == Always, a == b, len(d.ites) > diagramWork:
		return a
	case c == Never:
		return b
	}
	top := d.nodes[c].atom
	for _, f := range key {
		if atom := d.nodes[f].atom; atom != nil && atom.id < top.id {
			top = atom
		}
	}
	yes, no := key, key
	for i, f := range key {
		if n := d.nodes[f]; n.atom == top {
			yes[i], no[i] = n.yes, n.no
		}
	}
	f := d.node(decision{top, d.ite(yes[0], yes[1], yes[2]), d.ite(no[0], no[1], no[2])})
	d.ites[key] = f
	return f
}

// Atoms returns the atoms on which the forms depend.
func (d *Diagram) Atoms(forms ...Form) []*Term {
	var atoms []*Term
	seen := map[Form]bool{Never: true, Always: true}
	for i := 0; i < len(forms); i++ {
		if f := forms[i]; !seen[f] {
			seen[f] = true
			atoms, forms = append(atoms, d.nodes[f].atom), append(forms, d.nodes[f].yes, d.nodes[f].no)
		}
	}
	return atoms
}
