package report

import (
	"os"
	"strings"
	"testing"
)

const tree = `package tree

type node[V any, K ~int | ~string] struct {
	value           V
	left, right, up *node[V, K]
	key             K
}

//@def keys[V any, K ~int | ~string](n *node[V, K]) set[K] = n == nil ? {} : keys(n.left) | {n.key} | keys(n.right)
//@def tree[V any, K ~int | ~string](n, up *node[V, K]) bool = n == nil || (own(n) ** tree(n.left, n) ** tree(n.right, n)) &&
//@    n.up == up && all(k in keys(n.left), k < n.key) && all(k in keys(n.right), n.key < k)

//@pre tree(top, nil) && n in sp(tree(top, nil))
//@post tree(top, nil) && keys(top) == old(keys(top) - keys(n.left))
//@relaxed
func lop[V any, K ~int | ~string](top, n *node[V, K]) { n.left = nil }
`

func TestLemmasAboutTreesCanBePasted(t *testing.T) {
	enter(t)
	must(t, os.Mkdir("tree", 0o777))
	must(t, os.WriteFile("tree/tree.go", []byte(tree), 0o666))
	run(t, 1, "-infer=false", "-rounds=1", "./tree")
	pasted := tree
	for line := range strings.Lines(string(run(t, 0, "./tree"))) {
		if strings.HasPrefix(line, "//@") {
			pasted += "\n" + line
		}
	}
	must(t, os.WriteFile("tree/tree.go", []byte(pasted), 0o666))
	run(t, 0, "-infer=false", "./tree")
}
