package solver

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync"
	"time"
)

// A process is a running solver.
type process struct {
	cmd    *exec.Cmd
	in     io.WriteCloser
	stdout io.ReadCloser
	out    *bufio.Reader
	stderr head
	kill   func() // ends the process and its descendants; may be repeated
	stop   func() // kills, and waits for the end; may be repeated
	used   bool   // it has been sent a query
}

func start(path string, args ...string) (*process, error) {
	p := &process{cmd: exec.Command(path, args...)}
	p.cmd.Env = append([]string{mallocTuning}, os.Environ()...)
	p.cmd.Stderr = &p.stderr
	p.cmd.WaitDelay = time.Second
	var err error
	if p.in, err = p.cmd.StdinPipe(); err != nil {
		return nil, err
	}
	if p.stdout, err = p.cmd.StdoutPipe(); err != nil {
		return nil, err
	}
	p.out = bufio.NewReader(p.stdout)
	killAll, err := startTethered(p.cmd)
	if err != nil {
		return nil, err
	}
	p.kill = sync.OnceFunc(func() {
		killAll()
		_ = p.cmd.Process.Kill() // it may be dead already
		_ = p.stdout.Close()     // wakes a reader even if something still holds the pipe
	})
	p.stop = sync.OnceFunc(func() {
		p.kill()
		_ = p.cmd.Wait() // the outcome is kept in ProcessState
	})
	return p, nil
}

// within runs talk, and kills the process if the timeout passes or ctx ends
// first.
func (p *process) within(ctx context.Context, timeout time.Duration, talk func() error) error {
	ctx, cancel := context.WithTimeoutCause(ctx, timeout, fmt.Errorf("no answer within %v (see -timeout)", timeout))
	defer cancel()
	spare := context.AfterFunc(ctx, p.kill)
	err := talk()
	if !spare() {
		return context.Cause(ctx)
	}
	return err
}

// crash stops a process whose output has ended, and says why it did.
func (p *process) crash() error {
	p.stop()
	if len(p.stderr) == 0 {
		return fmt.Errorf("stopped without an answer (%v)", p.cmd.ProcessState)
	}
	if outOfMemory(string(p.stderr)) {
		return errMemory
	}
	return fmt.Errorf("stopped without an answer (%v): %s", p.cmd.ProcessState, excerpt(string(p.stderr)))
}

// A head keeps the start of what is written to it.
type head []byte

func (h *head) Write(b []byte) (int, error) {
	*h = append(*h, b[:min(len(b), 4096-len(*h))]...)
	return len(b), nil
}
