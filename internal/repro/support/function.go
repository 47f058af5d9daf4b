package support

import (
	"fmt"
	"reflect"
)

// A FlvetFunc is a function of the input. It goes by an order or a table if it is pure,
// and otherwise gives the case's next answers.
type FlvetFunc struct {
	typ   reflect.Type
	fact  int // how many of flvetFacts hold
	ranks map[string]int
	table map[string]reflect.Value
	calls []FlvetExpr // the first arguments so far
}

var flvetFacts = map[string]int{"harmless": 1, "pure": 2, "order": 3, "totalorder": 4}

// Func sets *ptr to a function of which a fact holds. With no fact, it panics.
func (c *FlvetCase) Func(ptr interface{}, fact string) *FlvetFunc {
	place := reflect.ValueOf(ptr).Elem()
	f := &FlvetFunc{typ: place.Type(), fact: flvetFacts[fact], ranks: map[string]int{}, table: map[string]reflect.Value{}}
	place.Set(reflect.MakeFunc(f.typ, func(args []reflect.Value) (results []reflect.Value) {
		if fact == "" {
			panic("a function that is not harmless was called")
		}
		var values []flvetValue
		for _, arg := range args {
			values = append(values, flvetImport(flvetVariable(arg)))
		}
		if len(values) > 0 {
			f.calls = append(f.calls, FlvetConst(values[0]))
		}
		for i := 0; i < f.typ.NumOut(); i++ {
			if fact == "harmless" {
				results = append(results, c.answer(f.typ.Out(i)))
			} else {
				results = append(results, f.result(i, values))
			}
		}
		return results
	}))
	if c.now.memory.functions == nil {
		c.now.memory.functions = map[string]*FlvetFunc{}
	}
	c.now.memory.functions[flvetKey(flvetImport(place))] = f
	return f
}

// flvetClosure tells functions apart that share their code.
func flvetClosure(v reflect.Value) flvetOpaque {
	word := reflect.NewAt(reflect.TypeOf(uintptr(0)), flvetVariable(v).Addr().UnsafePointer())
	return flvetOpaque{fmt.Sprintf("func %#x", word.Elem().Uint())}
}

// flvetAs returns a variable of type t that holds v.
func flvetAs(t reflect.Type, v interface{}) reflect.Value {
	variable := reflect.New(t).Elem()
	if v != nil {
		variable.Set(reflect.ValueOf(v).Convert(t))
	}
	return variable
}

// Next puts values that tie next in the order.
func (f *FlvetFunc) Next(values ...interface{}) *FlvetFunc {
	rank := len(f.ranks)
	for _, v := range values {
		f.ranks[flvetKey(flvetImport(flvetAs(f.typ.In(0), v)))] = rank
	}
	return f
}

// rank puts a value that is new to the order at its end.
func (f *FlvetFunc) rank(v flvetValue) int {
	if _, ok := f.ranks[flvetKey(v)]; !ok {
		rank := len(f.ranks)
		f.ranks[flvetKey(v)] = rank
	}
	return f.ranks[flvetKey(v)]
}

// Row sets result i for some arguments.
func (f *FlvetFunc) Row(i int, result interface{}, args ...interface{}) *FlvetFunc {
	var values []flvetValue
	for j, arg := range args {
		values = append(values, flvetImport(flvetAs(f.typ.In(j), arg)))
	}
	f.table[flvetRow(i, values)] = flvetAs(f.typ.Out(i), result)
	return f
}

func flvetRow(i int, args []flvetValue) string {
	return fmt.Sprint(i, flvetCollection{elems: args}.format(flvetKey))
}

// result returns result i of a pure function. Outside its table and its order, that is zero.
func (f *FlvetFunc) result(i int, args []flvetValue) reflect.Value {
	result, listed := f.table[flvetRow(i, args)]
	if listed {
		return result
	}
	result = reflect.New(f.typ.Out(i)).Elem()
	if f.fact < flvetFacts["order"] {
		return result
	}
	switch a, b := f.rank(args[0]), f.rank(args[1]); {
	case result.Kind() == reflect.Bool:
		result.SetBool(a < b)
	case a < b:
		result.SetInt(-1)
	case a > b:
		result.SetInt(1)
	}
	return result
}

// Answers lists what the functions that are not pure return, call after call. Nil is a zero value.
func (c *FlvetCase) Answers(answers ...interface{}) { c.answers = answers }

func (c *FlvetCase) answer(t reflect.Type) reflect.Value {
	if len(c.answers) == 0 {
		return reflect.Zero(t)
	}
	next := c.answers[0]
	c.answers = c.answers[1:]
	if next != nil && !reflect.TypeOf(next).ConvertibleTo(t) {
		return reflect.Zero(t)
	}
	return flvetAs(t, next)
}

// Fact is harmless(x), or another fact. It has no value for a function that the code has made.
func (x FlvetExpr) Fact(fact string) FlvetExpr {
	return x.then(func(h *flvetHeap, v flvetValue) flvetValue {
		f := h.memory.functions[flvetKey(v)]
		if f == nil && v != nil {
			return flvetUnknown{}
		}
		return f != nil && f.fact >= flvetFacts[fact]
	})
}

// Result is x(args).
func (x FlvetExpr) Result(args ...FlvetExpr) FlvetExpr {
	return x.with(args, func(h *flvetHeap, v flvetValue, args []flvetValue) flvetValue {
		f := h.memory.functions[flvetKey(v)]
		if f == nil || f.fact < flvetFacts["pure"] {
			return flvetUnknown{}
		}
		return flvetImport(f.result(0, args))
	})
}

// Calls is calls(x).
func (x FlvetExpr) Calls() FlvetExpr {
	return x.then(func(h *flvetHeap, v flvetValue) flvetValue {
		var calls []FlvetExpr
		if f := h.memory.functions[flvetKey(v)]; f != nil {
			calls = f.calls
		}
		return FlvetOf("seq", calls...).value(h)
	})
}
