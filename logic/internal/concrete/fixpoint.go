package concrete

import "slices"

// Least fixpoints are computed depth first. An application that is met again
// while it is being computed adds nothing to a support, is false as a
// predicate, and shows that a recursion does not end. An answer that leaned on
// such an assumption about an outer application is not remembered.

// A question is what is asked about an application.
type question uint8

const (
	ofValue question = iota
	ofSupport
	ofEnding
)

const (
	buckets  = 512
	maxDepth = 200 // of applications, and of calls
)

// A memo is the answer to a question about an application in one heap.
type memo struct {
	key    memoKey
	args   int // where they are in the arena
	answer Value
	done   bool
	depth  int   // at which it is being computed, or 0
	next   int32 // 1 + the index of the bucket's next memo
}

type memoKey struct {
	def, time int32
	question  question
}

// memoOf returns the index of the memo for key and args, adding it if need be.
func (m *Machine) memoOf(key memoKey, args []Value) int {
	h := uint64(key.def)*3 + uint64(key.question) + uint64(key.time)<<12
	for _, v := range args {
		h = (h*131 + v.N.lo) ^ uint64(v.Sym)<<24
	}
	bucket := &m.buckets[h*0x9e3779b97f4a7c15>>32%buckets]
	for i := *bucket; i != 0; i = m.memos[i-1].next {
		if e := &m.memos[i-1]; e.key == key && slices.Equal(m.arena[e.args:][:len(args)], args) {
			return int(i - 1)
		}
	}
	m.memos = append(m.memos, memo{key: key, args: len(m.arena), next: *bucket})
	m.arena = append(m.arena, args...)
	*bucket = int32(len(m.memos))
	return len(m.memos) - 1
}

func (m *Machine) apply(d *def, q question, args []valueFunc) Value {
	base := m.push(args)
	v := m.ask(d, q, base)
	m.stack = m.stack[:base]
	return v
}

// ask answers q about d applied to the arguments on the stack from base on.
func (m *Machine) ask(d *def, q question, base int) Value {
	m.Spend(1)
	args := m.stack[base:]
	// All that a recursion reads depends on each argument; see [fl.All].
	if m.probing && q != ofValue && d.group.recursive && !allKnown(args) {
		return assumed(d, q, false)
	}
	i := m.memoOf(memoKey{int32(d.id), int32(m.time), q}, args)
	if e := &m.memos[i]; e.done {
		return e.answer
	} else if e.depth > 0 {
		m.leaned = min(m.leaned, e.depth)
		return assumed(d, q, e.depth > m.floor && allKnown(args))
	}
	if m.depth == maxDepth {
		return assumed(d, q, false)
	}
	m.depth++
	leaned := m.leaned
	m.leaned, m.memos[i].depth = m.depth, m.depth
	v := m.unfold(d, q, base)
	e := &m.memos[i]
	e.answer, e.depth = v, 0
	e.done = m.leaned >= m.depth || q == ofValue && d.group.fixpoint && v.True()
	m.leaned = min(leaned, m.leaned)
	m.depth--
	return v
}

// assumed is the answer for an application met inside itself. It is sure only
// if the way there was a plain recursion on known arguments.
func assumed(d *def, q question, sure bool) Value {
	var s Nodes
	switch {
	case q == ofValue && sure && d.group.fixpoint:
		return falseValue
	case q == ofValue:
		return unknown
	case !sure:
		s = uncertain
	case q == ofEnding:
		s = endless
	}
	return Value{N: Int{lo: uint64(s)}}
}

func (m *Machine) unfold(d *def, q question, base int) (v Value) {
	if q == ofValue && d.group.recursive && !d.group.fixpoint && !m.ends(d, base).True() {
		return unknown
	}
	frame, top := m.frame, len(m.stack)
	m.enter(base, d.size)
	if q == ofValue {
		v = d.value(m)
	} else {
		v.N.lo = uint64(d.reads[q](m))
	}
	m.frame, m.stack = frame, m.stack[:top]
	return v
}

// ends says whether the recursion of d ends on the arguments from base on.
func (m *Machine) ends(d *def, base int) Value {
	floor := m.floor
	m.floor = m.depth
	s := m.ask(d, ofEnding, base).nodes()
	m.floor = floor
	if s == uncertain {
		return unknown
	}
	return boolean(s == 0)
}
