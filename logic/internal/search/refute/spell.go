package refute

import (
	"fmt"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// spell finds strings that are ordered like codes, among the program's literals.
func spell(literals []string, codes []integer) map[integer]string {
	texts := map[integer]string{}
	for i, s := range literals {
		texts[concrete.Small(int64(i)*concrete.StringStep)] = s
	}
	slices.SortFunc(codes, func(a, b integer) int { return a.Big().Cmp(b.Big()) })
	last := ""
	for _, code := range codes {
		if _, ok := texts[code]; ok {
			continue
		}
		below := min(int(code.Big().Int64()/concrete.StringStep), len(literals)-1)
		last = max(last, literals[below])
		next := "a"
		if last != "" {
			next = string(rune(last[0] + 1))
		}
		options := []string{next, last + "a", last + "0", last + "\x00"}
		i := slices.IndexFunc(options, func(s string) bool {
			return last < s && s[0] <= max('z', (last + "a")[0]) && (below+1 == len(literals) || s < literals[below+1])
		})
		if i < 0 {
			return nil
		}
		last, texts[code] = options[i], options[i]
	}
	return texts
}

// asString returns what the code of a type parameter's value stands for if the
// type argument is string: a text that lies just above the nearest one below.
func (in *sample) asString(code integer) string {
	var below integer
	for known := range in.texts {
		if below.Less(known) && !code.Less(known) {
			below = known
		}
	}
	if below == code {
		return in.texts[code]
	}
	return fmt.Sprintf("%s!%05d", in.texts[below], code.Add(below.Neg()).Big())
}

// spellInstance takes the type argument for string if a generic field of some
// node holds the code of a string. The program does not say what it is.
func (in *sample) spellInstance(literals []string, nodes []concrete.Node) {
	codes, met := slices.Collect(maps.Keys(in.texts)), false
	for _, n := range nodes {
		for i, place := range n.Type.Places {
			if v := n.Values[i]; place.Sort.Domain == fl.Generic && v.Known() {
				if v.N.Less(integer{}) {
					return
				}
				codes, met = append(codes, v.N), met || in.texts[v.N] != ""
			}
		}
	}
	if texts := spell(literals, codes); met && texts != nil {
		in.texts, in.ofStrings = texts, true
	}
}
