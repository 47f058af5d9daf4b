package defs

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Survey says what some expressions, and the definitions that they lead to, are made of.
type Survey struct {
	Fields []fl.Field // those that are read
	// Decodes says that references are taken from codes or collections, so that a
	// support need not be reachable from the references at hand.
	Decodes bool
	Holders bool // it takes the holder of a slice or pointer
	Storage bool // it reads or owns an array or a map
	Seps    bool // it has a sep

	// The rest tells which laws can be of use.
	Positions bool // of sequences
	Members   bool // of sequences
	Keys      bool // of dicts
	Intervals bool
	Tallies   bool // of the elements of sequences
	Sizes     bool // of sets, bags and dicts
}

// Survey returns the survey of the expressions.
func (ix *Index) Survey(es ...fl.Expr) Survey {
	var s Survey
	for _, e := range es {
		fl.Walk(e, s.add)
	}
	for _, d := range ix.Used(es...) {
		fl.Walk(d.Body, s.add)
	}
	return s
}

func (s *Survey) add(e fl.Expr) {
	switch e := e.(type) {
	case fl.Read:
		s.read(e.Field)
	case fl.Spot:
		s.read(e.Field)
	case fl.Convert:
		s.Decodes = s.Decodes || e.To.Kind == fl.Ref || e.To.IsCollection() && e.To.Elem == fl.Ref
	case fl.Unpack:
		holder := e.Sort.Kind == fl.Ref
		s.Holders, s.Storage, s.Decodes = s.Holders || holder, s.Storage || holder, s.Decodes || holder
		s.Positions = s.Positions || e.Shape.Form == fl.ArrayForm
	case fl.Item:
		s.Decodes = s.Decodes || e.Sort.Kind == fl.Ref
		s.Positions = s.Positions || e.X.Type().Kind == fl.Seq
	case fl.Piece:
		s.Positions = true
	case fl.All:
		s.test(e.In)
		s.Seps = s.Seps || e.Quantifier == fl.Sep
	case fl.Unary:
		s.unary(e)
	case fl.Binary:
		s.binary(e)
	}
}

func (s *Survey) read(f fl.Field) {
	s.Fields = AddNew(s.Fields, f)
	s.Storage = s.Storage || f.IsStorage()
}

func (s *Survey) unary(e fl.Unary) {
	switch e.Op {
	case fl.Own:
		s.Storage = s.Storage || e.X.Type().Node.IsStorage()
	case fl.Len:
		s.Sizes = s.Sizes || e.X.Type().Kind != fl.Seq
		s.Keys = s.Keys || e.X.Type().Kind == fl.Dict
	case fl.SetOf:
		s.test(e.X)
	case fl.Indexes:
		s.Intervals = true
		s.Keys = s.Keys || e.X.Type().Kind == fl.Dict
	case fl.BagOf:
		s.Positions, s.Tallies, s.Sizes = true, true, true
	}
}

func (s *Survey) binary(e fl.Binary) {
	if e.Op < fl.Eq {
		return
	}
	switch kind := e.Y.Type().Kind; {
	case e.Op == fl.Range:
		s.Intervals = true
	case e.Op == fl.In, e.Op == fl.NotIn, kind == fl.Dict:
		s.test(e.Y)
	case kind == fl.Seq && fl.Lt <= e.Op && e.Op <= fl.Ge:
		s.Positions = true
	}
}

// test records that it matters what is in the collection c.
func (s *Survey) test(c fl.Expr) {
	s.Members = s.Members || c.Type().Kind == fl.Seq || c.Type().Kind == fl.Bag // it may be the bag of one
	s.Keys = s.Keys || c.Type().Kind == fl.Dict
}

// Mixed reports whether the fields include a storage field of [fl.AnyClass], which is
// f's, and the same field of another class. The two may then be one memory.
func Mixed(fields []fl.Field, f fl.Field) bool {
	classed := func(g fl.Field) bool { return g.IsStorage() && g != g.Unclassed() && g.Name == f.Name }
	return f.IsStorage() && slices.Contains(fields, f.Unclassed()) && slices.ContainsFunc(fields, classed)
}
