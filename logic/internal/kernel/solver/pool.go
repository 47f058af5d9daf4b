package solver

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"sync"
	"time"

	"github.com/flvet/flvet/logic/internal/kernel/cache"
	"github.com/flvet/flvet/logic/internal/memo"
)

// A Config says which solver to run, and how.
type Config struct {
	Binary  string        // name or path of Z3 or cvc5; "z3" if empty
	Seed    int           // the solver's random seed
	Timeout time.Duration // for one query; a minute if 0
	Jobs    int           // most processes at once; the number of CPUs if 0
	Cache   *cache.Cache  // remembers answers and the solver's version; may be nil
	// Share, if not nil, tells how many of the jobs other programs leave to this pool
	// by now. The pool asks again while queries wait, and never gives any back.
	Share func() int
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
	records memo.Table[[32]byte, *record]

	mu       sync.Mutex
	idle     []*process
	withheld int // the tokens in slots that stand for no query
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
	if cfg.Share != nil {
		for ; p.withheld < cap(p.slots)-1; p.withheld++ {
			p.slots <- struct{}{}
		}
	}
	return p
}

// Identity returns the solver's name and version, such as "Z3 4.8.12".
func (p *Pool) Identity() (string, error) {
	in, err := p.install()
	return in.identity, err
}

// maxResource is the most that a solver takes as a limit.
const maxResource = math.MaxInt32 - 9

// Check answers q, whatever was asked before. An error means that the solver
// is missing, crashed, passed the deadline or printed something else than an
// answer, or that ctx ended. Reaching the memory cap counts as [Exhausted].
func (p *Pool) Check(ctx context.Context, q Query) (Answer, error) {
	in, err := p.install()
	if err != nil {
		return Answer{}, err
	}
	q.Resource = min(max(q.Resource, 0), maxResource)
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(p.life, func() { cancel(context.Cause(p.life)) })()
	if !p.enter(ctx) {
		return Answer{}, context.Cause(ctx)
	}
	defer func() { <-p.slots }()
	if ctx.Err() != nil {
		return Answer{}, context.Cause(ctx)
	}
	answer, err := p.check(ctx, in, q)
	switch {
	case errors.Is(err, errMemory):
		return Answer{Status: Exhausted, Spent: q.Resource}, nil
	case err != nil:
		return Answer{}, fmt.Errorf("solver %s: %w", in.path, err)
	}
	return answer.within(q.Resource), nil
}

// patience is how long a query waits before the pool asks for a larger share. A package
// whose queries are all quick is done sooner than another process would start.
const patience = 20 * time.Millisecond

// enter takes a slot, unless ctx ends first.
func (p *Pool) enter(ctx context.Context) bool {
	for {
		select {
		case p.slots <- struct{}{}:
			return true
		case <-ctx.Done():
			return false
		case <-time.After(patience):
			if p.cfg.Share != nil {
				p.widen(p.cfg.Share())
			}
		}
	}
}

// widen lets so many queries run at once.
func (p *Pool) widen(jobs int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for ; p.withheld > max(cap(p.slots)-jobs, 0); p.withheld-- {
		<-p.slots
	}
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
		p.widen(cap(p.slots))
		for range cap(p.slots) {
			p.slots <- struct{}{}
		}
		for _, proc := range p.idle {
			proc.stop()
		}
	})
}
