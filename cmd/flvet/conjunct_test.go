package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A weakening replaces one piece of an annotation.
type weakening struct {
	file       string
	start, end int
	keyword    string // of the annotation
	owner      string // the definition or the function that it belongs to, or "" for a package
}

var (
	// An annotation, with the lines that continue it.
	annotation   = regexp.MustCompile(`(?m)^\t*// ?@(pre|post|def|nooverflow)\b(.*(?:\n\t*// ?@\s.*)*)`)
	continuation = regexp.MustCompile(`\n\t*// ?@`)
	defHead      = regexp.MustCompile(`^ (\w+).*?\) bool = `)
	funcHead     = regexp.MustCompile(`(?m)^func (?:\(.*?\) )?(\w+)`)
)

// weakenings lists each conjunct of a precondition, a postcondition or a predicate, and each nooverflow.
func weakenings(file, src string) (all []weakening) {
	for _, m := range annotation.FindAllStringSubmatchIndex(src, -1) {
		w := weakening{file: file, keyword: src[m[2]:m[3]], owner: funcAt(src, m[0])}
		start := m[4]
		text := continuation.ReplaceAllStringFunc(src[start:m[5]], func(s string) string { return strings.Repeat(" ", len(s)) })
		switch head := defHead.FindStringSubmatch(text); {
		case w.keyword == "nooverflow":
			w.start, w.end = m[0], m[1]
			all = append(all, w)
			continue
		case w.keyword == "def" && head == nil:
			continue
		case w.keyword == "def":
			w.owner, text, start = head[1], text[len(head[0]):], start+len(head[0])
		}
		for _, s := range conjuncts(span{text, start}, w.keyword != "def") {
			w.start, w.end = s.at, s.at+len(s.text)
			all = append(all, w)
		}
	}
	return all
}

func (w weakening) apply(src string) string {
	if w.keyword == "nooverflow" {
		return src[:w.start] + src[w.end:]
	}
	return src[:w.start] + "true" + src[w.end:]
}

// funcAt returns the function whose comment or body holds an offset, or "".
func funcAt(src string, offset int) string {
	line := strings.LastIndex(src[:offset], "\n") + 1
	if !strings.HasPrefix(src[line:], "//") {
		end := line + strings.Index(src[line:], "\n")
		if heads := funcHead.FindAllStringSubmatch(src[:end], -1); heads != nil {
			return heads[len(heads)-1][1]
		}
		return ""
	}
	paragraph, _, _ := strings.Cut(src[line:], "\n\n")
	if head := funcHead.FindStringSubmatch(paragraph); head != nil {
		return head[1]
	}
	return ""
}

// A span is some text with its offset.
type span struct {
	text string
	at   int
}

// split cuts s at each operator that is not in brackets.
func (s span) split(operator string) (parts []span) {
	depth, from := 0, 0
	for i := range len(s.text) {
		switch {
		case strings.ContainsRune("([{", rune(s.text[i])):
			depth++
		case strings.ContainsRune(")]}", rune(s.text[i])):
			depth--
		case depth == 0 && strings.HasPrefix(s.text[i:], operator):
			parts = append(parts, span{s.text[from:i], s.at + from})
			from = i + len(operator)
		}
	}
	return append(parts, span{s.text[from:], s.at + from})
}

// conjuncts returns the pieces that s is weaker without. S itself counts if it stands alone.
func conjuncts(s span, alone bool) (all []span) {
	s = span{strings.TrimSpace(s.text), s.at + len(s.text) - len(strings.TrimLeft(s.text, " "))}
	for _, operator := range []string{";", " : ", "?", "==>", "||", "**", "&&"} {
		parts := s.split(operator)
		if len(parts) == 1 {
			continue
		}
		if operator == ";" || operator == "?" || operator == "==>" {
			parts = parts[len(parts)-1:]
		}
		for _, part := range parts {
			all = append(all, conjuncts(part, operator == "**" || operator == "&&" || operator == ";" && alone)...)
		}
		if all != nil {
			return all
		}
		break
	}
	if inner := strings.TrimSuffix(s.text, ")"); strings.HasPrefix(inner, "(") && len(s.split(" ")) == 1 {
		return conjuncts(span{inner[1:], s.at + 1}, alone)
	}
	if alone && s.text != "true" {
		return []span{s}
	}
	return nil
}

func TestWeakenings(t *testing.T) {
	const src = `//@nooverflow

package p

//@def L(x *N) bool = x == nil || (n := x.next; own(x) ** L(n)) &&
//@    all(k in K(n), k > 0 && k < 9)
//@def K(x *N) set[int] = a && b ? {} : {1}

// @pre L(x)
// @post (a && b ==> c) && (d ? e && f : g)
func (s *S) F(x *N) {}
`
	var got []string
	for _, w := range weakenings("p.go", src) {
		got = append(got, w.owner+": "+src[w.start:w.end])
	}
	want := []string{": //@nooverflow", "L: own(x)", "L: L(n)", "L: all(k in K(n), k > 0 && k < 9)", "F: L(x)", "F: a && b ==> c", "F: e", "F: f"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
