package main

import "log"

// These let a run observe an annotation. flvet learns nothing from them.

// @post true
// @trusted
func asserted(holds bool) {
	if !holds {
		panic("the assertion is false")
	}
}

// @post true
// @trusted
func assumed(holds bool) {
	if !holds {
		log.Fatal("fatal")
	}
}
