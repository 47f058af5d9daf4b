package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// A job is a command to time. Each run is in a new module folder,
// for which the go command has nothing cached.
type job struct {
	name  string
	files fs.FS
	// edited, if not empty, replaces p.go after a first run has filled the
	// proof cache. Otherwise that cache is off.
	edited string
	args   []string // $UNIQUE stands for a new word in each run
	// slow says that it is run only once, and that it may end with findings.
	slow  bool
	limit time.Duration // after which it is stopped, or 0
}

type measurement struct {
	time    time.Duration
	cpu     time.Duration // of all its processes
	peak    int64         // bytes
	outcome string
}

func (j job) measure(memory bool) (m measurement, err error) {
	dir, err := os.MkdirTemp("", "flvet-bench")
	if err != nil {
		return m, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := os.CopyFS(dir, j.files); err != nil {
		return m, err
	}
	if err := os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module bench\n\ngo 1.26\n"), 0o666); err != nil {
		return m, err
	}
	if j.edited == "" {
		return j.run(dir, "off", memory)
	}
	cache := filepath.Join(dir, ".proofs")
	if _, err := j.run(dir, cache, false); err != nil {
		return m, err
	}
	if err := os.WriteFile(filepath.Join(dir, "p.go"), []byte(j.edited), 0o666); err != nil {
		return m, err
	}
	return j.run(dir, cache, memory)
}

func (j job) run(dir, cache string, memory bool) (m measurement, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), cmp.Or(j.limit, time.Hour))
	defer cancel()
	cmd := exec.CommandContext(ctx, j.args[0])
	for _, arg := range j.args[1:] {
		cmd.Args = append(cmd.Args, strings.ReplaceAll(arg, "$UNIQUE", "U"+rand.Text()))
	}
	var out bytes.Buffer
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &out, &out
	cmd.Env = append(cmd.Environ(), "FLVET_CACHE="+cache)
	start := time.Now()
	if err := cmd.Start(); err != nil {
		return m, err
	}
	done := make(chan error, 1)
	go func() { done <- cmd.Wait() }()
	var tick <-chan time.Time
	if memory {
		tick = time.Tick(10 * time.Millisecond)
	}
	for {
		select {
		case <-tick:
			m.peak = max(m.peak, treeMemory(fmt.Sprint(cmd.Process.Pid)))
		case err := <-done:
			m.time = time.Since(start)
			m.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
			switch {
			case err == nil:
				m.outcome = "passes"
			case j.slow && ctx.Err() != nil:
				m.outcome, m.cpu = "stopped", 0 // nobody has waited for its solvers
			case j.slow && cmd.ProcessState.ExitCode() == 1:
				m.outcome = finding(out.String())
			case j.slow:
				m.outcome = "fails"
			default:
				return m, fmt.Errorf("%w\n%.2000s", err, &out)
			}
			return m, nil
		}
	}
}

// finding sums up what flvet has printed.
func finding(output string) string {
	for _, kind := range []string{"out of budget", "not proved", "too large"} {
		if strings.Contains(output, kind) {
			return kind
		}
	}
	return "a finding"
}

// treeMemory returns the bytes that a process and its descendants hold, with
// shared pages counted once. It is 0 where there is no /proc.
func treeMemory(pid string) (total int64) {
	// A process may end at any moment, and then counts for nothing.
	rollup, _ := os.ReadFile(filepath.Join("/proc", pid, "smaps_rollup"))
	_, pss, _ := strings.Cut(string(rollup), "\nPss:")
	_, _ = fmt.Sscan(pss, &total)
	total *= 1024
	lists, _ := filepath.Glob(filepath.Join("/proc", pid, "task/*/children"))
	for _, list := range lists {
		children, _ := os.ReadFile(list)
		for child := range strings.FieldsSeq(string(children)) {
			total += treeMemory(child)
		}
	}
	return total
}
