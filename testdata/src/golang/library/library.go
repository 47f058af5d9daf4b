// Package library checks calls into the standard library.
package library

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"math/rand"
	"sort"
	"strconv"
	"strings"
	"sync"
)

type Node struct {
	mu  sync.RWMutex
	key int
}

func (n *Node) String() string {
	n.key++
	return "node"
}

type Color int

func (Color) String() string { return "red" }

var (
	errEmpty = errors.New("empty")
	errLast  = errors.New("none")
)

func forget() { errLast = nil }

func logf(format string, args ...any) { log.Printf(format, args...) }

//@pre n.key == 1
//@post n.key == 1
func Prints(n *Node) string {
	fmt.Println("key", n.key, []string{"a"})
	logf("%d", n.key)
	var b strings.Builder
	b.WriteString(strings.ToUpper("a"))
	return b.String()
}

//@pre n.key == 1
//@post n.key == 1
func BadPrintsNode(n *Node) { fmt.Println(n) } // want `fmt\.Println`

//@pre n.key == 1
//@post n.key == 1
func BadLogsNode(n *Node) { logf("%v", n) } // want `in logf.*log\.Printf`

//@post true
func BadPrintsStringer(c Color) { fmt.Println(c) } // want `fmt\.Println`

//@post true
func BadSorts(s sort.Interface) { sort.Sort(s) } // want `sort\.Sort has no contract and`

//@post a != nil && b != nil && c != nil
func Errors(k int) (a, b, c error) {
	return errors.New("no"), fmt.Errorf("%d: %w", k, errEmpty), errEmpty
}

//@post true
func Wraps(s string) error {
	if _, err := strconv.Atoi(s); err != nil {
		return fmt.Errorf("key: %w", err)
	}
	return nil
}

type missing[K cmp.Ordered] struct {
	key   K
	cause error
}

func (missing[K]) Error() string { return "missing" }

//@post (ret == nil) == (err == nil)
func WrapsAny(err error) error {
	if err == nil {
		return nil
	}
	logf("%v %v", err, errors.Is(err, errEmpty))
	return fmt.Errorf("key: %w", err)
}

//@post ret == nil
func BadWraps(err error) error { return fmt.Errorf("key: %w", err) } // want `postcondition ret == nil`

//@post true
func PrintsKey[K cmp.Ordered](k K) { fmt.Println("key", k) }

//@post true
func BadPrintsAny[T any](v T) { fmt.Println(v) } // want `fmt\.Println may reach`

//@post true
func BadPrintsKeyAndNode[K cmp.Ordered](k K, n *Node) { fmt.Println(k, n) } // want `fmt\.Println may reach`

//@post ret != nil
func BadChangedError() error { return errLast } // want `postcondition ret != nil`

//@pre n > 0
//@post 0 <= a && 0 <= b && b < n
func Random(n int) (a, b int) { return rand.Int(), rand.Intn(n) }

//@post true
func BadRandom(n int) int { return rand.Intn(n) } // want `n may not be positive in rand\.Intn\(n\)`

//@post ret
func BadRandomTwice() bool { return rand.Int() == rand.Int() } // want `postcondition ret`

//@post true
func BadRepeat(n int) string { return strings.Repeat("a", n) } // want `n may be negative in strings\.Repeat\("a", n\)`

//@pre own(n)
//@post ret == n.key
func Locks(n *Node) int {
	n.mu.RLock()
	defer n.mu.RUnlock()
	return n.key
}

//@post true
func BadLocksNil(n *Node) { n.mu.Lock() } // want `n may be nil`

//@post true
func BadDefers(n *Node) { defer n.mu.Unlock() } // want `n may be nil`

// What only a panic would print does not matter.
//
//@pre n != nil
func NeverPanics(n *Node) {
	if n == nil {
		panic(fmt.Sprint(n))
	}
}

//@post true
func BadLogPanics() { log.Panic("no") } // want `log\.Panic\("no"\) may be reached`

type Journal struct {
	text  strings.Builder
	lines int
}

//@pre j.lines == 1
//@post j.lines == 1
func Formats(j *Journal) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d", j.lines)
	fmt.Fprintln(&j.text, b.String())
	return b.String()
}

//@pre own(j)
//@post j.text == old(j.text)
func BadFormats(j *Journal) { fmt.Fprint(&j.text, 1) } // want `postcondition j\.text == old\(j\.text\)`

//@pre own(j)
//@post own(j)
func BadKeepsWriter(j *Journal) *log.Logger { return log.New(&j.text, "", 0) } // want `the pointer &j\.text`
