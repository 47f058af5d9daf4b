package output

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/token"
	"io"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/subcommand"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// Proofs end in no fixed order. So a line waits a little for those that belong before it,
// and a short run prints the same each time.
const (
	holdOnTerminal = 300 * time.Millisecond
	holdInLog      = 2 * time.Second
)

// Show says what to print while packages are checked.
type Show struct{ Findings, Verdicts bool }

// A console prints findings and verdicts as they are reached. On a terminal, it keeps a
// line of progress below them. It is a [check.Watcher].
type console struct {
	Show
	w    io.Writer
	hold time.Duration

	mu     sync.Mutex
	meter  meter
	held   []line // in order
	seen   map[line]bool
	closed bool
	err    error
}

// A line is a finding or a verdict.
type line struct {
	rank int // verdicts come first
	pkg  string
	at   token.Position
	text string
}

func (a line) compare(b line) int {
	return cmp.Or(a.rank-b.rank, cmp.Compare(a.pkg, b.pkg), cmp.Compare(a.at.Filename, b.at.Filename), a.at.Offset-b.at.Offset)
}

// Check checks packages as [load.Check] does, and prints on w what it is asked to. After
// Ctrl-C, it returns what was finished.
func Check(w io.Writer, show Show, cfg load.Config, patterns ...string) ([]*load.Package, error) {
	c := newConsole(w, show)
	cfg.Watcher = c
	pkgs, err := subcommand.Interruptible(func(ctx context.Context) ([]*load.Package, error) {
		return load.Check(ctx, cfg, patterns...)
	})
	for _, p := range pkgs {
		for _, r := range p.Verdicts() {
			c.Reached(p.Package, r)
		}
	}
	return pkgs, errors.Join(err, c.close())
}

// newConsole returns a console that writes to w until it is closed.
func newConsole(w io.Writer, show Show) *console {
	c := &console{Show: show, w: w, hold: holdInLog, seen: map[line]bool{}, meter: newMeter(w)}
	if c.meter.visible() {
		c.hold = holdOnTerminal
	}
	c.meter.draw()
	return c
}

// Working shows that a proof is under way.
func (c *console) Working(p *check.Package, name fl.Name) (done func()) {
	text := p.Pkg.Name() + "." + name.Local
	c.update(func() { c.meter.begin(text) })
	return func() { c.update(func() { c.meter.end(text) }) }
}

// Reached prints a verdict and its findings, unless it has done so before.
func (c *console) Reached(p *check.Package, r logic.Result) {
	c.update(func() {
		verdict := line{0, p.Pkg.Path(), p.Fset.Position(token.Pos(r.Pos)), verdictText(p, r)}
		if c.add(verdict, c.Verdicts && r.Kind != check.KindAnnotation) && len(r.Failures) > 0 {
			c.meter.failed++
		}
		for _, f := range r.Failures {
			at := p.Fset.Position(p.Place(r, f))
			short := at
			short.Filename = subcommand.Relative(at.Filename)
			c.add(line{1, p.Pkg.Path(), at, short.String() + ": " + f.Message}, c.Findings)
		}
	})
}

func verdictText(p *check.Package, r logic.Result) string {
	text := fmt.Sprintf("%-11s %s %s.%s", r.Verdict, r.Kind, p.Pkg.Name(), r.Name)
	if r.Verdict != logic.Verified || len(r.Unverified) == 0 {
		return text
	}
	var names []string
	for _, callee := range r.Unverified {
		names = append(names, callee.From(p.Pkg.Path()))
	}
	return text + " (rests on unverified " + strings.Join(names, ", ") + ")"
}

// add reports whether l is new. If so, and it is wanted, it will be printed.
func (c *console) add(l line, wanted bool) bool {
	if c.seen[l] {
		return false
	}
	c.seen[l] = true
	if wanted {
		c.held = append(c.held, l)
		slices.SortStableFunc(c.held, line.compare)
		time.AfterFunc(c.hold, func() {
			c.update(func() { c.print(slices.Index(c.held, l) + 1) })
		})
	}
	return true
}

// print lets go of the first n lines.
func (c *console) print(n int) {
	c.meter.erase()
	for _, l := range c.held[:n] {
		_, err := fmt.Fprintln(c.w, l.text)
		c.err = cmp.Or(c.err, err)
	}
	c.held = c.held[n:]
}

func (c *console) update(change func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if !c.closed {
		change()
		c.meter.draw()
	}
}

// close prints what is held, and returns the first error in printing.
func (c *console) close() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.print(len(c.held))
	c.closed = true
	return c.err
}
