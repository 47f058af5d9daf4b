// Package stdlist gets the contracts of container/list from the analyzer.
package stdlist

import "container/list"

//@pre list.Valid(l)
//@post list.Valid(l) && ret == old(len(list.Values(l))) + 1
func Push(l *list.List, v any) int {
	l.PushBack(v)
	return l.Len()
}

//@pre list.Valid(l)
//@post list.Valid(l)
func Peek(l *list.List) any {
	return l.Front().Value // want "nil"
}
