package report

import (
	"image"
	"math/rand/v2"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// TestRandomHeaps checks that boxes do not overlap, and that each arrow stays in
// the picture, crosses no box and ends on its target.
func TestRandomHeaps(t *testing.T) {
	name := fl.Name{Local: "Node"}
	sort := fl.Sort{Kind: fl.Ref, Node: name}
	types := []fl.Node{{Name: name, Fields: []fl.Field{{Name: "left"}, {Name: "right"}, {Name: "next"}}}}
	random := rand.New(rand.NewPCG(1, 2))
	bounds := func(b *box) image.Rectangle { return image.Rect(b.X, b.Y, b.X+b.W, b.Y+b.H) }
	for round := range 500 {
		heap := make([]fl.Object, 1+random.IntN(8))
		ref := func() fl.Value { return fl.Value{Sort: sort, Ref: random.IntN(2) * random.IntN(len(heap)+1)} }
		for i := range heap {
			heap[i] = fl.Object{Node: name, Fields: []fl.Value{ref(), ref(), ref()}}
		}
		p := draw("", types, heap, nil, []fl.Binding{{Var: fl.Var{Name: "x"}, Value: ref()}}, true)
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
