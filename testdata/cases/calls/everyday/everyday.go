// Package everyday uses the library on slices, maps and plain data.
package everyday

import (
	"encoding/json"
	"fmt"
	"hash/fnv"
	"maps"
	"slices"
	"sort"
	"strings"
	"time"
)

//@pre own(xs) && len(xs) > 2
//@post xs[0] <= xs[2] && old(xs[1]) in set(xs)
func sorted(xs []string) { sort.Strings(xs) }

// fault: post
//@pre own(xs) && len(xs) == 2
//@post xs[0] < xs[1]
func badStrict(xs []int) { slices.Sort(xs) }

//@pre own(xs) && len(xs) == 3
//@post xs[0] == old(xs[2]) && bag(xs) == old(bag(xs))
func reversed(xs []int) { slices.Reverse(xs) }

// fault: post
//@pre own(xs) && len(xs) == 3
//@post xs[0] == old(xs[1])
func badReversed(xs []int) { slices.Reverse(xs) }

//@pre own(xs) && 0 <= i && i < len(xs)
//@post seq(ret) == old(seq(xs)[:i] + seq(xs)[i+1:]) && xs[len(xs)-1] == 0
func without(xs []int, i int) []int { return slices.Delete(xs, i, i+1) }

// fault: panic +input
//@pre own(xs) && 0 <= i && i <= len(xs)
func badWithout(xs []int, i int) []int { return slices.Delete(xs, i, i+1) }

// An insertion may move the elements of the old slice.

// fault: post +input
//@pre own(xs) && len(xs) == 1
//@post xs[0] == old(xs[0])
func badInsert(xs []int) { _ = slices.Insert(xs, 0, 7) }

//@pre own(xs) && len(xs) > 0
//@post xs[0] == old(xs[0]) && len(ret) == len(xs) && ret[0] == 1
func cloned(xs []int) []int {
	ys := slices.Clone(xs)
	ys[0] = 1
	return ys
}

// fault: post +input
//@post ret != nil
func badCloned(xs []int) []int { return slices.Clone(xs) }

//@pre own(xs)
//@post seq(ret) == old(seq(xs)) && cap(ret) >= len(xs) + 4
func grown(xs []int) []int { return slices.Grow(slices.Clip(xs), 4) }

// fault: panic +input
//@post true
func badGrown(xs []int, n int) []int { return slices.Grow(xs, n) }

//@pre own(xs)
//@post ret1 == (x in seq(xs)) && ret1 == (ret0 >= 0) && (ret1 ==> xs[ret0] == x)
func find[T comparable](xs []T, x T) (int, bool) { return slices.Index(xs, x), slices.Contains(xs, x) }

// NaN is in no slice.

// fault: post
//@pre own(xs) && len(xs) > 0
//@post ret
func badFloats(xs []float64) bool { return slices.Contains(xs, xs[0]) }

// fault: unsupported
//@post true
func badBoxes(xs []any) bool { return slices.Equal(xs, xs) }

//@pre own(xs) && len(xs) > 1
//@post ret0 <= xs[1] && xs[1] <= ret1 && ret0 in seq(xs)
func extremes(xs []int) (int, int) { return slices.Min(xs), slices.Max(xs) }

// fault: panic +input
//@post true
func badLeast(xs []int) int { return slices.Min(xs) }

//@pre own(xs) && all(i in range(xs), all(j in range(i), xs[j] <= xs[i]))
//@post ret == some(i in range(xs), xs[i] == x)
func search(xs []int, x int) bool {
	_, found := slices.BinarySearch(xs, x)
	return found
}

// fault: post
//@pre own(xs)
//@post ret == some(i in range(xs), xs[i] == x)
func badSearch(xs []int, x int) bool {
	_, found := slices.BinarySearch(xs, x)
	return found
}

//@pre own(xs) && len(xs) == 2
//@post ret == (xs[0] <= xs[1])
func rises(xs []int) bool { return slices.IsSorted(xs) }

//@pre (own(a) ** own(b)) && a != nil
//@post dict(ret) == old(dict(a) | dict(b)) && dict(a) == old(dict(a))
func merged(a, b map[string]int) map[string]int {
	c := maps.Clone(a)
	maps.Copy(c, b)
	return c
}

// fault: panic +input
//@pre own(a) ** own(b)
func badMerged(a, b map[string]int) { maps.Copy(maps.Clone(a), b) }

//@pre own(a) && own(b)
//@post ret == (dict(a) == dict(b))
func equal(a, b map[int]string) bool { return maps.Equal(a, b) }

type config struct {
	Name  string
	Sizes []int
}

//@pre own(c)
//@post own(c)
func save(c *config) ([]byte, error) { return json.Marshal(*c) }

// fault: post
//@pre own(c)
//@post c.Name == old(c.Name)
func badLoad(c *config, text []byte) error { return json.Unmarshal(text, c) }

// Decoding uses a slice's array again.

// fault: post
//@pre own(xs) && len(xs) > 0
//@post xs[0] == old(xs[0])
func badReuse(xs []int, text []byte) error {
	ys := xs
	return json.Unmarshal(text, &ys)
}

type link struct{ Next *link }

// fault: unsupported
//@pre own(l)
func badLinks(l *link, text []byte) error { return json.Unmarshal(text, l) }

//@post ret < 16
func bucket(key string) uint32 {
	h := fnv.New32a()
	_, _ = h.Write([]byte(key))
	return h.Sum32() % 16
}

// A Bag holds values of any type.
type Bag[T any] struct{ items []T }

type cursor struct{ at int }

func (c *cursor) next() { c.at++ }

// String stores only to what it has made, so formatting stays harmless.
func (b *Bag[T]) String() string {
	var parts []string
	for c := new(cursor); c.at < len(b.items); c.next() {
		parts = append(parts, fmt.Sprint(b.items[c.at]))
	}
	return strings.Join(parts, " ")
}

//@pre own(b)
//@post b.items == old(b.items)
func (b *Bag[T]) describe(label any) string { return fmt.Sprintf("%v: %v", label, b.items) }

// fault: unsupported
//@post true
func badScan[T any](text string, into T) { _, _ = fmt.Sscan(text, into) }

//@pre out != nil
func greet(out *strings.Builder) { out.WriteString("hello") }

//@post true
func greeting() string {
	var out strings.Builder
	greet(&out)
	return out.String()
}

// fault: post
//@post ret
func badUnchanged() bool {
	var when, before time.Time
	parse(&when)
	return when == before
}

//@pre when != nil
func parse(when *time.Time) { _ = when.UnmarshalText([]byte("2001-02-03T04:05:06Z")) }
