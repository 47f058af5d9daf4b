// Package sorted keeps numbers in order, behind a dummy node that it holds by value.
package sorted

type cell struct {
	n    int
	next *cell
}

// Numbers is ready to use.
type Numbers struct{ dummy cell }

// Insert adds n.
func (s *Numbers) Insert(n int) { s.dummy.next = insert(s.dummy.next, n) }

func insert(c *cell, n int) *cell {
	if c == nil || n <= c.n {
		return &cell{n, c}
	}
	c.next = insert(c.next, n)
	return c
}

// TakeLeast removes the least number, or returns 0.
func (s *Numbers) TakeLeast() int {
	least := s.dummy.next
	if least == nil {
		return 0
	}
	s.dummy.next = least.next
	return least.n
}

// Sum adds up the numbers.
func (s *Numbers) Sum() (sum int) {
	for c := s.dummy.next; c != nil; c = c.next {
		sum += c.n
	}
	return sum
}
