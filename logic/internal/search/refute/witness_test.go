package refute_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

func proc(t *testing.T, file, name string) refute.Target {
	t.Helper()
	return refute.New(load(t, file).Program).Proc(fl.Name{Pkg: "p", Local: name})
}

func TestWitness(t *testing.T) {
	w := proc(t, "lists", "PushTwice").Quick().Witness
	heap := func(objects []fl.Object) (texts []string) {
		for _, o := range objects {
			texts = append(texts, fmt.Sprintf("next=%d key=%s owned=%t", o.Fields[0].Ref, o.Fields[1].Int, o.Owned))
		}
		return texts
	}
	if got, want := heap(w.Before), []string{"next=0 key=1 owned=true"}; !slices.Equal(got, want) {
		t.Errorf("Before is %q, want %q", got, want)
	}
	after := []string{"next=0 key=1 owned=true", "next=3 key=0 owned=true", "next=1 key=0 owned=true"}
	if got := heap(w.After); !slices.Equal(got, after) {
		t.Errorf("After is %q, want %q", got, after)
	}
	if w.Args[0].Value.Ref != 1 || w.Results[0].Value.Ref != 2 || len(w.Path) == 0 {
		t.Errorf("got arguments %v, results %v and path %v", w.Args, w.Results, w.Path)
	}
	if got, want := w.Clause.String(), "Len(ret) == old(Len(x)) + 1"; got != want {
		t.Errorf("Clause is %s, want %s", got, want)
	}
}

func TestSatisfiable(t *testing.T) {
	for name, want := range map[string]bool{"Vacuous": false, "CyclicList": false, "Unspecified": false, "WeakInvariant": true} {
		if got := proc(t, "blameless", name).Satisfiable(); got != want {
			t.Errorf("%s: got %t, want %t", name, got, want)
		}
	}
}

func TestFaultySolver(t *testing.T) {
	target, crash := proc(t, "numbers", "RareSum"), errors.New("crash")
	r, err := target.Thorough(func(solver.Query) (solver.Answer, error) { return solver.Answer{}, crash })
	if r != nil || !errors.Is(err, crash) {
		t.Errorf("with a solver that crashes, got %v, %v", r, err)
	}
	r, err = target.Thorough(func(q solver.Query) (solver.Answer, error) {
		return solver.Answer{Status: solver.Sat, Values: slices.Repeat([]string{"0"}, len(q.Values))}, nil
	})
	if r != nil || err != nil {
		t.Errorf("with a solver that lies, got %v, %v", r, err)
	}
}

func TestFilter(t *testing.T) {
	p := load(t, "lists").Program
	want := map[string]refute.Fate{
		"Short": refute.Refuted, "Join": refute.Refuted, "AllSorted": refute.Refuted,
		"Positive": refute.Survived, "JoinApart": refute.Survived, "Never": refute.Idle,
	}
	for i, got := range refute.New(p).Filter(p.Lemmas) {
		if name := p.Lemmas[i].Name.Local; got != want[name] {
			t.Errorf("%s: got fate %d, want %d", name, got, want[name])
		}
	}
}

func BenchmarkFilter300(b *testing.B) {
	p := load(b, "lists").Program
	r, lemmas := refute.New(p), slices.Repeat(p.Lemmas, 300/len(p.Lemmas))
	for b.Loop() {
		r.Filter(lemmas)
	}
}

func TestWitnessOfStorage(t *testing.T) {
	w := proc(t, "slices", "Head").Quick().Witness
	s, whole := w.Args[0].Value, w.Args[1].Value
	if s.Ref != 1 || whole.Ref != 1 || s.Offset != 2 || whole.Offset != 1 || s.Len != 1 || whole.Cap != 2 || w.Before[0].Len != 2 {
		t.Errorf("got s = %+v and t = %+v in %+v, want s = t[1:]", s, whole, w.Before)
	}
	if after := w.After[0].Elements; len(after) != 1 || after[0].Position != 2 || after[0].Value.Int.Int64() != 2 {
		t.Errorf("the array ends as %+v, want 2 at position 2", after)
	}

	w = proc(t, "maps", "StructKey").Quick().Witness
	entries := w.Before[w.Args[0].Value.Ref-1].Entries
	if len(entries) != 1 || entries[0].Key.Elems[1].Int.Int64() != 2 || entries[0].Value.Int.Sign() == 0 {
		t.Errorf("got the entries %+v, want one for Point{1, 2}", entries)
	}

	w = proc(t, "maps", "IntoElement").Quick().Witness
	if s, p := w.Args[0].Value, w.Args[1].Value; p.Ref != s.Ref || p.Offset != s.Offset || p.Target.Path != "y" {
		t.Errorf("got s = %+v and p = %+v, want p = &s[0].y", s, p)
	}
}
