package main

import "errors"

var (
	counter  int8
	errFixed = errors.New("fixed")
	errLoose = errors.New("loose")
)

func tick() { counter++ }

func forget() { errLoose = nil }
