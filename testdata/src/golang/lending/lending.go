// Package lending checks what the library may write, keep, return and print.
package lending

import (
	"bytes"
	"fmt"
	"log/slog"
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

type Node struct {
	key   int
	total big.Int
	share big.Rat
	text  bytes.Buffer
	any   atomic.Value
	hits  atomic.Int64
	index sync.Map
}

func (n *Node) String() string {
	n.key++
	return "node"
}

//@pre n.key == 1
//@post n.key == 1
func Everyday(n *Node, x *big.Int, start time.Time) string {
	n.total.Add(&n.total, x).Mul(&n.total, big.NewInt(2))
	n.hits.Add(1)
	n.any.Store("a")
	n.index.Store(n.key, "a")
	n.text.WriteString(strconv.FormatInt(n.hits.Load(), 16))
	slog.Info("done", slog.Int("key", n.key), "took", time.Since(start))
	_ = os.WriteFile("log", n.text.Bytes(), 0o600)
	return fmt.Sprint(n.total.String(), x, start)
}

//@post ret != nil
func Local(x, y *big.Int) *big.Int {
	var z big.Int
	return z.Add(x, y)
}

//@pre own(n)
//@post n.total == old(n.total)
func Reads(n *Node) int { return n.total.Sign() }

//@pre own(n)
//@post n.total == old(n.total)
func BadSecondResult(n *Node, x *big.Int) { new(big.Int).DivMod(x, x, &n.total) } // want `postcondition`

//@post ret0 == ret1
func BadLocal() (big.Int, big.Int) {
	var z big.Int
	p := z.SetInt64(1)
	before := z
	p.Neg(p)
	return before, z // want `postcondition`
}

//@pre own(n)
//@post own(n)
func BadPart(n *Node) *big.Int { return n.share.Num() } // want `may keep or return a pointer into n\.share`

//@pre own(n)
//@post own(n)
func BadReturned(n *Node) *big.Int { return n.total.SetInt64(1) } // want `a pointer to a big\.Int is not modelled`

//@pre own(n)
//@post own(n)
func BadPrintsAtomic(n *Node) { fmt.Println(n.any) } // want `fmt\.Println may reach`

//@post true
func BadPrintsMap(m *sync.Map) { fmt.Println(m) } // want `fmt\.Println may reach`

//@post true
func BadValueMethod(v slog.Value) string { return v.String() } // want `slog\.Value\.String may reach`

//@post true
func BadAttr(n *Node) { slog.Info("node", slog.Any("n", n)) } // want `slog\.Any may reach`

//@post true
func BadNotInTable(s string) string { return strings.Map(nil, s) } // want `strings\.Map has no contract`

//@post true
func BadBase(k int64) string { return strconv.FormatInt(k, 1) } // want `1 (is|may be) out of range`

//@post true
func BadNil(f *os.File) string { return f.Name() } // want `f may be nil`

//@pre n > 0
//@post 0 <= ret && ret < n
func Pick[T ~int | ~uint8](n T) T { return rand.N(n) }

func format(args ...any) string {
	if len(args) == 0 || args[0] == nil {
		return ""
	}
	return fmt.Sprint(args...)
}

func forward(args ...any) string { return format(args...) }

func plant(n *Node, args []any) {
	if len(args) > 0 {
		args[0] = n
	}
}

func viaHelper(n *Node, args ...any) string {
	plant(n, args)
	return format(args...)
}

func viaAppend(n *Node, args ...any) string {
	_ = append(args[:0], n)
	return format(args...)
}

func viaCopy(n *Node, args ...any) string {
	same := args
	copy(same, []any{n})
	return format(args...)
}

//@post true
func Forwards(k int) string { return forward(k, "a") + forward() }

//@post true
func BadViaHelper(n *Node) string { return viaHelper(n, 0) } // want `fmt\.Sprint may reach`

//@post true
func BadViaAppend(n *Node) string { return viaAppend(n, 0) } // want `fmt\.Sprint may reach`

//@post true
func BadViaCopy(n *Node) string { return viaCopy(n, 0) } // want `fmt\.Sprint may reach`
