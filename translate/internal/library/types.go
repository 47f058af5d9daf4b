package library

import (
	"go/types"
	"slices"
)

// plainTypes lists the types whose values cannot hold one of the user's, and
// whose methods keep away from nodes. The loggers and generators do hold a
// writer, handler or source, but only rows that are [Func.Assumed] call it.
//
// Left out on purpose are those that can hold anything: slog.Attr, slog.Value,
// slog.Record, atomic.Value, atomic.Pointer, sync.Map and sync.Pool.
var plainTypes = []string{
	"bytes.Buffer", "bytes.Reader", "io/fs.FileMode", "log.Logger",
	"log/slog.JSONHandler", "log/slog.Kind", "log/slog.Level", "log/slog.LevelVar", "log/slog.Logger",
	"log/slog.MultiHandler", "log/slog.TextHandler",
	"math/big.Accuracy", "math/big.Float", "math/big.Int", "math/big.Rat", "math/big.RoundingMode",
	"math/rand.Rand", "math/rand.Zipf",
	"math/rand/v2.ChaCha8", "math/rand/v2.PCG", "math/rand/v2.Rand", "math/rand/v2.Zipf",
	"os.File", "os.Process", "os.ProcessState", "os.Root", "regexp.Regexp",
	"strings.Builder", "strings.Reader", "strings.Replacer",
	"sync.Mutex", "sync.Once", "sync.RWMutex", "sync.WaitGroup",
	"sync/atomic.Bool", "sync/atomic.Int32", "sync/atomic.Int64", "sync/atomic.Uint32", "sync/atomic.Uint64", "sync/atomic.Uintptr",
	"time.Duration", "time.Location", "time.Month", "time.Time", "time.Weekday", "unicode.SpecialCase",
}

// PlainType reports whether t is a type of the library whose values lead
// neither to nodes nor to the user's code.
func PlainType(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || named.Obj().Pkg() == nil {
		return false
	}
	return slices.Contains(plainTypes, named.Obj().Pkg().Path()+"."+named.Obj().Name())
}

// Buffer returns the type of the elements of a slice that a value of type t may share with
// the program, or nil. A function that writes the value may write any such slice.
func Buffer(t types.Type) types.Type {
	named, ok := types.Unalias(t).(*types.Named)
	switch {
	case types.IsInterface(t): // it may hold a bytes.Buffer
		return types.Typ[types.Byte]
	case !ok || named.Obj().Pkg() == nil:
		return nil
	case named.Obj().Pkg().Path() == "math/big":
		return types.Typ[types.Uint]
	case named.Obj().Pkg().Path() == "bytes" && named.Obj().Name() == "Buffer":
		return types.Typ[types.Byte]
	}
	return nil
}
