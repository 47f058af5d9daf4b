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
	"github.com/flvet/flvet/logic/internal/search/refute"
	"github.com/flvet/flvet/translate"
)

// A root holds packages that verify.
type root struct {
	dir           string
	sampled, full int // how many edits are tried
}

// roots gives the most edits to the small subjects, whose mutants are quick to judge.
var roots = []root{
	{"../../../testdata/suite", 8, 30},
	{"../../../examples", 2, 6},
	{"testdata/subjects", 30, 300},
}

// editsEach bounds the share of a large package in a sample.
const editsEach = 100

// A subject is a package to be mutated.
type subject struct {
	dir     string
	files   sources
	program func() *fl.Program
	inputs  sync.Map // from a name and precondition to its random inputs
}

// A mutant is a subject with one edit, and what became of it.
type mutant struct {
	*subject
	edit
	tried    bool          // it compiles, is supported and changes a verified function
	verified bool          // flvet proved all the functions that changed
	refuted  bool          // flvet showed an input that breaks one of them
	invalid  bool          // flvet found its annotations vacuous or ill formed
	blind    bool          // it is false, and was also given to the prover alone
	broken   bool          // a random input breaks one of them
	time     time.Duration // that flvet took to refute it, the failed proof included
}

func (m *mutant) String() string { return m.dir + "/" + m.edit.String() }

// mutants returns those of the packages in r that -only allows.
func (r root) mutants() (mutants []*mutant, err error) {
	wanted := regexp.MustCompile(*only)
	err = filepath.WalkDir(r.dir, func(dir string, d fs.DirEntry, err error) error {
		if err != nil || !d.IsDir() || !wanted.MatchString(dir) {
			return err
		}
		if *only == "" && filepath.Base(dir) == "rbtree" { // a failed proof of it takes minutes
			return nil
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
		edits := mutations(in, files)
		if *only == "" {
			edits = sample(edits, editsEach)
		}
		for _, e := range edits {
			mutants = append(mutants, &mutant{subject: s, edit: e})
		}
		return nil
	})
	return mutants, err
}

// take returns as many of the mutants of r as the flags ask for.
func (r root) take(all []*mutant) []*mutant {
	switch {
	case *only != "":
		return all
	case *full:
		return sample(all, r.full)
	}
	return sample(all, r.sampled)
}

func TestMutants(t *testing.T) {
	var mutants []*mutant
	for _, r := range roots {
		all, err := r.mutants()
		must(t, err)
		mutants = append(mutants, r.take(all)...)
	}
	opts := logic.Options{Jobs: 1, Rounds: 2, Resource: logic.DefaultResource / 10, CacheDir: t.TempDir()}
	err := each(len(mutants), func(i int) error {
		defer logIfSlow(t, time.Now(), mutants[i].String())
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
	changed := changedClaims(m.program(), out.Program)
	if len(changed) == 0 || len(out.Problems) > 0 {
		return nil
	}
	for i := range out.Program.Procs {
		out.Program.Procs[i].Terminates = out.Program.Procs[i].Terminates || *ends
	}
	results, err := logic.Verify(ctx, withOnly(out.Program, changed), opts)
	if err != nil {
		return err
	}
	m.tried, m.verified = true, true
	compiled, refuter := concrete.Load(out.Program), refute.New(out.Program)
	var wrong []fl.Name
	for _, r := range results {
		if !slices.Contains(changed, r.Name) {
			continue
		}
		routine, target := compiled.Proc(r.Name), refuter.Proc(r.Name)
		if i := slices.IndexFunc(out.Program.Lemmas, func(l fl.Lemma) bool { return l.Name == r.Name }); i >= 0 {
			routine, target = compiled.Lemma(out.Program.Lemmas[i]), refuter.Lemma(out.Program.Lemmas[i])
		}
		broken := breaks(compiled, routine, m.inputsOf(routine))
		m.broken = m.broken || broken
		m.verified = m.verified && r.Verdict == logic.Verified
		m.invalid = m.invalid || r.Verdict == logic.Invalid
		if r.Verdict == logic.Refuted {
			m.refuted, m.time = true, r.Time
		}
		if r.Verdict == logic.Refuted || broken && r.Verdict != logic.Verified {
			wrong = append(wrong, r.Name)
		}
		if r.Verdict != logic.Verified {
			continue
		}
		switch found, _ := target.Thorough(nil); {
		case found != nil:
			return fmt.Errorf("false proof of %s: %s", r.Name, found.Message)
		case broken:
			return fmt.Errorf("false proof of %s: a random input breaks it", r.Name)
		}
	}
	return m.proveAlone(ctx, out.Program, opts.CacheDir, wrong)
}

// proveAlone gives the prover, without the search, the claims that are known to be false.
func (m *mutant) proveAlone(ctx context.Context, p *fl.Program, cacheDir string, wrong []fl.Name) error {
	if len(wrong) == 0 {
		return nil
	}
	m.blind = true
	proved, err := proveBlindly(ctx, p, cacheDir, wrong...)
	if len(proved) > 0 {
		return fmt.Errorf("false proof, with the search turned off, of %s", proved[0])
	}
	return err
}

// inputsOf returns random inputs for r. Mutants with one precondition share them.
func (s *subject) inputsOf(r *concrete.Routine) []*concrete.Input {
	get, _ := s.inputs.LoadOrStore(r.Proc.Name.Local+fl.Conjoin(r.Proc.Pre).String(), sync.OnceValue(func() []*concrete.Input { return inputs(r, newRand(1)) }))
	return get.(func() []*concrete.Input)() //nolint:forcetypeassert // the map holds nothing else
}
