// Package importer hands its own fields to contracts that were proved without knowing them.
package importer

import (
	"cases/memory/addresses"
	"cases/memory/globals"
	"cases/memory/records"
)

type meter struct {
	level, peak int
	dial        addresses.Dial
}

//@pre own(m)
//@post m.level == 4 && m.dial.Notch == 2 && m.peak == old(m.peak)
func Fill(m *meter) {
	addresses.Set(&m.level, 4)
	m.dial.Turn(2)
}

// fault: post +input
//@pre own(m)
//@post m.level == old(m.level)
func BadFill(m *meter) { addresses.Set(&m.level, 4) }

//@pre own(p)
//@post p.Volume.Notch == 2
func Attached(p *addresses.Panel) { p.Volume.Turn(2) }

// fault: unsupported ~ never takes that address
//@pre own(p)
//@post own(p)
func BadNotAttached(p *addresses.Panel) { p.Spare.Turn(2) }

//@post ret == 1
func Record() int {
	all := []records.Bucket{{Limit: 1}}
	all[0].Grow()
	return all[0].Size
}

//@post ret
func Full() bool { return globals.Check(globals.Limit) == globals.ErrFull }

type point struct{ x, y int }

// fault: unsupported ~ may point into one
//@post true
func BadMembersOfTypeArgument() bool {
	s := make([]point, 1)
	return addresses.Both(s, &s[0].x, &s[0].y)
}

//@post true
func WholeElements() bool {
	s := make([]int, 2)
	return addresses.Both(s, &s[0], &s[1])
}

// fault: unsupported ~ may point into one
//@post true
func BadMembersThroughHelper() bool {
	s := make([]point, 1)
	return addresses.CallBoth(s, &s[0].x, &s[0].y)
}

//@pre own(s) && own(p) && own(q) && p != q && len(s) > 0
//@post own(s) && own(p) && own(q)
func Forward[T comparable](s []T, p, q *int) bool { return addresses.Both(s, p, q) }

// fault: unsupported ~ may point into one
//@post true
func BadMembersForwarded() bool {
	s := make([]point, 1)
	return Forward(s, &s[0].x, &s[0].y)
}

// fault: unsupported ~ take it for a constant
//@post true
func BadAssignsImported() { globals.Retries = 5 }

// fault: post
//@post ret == 3
func BadReadsAssigned() int { return globals.Retries }
