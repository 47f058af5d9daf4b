package report

import (
	"encoding/json"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const loops = `//@nooverflow
package loops

type Node struct {
	next *Node
	key  int
}

//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//@def Len(x *Node) int = x == nil ? 0 : 1 + Len(x.next)

//@pre x != nil && List(x)
//@post List(x)
func PushBack(x *Node) {
	last := x
	for last.next != nil {
		last = last.next
	}
	last.next = &Node{}
}

//@pre n >= 0
//@post List(ret) && Len(ret) == n
func Make(n int) *Node {
	var dummy Node
	for range n {
		dummy.next = &Node{next: dummy.next}
	}
	return dummy.next
}

//@pre own(s)
//@post own(s) && all(i in range(s), s[i] == 0)
func Zero(s []int) {
	for i := range s {
		s[i] = 0
	}
}
`

func TestInferredInvariantsCanBePasted(t *testing.T) {
	enter(t)
	must(t, os.Mkdir("loops", 0o777))
	must(t, os.WriteFile("loops/loops.go", []byte(loops), 0o666))
	run(t, 1, "-infer=false", "-rounds=1", "./loops")
	var entries []jsonEntry
	must(t, json.Unmarshal(run(t, 0, "-json", "./loops"), &entries))
	lines := strings.Split(loops, "\n")
	for _, e := range slices.Backward(entries) {
		if len(e.Invariants) != 1 {
			t.Fatalf("%s has the invariants %v, want one", e.Name, e.Invariants)
		}
		line, err := strconv.Atoi(strings.Split(e.Invariants[0].Position, ":")[1])
		must(t, err)
		lines = slices.Insert(lines, line-1, e.Invariants[0].Lines...)
		for _, l := range e.Inferred {
			lines = append(lines, l.Annotation)
		}
	}
	must(t, os.WriteFile("loops/loops.go", []byte(strings.Join(lines, "\n")+"\n"), 0o666))
	run(t, 0, "-infer=false", "./loops")
}
