// Package lists uses container/list through its shipped contracts.
package lists

import "container/list"

//@post ret == 1
//@relaxed
func One() int {
	jobs := list.New()
	jobs.PushBack("sweep")
	return jobs.Len()
}

//@pre list.Valid(l) && len(list.Values(l)) > 0
//@post list.Valid(l) && old(list.Values(l)) == {ret} + list.Values(l)
//@relaxed
func Dequeue(l *list.List) any { return l.Remove(l.Front()) }

// fault: pre nil +input
//@pre list.Valid(l)
//@post list.Valid(l)
//@relaxed
func BadDequeue(l *list.List) any { return l.Remove(l.Front()) }

//@pre list.Valid(l) && len(list.Values(l)) > 0
//@post list.Valid(l) && old(list.Values(l)) == list.Values(l) + {ret}
//@relaxed
func Pop(l *list.List) any { return l.Remove(l.Back()) }

//@post ret == a
//@relaxed
func Zero(a, b any) any {
	var l list.List
	l.PushBack(a)
	l.PushBack(b)
	return l.Front().Value
}

// fault: post +input
//@post ret == a
//@relaxed
func BadZero(a, b any) any {
	var l list.List
	l.PushBack(a)
	l.PushFront(b)
	return l.Front().Value
}

// A Queue holds its list by value.
type Queue struct {
	pushed int
	items  list.List
}

//@post own(ret) && list.Valid(&ret.items) && list.Values(&ret.items) == {}
func NewQueue() *Queue { return new(Queue) }

//@pre own(q) && list.Valid(&q.items)
//@post own(q) && list.Valid(&q.items) && list.Values(&q.items) == old(list.Values(&q.items)) + {v}
func (q *Queue) Push(v any) {
	q.pushed++
	q.items.PushBack(v)
}

//@pre list.Valid(l)
//@post ret == len(list.Elements(l)) && ret == len(list.Values(l))
func Size(l *list.List) int { return l.Len() }

//@pre list.Valid(l) && e in list.Elements(l)
//@post list.Valid(l) && list.Order(l) == old(list.Order(l))
//@post i := list.Index(l, e); list.Values(l) == old(list.Values(l)[:i] + {v} + list.Values(l)[i+1:])
func Set(l *list.List, e *list.Element, v any) { e.Value = v }

// fault: post +input
//@pre list.Valid(l) && e in list.Elements(l)
//@post list.Valid(l) && list.Values(l) == old(list.Values(l))
func BadSet(l *list.List, e *list.Element, v any) { e.Value = v }

//@pre list.Valid(l)
//@post ret == len(list.Order(l))
func Count(l *list.List) int {
	n := 0
	//@inv list.Valid(l) && (e == nil || e in list.Elements(l)) && n == list.Index(l, e)
	for e := l.Front(); e != nil; e = e.Next() {
		n++
	}
	return n
}

//@pre list.Valid(l)
//@post list.Valid(l) && all(e in list.Elements(l), e.Value == nil) && list.Order(l) == old(list.Order(l))
func Blank(l *list.List) {
	//@inv list.Valid(l) && (e == nil || e in list.Elements(l))
	//@inv all(x in list.Elements(l), list.Index(l, x) < list.Index(l, e) ==> x.Value == nil)
	for e := l.Front(); e != nil; e = e.Next() {
		e.Value = nil
	}
}

//@pre list.Valid(l)
//@post ret == nil || ret in list.Elements(l) && ret.Value == nil
func FindLast(l *list.List) *list.Element {
	for e := l.Back(); e != nil; e = e.Prev() {
		if e.Value == nil {
			return e
		}
	}
	return nil
}

//@pre list.Valid(l)
//@post list.Valid(l) && list.Elements(l) == {}
//@relaxed
func Drain(l *list.List) {
	//@inv list.Valid(l)
	for l.Len() > 0 {
		e := l.Front()
		l.Remove(e)
		//@free e
	}
}

//@pre list.Valid(l) && len(list.Order(l)) > 0
//@post list.Valid(l) && list.Values(l) == old(list.Values(l)[1:] + {list.Values(l)[0]})
func Rotate(l *list.List) { l.MoveToBack(l.Front()) }

//@pre list.Valid(l) && e in list.Elements(l)
//@post list.Valid(l) && list.Index(l, e) == 0
//@post all(x in list.Elements(l), x != e && old(list.Index(l, x) < list.Index(l, e)) ==> list.Index(l, x) == old(list.Index(l, x)) + 1)
func Promote(l *list.List, e *list.Element) { l.MoveToFront(e) }

//@pre list.Valid(l) && e in list.Elements(l) && mark in list.Elements(l) && e != mark
//@post list.Valid(l) && list.Index(l, e) == list.Index(l, mark) + 1
func Follow(l *list.List, e, mark *list.Element) { l.MoveAfter(e, mark) }

//@pre list.Valid(l) && mark in list.Elements(l)
//@post list.Valid(l) && ret == v
func Before(l *list.List, mark *list.Element, v any) any {
	l.InsertBefore(v, mark)
	return mark.Prev().Value
}

//@pre (list.Valid(from) ** list.Valid(to)) && len(list.Order(from)) > 0
//@post (list.Valid(from) ** list.Valid(to)) && list.Values(to) + list.Values(from) == old(list.Values(to) + list.Values(from))
//@relaxed
func Shift(from, to *list.List) { to.PushBack(from.Remove(from.Front())) }

//@pre list.Valid(l)
//@post list.Valid(l) && len(list.Order(l)) == 2 * old(len(list.Order(l)))
func Double(l *list.List) { l.PushBackList(l) }

//@pre list.Valid(l) ** list.Valid(front)
//@post (list.Valid(l) ** list.Valid(front)) && list.Values(l) == old(list.Values(front) + list.Values(l))
func Prepend(l, front *list.List) { l.PushFrontList(front) }

// fault: post +input
//
//@pre list.Valid(l) ** list.Valid(front)
//@post (list.Valid(l) ** list.Valid(front)) && list.Values(l) == old(list.Values(front) + list.Values(l))
func BadPrepend(l, front *list.List) { l.PushBackList(front) }

//@pre list.Valid(l) && e in list.Elements(l)
//@post list.Valid(l) && len(list.Order(l)) == old(len(list.Order(l))) - 1
//@relaxed
func RemoveTwice(l *list.List, e *list.Element) {
	l.Remove(e)
	l.Remove(e)
}

// fault: pre +input
//@pre list.Valid(l) && e in list.Elements(l)
//@post list.Valid(l)
//@relaxed
func BadStale(l *list.List, e *list.Element) {
	l.Init()
	l.Remove(e)
}

// fault: post +input
//@pre list.Valid(l) && len(list.Order(l)) > 0
//@post list.Valid(l) && list.Values(l) == old(list.Values(l)[1:] + {list.Values(l)[0]})
func BadRotate(l *list.List) { l.MoveToFront(l.Back()) }
