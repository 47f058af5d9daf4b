package refute

import (
	"cmp"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// choiceTexts says what each choice was, if the failure depends on it. The picks from
// one collection are told together, at the last that counts.
func (s scene) choiceTexts() []string {
	choices := s.m.Choices()
	texts := make([]string, len(choices))
	picks, told := map[*fl.Havoc][]string{}, map[*fl.Havoc]int{}
	for i, c := range choices {
		h, v := c.Havoc, s.chosen(c)
		picks[h] = append(picks[h], v)
		if i >= len(s.decisive) || !s.decisive[i] {
			continue
		}
		if h.In == nil {
			texts[i] = strings.Replace(cmp.Or(h.Text, h.Var.Name+" is %s"), "%s", v, 1)
			continue
		}
		if len(picks[h]) == 1 {
			v += " first"
		} else {
			v = strings.Join(picks[h], ", then ")
		}
		if earlier, ok := told[h]; ok {
			texts[earlier] = ""
		}
		told[h] = i
		texts[i] = strings.Replace(cmp.Or(h.Text, "the range visits %s"), "%s", v, 1)
	}
	return texts
}

func (s scene) chosen(c concrete.Choice) string {
	sort := c.Havoc.Var.Sort
	if in := c.Havoc.In; in != nil && sort.Domain == fl.Generic {
		sort = in.Type().Element()
	}
	return s.show(c.Value, sort)
}

// circumstances returns the clause that tells the choices which the failure depends on.
func circumstances(choices []fl.Choice) string {
	var texts []string
	for _, c := range choices {
		if c.Text != "" {
			texts = append(texts, c.Text)
		}
	}
	if len(texts) == 0 {
		return ""
	}
	return " when " + strings.Join(texts, " and ")
}

// pointTexts gives the values of the abstract functions: less(1, 2) = true.
func (s scene) pointTexts(points []concrete.Point) []string {
	var texts []string
	for _, p := range points {
		call := *p.Abstract
		call.Args = slices.Clone(call.Args)
		for i, arg := range call.Args {
			call.Args[i] = fl.Var{Name: s.show(p.Args[i], arg.Type()), Sort: arg.Type()}
		}
		texts = append(texts, call.String()+" = "+s.show(p.Value, call.Sort))
	}
	return texts
}
