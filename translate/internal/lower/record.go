package lower

import (
	"fmt"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// calls(f) is a variable that each call through the parameter f appends to. A procedure
// whose postcondition mentions it returns it after its other results.

// A recorder is the value of a parameter whose calls are recorded. Like a [closure], it
// is followed through variables that are set once and into inlined helpers.
type recorder struct {
	code  fl.Var
	calls fl.Var
}

// Records is a set of parameters, the receiver being the first.
type Records uint64

const maxRecorded = 64

func (r Records) has(param int) bool { return param < maxRecorded && r&(1<<param) != 0 }

// RecordsOf returns the parameters whose calls proc returns.
func RecordsOf(proc fl.Proc) (r Records) {
	for _, v := range proc.Results {
		id, ok := v.CallsOf()
		if ok {
			r |= 1 << (id - 1)
		}
	}
	return r
}

// calls returns calls(v), which the body must record from then on.
func (h *Header) calls(v *types.Var, atEntry bool) (fl.Expr, error) {
	i := slices.Index(parameters(h.fn), v)
	switch {
	case i < 0:
		return nil, fmt.Errorf("calls needs a parameter, and %s is not one", v.Name())
	case i >= maxRecorded:
		return nil, fmt.Errorf("calls needs one of the first %d parameters", maxRecorded)
	}
	h.recorded |= 1 << i
	if atEntry {
		return fl.Collection{Sort: h.record(i).Sort}, nil
	}
	return h.record(i), nil
}

// record returns the variable for the calls through parameter i.
func (h *Header) record(i int) fl.Var {
	v := parameters(h.fn)[i]
	return fl.Calls(h.vars[v][0], h.model.CallsSort(v.Type()))
}

// ReturnCalls adds a result for each calls(f) that the contract has mentioned.
func (h *Header) ReturnCalls() {
	for i := range parameters(h.fn) {
		if h.recorded.has(i) {
			h.returned = append(h.returned, h.record(i))
		}
	}
	h.Proc.Results = append(h.Proc.Results, h.returned...)
}

// startRecords makes recorders of the arguments whose calls an annotation mentions.
func (b *builder) startRecords(args []value) {
	for i := range args {
		if b.header.recorded.has(i) {
			r := &recorder{args[i].leaves[0].(fl.Var), b.header.record(i)}
			b.assign([]fl.Var{r.calls}, []fl.Expr{model.Zero(r.calls.Sort)})
			args[i] = value{through: r}
		}
	}
}

// addCall records a call of r, given the code of its first argument.
func (b *builder) addCall(r *recorder, code fl.Expr) {
	first := model.Coerce(code, r.calls.Sort.Element())
	converted, ok := code.(fl.Convert)
	if ok && converted.X.Type() == r.calls.Sort.Element() {
		first = converted.X
	}
	b.addCalls(r, fl.Collection{Sort: r.calls.Sort, Elems: []fl.Expr{first}})
}

// addCalls appends a sequence to the calls of r.
func (b *builder) addCalls(r *recorder, more fl.Expr) {
	if more.Type().Elem != r.calls.Sort.Elem { // generic code gives references as codes
		more = fl.Convert{X: more, To: r.calls.Sort}
	}
	b.assign([]fl.Var{r.calls}, []fl.Expr{binary(fl.Add, r.calls, more)})
}

// function returns the code of the function value v, for a use that cannot lead to an unrecorded call.
func (f *frame) function(v ssa.Value) fl.Expr {
	r := f.value(v).through
	if r != nil {
		return r.code
	}
	return f.scalar(v)
}

// lose returns r as a plain code. Anything may keep that and call it, even after the
// procedure returns, so no claim about the calls can stand on a path that gets here.
func (f *frame) lose(r *recorder) fl.Expr {
	category := fl.CatAssert
	if slices.Contains(f.header.returned, r.calls) {
		category = fl.CatPost
	}
	unknown := f.unknown(r.calls.Name, types.Typ[types.Bool])[0]
	f.check(unknown, category, "%s is unknown once %s is stored, or goes to code that has no calls(…) for it in a postcondition", r.calls, r.code)
	return r.code
}

// loseCaptured loses each recorder that c can reach.
func (f *frame) loseCaptured(c *closure, seen []*closure) {
	for _, held := range c.bindings {
		if held.addr != nil && held.addr.content != nil {
			held = *held.addr.content
		}
		switch {
		case held.through != nil:
			f.lose(held.through)
		case held.fn != nil && !slices.Contains(seen, held.fn):
			f.loseCaptured(held.fn, append(seen, c))
		}
	}
}

// recordedCall emits a call of the procedure fn. The callee's calls through a parameter are
// appended to those of the recorder that it gets there, if it gets that only once.
func (f *frame) recordedCall(v *ssa.Call, fn *types.Func, results []fl.Var) {
	plain := *v
	plain.Call.Args = slices.Clone(v.Call.Args)
	var recorders []*recorder
	var records []fl.Var
	for i, p := range parameters(fn) {
		if !f.Callee(fn).Records.has(i) {
			continue
		}
		r := f.value(v.Call.Args[i]).through
		if slices.Contains(recorders, r) {
			r = nil
		}
		if r != nil {
			plain.Call.Args[i] = &operand{v.Call.Args[i], v.Call.Args[i].Type()}
			f.values[plain.Call.Args[i]] = scalar(r.code)
		}
		recorders = append(recorders, r)
		records = append(records, f.temp("calls("+p.Name()+")", f.Model.CallsSort(p.Type())))
	}
	args := f.arguments(&plain, fn)
	f.emit(fl.Call{Site: f.site(f.text(v)), Results: slices.Concat(results, records), Proc: model.ProcName(fn), Args: args})
	for i, r := range recorders {
		if r != nil {
			f.addCalls(r, records[i])
		}
	}
}

// loopCalls adds to the procedure for a loop the results that stand for those of the function's
// calls. It returns what calls(f) means in the loop's contract.
func (f *frame) loopCalls(rest *fl.Proc) func(*types.Var, bool) (fl.Expr, error) {
	final := map[fl.Expr]fl.Var{}
	for _, calls := range f.header.returned {
		f.lastID++
		final[calls] = fl.Var{Name: calls.Name, ID: f.lastID, Sort: calls.Sort}
		rest.Results = append(rest.Results, final[calls])
	}
	return func(v *types.Var, atHead bool) (fl.Expr, error) {
		calls, err := f.header.calls(v, false)
		if err != nil || atHead {
			return calls, err
		}
		result, ok := final[calls]
		if !ok {
			return nil, fmt.Errorf("a loop's post can mention %s only if the function's does", calls)
		}
		return result, nil
	}
}
