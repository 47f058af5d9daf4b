package report

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/load"
)

// outline spells a picture, with a box on each line. A star marks a change, and a minus a loss.
func outline(p *picture) string {
	var b strings.Builder
	for _, box := range p.Boxes {
		fmt.Fprintf(&b, "%s %s:", box.Name, box.Type)
		for _, r := range box.Rows {
			b.WriteString(" " + r.Key + "=" + r.Full)
			if r.into != nil {
				b.WriteString("→" + r.into.Key)
			}
			if r.Gone {
				b.WriteString("-")
			} else if r.Changed {
				b.WriteString("*")
			}
		}
		for _, bar := range box.Bars {
			fmt.Fprintf(&b, " bar(%d,%d,%d)", bar.Y/rowHeight, (bar.Len+rowHeight-1)/rowHeight, (bar.Cap+rowHeight-1)/rowHeight)
		}
		b.WriteString("\n")
	}
	return b.String()
}

func TestStoragePictures(t *testing.T) {
	enter(t)
	pkgs, err := load.Check(t.Context(), load.Config{}, "./storage")
	must(t, err)
	after := map[string]string{}
	for _, e := range newReport(pkgs, nil).entries() {
		after[e.Name.Local] = outline(e.Pictures()[1])
	}
	for name, patterns := range map[string][]string{
		"Slices": {
			`a1 \[3\]pair: \[0\].a=1 \[0\].b=2 \[1\].a=7\* \[1\].b=8\* \[2\].a=\d \[2\].b=\d bar\(3,2,4\) bar\(1,2,6\)`,
			`ret0=a1\[1:2:3\]→\[1\].a`, `ret1=&a1\[0\].b→\[0\].b`,
		},
		"Maps":     {`^m1 map\[int\]struct\{\}: \[2\]=\{\} \[3\]=\{\}\* \[1\]=\{\}-\n$`},
		"Pointers": {`key=5 next\[0…8\]=nil next\[9\]=nil next\[10…25\]=nil`, `v\d int: value=6\*`, `ret=&n\d.next\[9\]→next\[9\]`},
	} {
		for _, pattern := range patterns {
			if !regexp.MustCompile(pattern).MatchString(after[name]) {
				t.Errorf("%s: no match for %s in\n%s", name, pattern, after[name])
			}
		}
	}
}

func TestChoicesInJSON(t *testing.T) {
	enter(t)
	var entries []jsonEntry
	must(t, json.Unmarshal(run(t, 1, "-json", "./storage"), &entries))
	for _, e := range entries {
		choices := strings.Join(e.Failures[0].Choices, "; ")
		if strings.HasPrefix(choices, "append gives capacity") != (e.Name == "Grow") {
			t.Errorf("%s has the choices %q", e.Name, choices)
		}
	}
}
