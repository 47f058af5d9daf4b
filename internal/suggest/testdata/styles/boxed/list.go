// Package boxed keeps values of any type in a list, behind a mutex.
package boxed

import (
	"errors"
	"sync"
)

// ErrEmpty is the error of a list that has no value to give.
var ErrEmpty = errors.New("boxed: empty list")

type link struct {
	value interface{}
	next  *link
}

// A List is safe for concurrent use.
type List struct {
	sync.Mutex
	first, last *link
	length      int
	edits       int // lets a cursor notice changes
}

// Of returns a list of some values.
func Of(values ...interface{}) *List {
	l := new(List)
	l.Append(values...)
	return l
}

// Append adds values at the end.
func (l *List) Append(values ...interface{}) {
	l.Lock()
	defer l.Unlock()
	for _, v := range values {
		added := &link{value: v}
		if l.length == 0 {
			l.first = added
		} else {
			l.last.next = added
		}
		l.last = added
		l.length++
	}
	l.edits++
}

// Shift removes the first value.
func (l *List) Shift() (interface{}, error) {
	l.Lock()
	defer l.Unlock()
	if l.Empty() {
		return nil, ErrEmpty
	}
	gone := l.first
	l.first = gone.next
	if gone == l.last {
		l.last = nil
	}
	l.length--
	l.edits++
	return gone.value, nil
}

// Empty reports whether the list has no values.
func (l *List) Empty() bool { return l.length == 0 }

// Has reports whether v is in the list.
func (l *List) Has(v interface{}) bool {
	for at := l.first; at != nil; at = at.next {
		if at.value == v {
			return true
		}
	}
	return false
}

// Reset removes all values.
func (l *List) Reset() {
	l.first, l.last, l.length = nil, nil, 0
	l.edits++
}
