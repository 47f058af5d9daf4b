// Package nodeset: membership is stated with a set of nodes.
package nodeset

type seat struct {
	next  *seat
	taken bool
}

//@def row(s *seat) bool = s == nil || (r := s.next; own(s) ** row(r))
//@def seats(s *seat) set[*seat] = s == nil ? {} : {s} | seats(s.next)

//@pre row(first) && s in seats(first)
//@post row(first) && s.taken
func take(first, s *seat) { s.taken = true }

// fault: access +input
//@pre row(first) && s in seats(first) && s.next != nil && t != nil
//@post row(first)
func takeOther(first, s, t *seat) { t.taken = true }
