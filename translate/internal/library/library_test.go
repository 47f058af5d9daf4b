package library

import (
	"bytes"
	"go/types"
	"log"
	"math/big"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/tools/go/packages"
)

// load returns the scopes of the packages that the table names.
var load = sync.OnceValues(func() (map[string]*types.Scope, error) {
	var paths []string
	for _, r := range rows {
		path, _, _ := strings.Cut(r.owner, ".")
		paths = append(paths, path)
	}
	pkgs, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, paths...)
	scopes := map[string]*types.Scope{}
	for _, p := range pkgs {
		scopes[p.PkgPath] = p.Types.Scope()
	}
	return scopes, err
})

// find returns what a name such as "math/big.Int.Add" stands for, or nil.
func find(t *testing.T, name string) types.Object {
	t.Helper()
	scopes, err := load()
	if err != nil {
		t.Fatal(err)
	}
	parts := strings.Split(name, ".")
	obj := scopes[parts[0]].Lookup(parts[1])
	if obj != nil && len(parts) == 3 {
		obj, _, _ = types.LookupFieldOrMethod(obj.Type(), true, nil, parts[2])
	}
	return obj
}

func TestRowsFitTheLibrary(t *testing.T) {
	seen := map[string]bool{}
	for _, r := range rows {
		for name := range strings.FieldsSeq(r.names) {
			name = r.owner + "." + name
			fn, ok := find(t, name).(*types.Func)
			if !ok || seen[name] {
				t.Errorf("%s is not a function, or has two rows", name)
				continue
			}
			seen[name] = true
			got, _ := Lookup(fn)
			if !reflect.DeepEqual(got, r.Func) {
				t.Errorf("Lookup(%s) = %+v, want %+v", name, got, r.Func)
			}
			for _, misfit := range misfits(r.Func, fn.Signature()) {
				t.Errorf("%s: %s", name, misfit)
			}
		}
	}
}

// misfits returns the parts of a description that a signature rules out.
func misfits(desc Func, sig *types.Signature) (found []string) {
	require := func(ok bool, otherwise string) {
		if !ok {
			found = append(found, otherwise)
		}
	}
	params := slices.Collect(sig.Params().Variables())
	if sig.Recv() != nil {
		params = slices.Insert(params, 0, sig.Recv())
	}
	memory := desc.Writes | desc.Keeps | desc.Aliases
	require(memory>>len(params) == 0, "names an argument that it does not have")
	for i, p := range params {
		require(!memory.Has(i) || !is[*types.Basic](p.Type()), "treats a number or a string as memory")
		asked := desc.Kind == CallsBack && i == len(params)-1
		require(is[*types.Signature](p.Type()) == asked, "must take a function, as its last argument, exactly if it calls back")
	}
	for _, need := range desc.Needs {
		require(need.Arg < len(params) && isInteger(params[need.Arg].Type()), "bounds what is not an integer")
	}
	require(!desc.NilSafe || sig.Recv() != nil && is[*types.Pointer](sig.Recv().Type()), "has no pointer receiver")
	if desc.Result&^(Plain|NewError|Free) == 0 {
		return found
	}
	if sig.Results().Len() != 1 {
		return append(found, "does not have one result")
	}
	result := sig.Results().At(0).Type()
	require(!desc.Result.Is(NotNil) || is[*types.Pointer](result) || is[*types.Interface](result), "its result has no nil")
	require(!desc.Result.Is(NotNegative|BelowLast) || isInteger(result), "its result is not an integer")
	require(!desc.Result.Is(BelowLast) || types.Identical(result, params[len(params)-1].Type()), "its bound has another type")
	require(!desc.Result.Is(Receiver) || types.Identical(result, sig.Recv().Type()) && desc.Aliases.Has(0), "cannot return its receiver")
	return found
}

func is[T types.Type](t types.Type) bool {
	_, ok := t.Underlying().(T)
	return ok
}

func isInteger(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	_, generic := t.(*types.TypeParam)
	return generic || ok && basic.Info()&types.IsInteger != 0
}

func TestPlainTypesExist(t *testing.T) {
	for _, name := range plainTypes {
		obj, ok := find(t, name).(*types.TypeName)
		if !ok || !PlainType(obj.Type()) {
			t.Errorf("%s is not a type", name)
		}
	}
}

// TestNilReceivers calls methods on nil, with zero arguments.
func TestNilReceivers(t *testing.T) {
	for _, receiver := range []any{
		(*bytes.Buffer)(nil), (*bytes.Reader)(nil), (*strings.Builder)(nil), (*strings.Reader)(nil), (*log.Logger)(nil),
		(*big.Int)(nil), (*big.Rat)(nil), (*big.Float)(nil), (*os.File)(nil), (*regexp.Regexp)(nil), (*time.Location)(nil),
		(*os.ProcessState)(nil),
	} {
		v := reflect.ValueOf(receiver)
		for i := range v.NumMethod() {
			name := v.Type().Elem().PkgPath() + "." + v.Type().Elem().Name() + "." + v.Type().Method(i).Name
			desc, ok := table[name]
			// Given arguments, a method may return early for the zero ones alone.
			decisive := desc.NilSafe || v.Method(i).Type().NumIn() == 0
			if ok && desc.Kind == Ordinary && decisive && panics(v.Method(i)) == desc.NilSafe {
				t.Errorf("%s: NilSafe should be %t", name, !desc.NilSafe)
			}
		}
	}
}

func panics(method reflect.Value) (panicked bool) {
	defer func() { panicked = recover() != nil }()
	var args []reflect.Value
	for in := range method.Type().Ins() {
		args = append(args, reflect.Zero(in))
	}
	method.Call(args)
	return false
}
