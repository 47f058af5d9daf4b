// The harness runs generated functions. It reads states as JSON, and writes the
// state that each run leaves.
package main

import (
	"encoding/json"
	"os"
	"slices"
)

type state struct {
	Func    int
	A, B    int
	Scalars [5]int64   // i, j, k, c.val, ret
	Nodes   [][6]int64 // next, key, wide, tiny, pair.lo, pair.hi; the first stands for nil
	Panic   bool
}

func main() {
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for in.More() {
		var s state
		if err := in.Decode(&s); err != nil {
			panic(err)
		}
		run(&s)
		if err := out.Encode(s); err != nil {
			panic(err)
		}
	}
}

func run(s *state) {
	defer func() { s.Panic = recover() != nil }()
	nodes := []*Node{nil}
	for range s.Nodes[1:] {
		nodes = append(nodes, new(Node))
	}
	for i, n := range s.Nodes[1:] {
		*nodes[i+1] = Node{nodes[n[0]], int(n[1]), uint32(n[2]), int8(n[3]), Pair{int8(n[4]), uint8(n[5])}}
	}
	c := &Box[int8]{int8(s.Scalars[3])}
	ret := funcs[s.Func](nodes[s.A], nodes[s.B], c, int8(s.Scalars[0]), uint8(s.Scalars[1]), int(s.Scalars[2]))
	s.Scalars[3], s.Scalars[4], s.Nodes = int64(c.val), int64(ret), s.Nodes[:1]
	for i := 1; i < len(nodes); i++ {
		n := nodes[i]
		if !slices.Contains(nodes, n.next) {
			nodes = append(nodes, n.next)
		}
		next := int64(slices.Index(nodes, n.next))
		s.Nodes = append(s.Nodes, [6]int64{next, int64(n.key), int64(n.wide), int64(n.tiny), int64(n.pair.lo), int64(n.pair.hi)})
	}
}
