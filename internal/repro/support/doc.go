// Package support evaluates a contract on the heap of a running Go program.
// Nothing imports it: flvet repro copies its other files into each test file
// that it writes, with a prefix of its choice in place of Flvet.
//
// So every top-level name starts with that prefix, and the code keeps to Go 1.18.
// It also avoids min, max, new, copy and delete, which packages like to
// declare for themselves.
package support
