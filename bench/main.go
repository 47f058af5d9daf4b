// Bench times flvet against its speed targets, and prints a Markdown table.
// Run it from the root of the repository, as make bench does:
//
//	go run ./bench [-runs n] [-only regexp] bin/flvet
//
// A time is the median wall-clock time of a whole command. The commands of one
// comparison take turns, after a first run that is not timed. On Linux, that
// run samples the memory of the command and all its descendants.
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
	flag.Parse()
	if flag.NArg() != 1 || *runs < 1 {
		log.Fatal("usage: bench [-runs n] [-only regexp] FLVET")
	}
	wanted, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	flvet, err := filepath.Abs(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s/%s, %d CPUs, %s, medians of %d runs\n\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), *runs)
	fmt.Println("| work | command | time | ratio to the first | peak memory |\n| --- | --- | --- | --- | --- |")
	failed := 0
	for _, c := range comparisons(flvet) {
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
	peaks := make([]int64, len(c.jobs))
	times := make([][]time.Duration, len(c.jobs))
	for run := range runs + 1 {
		for i, j := range c.jobs {
			m, err := j.measure(run == 0)
			switch {
			case err != nil:
				return fmt.Errorf("%s: %w", j.name, err)
			case run == 0:
				peaks[i] = m.peak
			default:
				times[i] = append(times[i], m.time)
			}
		}
	}
	title := c.title
	for i, j := range c.jobs {
		memory := "not measured"
		if peaks[i] > 0 {
			memory = fmt.Sprintf("%d MB", peaks[i]/1e6)
		}
		t := median(times[i])
		fmt.Printf("| %s | %s | %.2f s | %.2f | %s |\n", title, j.name, t, t/median(times[0]), memory)
		title = ""
	}
	return nil
}

// median returns seconds.
func median(times []time.Duration) float64 {
	slices.Sort(times)
	return (times[(len(times)-1)/2] + times[len(times)/2]).Seconds() / 2
}
