// The harness calls one generated function on the states that it reads, and
// writes what became of each. Its types mirror those of package generate.
package main

import (
	"bytes"
	"encoding/gob"
	"log"
	"maps"
	"os"
	"reflect"
	"slices"
)

type (
	request struct {
		Function int
		Params   []string
		Inputs   []state
	}
	state struct {
		Vars  map[string]int64
		Views map[string]view
		Heap  []object
	}
	view struct {
		Path             string
		Offset, Len, Cap int64
	}
	object struct {
		Type   string
		Len    int64
		Fields map[string]int64
	}
	outcome struct {
		After  state
		Ending int
	}
)

const (
	returned = iota
	panicked
	exited
)

// An exit takes the log. It stops log.Fatal("fatal") before that ends the process.
type exit struct{}

func (exit) Write(line []byte) (int, error) {
	if bytes.Contains(line, []byte("fatal")) {
		panic(exit{})
	}
	return len(line), nil
}

func main() { serve() }

func run(functions ...any) {
	log.SetOutput(exit{})
	var req request
	if err := gob.NewDecoder(os.Stdin).Decode(&req); err != nil {
		panic(err)
	}
	var outcomes []outcome
	for _, in := range req.Inputs {
		outcomes = append(outcomes, try(reflect.ValueOf(functions[req.Function]), req.Params, in))
	}
	if err := gob.NewEncoder(os.Stdout).Encode(outcomes); err != nil {
		panic(err)
	}
	os.Exit(0)
}

func try(function reflect.Value, params []string, in state) outcome {
	h := &heap{objects: slices.Clone(in.Heap), pointers: make([]reflect.Value, len(in.Heap))}
	var args []reflect.Value
	for i, name := range params {
		args = append(args, reflect.New(function.Type().In(i)).Elem())
		if _, ok := in.Views[name]; !ok {
			h.fill(args[i], name, in.Vars)
		}
	}
	for name, v := range in.Views { // by now, every node exists
		h.aim(args[slices.Index(params, name)], in.Vars[name], v)
	}
	vars := maps.Clone(in.Vars)
	ret, ending := call(function, args)
	vars["ret"] = ret
	return outcome{state{Vars: vars, Heap: h.snapshot()}, ending}
}

func call(function reflect.Value, args []reflect.Value) (ret int64, ending int) {
	defer func() {
		switch recover().(type) {
		case nil:
		case exit:
			ending = exited
		default:
			ending = panicked
		}
	}()
	return function.Call(args)[0].Int(), returned
}
