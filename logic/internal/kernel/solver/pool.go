package solver

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"runtime"
	"sync"
	"time"

	"github.com/flvet/flvet/logic/internal/kernel/cache"
)

// A Config says which solver to run, and how.
type Config struct {
	Binary  string        // name or path of Z3 or cvc5; "z3" if empty
	Seed    int           // the solver's random seed
	Timeout time.Duration // for one query; a minute if 0
	Jobs    int           // most processes at once; the number of CPUs if 0
	Cache   *cache.Cache  // remembers the solver's version; may be nil
}

// A Pool answers queries with solver processes that it starts when they are
// first needed. It is safe for concurrent use.
type Pool struct {
	cfg     Config
	install func() (install, error)
	slots   chan struct{} // holds a token for each query under way
	life    context.Context
	end     context.CancelCauseFunc
	once    sync.Once

	mu   sync.Mutex
	idle []*process
}

// NewPool returns a pool, which the caller must close.
func NewPool(cfg Config) *Pool {
	if cfg.Jobs <= 0 {
		cfg.Jobs = runtime.GOMAXPROCS(0)
	}
	if cfg.Timeout <= 0 {
		cfg.Timeout = time.Minute
	}
	p := &Pool{cfg: cfg, slots: make(chan struct{}, min(cfg.Jobs, 1024))}
	p.install = sync.OnceValues(func() (install, error) { return identify(cfg) })
	p.life, p.end = context.WithCancelCause(context.Background())
	return p
}

// Identity returns the solver's name and version, such as "Z3 4.8.12".
func (p *Pool) Identity() (string, error) {
	in, err := p.install()
	return in.identity, err
}

// Key returns a hash of all that the answer to q depends on: the query, the
// solver, its version and its options, and the version of the code that reads it.
func (p *Pool) Key(q Query) ([32]byte, error) {
	in, err := p.install()
	if err != nil {
		return [32]byte{}, err
	}
	before, after := in.frame(p.cfg.Seed, q.Resource)
	return sha256.Sum256(fmt.Appendf(nil, "%q %q %q %q %q %q %s", ownVersion(), in.identity, in.args, before, after, q.Values, q.Script)), nil
}

// Check answers q, whatever was asked before. An error means that the solver
// is missing, crashed, passed the deadline or printed something else than an
// answer, or that ctx ended. Reaching the memory cap counts as [Exhausted].
func (p *Pool) Check(ctx context.Context, q Query) (Answer, error) {
	in, err := p.install()
	if err != nil {
		return Answer{}, err
	}
	q.Resource = min(max(q.Resource, 0), math.MaxInt32-9)
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(p.life, func() { cancel(context.Cause(p.life)) })()
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	case <-ctx.Done():
		return Answer{}, context.Cause(ctx)
	}
	if ctx.Err() != nil {
		return Answer{}, context.Cause(ctx)
	}
	answer, err := p.check(ctx, in, q)
	switch {
	case errors.Is(err, errMemory):
		return Answer{Status: Exhausted}, nil
	case err != nil:
		return Answer{}, fmt.Errorf("solver %s: %w", in.path, err)
	}
	return answer, nil
}

func (p *Pool) check(ctx context.Context, in install, q Query) (answer Answer, err error) {
	proc := p.takeIdle()
	if proc == nil {
		if proc, err = start(in.path, in.args...); err != nil {
			return Answer{}, err
		}
	}
	err = proc.within(ctx, p.cfg.Timeout, func() (err error) {
		answer, err = proc.check(in.dialect, p.cfg.Seed, q)
		return err
	})
	if err != nil {
		proc.stop()
		return Answer{}, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.idle = append(p.idle, proc)
	return answer, nil
}

func (p *Pool) takeIdle() *process {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.idle) == 0 {
		return nil
	}
	proc := p.idle[len(p.idle)-1]
	p.idle = p.idle[:len(p.idle)-1]
	return proc
}

// Close ends the pool's processes, and makes the queries under way and all
// later ones fail.
func (p *Pool) Close() {
	p.once.Do(func() {
		p.end(errors.New("the solver pool is closed"))
		for range cap(p.slots) {
			p.slots <- struct{}{}
		}
		for _, proc := range p.idle {
			proc.stop()
		}
	})
}
