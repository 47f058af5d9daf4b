// Package carousel hands out names in turn, from a ring with no sentinel.
package carousel

// A Turner gives each of its names a turn.
type Turner interface {
	Add(name string)
	Turn() (string, bool)
}

type (
	seat struct {
		name string
		next *seat
	}

	carousel struct {
		at    *seat
		seats uint
	}
)

// New returns a turner with no names.
func New() Turner { return &carousel{} }

func (c *carousel) Add(name string) {
	s := &seat{name: name}
	if c.at == nil {
		s.next, c.at = s, s
	} else {
		s.next, c.at.next = c.at.next, s
	}
	c.seats++
}

func (c *carousel) Turn() (string, bool) {
	if c.at == nil {
		return "", false
	}
	c.at = c.at.next
	return c.at.name, true
}
