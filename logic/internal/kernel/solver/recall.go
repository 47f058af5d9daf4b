package solver

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"sync"
)

// A record is the last answer to a script, which holds no position and none of the user's names.
type record struct {
	mu     sync.Mutex
	known  bool
	answer Answer
}

// Decide is [Pool.Check] for a query that wants no values. It asks the solver only if
// no earlier answer, in this pool or in the cache, shows what the solver would say.
func (p *Pool) Decide(ctx context.Context, q Query) (Answer, error) {
	q.Resource = min(max(q.Resource, 1), maxResource)
	key, err := p.key(q)
	if err != nil {
		return Answer{}, err
	}
	r := p.records.Get(key, func() *record { return p.load(key) })
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.known || r.answer.Status == Exhausted && r.answer.Spent < q.Resource {
		answer, err := p.Check(ctx, q)
		if err != nil {
			return Answer{}, err
		}
		r.known, r.answer = true, answer
		p.cfg.Cache.Put(key, binary.AppendUvarint([]byte{byte(answer.Status)}, uint64(answer.Spent)))
	}
	return r.answer.within(q.Resource), nil
}

// Foresee works through some queries in the background, until ctx ends, so that
// [Pool.Decide] need not wait as long when it is asked them. No answer depends on it.
func (p *Pool) Foresee(ctx context.Context, queries []Query) {
	if cap(p.slots) == 1 {
		return
	}
	queue := make(chan Query, len(queries))
	for _, q := range queries {
		queue <- q
	}
	close(queue)
	for range min(cap(p.slots), len(queries)) {
		go func() {
			for q := range queue {
				if _, err := p.Decide(ctx, q); err != nil {
					return // whoever needs the answer will meet the error too
				}
			}
		}()
	}
}

func (p *Pool) load(key [32]byte) *record {
	entry, ok := p.cfg.Cache.Get(key)
	if !ok || len(entry) < 2 || Status(entry[0]) > Exhausted {
		return &record{}
	}
	spent, size := binary.Uvarint(entry[1:])
	if size != len(entry)-1 || spent > math.MaxInt32 {
		return &record{}
	}
	return &record{known: true, answer: Answer{Status: Status(entry[0]), Spent: int(spent)}}
}

// key returns a hash of all that the answer to q depends on: the query, the solver, its
// version and its options, and the version of the code that reads it. A limit only cuts
// a search short, so it is left out if the solver tells how long the search was.
func (p *Pool) key(q Query) ([32]byte, error) {
	in, err := p.install()
	if err != nil {
		return [32]byte{}, err
	}
	if in.metered {
		q.Resource = 0
	}
	before, after := in.frame(p.cfg.Seed, q.Resource)
	return sha256.Sum256(fmt.Appendf(nil, "%q %q %q %q %q %s", ownVersion(), in.identity, in.args, before, after, q.Script)), nil
}
