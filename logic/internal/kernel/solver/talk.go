package solver

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// endMark is echoed after each request, so that a reply is known to be whole
// and to belong to that request.
const endMark = "flvet-end"

// maxReply bounds the bytes of one reply.
const maxReply = 16 << 20

var errMemory = errors.New("out of memory")

func outOfMemory(output string) bool {
	return strings.Contains(output, `(error "out of memory")`) || strings.Contains(output, "std::bad_alloc")
}

// check puts one query to the process. It resets the solver first, because
// after a mere pop the search would depend on earlier queries.
func (p *process) check(d *dialect, seed int, q Query) (Answer, error) {
	before, after := d.frame(seed, q.Resource)
	if p.used {
		before = "(reset)\n" + before
	}
	p.used = true
	reply, err := p.ask(isOutcome, before, q.Script, "\n", after)
	if err != nil {
		return Answer{}, err
	}
	status, spent := readMeter(reply)
	switch status {
	case "unsat":
		return Answer{Status: Unsat, Spent: spent}, nil
	case "sat":
		values, err := p.values(q.Values)
		return Answer{Status: Sat, Values: values, Spent: spent}, err
	case "unknown":
		reason, err := p.ask(anyLine, "(get-info :reason-unknown)\n")
		return Answer{Status: whyUnknown(reason), Spent: spent}, err
	}
	return Answer{}, unexpected(reply)
}

func isOutcome(line string) bool {
	return line == "sat" || line == "unsat" || line == "unknown" || strings.HasPrefix(line, "(:rlimit ")
}

func anyLine(string) bool { return true }

// metered matches a status between two counts of resource units.
var metered = regexp.MustCompile(`^\(:rlimit (\d{1,18})\)\s+(\w+)\s+\(:rlimit (\d{1,18})\)$`)

// readMeter takes the counts off a reply, if it has them.
func readMeter(reply string) (status string, spent int) {
	m := metered.FindStringSubmatch(reply)
	if m == nil {
		return reply, 0
	}
	before, _ := strconv.ParseInt(m[1], 10, 64) // the pattern admits only what fits
	after, _ := strconv.ParseInt(m[3], 10, 64)
	return m[2], int(min(max(after-before, 0), math.MaxInt32))
}

func unexpected(reply string) error {
	return fmt.Errorf("unexpected output %s", excerpt(reply))
}

// ask sends a request and returns the reply, giving up at the first line that
// is an error or is not expected.
func (p *process) ask(expected func(line string) bool, request ...string) (string, error) {
	// The solver may print before it has read everything, so write meanwhile.
	// A failed write shows as the end of the output.
	go func() {
		_, _ = io.WriteString(p.in, strings.Join(request, "")+`(echo "`+endMark+"\")\n")
	}()
	var reply strings.Builder
	for read := 0; read < maxReply; {
		line, err := p.readLine()
		read += len(line) + 1
		line = strings.TrimSpace(line)
		switch {
		case outOfMemory(line):
			return "", errMemory
		case strings.Trim(line, `"`) == endMark:
			return strings.TrimSpace(reply.String()), nil
		case strings.HasPrefix(line, "(error"), line != "" && !expected(line):
			return "", unexpected(line)
		case err != nil:
			return "", p.crash()
		}
		reply.WriteString(line + "\n")
	}
	return "", unexpected(reply.String())
}

// readLine returns the next line, or the first maxReply bytes of a longer one.
func (p *process) readLine() (string, error) {
	var line []byte
	for len(line) < maxReply {
		part, err := p.out.ReadSlice('\n')
		line = append(line, part...)
		if !errors.Is(err, bufio.ErrBufferFull) {
			return string(line), err
		}
	}
	return string(line), nil
}

// binding matches one (constant value) pair of a get-value reply.
var binding = regexp.MustCompile(`^\s*\(\s*(?:\|[^|]*\||[^\s()|]+)\s+(?:(true|false|-?\d+)|\(\s*-\s+(\d+)\s*\))\s*\)`)

// values asks for the model's values of the named constants.
func (p *process) values(names []string) ([]string, error) {
	if len(names) == 0 {
		return nil, nil
	}
	reply, err := p.ask(anyLine, "(get-value (", strings.Join(names, " "), "))\n")
	if err != nil {
		return nil, err
	}
	rest := strings.TrimPrefix(reply, "(")
	values := make([]string, len(names))
	for i := range values {
		m := binding.FindStringSubmatch(rest)
		if m == nil {
			return nil, unexpected(reply)
		}
		if values[i] = m[1]; m[2] != "" {
			values[i] = "-" + m[2]
		}
		rest = rest[len(m[0]):]
	}
	if strings.TrimSpace(rest) != ")" {
		return nil, unexpected(reply)
	}
	return values, nil
}
