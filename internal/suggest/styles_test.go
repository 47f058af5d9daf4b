package suggest

import (
	"bytes"
	"go/format"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic"
)

// A style is a package of testdata/styles, all of which are right.
type style struct {
	name    string
	slow    bool
	summary []string // what the summary has
	draft   []string // what the files have
	open    []string // the functions that may stay unproved
	// With the first text replaced by the second, the third is refuted.
	bug [3]string
}

var styles = []style{
	{
		name:    "boxed",
		summary: []string{"List: a singly linked list with a tail pointer, its size in length", "left out    Cursor.Next"},
		draft:   []string{"// @inv Valid(self)", "//@nooverflow", "// @pre harmless(f)", "comparable(v)", "// @trusted // json.Unmarshal"},
		bug:     [3]string{"l.last = nil\n", "", "List.Shift"},
	},
	{
		name:    "fenced",
		summary: []string{"Line: a doubly linked list with two sentinels, its size in n"},
		draft:   []string{"// @pre Valid(l) ** own(it)", "// @pre it in Nodes(l)"},
		bug:     [3]string{"it.after.before = it.before\n", "", "Line.Leave"},
	},
	{
		name:    "carousel",
		summary: []string{"carousel: a singly linked ring, its size in seats"},
		draft:   []string{"Valid(ret.(*carousel))"},
		bug:     [3]string{"s.next, c.at = s, s", "c.at = s", "carousel.Turn"},
	},
	{
		name:    "sorted",
		summary: []string{"Numbers: a singly linked list with a sentinel, sorted order"},
		draft:   []string{"// @pre isList(c)", "//@terminates"},
		bug:     [3]string{"c = c.next {", "{", "Numbers.Sum"},
	},
	{
		name: "items", slow: true,
		summary: []string{"Bag: a tree, its size in total"},
		draft:   []string{"(Item.Before)", "x.Item != nil", "own(link)"},
		bug:     [3]string{"b.top == nil", "b.total < 0", "Bag.Least"},
	},
	{
		name: "parents", slow: true,
		summary: []string{"Tree: a tree with parent links, its size in size"},
		draft:   []string{"// @pre n in Nodes(t)"},
		bug:     [3]string{", Parent: parent", "", "Tree.Insert"},
	},
	{
		name: "paths", slow: true,
		summary: []string{"Trie: a tree"},
		draft:   []string{"sep(i in range(x.children), isTree(x.children[i]))", "x.children != nil"},
		bug:     [3]string{"len(path) == 0", "path == nil", "Trie.Add"},
	},
	{
		name:    "bare",
		summary: []string{"Node: a tree, search order"},
		draft:   []string{"// @pre isTree(n)\n", "// @pre Valid(n)\n"},
	},
	{
		name:    "buffer",
		summary: []string{"Queue: elements in slots"},
		draft:   []string{"q.count <= len(q.slots)"},
		bug:     [3]string{"q.slots[q.wrap(q.head+q.count)]", "q.slots[q.head+q.count]", "Queue.Push"},
	},
	{name: "chains", summary: []string{"Set: a table of singly linked lists"}, draft: []string{"0 < len(s.buckets)"}},
	{
		name: "recent", slow: true,
		summary: []string{"Cache: an inner list.List, an index in byKey"},
		draft:   []string{"c.order == nil || list.Valid(c.order)", "c.Evicted == nil || harmless(c.Evicted)"},
		bug:     [3]string{"delete(c.byKey, p.key)\n", "", "Cache.Evict"},
	},
	{
		name:    "eager",
		summary: []string{"Ring: a doubly linked ring with a sentinel", "Log: an inner Ring", "left out    Ring.Setup"},
		draft:   []string{"// @pre ValidRing(r)", "// @inv ValidLog(self)"},
		bug:     [3]string{"x.next.prev = x\n", "", "Ring.Push"},
	},
	{name: "skips", summary: []string{"no shape found", "List: no known shape fits its nodes of type tower"}},
	{name: "plain", summary: []string{"no shape found"}},
}

func TestStyles(t *testing.T) {
	for _, s := range styles {
		t.Run(s.name, func(t *testing.T) {
			if s.slow && !*full {
				t.Skip("needs -full")
			}
			t.Parallel()
			before := readFiles(filepath.Join("testdata", "styles", s.name))
			dir := newModule(t, before)
			summary, after := suggestIn(t, dir), readFiles(dir)
			draft := string(bytes.Join(slices.Collect(maps.Values(after)), nil))
			demand(t, summary, s.summary...)
			demand(t, draft, s.draft...)
			checkFiles(t, before, after)
			if s.draft == nil && !maps.EqualFunc(before, after, bytes.Equal) || strings.Contains(draft, "@assume") {
				t.Errorf("unwanted annotations:\n%s", draft)
			}
			for _, r := range verdicts(t, dir) {
				if r.Failures != nil && (r.Verdict != logic.Unproved || !slices.Contains(s.open, r.Name.Local)) {
					t.Errorf("%s is %s: %s", r.Name, r.Verdict, r.Failures[0].Message)
				}
			}
			if suggestIn(t, dir); !maps.EqualFunc(after, readFiles(dir), bytes.Equal) {
				t.Error("a second run changed the files")
			}
			if s.bug[0] == "" {
				return
			}
			for name, text := range before {
				before[name] = bytes.Replace(text, []byte(s.bug[0]), []byte(s.bug[1]), 1)
			}
			demand(t, suggestIn(t, newModule(t, before)), "refuted     "+s.bug[2]+"\n")
		})
	}
}

func demand(t *testing.T, text string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(text, piece) {
			t.Errorf("no %q in:\n%s", piece, text)
		}
	}
}

// checkFiles checks that only comments and empty lines were added, and that gofmt leaves them alone.
func checkFiles(t *testing.T, before, after map[string][]byte) {
	t.Helper()
	for name, text := range after {
		if formatted := must(format.Source(text)); !bytes.Equal(formatted, text) {
			t.Errorf("gofmt makes this of %s:\n%s", name, formatted)
		}
		old := slices.Collect(bytes.Lines(before[name]))
		for line := range bytes.Lines(text) {
			switch bare := bytes.TrimSpace(line); {
			case len(old) > 0 && bytes.Equal(line, old[0]):
				old = old[1:]
			case len(bare) > 0 && !bytes.HasPrefix(bare, []byte("//")):
				t.Fatalf("%s has the new line %q", name, line)
			}
		}
		if len(old) > 0 {
			t.Errorf("%s has lost the line %q", name, old[0])
		}
	}
}
