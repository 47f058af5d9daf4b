package report

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/flvet/flvet/logic"
)

// enter moves into a copy of the test module.
func enter(t *testing.T) {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/module.txtar")
	must(t, err)
	files, err := txtar.FS(archive)
	must(t, err)
	t.Chdir(t.TempDir())
	t.Setenv("FLVET_CACHE", "off")
	must(t, os.CopyFS(".", files))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func run(t *testing.T, want int, args ...string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if code := Main(args, &stdout, &stderr); code != want || (stderr.Len() > 0) != (want == 2) {
		t.Fatalf("%v: exit code %d, want %d\n%s%s", args, code, want, &stdout, &stderr)
	}
	return stdout.Bytes()
}

func TestVerdicts(t *testing.T) {
	enter(t)
	var entries []jsonEntry
	must(t, json.Unmarshal(run(t, 1, "-json", "./verdicts"), &entries))
	var got []string
	for _, e := range entries {
		got = append(got, string(e.Kind)+" "+e.Name+" "+string(e.Verdict))
		if e.Assumptions == nil || e.Package != "example.com/m/verdicts" || (len(e.Failures) == 0) != (e.Verdict == logic.Verified || e.Verdict == logic.Trusted) {
			t.Errorf("bad entry %+v", e)
		}
		if e.Name == "Through" && (len(e.Assumptions) != 2 || !slices.Contains(e.Assumptions, "Oracle is trusted")) {
			t.Errorf("Through assumes %q", e.Assumptions)
		}
	}
	want := []string{
		"def Broken invalid", "lemma Doubles verified", "func Oracle trusted", "func Through verified", "func Hostile refuted",
		"func Invalid invalid", "func Unsupported unsupported", "func weak verified", "func Unproved unproved", "annotation  invalid",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
	text := string(run(t, 1, "./verdicts"))
	if !strings.Contains(text, "assumes: Oracle is trusted") || !strings.HasSuffix(text, "3 verified, 1 trusted, 1 refuted, 1 unproved, 1 unsupported, 3 invalid\n") {
		t.Errorf("the text is\n%s", text)
	}
}

func TestInferredLemmasCanBePasted(t *testing.T) {
	for pkg, want := range map[string][]string{
		"./user": nil,
		"./client": {
			"//@def ListBefore2[V any](x *Item[V], end *Item[V]) bool = ",
			"//@def LinksBefore(x *Link, p *Link, end *Link, end1 *Link) bool = ",
			"//@def LenBefore[V any](x *linked.Item[V], end *linked.Item[V]) int = ",
		},
	} {
		t.Run(pkg, func(t *testing.T) {
			enter(t)
			t.Setenv("FLVET_CACHE", t.TempDir())
			run(t, 1, "-infer=false", pkg)
			text := string(run(t, 0, "-html", "page.html", pkg))
			for _, start := range want {
				if strings.Count(text, "\n"+start) != 1 {
					t.Errorf("want one %s in\n%s", start, text)
				}
			}
			paste(t, text, run(t, 0, "-json", pkg))
			run(t, 0, "-infer=false", pkg)
		})
	}
}

// paste writes the annotations of a JSON report into their packages. It expects each
// to follow the definitions that it uses, and the text and page.html to agree.
func paste(t *testing.T, text string, report []byte) {
	t.Helper()
	var entries []jsonEntry
	must(t, json.Unmarshal(report, &entries))
	page, err := os.ReadFile("page.html")
	must(t, err)
	files, invented := map[string]string{}, regexp.MustCompile(`\w+Before\d*\b`)
	for _, e := range entries {
		for _, l := range e.Inferred {
			name := path.Base(l.Package)
			if strings.Contains(files[name], l.Annotation) {
				continue
			}
			files[name] += l.Annotation + "\n"
			for _, def := range invented.FindAllString(l.Annotation, -1) {
				if !strings.Contains(files[name], "//@def "+def) {
					t.Errorf("%s comes before the definition of %s", l.Annotation, def)
				}
			}
		}
	}
	for name, lemmas := range files {
		if strings.Count(text, "package "+name+":\n\n"+lemmas+"\n") != 1 || !strings.Contains(html.UnescapeString(string(page)), "<pre>"+lemmas+"</pre>") {
			t.Errorf("the page or the text lacks\n%s\nThe text is\n%s", lemmas, text)
		}
		must(t, os.WriteFile(name+"/lemmas.go", []byte("package "+name+"\n\n"+lemmas), 0o666))
	}
}

func TestSARIF(t *testing.T) {
	enter(t)
	var log struct {
		Version string
		Runs    []struct {
			Tool struct {
				Driver struct{ Rules []struct{ ID string } }
			}
			Results []struct {
				RuleID    string
				RuleIndex int
				Message   struct{ Text string }
				Locations []struct {
					PhysicalLocation struct {
						ArtifactLocation struct{ URI string }
						Region           struct{ StartLine, StartColumn int }
					}
				}
			}
		}
	}
	must(t, json.Unmarshal(run(t, 1, "-sarif", "./verdicts"), &log))
	if log.Version != "2.1.0" || len(log.Runs) != 1 || len(log.Runs[0].Results) != 6 {
		t.Fatalf("got %+v", log)
	}
	for _, r := range log.Runs[0].Results {
		at := r.Locations[0].PhysicalLocation
		if log.Runs[0].Tool.Driver.Rules[r.RuleIndex].ID != r.RuleID || at.ArtifactLocation.URI != "verdicts/a%20b.go" ||
			r.RuleID == "unsupported" && (at.Region.StartLine != 22 || at.Region.StartColumn != 45) ||
			strings.Contains(r.Message.Text, ">{0}") {
			t.Errorf("bad result %+v", r)
		}
	}
}

func TestPageKeepsTextAsText(t *testing.T) {
	enter(t)
	run(t, 1, "-html", "page.html", "./verdicts", "./shapes")
	page, err := os.ReadFile("page.html")
	must(t, err)
	allowed := strings.Fields("html head meta title style body header footer h1 h2 h3 span p pre code b small details summary " +
		"div ul li table tr td figure figcaption svg g text tspan path rect circle")
	decoder := xml.NewDecoder(bytes.NewReader(page))
	decoder.Strict, decoder.AutoClose = false, xml.HTMLAutoClose
	count, text := map[string]int{}, ""
	for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
		must(t, err)
		switch token := token.(type) {
		case xml.CharData:
			text += string(token)
		case xml.StartElement:
			if count[token.Name.Local]++; !slices.Contains(allowed, token.Name.Local) {
				t.Errorf("the page has the element %s", token.Name.Local)
			}
		}
	}
	for _, want := range []string{`"</script><img src=x onerror=alert(1)>{0}"`, "/* </table><b> */", `"<script>alert('a name …`} {
		if !strings.Contains(text, want) {
			t.Errorf("the page's text lacks %s", want)
		}
	}
	if count["svg"] != 7 || !bytes.Contains(page, []byte(`<tr class="ran"><td>22</td><td>3</td>`)) {
		t.Errorf("the page has %d pictures, want 7, or lacks the failing path", count["svg"])
	}
}

func TestBadUsage(t *testing.T) {
	enter(t)
	for _, args := range []string{
		"-json -sarif", "-html ./...", "-html shapes/shapes.go", "-html go.mod", "-html shapes", "./shapes -json", "-nothing", "./missing",
		"-html missing/page.html ./shapes", "-solver no-such-solver ./shapes",
	} {
		run(t, 2, strings.Fields(args)...)
	}
	must(t, os.WriteFile("plain.go", []byte("package m\n"), 0o666))
	if got := string(run(t, 0, "-json")); got != "[]\n" {
		t.Errorf("with no annotations, got %q", got)
	}
}
