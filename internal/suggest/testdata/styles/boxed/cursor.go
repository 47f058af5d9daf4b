package boxed

import "encoding/json"

// A Cursor goes through a list.
type Cursor struct {
	list *List
	at   *link
}

// Cursor returns a cursor at the first value.
func (l *List) Cursor() Cursor { return Cursor{l, l.first} }

// Next returns the next value, if there is one.
func (c *Cursor) Next() (v interface{}, ok bool) {
	if c.at == nil {
		return nil, false
	}
	v, c.at = c.at.value, c.at.next
	return v, true
}

// Do calls f with each value.
func (l *List) Do(f func(interface{})) {
	for at := l.first; at != nil; at = at.next {
		f(at.value)
	}
}

// UnmarshalJSON appends the values of an array.
func (l *List) UnmarshalJSON(data []byte) error {
	var values []interface{}
	err := json.Unmarshal(data, &values)
	l.Append(values...)
	return err
}
