package soundness

import (
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/refute"
	"github.com/flvet/flvet/translate"
)

// roots hold packages that verify.
var roots = []string{"../../../testdata/suite", "../../../examples", "testdata/subjects"}

const sampledMutants = 60

// A subject is a package to be mutated.
type subject struct {
	dir     string
	files   sources
	program func() *fl.Program
	inputs  sync.Map // from a procedure's name to its random inputs
}

// A mutant is a subject with one edit, and what became of it.
type mutant struct {
	*subject
	edit
	tried    bool          // it compiles, is supported and changes a verified function
	verified bool          // flvet proved all the functions that changed
	refuted  bool          // flvet showed an input that breaks one of them
	broken   bool          // a random input breaks one of them
	search   time.Duration // of a quick search that refuted it
}

func (m *mutant) String() string { return m.dir + "/" + m.edit.String() }

func allMutants(t *testing.T) (mutants []*mutant) {
	t.Helper()
	wanted := regexp.MustCompile(*only)
	for _, root := range roots {
		err := filepath.WalkDir(root, func(dir string, d fs.DirEntry, err error) error {
			if err != nil || !d.IsDir() || !wanted.MatchString(dir) {
				return err
			}
			files, err := read(dir)
			if err != nil || len(files) == 0 {
				return err
			}
			in, err := files.check()
			if err != nil {
				return err
			}
			s := &subject{dir: dir, files: files}
			s.program = sync.OnceValue(func() *fl.Program { return translate.Package(in).Program })
			for _, e := range mutations(in, files) {
				mutants = append(mutants, &mutant{subject: s, edit: e})
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return mutants
}

func TestMutants(t *testing.T) {
	mutants := allMutants(t)
	if !*full {
		newRand(0).Shuffle(len(mutants), func(i, j int) { mutants[i], mutants[j] = mutants[j], mutants[i] })
		mutants = mutants[:min(len(mutants), sampledMutants)]
	}
	opts := logic.Options{Jobs: 1, CacheDir: t.TempDir()}
	err := each(len(mutants), func(i int) error {
		if err := mutants[i].try(t.Context(), opts); err != nil {
			t.Errorf("%s: %v", mutants[i], err)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	summarize(t, slices.DeleteFunc(mutants, func(m *mutant) bool { return !m.tried }))
}

// try verifies the functions that the edit changes. An error is a false proof,
// or a run that broke down.
func (m *mutant) try(ctx context.Context, opts logic.Options) error {
	in, err := m.apply(m.files).check()
	if err != nil {
		return nil //nolint:nilerr // the edit does not compile
	}
	out := translate.Package(in)
	changed := changedProcs(m.program(), out.Program)
	if len(changed) == 0 || len(out.Problems) > 0 {
		return nil
	}
	results, err := logic.Verify(ctx, withOnly(out.Program, changed), opts)
	if err != nil {
		return err
	}
	m.tried, m.verified = true, true
	compiled, refuter := concrete.Load(out.Program), refute.New(out.Program)
	for _, r := range results {
		if r.Kind != logic.KindFunc || !slices.Contains(changed, r.Name) {
			continue
		}
		broken := breaks(compiled, compiled.Proc(r.Name), m.inputsOf(compiled.Proc(r.Name)))
		m.broken = m.broken || broken
		m.refuted = m.refuted || r.Verdict == logic.Refuted
		m.verified = m.verified && r.Verdict == logic.Verified
		start := time.Now()
		found := refuter.Proc(r.Name).Quick()
		if found != nil {
			m.search = time.Since(start)
		}
		switch {
		case r.Verdict != logic.Verified:
		case found != nil:
			return fmt.Errorf("false proof of %s: %s", r.Name, found.Message)
		case broken:
			return fmt.Errorf("false proof of %s: a random input breaks it", r.Name)
		}
	}
	return nil
}

func (s *subject) inputsOf(r *concrete.Routine) []*concrete.Input {
	get, _ := s.inputs.LoadOrStore(r.Proc.Name, sync.OnceValue(func() []*concrete.Input { return inputs(r, newRand(1)) }))
	return get.(func() []*concrete.Input)() //nolint:forcetypeassert // the map holds nothing else
}

func changedProcs(before, after *fl.Program) (names []fl.Name) {
	for _, p := range after.Procs {
		same := func(q fl.Proc) bool { return q.Name == p.Name && q.String() == p.String() }
		if !slices.ContainsFunc(before.Procs, same) {
			names = append(names, p.Name)
		}
	}
	return names
}

// withOnly returns p with only the named procedures and those that they call.
func withOnly(p *fl.Program, names []fl.Name) *fl.Program {
	q := *p
	q.Procs, names = nil, slices.Clone(names)
	for i := 0; i < len(names); i++ { //nolint:intrange // callees are appended meanwhile
		proc := p.Procs[slices.IndexFunc(p.Procs, func(proc fl.Proc) bool { return proc.Name == names[i] })]
		q.Procs = append(q.Procs, proc)
		for _, b := range proc.Blocks {
			for _, c := range b.Cmds {
				if call, ok := c.(fl.Call); ok && !slices.Contains(names, call.Proc) {
					names = append(names, call.Proc)
				}
			}
		}
	}
	return &q
}
