// Package listcache keeps a map and a container/list in step.
package listcache

import "container/list"

// A Seen remembers the latest names.
type Seen struct {
	order *list.List
	index map[string]*list.Element
}

//@def Valid(s *Seen) bool = (own(s) ** own(s.index) ** list.Valid(s.order)) && s.index != nil &&
//@    all(e in list.Elements(s.order), is[string](e.Value) && e.Value.(string) in s.index && s.index[e.Value.(string)] == e) &&
//@    all(k in range(s.index), s.index[k] in list.Elements(s.order) && s.index[k].Value.(string) == k)

//@pre Valid(s)
//@post Valid(s) && range(s.index) == old(range(s.index)) | {name}
func (s *Seen) Touch(name string) {
	if e, ok := s.index[name]; ok {
		s.order.MoveToFront(e)
		return
	}
	s.index[name] = s.order.PushFront(name)
}

// fault: post +input
//@pre Valid(s)
//@post Valid(s)
func (s *Seen) BadTouch(name string) { s.index[name] = s.order.PushFront(name) }

//@pre Valid(s)
//@post Valid(s) && range(s.index) <= old(range(s.index))
//@relaxed
func (s *Seen) Evict() {
	if e := s.order.Back(); e != nil {
		delete(s.index, s.order.Remove(e).(string))
	}
}
