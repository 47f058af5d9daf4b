package report

import (
	"image"
	"math/rand/v2"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

var (
	nodeName = fl.Name{Local: "Node"}
	refSort  = fl.Sort{Kind: fl.Ref, Node: nodeName}
)

// nodeProgram has one node type, with the given links and an array of two more.
func nodeProgram(links ...string) *fl.Program {
	node := fl.Node{Name: nodeName, Arrays: []fl.Array{{Name: "kid", Start: 1, Len: 2, Elem: refSort}}}
	for _, name := range links {
		node.Fields = append(node.Fields, fl.Field{Owner: nodeName, Name: name, Sort: refSort})
	}
	return &fl.Program{Nodes: []fl.Node{node}}
}

func drawHeap(prog *fl.Program, heap []fl.Object, x fl.Value) *picture {
	w := &fl.Witness{Before: heap, Args: []fl.Binding{{Var: fl.Var{Name: "x"}, Value: x}}}
	return newScene(prog, w).draw(view{heap: heap, variables: w.Args})
}

// TestParentPointers enters trees at a leaf. The names of their fields mislead.
func TestParentPointers(t *testing.T) {
	ref := func(n int) fl.Value { return fl.Value{Sort: refSort, Ref: n} }
	node := func(up, left, right int) fl.Object {
		return fl.Object{Node: nodeName, Fields: []fl.Value{ref(up), ref(left), ref(right)}}
	}
	plain, defined := nodeProgram("next", "parent", "prev"), nodeProgram("next", "parent", "prev")
	tree := fl.Name{Local: "tree"}
	down := fl.Read{X: fl.Var{Name: "n"}, Field: defined.Nodes[0].Fields[1]}
	defined.Defs = []fl.Def{{Name: tree, Body: fl.Apply{Def: tree, Args: []fl.Expr{down}}}}
	for name, c := range map[string]struct {
		prog    *fl.Program
		heap    []fl.Object
		columns []int
	}{
		"by its shape":      {plain, []fl.Object{node(2, 0, 0), node(4, 1, 3), node(2, 0, 0), node(0, 2, 0)}, []int{2, 1, 2, 0}},
		"by its definition": {defined, []fl.Object{node(2, 0, 0), node(3, 1, 0), node(0, 2, 0)}, []int{2, 1, 0}},
	} {
		for i, b := range drawHeap(c.prog, c.heap, ref(1)).Boxes {
			if b.column != c.columns[i] {
				t.Errorf("%s: %s is at depth %d, want %d", name, b.Name, b.column, c.columns[i])
			}
		}
	}
}

// TestRandomHeaps checks that boxes do not overlap, and that each arrow stays in
// the picture, crosses no box and ends on its target.
func TestRandomHeaps(t *testing.T) {
	prog := nodeProgram("left", "right", "next")
	slice, pointer := &fl.Layout{Shape: fl.Shape{Form: fl.SliceForm}}, &fl.Layout{Shape: fl.Shape{Form: fl.PointerForm}}
	random := rand.New(rand.NewPCG(1, 2))
	bounds := func(b *box) image.Rectangle { return image.Rect(b.X, b.Y, b.X+b.W, b.Y+b.H) }
	for round := range 500 {
		heap := make([]fl.Object, 1+random.IntN(8))
		ref := func() fl.Value {
			to := 1 + random.IntN(len(heap))
			return []fl.Value{
				{Sort: refSort}, {Sort: refSort}, {Sort: refSort, Ref: to}, {Sort: refSort, Ref: to},
				{Layout: slice, Ref: to, Offset: 2, Cap: 1}, {Layout: pointer, Ref: to, Target: fl.Target{Path: "right"}},
			}[random.IntN(6)]
		}
		for i := range heap {
			heap[i] = fl.Object{Node: nodeName, Fields: []fl.Value{ref(), ref(), ref()}, Elements: []fl.Element{{Position: 1, Value: ref()}}}
		}
		p := drawHeap(prog, heap, ref())
		for i, b := range p.Boxes {
			for _, other := range p.Boxes[:i] {
				if bounds(b).Overlaps(bounds(other)) {
					t.Fatalf("heap %d: %s overlaps %s", round, b.Name, other.Name)
				}
			}
		}
		for _, a := range p.Arrows {
			ps := a.points()
			if tip := ps[len(ps)-1]; !image.Pt(tip.x, tip.y).In(bounds(a.to)) {
				t.Fatalf("heap %d: an arrow misses %s", round, a.to.Name)
			}
			if inside := leadsInside(a.row.value); inside != (a.into != nil) || inside && a.into.Key != "right" && a.into.Key != "kid[1]" {
				t.Fatalf("heap %d: the arrow for %s ends at the wrong row", round, a.row.Full)
			}
			for i := 1; i < len(ps); i++ {
				stroke := image.Rect(ps[i-1].x, ps[i-1].y, ps[i].x, ps[i].y)
				if stroke.Max = stroke.Max.Add(image.Pt(1, 1)); !stroke.In(image.Rect(0, 0, p.Width, p.Height)) {
					t.Fatalf("heap %d: an arrow leaves the picture", round)
				}
				for _, b := range p.Boxes {
					if stroke.Overlaps(bounds(b).Inset(1)) && (i > 1 || b != a.from) {
						t.Fatalf("heap %d: an arrow crosses %s", round, b.Name)
					}
				}
			}
		}
	}
}
