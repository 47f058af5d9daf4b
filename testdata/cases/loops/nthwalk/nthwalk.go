//@nooverflow

// Package nthwalk walks backwards to a position that is defined forwards.
package nthwalk

type Page struct{ fore, aft *Page }

//@def run(p, x, q, y *Page) bool = x == y ? p == q : x != nil && (n := x.fore; x.aft == p ** run(x, n, q, y))
//@def gap(x, y *Page) int = x == y || x == nil ? 0 : 1 + gap(x.fore, y)
//@def skip(x *Page, k int) *Page = k <= 0 || x == nil ? x : skip(x.fore, k - 1)

//@pre run(nil, cover, end, nil) && total == gap(cover, nil) && 0 <= k && k < total
//@post ret == skip(cover, k)
func FromBack(cover, end *Page, total, k int) *Page {
	p := end
	//@inv k <= at && p in sp(run(nil, cover, end, nil)) && gap(cover, p) == at
	for at := total - 1; at > k; at-- {
		p = p.aft
	}
	return p
}

// fault: post +input
//@pre run(nil, cover, end, nil) && total == gap(cover, nil) && 0 <= k && k < total
//@post ret == skip(cover, k)
func Last(cover, end *Page, total, k int) *Page { return end }
