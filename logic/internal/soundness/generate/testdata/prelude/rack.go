package main

type Stack struct{ items []int8 }

type Rack struct{ inner Stack }

func (s *Stack) push(item int8) { s.items = append(s.items, item) }

// @pre own(s) && len(s.items) > 0
// @post s.items == old(s.items[:len(s.items)-1])
func (s *Stack) Drop() { s.items = s.items[:len(s.items)-1] }
