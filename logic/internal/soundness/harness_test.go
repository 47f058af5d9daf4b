package soundness

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/flvet/flvet/logic/fl"
)

// A binary is the path of the harness, compiled with some generated functions.
type binary string

func compile(t *testing.T, functions []*function) binary {
	t.Helper()
	dir := t.TempDir()
	var names []string
	var source strings.Builder
	source.WriteString("package main\n")
	for i, f := range functions {
		names = append(names, fmt.Sprint("F", i))
		fmt.Fprintf(&source, "\nfunc %s%s %s", names[i], signature, f.body)
	}
	fmt.Fprintf(&source, "\nvar funcs = []func%s{%s}\n", signature, strings.Join(names, ", "))
	must(t, os.CopyFS(dir, os.DirFS("testdata/harness")))
	must(t, os.WriteFile(filepath.Join(dir, "funcs.go"), []byte(source.String()), 0o600))
	must(t, os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module harness\n\ngo 1.26\n"), 0o600))
	cmd := exec.CommandContext(t.Context(), "go", "build", "-o", "harness.exe")
	cmd.Dir, cmd.Stderr = dir, t.Output()
	must(t, cmd.Run())
	return binary(filepath.Join(dir, "harness.exe"))
}

// execute fills in the state that each run leaves.
func (b binary) execute(t *testing.T, runs []run) {
	t.Helper()
	var input bytes.Buffer
	for _, r := range runs {
		must(t, json.NewEncoder(&input).Encode(r.before))
	}
	cmd := exec.CommandContext(t.Context(), string(b))
	cmd.Stdin, cmd.Stderr = &input, t.Output()
	output, err := cmd.Output()
	must(t, err)
	states := json.NewDecoder(bytes.NewReader(output))
	for i := range runs {
		must(t, states.Decode(&runs[i].after))
	}
}

// confirm runs the compiled functions on flvet's witnesses, where Go can observe
// the fault: each must meet the precondition and break the contract.
func (b binary) confirm(t *testing.T, outcomes []outcome) {
	t.Helper()
	var refuted []outcome
	var runs []run
	for _, o := range outcomes {
		for _, f := range o.Failures {
			if w := f.Witness; w != nil && (w.Clause != nil && f.Category == fl.CatPost || f.Category == fl.CatNil || f.Category == fl.CatPanic) {
				refuted, runs = append(refuted, o), append(runs, run{before: stateOf(w, o.runs[0].before.Func)})
			}
		}
	}
	b.execute(t, runs)
	for i, o := range refuted {
		r := &runs[i]
		if _, ok := o.shape.owned(&r.before); !ok || !o.pre.holds(r) || r.safe(o.shape) && o.post.holds(r) {
			t.Errorf("false refutation of%s\n%s\nbut it takes %+v\nto %+v", o.source("F"), o.Failures[0].Message, r.before, r.after)
		}
	}
	t.Logf("%d witnesses were run", len(runs))
}

// stateOf converts a witness. Its Box becomes a node that nothing points to.
func stateOf(w *fl.Witness, function int) state {
	s := state{Func: function, A: w.Args[0].Value.Ref, B: w.Args[1].Value.Ref, Nodes: make([][6]int64, 1+len(w.Before))}
	for i, arg := range w.Args[3:] {
		s.Scalars[i] = arg.Value.Int.Int64()
	}
	for i, o := range w.Before {
		if i+1 == w.Args[2].Value.Ref {
			s.Scalars[3] = o.Fields[0].Int.Int64()
			continue
		}
		s.Nodes[i+1][0] = int64(o.Fields[0].Ref)
		for j, v := range o.Fields[1:] {
			s.Nodes[i+1][j+1] = v.Int.Int64()
		}
	}
	return s
}
