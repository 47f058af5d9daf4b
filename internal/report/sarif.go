package report

import (
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/logic/fl"
)

// An object is a JSON object of SARIF, which nests too deeply for structs to help.
type object = map[string]any

type rule struct {
	category fl.Category
	summary  string
}

var rules = []rule{
	{fl.CatSpec, "An annotation is faulty."},
	{fl.CatUnsupported, "A function uses Go that flvet cannot model."},
	{fl.CatNil, "A pointer that is dereferenced may be nil."},
	{fl.CatAccess, "A node is used without being owned."},
	{fl.CatPanic, "A panic can be reached."},
	{fl.CatPre, "A callee's precondition is false or unproved."},
	{fl.CatPost, "A postcondition is false or unproved."},
	{fl.CatInv, "A loop invariant is false or unproved."},
	{fl.CatAssert, "An assertion is false or unproved."},
	{fl.CatLeak, "The postcondition leaves out nodes that are still owned."},
	{fl.CatEndless, "A loop, a recursion or a callee may not end."},
	{fl.CatLemma, "A lemma is false or unproved."},
	{fl.CatVacuous, "A precondition, invariant or assumption can never hold."},
	{fl.CatSolver, "The solver ran out of its budget."},
}

const sourceRoot = "%SRCROOT%"

// message escapes the braces that SARIF keeps for placeholders.
func message(text string) object {
	return object{"text": strings.NewReplacer("{", "{{", "}", "}}").Replace(text)}
}

func (r *report) sarif(w io.Writer) error {
	var descriptors []object
	for _, rule := range rules {
		descriptors = append(descriptors, object{"id": rule.category, "shortDescription": message(rule.summary)})
	}
	results := []object{}
	for _, e := range r.entries() {
		for _, f := range e.Failures {
			result := object{
				"ruleId":    f.Category,
				"ruleIndex": slices.IndexFunc(rules, func(r rule) bool { return r.category == f.Category }),
				"level":     "error",
				"message":   message(f.Message),
				"locations": []object{e.in.location(f.Pos)},
				"properties": object{
					"package": e.in.Pkg.Path(), "name": e.Name.Local, "verdict": e.Verdict,
				},
			}
			if f.Witness != nil && len(f.Witness.Path) > 0 {
				var steps []object
				for _, pos := range slices.Compact(append(slices.Clone(f.Witness.Path), f.Pos)) {
					steps = append(steps, object{"location": e.in.location(pos)})
				}
				result["codeFlows"] = []object{{"threadFlows": []object{{"locations": steps}}}}
			}
			results = append(results, result)
		}
	}
	invocation := object{"executionSuccessful": r.Failure == nil}
	if r.Failure != nil {
		invocation["toolExecutionNotifications"] = []object{{"level": "error", "message": message(r.Failure.Error())}}
	}
	dir, err := os.Getwd()
	if err != nil {
		return err
	}
	return encode(w, object{
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool":               object{"driver": object{"name": check.Name, "rules": descriptors}},
			"invocations":        []object{invocation},
			"originalUriBaseIds": object{sourceRoot: object{"uri": strings.TrimSuffix(fileURI(dir), "/") + "/"}},
			"columnKind":         "utf16CodeUnits",
			"results":            results,
		}},
	})
}

func fileURI(name string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(name), "/")}).String()
}

func (s *section) location(pos fl.Pos) object {
	at := s.position(pos)
	artifact := object{"uri": fileURI(at.Filename)}
	if !filepath.IsAbs(at.Filename) {
		artifact = object{"uri": (&url.URL{Path: filepath.ToSlash(at.Filename)}).String(), "uriBaseId": sourceRoot}
	}
	region := object{"startLine": max(at.Line, 1)}
	// Go counts columns in bytes.
	if lines := s.lines(at.Filename); 0 < at.Line && at.Line <= len(lines) && 0 < at.Column && at.Column <= len(lines[at.Line-1])+1 {
		region["startColumn"] = len(utf16.Encode([]rune(lines[at.Line-1][:at.Column-1]))) + 1
	}
	return object{"physicalLocation": object{"artifactLocation": artifact, "region": region}}
}
