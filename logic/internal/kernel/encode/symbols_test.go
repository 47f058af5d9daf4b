package encode_test

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// An instance holds the values of some variables, and of the terms worked out from them.
type instance map[*term.Term]value

func bind(vars []*term.Term, values []value) instance {
	in := instance{}
	for i, v := range vars {
		in[v] = values[i]
	}
	return in
}

func (w *world) closed(x *term.Term) value { return w.eval(x, instance{}) }

// eval returns the value of a term.
func (w *world) eval(x *term.Term, in instance) value {
	v, ok := in[x]
	if !ok {
		v = w.evalAnew(x, in)
		in[x] = v
	}
	return v
}

func (w *world) evalAnew(x *term.Term, in instance) value {
	arg := func(i int) value { return w.eval(x.Args[i], in) }
	switch x.Op {
	case term.Num:
		return of(x.Num)
	case term.True, term.False:
		return truth(x.Op == term.True)
	case term.Not:
		return truth(!arg(0).holds())
	case term.And, term.Or:
		settles := func(a *term.Term) bool { return w.eval(a, in).holds() == (x.Op == term.Or) }
		return truth(slices.ContainsFunc(x.Args, settles) == (x.Op == term.Or))
	case term.Eq:
		return truth(arg(0).equal(arg(1)))
	case term.Ite:
		if arg(0).holds() {
			return arg(1)
		}
		return arg(2)
	case term.Le:
		return truth(arg(0).n.Cmp(arg(1).n) <= 0)
	case term.Add:
		return of(plus(arg(0).n, arg(1).n))
	case term.Sub:
		return of(less(arg(0).n, arg(1).n))
	case term.Mul:
		return of(new(big.Int).Mul(arg(0).n, arg(1).n))
	case term.Div:
		return of(new(big.Int).Div(arg(0).n, arg(1).n))
	case term.Mod:
		return of(new(big.Int).Mod(arg(0).n, arg(1).n))
	case term.App:
		args := make([]value, len(x.Args))
		for i := range args {
			args[i] = arg(i)
		}
		return w.apply(x, args)
	}
	panic("a variable is not bound")
}

// apply gives each symbol its meaning. A new symbol needs a case here.
func (w *world) apply(x *term.Term, args []value) value {
	f := x.Fn
	switch f.Role {
	case "v", "new", "path", "leaked", "any":
		return w.constant(x)
	case "either":
		return w.closed(w.Named(x))
	case "mark", "induction":
		return truth(true)
	case "string":
		text, _ := strconv.Unquote(f.Note)
		return of(stringCode(text))
	case "abstract":
		return w.unspecified(w.AbstractName(w.Variant(f)), f.Result, args...)
	case "field":
		return w.read(w.fields[f].heap, w.fields[f].field, args[0].n)
	case "def", "sp", "ends":
		return w.defined(f, args)
	case "all", "allrange", "image", "apart":
		return w.closure(f, args)
	case "except", "source", "owner", "one", "other", "shared":
		return w.picked(f, args)
	case "times":
		return of(new(big.Int).Mul(args[0].n, args[1].n))
	case "quotient":
		return of(w.arithmetic(fl.Div, args[0].n, big.NewInt(int64(w.Variant(f)))))
	case "remainder":
		return of(w.arithmetic(fl.Rem, args[0].n, args[1].n))
	case "bitand":
		return of(new(big.Int).And(args[0].n, args[1].n))
	case "shift":
		return of(w.shift(term.Op(w.Variant(f)), args[0].n, args[1].n))
	case "byzero":
		return of(w.byZero(term.Op(w.Variant(f)), args[0].n))
	case "nil", "type", "born", "age", "part", "holder", "place", "code", "encode", "decode":
		return of(w.applyToNode(f, args))
	case "pack":
		shape, _ := w.Member(f)
		return of(w.pack(shape, args))
	case "unpack":
		shape, i := w.Member(f)
		return w.unpack(shape, args[0].n)[i]
	}
	return w.applyToCollection(f, args)
}

// constant returns any value that the constant's own law admits. No fact of a path is assumed.
func (w *world) constant(x *term.Term) value {
	v, ok := w.constants[x]
	if ok {
		return v
	}
	sort, ok := w.Declared(x)
	if !ok {
		sort = widest(x.Sort)
	}
	time, ok := w.births[x]
	if !ok {
		time = w.Horizon()
	}
	for ; time >= 0; time-- {
		w.constants[x] = w.draw(sort, time)
		if w.validity[x] == nil || w.closed(w.validity[x]).holds() {
			break
		}
	}
	return w.constants[x]
}

func (w *world) applyToNode(f *term.Func, args []value) scalar {
	switch f.Role {
	case "nil":
		return zero
	case "born", "age":
		return num(w.age(f.Params[0], args[0]))
	case "decode":
		return w.decode(w.Variant(f), args[0].n)
	case "part":
		types := len(w.Index.Nodes)
		return w.part(w.Index.Nodes[w.Variant(f)%types].Parts[w.Variant(f)/types], args[0].n)
	case "type":
		return num(w.node(args[0].n).tag)
	case "holder":
		return w.node(args[0].n).holder
	case "place":
		return num(w.node(args[0].n).place)
	}
	return w.node(args[0].n).code
}

func (w *world) applyToCollection(f *term.Func, args []value) value {
	switch f.Role {
	case "union", "unit", "concat", "setof", "bagof", "keys":
		var elems []scalar
		for _, a := range args {
			elems = append(elems, a.elems...)
			if a.n != nil {
				elems = append(elems, a.n)
			}
		}
		return collect(f.Result, elems)
	case "in":
		if isBag(f.Params[1]) {
			return of(num(args[1].count(args[0].n)))
		}
		return truth(args[1].has(args[0].n))
	case "inter":
		return args[0].meet(args[1])
	case "diff", "omit":
		return args[0].minus(args[1])
	case "range":
		return interval(args[0].n, args[1].n)
	case "recode":
		return w.recode(args[0], f.Result, w.Index.Nodes[w.Variant(f)].Name)
	case "put", "splice":
		return args[0].update(args[1].n, args[2])
	case "over":
		return args[0].override(args[1])
	case "same":
		return truth(args[0].equal(args[1]))
	case "differ":
		return of(w.differ(f.Params[0], args[0], args[1]))
	case "size", "length":
		return of(num(len(args[0].elems)))
	}
	return w.applyToItems(f, args)
}

func (w *world) applyToItems(f *term.Func, args []value) value {
	sort, c := f.Params[0], args[0]
	switch f.Role {
	case "item":
		return of(w.item(sort, c, args[1].n))
	case "first", "some":
		return of(w.item(term.IntSeq+(sort-term.IntSet)%2, c, zero))
	case "last":
		return of(w.item(sort, c, num(len(c.elems)-1)))
	case "position":
		return of(num(c.find(args[1].n)))
	case "piece":
		return w.piece(sort, c, args[1].n, args[2].n)
	case "prefix":
		return w.piece(sort, c, zero, args[1].n)
	case "suffix":
		end := num(len(c.elems))
		return w.piece(sort, c, less(end, args[1].n), end)
	case "tally":
		k, j := args[0].n, args[2].n
		return of(num(w.piece(f.Params[1], args[1], zero, j).count(k) - w.piece(f.Params[1], args[1], j, zero).count(k)))
	}
	panic(fmt.Sprintf("the model has no meaning for the symbol %q", f.Role))
}

// differ returns an element, key or index at which a and b differ, if there is one.
func (w *world) differ(s term.Sort, a, b value) scalar {
	places := slices.Concat(a.elems, b.elems)
	if isSeq(s) {
		places = interval(zero, num(len(a.elems))).elems
	}
	for _, k := range places {
		if !isSeq(s) && a.count(k) != b.count(k) || s >= term.IntSeq && !same(w.item(s, a, k), w.item(s, b, k)) {
			return k
		}
	}
	return zero
}
