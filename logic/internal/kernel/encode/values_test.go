package encode_test

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A scalar is an integer, 1 or 0 for a truth value, or the number of a node, which is 0 for nil.
type scalar = *big.Int

// A value is a scalar or a finite collection. Its sort is known from where it stands.
type value struct {
	n     scalar
	elems []scalar // in order, unless they are those of a sequence; of a dict, the keys
	items []scalar // of a dict
}

var zero, one = big.NewInt(0), big.NewInt(1)

func num(n int) scalar        { return big.NewInt(int64(n)) }
func plus(a, b scalar) scalar { return new(big.Int).Add(a, b) }
func less(a, b scalar) scalar { return new(big.Int).Sub(a, b) }
func same(a, b scalar) bool   { return a.Cmp(b) == 0 }

func of(n scalar) value { return value{n: n} }

func truth(b bool) value {
	if b {
		return of(one)
	}
	return of(zero)
}

func (v value) holds() bool { return v.n.Sign() != 0 }

func (v value) String() string {
	if v.n != nil {
		return v.n.String()
	}
	if len(v.items) > 0 {
		return fmt.Sprint(v.elems, v.items)
	}
	return fmt.Sprint(v.elems)
}

func (v value) equal(w value) bool {
	if v.n != nil {
		return same(v.n, w.n)
	}
	return slices.EqualFunc(v.elems, w.elems, same) && slices.EqualFunc(v.items, w.items, same)
}

// A giveUp is the value of a panic that leaves an instance undecided: a collection or
// a recursion is too large to write out.
type giveUp struct{}

const maxSize = 40

func small(n scalar) int {
	if n.CmpAbs(num(maxSize)) > 0 {
		panic(giveUp{})
	}
	return int(n.Int64())
}

func isSet(s term.Sort) bool { return s == term.IntSet || s == term.RefSet }
func isBag(s term.Sort) bool { return s == term.IntBag || s == term.RefBag }
func isSeq(s term.Sort) bool { return s == term.IntSeq || s == term.RefSeq }

func zeroOf(s term.Sort) value {
	if s <= term.Ref {
		return of(zero)
	}
	return value{}
}

// collect returns the set, bag or sequence of the elements of all the lists.
func collect(s term.Sort, lists ...[]scalar) value {
	elems := slices.Concat(lists...)
	if !isSeq(s) {
		slices.SortFunc(elems, scalar.Cmp)
	}
	if isSet(s) {
		elems = slices.CompactFunc(elems, same)
	}
	return value{elems: elems}
}

func interval(lo, hi scalar) value {
	var v value
	if lo.Cmp(hi) < 0 {
		for i := range small(less(hi, lo)) {
			v.elems = append(v.elems, plus(lo, num(i)))
		}
	}
	return v
}

func (v value) find(k scalar) int {
	return slices.IndexFunc(v.elems, func(x scalar) bool { return same(x, k) })
}

func (v value) has(k scalar) bool { return v.find(k) >= 0 }

func (v value) count(k scalar) int {
	n := 0
	for _, x := range v.elems {
		if same(x, k) {
			n++
		}
	}
	return n
}

// minus takes each element of w out of a set, a bag or a dict, as often as w has it.
func (v value) minus(w value) value {
	v = value{elems: slices.Clone(v.elems), items: slices.Clone(v.items)}
	for _, k := range w.elems {
		i := v.find(k)
		if i < 0 {
			continue
		}
		v.elems = slices.Delete(v.elems, i, i+1)
		if len(v.items) > 0 {
			v.items = slices.Delete(v.items, i, i+1)
		}
	}
	return v
}

func (v value) within(w value) bool { return len(v.minus(w).elems) == 0 }
func (v value) meet(w value) value  { return v.minus(v.minus(w)) }

func (v value) put(key, item scalar) value {
	v = v.minus(value{elems: []scalar{key}})
	i, _ := slices.BinarySearchFunc(v.elems, key, scalar.Cmp)
	return value{elems: slices.Insert(v.elems, i, key), items: slices.Insert(v.items, i, item)}
}

// update puts a code, or the items of a sequence, into a dict.
func (v value) update(at scalar, w value) value {
	if w.n != nil {
		return v.put(at, w.n)
	}
	for i, item := range w.elems {
		v = v.put(plus(at, num(i)), item)
	}
	return v
}

func (v value) override(w value) value {
	for i, key := range w.elems {
		v = v.put(key, w.items[i])
	}
	return v
}

// item returns the item at k of c, a dict or a sequence.
func (w *world) item(s term.Sort, c value, k scalar) scalar {
	switch {
	case s == term.IntDict && c.has(k):
		return c.items[c.find(k)]
	case s == term.IntDict:
		return zero
	case k.Sign() >= 0 && k.Cmp(num(len(c.elems))) < 0:
		return c.elems[k.Int64()]
	}
	return w.unspecified("item", s.Elem(), c, of(k)).n
}

func (w *world) piece(s term.Sort, c value, lo, hi scalar) value {
	v := interval(lo, hi)
	for i, k := range v.elems {
		v.elems[i] = w.item(s, c, k)
	}
	return v
}

// shift multiplies or divides a by a power of two.
func (w *world) shift(op term.Op, a, count scalar) scalar {
	switch {
	case count.Sign() < 0:
		return w.unspecified(fmt.Sprint("shift", op), term.Int, of(a), of(count)).n
	case count.Cmp(num(300)) > 0:
		panic(giveUp{})
	case op == term.Mul:
		return new(big.Int).Lsh(a, uint(count.Uint64()))
	}
	return new(big.Int).Rsh(a, uint(count.Uint64()))
}

func (w *world) byZero(op term.Op, a scalar) scalar {
	return w.unspecified(fmt.Sprint("by zero", op), term.Int, of(a)).n
}

// stringCode reads a string as a fraction in base 257, which keeps the order.
func stringCode(text string) scalar {
	code := new(big.Int)
	for i := range 64 {
		code.Mul(code, num(257))
		if i < len(text) {
			code.Add(code, num(int(text[i])+1))
		}
	}
	return code
}
