package refute

import "slices"

// maxSymbols bounds the symbols of one run. Symbol 0 is the constant 0.
const maxSymbols = 64

// An order holds what a run has decided about the differences of its symbols.
type order struct {
	n     int
	most  [maxSymbols][maxSymbols]integer // the greatest value of i - j, always tight
	holes []hole
}

// A hole says that i - j is not gap.
type hole struct {
	i, j int32
	gap  integer
}

// add adds a symbol that lies between lo and hi.
func (d *order) add(lo, hi integer) {
	k := d.n
	d.n++
	for i := range k {
		d.most[k][i], d.most[i][k] = hi.Add(d.most[0][i]), d.most[i][0].Sub(lo)
	}
	d.most[k][k] = integer{}
}

// between returns the least and greatest value of i - j.
func (d *order) between(i, j int32) (lo, hi integer) { return d.most[j][i].Neg(), d.most[i][j] }

// limit records that i - j is at most c, and reports whether that can be so.
func (d *order) limit(i, j int32, c integer) bool {
	switch lo, hi := d.between(i, j); {
	case c.Less(lo):
		return false
	case !c.Less(hi):
		return true
	}
	for a := range d.n {
		via := d.most[a][i].Add(c)
		if !via.Less(d.most[a][j]) {
			continue
		}
		for b := range d.n {
			if sum := via.Add(d.most[j][b]); sum.Less(d.most[a][b]) {
				d.most[a][b] = sum
			}
		}
	}
	return !slices.ContainsFunc(d.holes, func(h hole) bool { return !d.avoid(h) })
}

// pin records that i is n, and reports whether that can be so.
func (d *order) pin(i int32, n integer) bool { return d.limit(i, 0, n) && d.limit(0, i, n.Neg()) }

// exclude records that i - j is not gap. It reports false if it sees that this
// cannot be so.
func (d *order) exclude(i, j int32, gap integer) bool {
	d.holes = append(d.holes, hole{i, j, gap})
	return d.avoid(hole{i, j, gap})
}

// avoid moves a bound that lies in h.
func (d *order) avoid(h hole) bool {
	switch lo, hi := d.between(h.i, h.j); h.gap {
	case hi:
		return d.limit(h.i, h.j, hi.Sub(one))
	case lo:
		return d.limit(h.j, h.i, lo.Add(one).Neg())
	}
	return true
}

func (d *order) excludes(i, j int32, gap integer) bool {
	return slices.Contains(d.holes, hole{i, j, gap}) || slices.Contains(d.holes, hole{j, i, gap.Neg()})
}

// room returns the bounds of the symbol that follows those that have values.
func (d *order) room(values []integer) (lo, hi integer) {
	k := int32(len(values))
	lo, hi = d.between(k, 0)
	for j, v := range values {
		least, most := d.between(k, int32(j))
		lo, hi = greater(lo, v.Add(least)), lesser(hi, v.Add(most))
	}
	return lo, hi
}

// inHole reports whether the last of values is one that a hole rules out.
func (d *order) inHole(values []integer) bool {
	return slices.ContainsFunc(d.holes, func(h hole) bool {
		return int(max(h.i, h.j)) == len(values)-1 && values[h.i].Sub(values[h.j]) == h.gap
	})
}

func lesser(a, b integer) integer {
	if b.Less(a) {
		return b
	}
	return a
}

func greater(a, b integer) integer { return lesser(a.Neg(), b.Neg()).Neg() }
