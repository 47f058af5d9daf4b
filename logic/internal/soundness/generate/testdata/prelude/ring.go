package main

type Link struct {
	next *Link
	val  int8
}

// The root of a Ring is a node of its own.
type Ring struct{ root Link }
