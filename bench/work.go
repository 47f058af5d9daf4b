package main

import (
	"fmt"
	"os"
	"strings"
	"testing/fstest"
)

func comparisons(flvet string) []comparison {
	fl, sl := os.DirFS("testdata/suite/fl"), os.DirFS("testdata/suite/sl")
	alone := []string{flvet, "./..."}
	vet := []string{"go", "vet", "-vettool=" + flvet, "./..."}
	five := []string{flvet}
	var dafny []string
	for _, name := range []string{"sllappend", "sllreverse", "sortedinsert", "bstinsert", "bstdelete"} {
		five, dafny = append(five, "./"+name), append(dafny, name+".dfy")
	}
	edited := strings.Replace(functions(100), "k > 50\n", "k > 0\n", 1) // a new query, not only new text
	growth := func(what string, source func(int) string, small, large int) comparison {
		c := comparison{title: "growth with " + what}
		for _, n := range []int{small, large} {
			c.jobs = append(c.jobs, job{name: fmt.Sprintf("flvet, %d %s", n, what), files: file(source(n)), args: alone})
		}
		return c
	}
	return []comparison{
		{"29 programs in Frame Logic", []job{
			{name: "stock go vet", files: fl, args: []string{"go", "vet", "./..."}},
			{name: "go vet with flvet", files: fl, args: vet},
			{name: "flvet", files: fl, args: alone},
		}},
		{"29 programs in each logic", []job{
			{name: "flvet, Frame Logic", files: fl, args: alone},
			{name: "flvet, SL-FL", files: sl, args: alone},
			{name: "flvet, Frame Logic, -infer=false", files: fl, args: []string{flvet, "-infer=false", "./..."}},
		}},
		{"red-black insert", []job{{name: "flvet", files: fl, args: []string{flvet, "./rbtinsert"}}}},
		{"five programs against Dafny", []job{
			{name: "flvet", files: fl, args: five},
			{name: "dafny /compile:0", files: os.DirFS("bench/dafny"), args: append([]string{"dafny", "/compile:0", "/verifySeparately"}, dafny...)},
		}},
		{"an edit to one of 100 functions", []job{
			{name: "flvet", files: file(functions(100)), edited: edited, args: alone},
			{name: "go vet with flvet", files: file(functions(100)), edited: edited, args: vet},
		}},
		// A new flag value empties go vet's cache, but leaves the compiler's.
		{"no annotations: the standard library's go/...", []job{
			{name: "stock go vet", files: file(prelude), args: []string{"go", "vet", "-printf.funcs=$UNIQUE", "go/..."}},
			{name: "go vet with flvet, no solver", files: file(prelude), args: []string{"go", "vet", "-vettool=" + flvet, "-solver=$UNIQUE", "go/..."}},
			{name: "flvet, no solver", files: file(prelude), args: []string{flvet, "-solver=$UNIQUE", "go/..."}},
		}},
		growth("functions", functions, 100, 1000),
		growth("ifs", ifs, 10, 20),
		growth("ifs with calls", pushes, 10, 20),
		growth("stores", stores, 5, 50),
		growth("calls", calls, 5, 50),
	}
}

func file(src string) fstest.MapFS { return fstest.MapFS{"p.go": {Data: []byte(src)}} }

const prelude = `package p

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || (n := x.next; own(x) ** List(n))
//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
`

// repeat formats each number from 1 to n.
func repeat(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i+1)
	}
	return b.String()
}

// functions differ in their contracts, so that no proof serves for two.
func functions(n int) string {
	return prelude + repeat(n, `
//@pre List(x) && k > %[1]d
//@post List(ret) && Keys(ret) == old(Keys(x)) | {k}
func Push%[1]d(x *Node, k int) *Node { return &Node{next: x, key: k} }
`)
}

// ifs are independent, so there are 2 to the n paths.
func ifs(n int) string {
	return prelude + fmt.Sprintf(`
//@pre List(x) && x != nil && x.key == 0
//@post List(x) && 0 <= x.key && x.key <= %d
func Count(x *Node%s bool) {
%s}
`, n, repeat(n, ", c%d"), repeat(n, "\tif c%d {\n\t\tx.key++\n\t}\n"))
}

// pushes may each replace the list, so that heaps and pointers merge as well.
func pushes(n int) string {
	return functions(1) + fmt.Sprintf(`
//@pre List(x)
//@post List(ret)
func Pushes(x *Node%s bool) *Node {
%s	return x
}
`, repeat(n, ", c%d"), repeat(n, "\tif c%d {\n\t\tx = Push1(x, 2)\n\t}\n"))
}

func stores(n int) string {
	return prelude + fmt.Sprintf(`
//@pre List(x) && x != nil
//@post List(x) && %d in Keys(x)
func Store(x *Node) {
%s}
`, n, repeat(n, "\tx.key = %d\n"))
}

func calls(n int) string {
	return functions(1) + fmt.Sprintf(`
//@pre List(x)
//@post List(ret) && old(Keys(x)) <= Keys(ret) && 2 in Keys(ret)
func Calls(x *Node) *Node {
%s	return x
}
`, repeat(n, "\tx = Push1(x, 1+%d)\n"))
}
