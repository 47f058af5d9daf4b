// Bench times flvet against its speed targets, and prints a Markdown table.
// Run it from the root of the repository, as make bench does:
//
//	go run ./bench [-runs n] [-only regexp] [-old folder] bin/flvet
//
// A time is the median wall-clock time of a whole command. The commands of one
// comparison take turns, after a first run that is not timed. On Linux, that
// run samples the memory of the command and all its descendants. Slow commands
// have only that run, and it is timed.
package main

import (
	"flag"
	"fmt"
	"log"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"time"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	runs := flag.Int("runs", 5, "time each command `n` times")
	only := flag.String("only", "", "run the comparisons whose titles match this `regexp`")
	old := flag.String("old", "", "compare with the release that is checked out and built in this `folder`")
	flag.Parse()
	if flag.NArg() != 1 || *runs < 1 {
		log.Fatal("usage: bench [-runs n] [-only regexp] [-old folder] FLVET")
	}
	wanted, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	flvet, err := filepath.Abs(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	if *old != "" {
		*old = must(filepath.Abs(*old))
	}
	fmt.Printf("%s/%s, %d CPUs, %s, medians of %d runs\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), *runs)
	fmt.Println("| work | command | time | ratio to the first | CPU | peak memory | outcome |\n| --- | --- | --- | --- | --- | --- | --- |")
	failed := 0
	for _, c := range append(comparisons(flvet), slowComparisons(flvet, release(*old))...) {
		if !wanted.MatchString(c.title) {
			continue
		}
		if err := c.print(*runs); err != nil {
			log.Printf("%s: %v", c.title, err)
			failed++
		}
	}
	if failed > 0 {
		log.Fatalf("%d comparisons failed", failed)
	}
}

// A comparison is a group of jobs whose times are given as ratios to the first.
type comparison struct {
	title string
	jobs  []job
}

func (c comparison) print(runs int) error {
	firsts := make([]measurement, len(c.jobs))
	timed := make([][]measurement, len(c.jobs))
	for run := range runs + 1 {
		for i, j := range c.jobs {
			if j.slow && run > 0 {
				continue
			}
			m, err := j.measure(run == 0)
			if err != nil {
				return fmt.Errorf("%s: %w", j.name, err)
			}
			if run == 0 {
				firsts[i] = m
			}
			if run > 0 || j.slow {
				timed[i] = append(timed[i], m)
			}
		}
	}
	wall := func(m measurement) time.Duration { return m.time }
	title := c.title
	for i, j := range c.jobs {
		cpu, memory := "", ""
		if t := median(timed[i], func(m measurement) time.Duration { return m.cpu }); t > 0 {
			cpu = fmt.Sprintf("%.2f s", t)
		}
		if firsts[i].peak > 0 {
			memory = fmt.Sprintf("%d MB", firsts[i].peak/1e6)
		}
		t := median(timed[i], wall)
		fmt.Printf("| %s | %s | %.2f s | %.2f | %s | %s | %s |\n", title, j.name, t, t/median(timed[0], wall), cpu, memory, firsts[i].outcome)
		title = ""
	}
	return nil
}

// median returns seconds.
func median(all []measurement, of func(measurement) time.Duration) float64 {
	var times []time.Duration
	for _, m := range all {
		times = append(times, of(m))
	}
	slices.Sort(times)
	return (times[(len(times)-1)/2] + times[len(times)/2]).Seconds() / 2
}
