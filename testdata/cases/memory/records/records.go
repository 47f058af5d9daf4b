// Package records calls the verified methods of the elements of a slice.
package records

type Bucket struct{ Size, Limit int }

//@pre own(b) && b.Size < b.Limit
//@post b.Size == old(b.Size) + 1 && b.Limit == old(b.Limit)
func (b *Bucket) Grow() { b.Size++ }

//@pre own(all) && len(all) == 2 && all[1].Size < all[1].Limit
//@post all[1].Size == old(all[1].Size) + 1 && all[0] == old(all[0])
func Second(all []Bucket) { all[1].Grow() }

// fault: post +input
//@pre own(all) && len(all) == 2 && all[1].Size < all[1].Limit
//@post all[1] == old(all[1])
func BadSecond(all []Bucket) { all[1].Grow() }

// fault: post +input
//@pre own(all) && own(b) && len(all) == 1
//@post own(all) && b.Size == old(b.Size)
func BadInside(all []Bucket, b *Bucket) { all[0].Size++ }

//@post ret == 1
func Local() int {
	b := Bucket{Limit: 1}
	b.Grow()
	return b.Size
}
