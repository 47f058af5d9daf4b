package solver

import (
	"fmt"
	"regexp"
	"strings"
)

// memoryMB caps the memory of one solver process.
const memoryMB = 1024

// A dialect is how one make of solver is spoken to. Every solver option is in
// this file.
type dialect struct {
	name    string
	version *regexp.Regexp // finds the version in the output of --version
	args    []string
	metered bool // the frame makes it print its count of resource units before and after its answer
	// frame returns the commands that go before and after a query's script.
	// They follow a (reset), or the start of the process.
	frame func(seed, resource int) (before, after string)
}

var dialects = []*dialect{
	{
		name:    "Z3",
		version: regexp.MustCompile(`(?m)^Z3 version (4\.8\.12)\b`),
		args:    argsZ3,
		metered: true,
		frame:   frameZ3(tuningZ3),
	},
	{
		name:    "Z3",
		version: regexp.MustCompile(`(?m)^Z3 version (\d\S*)`),
		args:    argsZ3,
		metered: true,
		frame:   frameZ3(""),
	},
	{
		name:    "cvc5",
		version: regexp.MustCompile(`(?m)^(?:This is )?cvc5 (?:version )?(\d\S*)`),
		args:    []string{"--lang=smt2", "--quiet"},
		frame:   frameCVC5,
	},
}

var argsZ3 = []string{"-smt2", "-in", fmt.Sprintf("-memory:%d", memoryMB)}

// tuningZ3 splits cases in the order of the formula, which keeps the search on one path and
// its instances, and uses the older simplex. Z3 4.8.12 loses proofs without them. Both
// have been reported to give a wrong unsat, so only that version gets them: it is the one
// that the tests against false proofs run on.
const tuningZ3 = "(set-option :smt.case_split 3)\n(set-option :smt.arith.solver 2)\n"

// frameZ3 uses only options that every Z3 from 4.8.12 on knows.
//
// Naming the logic spares Z3 from building its general tactic, and the push
// selects the plain SMT core; together they bring the fixed cost of a query
// from 11 ms down to 2. The resource limit is lifted outside check-sat, where
// reaching it would be an error.
func frameZ3(tuning string) func(seed, resource int) (before, after string) {
	return func(seed, resource int) (before, after string) {
		before = fmt.Sprintf(`(set-option :auto_config false)
(set-option :smt.mbqi false)
%s(set-option :smt.phase_selection 0)
(set-option :smt.delay_units true)
(set-option :smt.qi.eager_threshold 1000)
(set-option :smt.qi.max_multi_patterns 1000)
(set-option :smt.random_seed %d)
(set-logic UFNIA)
(push 1)
`, tuning, uint32(seed))
		after = fmt.Sprintf("(get-info :rlimit)\n(set-option :rlimit %d)\n(check-sat)\n(set-option :rlimit 0)\n(get-info :rlimit)\n", resource)
		return before, after
	}
}

// frameCVC5 scales the resource limit, since a unit of cvc5's takes about ten
// times as long as one of Z3's.
func frameCVC5(seed, resource int) (before, after string) {
	before = fmt.Sprintf(`(set-option :produce-models true)
(set-option :user-pat strict)
(set-option :seed %[1]d)
(set-option :sat-random-seed %[1]d)
(set-option :rlimit-per %[2]d)
(set-logic UFNIA)
`, uint32(seed), (resource+9)/10)
	return before, "(check-sat)\n"
}

// mallocTuning makes glibc keep freed memory and back it with huge pages,
// which halves the time that Z3 takes to start. Other systems ignore it.
const mallocTuning = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1" +
	":glibc.malloc.mmap_threshold=33554432" +
	":glibc.malloc.trim_threshold=134217728" +
	":glibc.malloc.top_pad=33554432"

// whyUnknown classifies a reply to (get-info :reason-unknown). Z3's reason is
// "unknown" when it reaches the limit before its search begins.
func whyUnknown(reason string) Status {
	for _, word := range []string{"cancel", "resource", "memory", "memout", `"unknown"`} {
		if strings.Contains(strings.ToLower(reason), word) {
			return Exhausted
		}
	}
	return Unknown
}
