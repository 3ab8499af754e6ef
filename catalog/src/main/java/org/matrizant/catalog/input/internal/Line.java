package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of a text, or a row of a spreadsheet.
 *
 * @param cells those of a spreadsheet; a text's depend on its separator
 */
record Line(String place, String text, @Nullable List<String> cells) {
    /** A comma comes late, since it may be a decimal mark, and a blank last. */
    static final String SEPARATORS = ";\t|&, ";

    private static final int LONGEST = 100_000;
    private static final Pattern WORDS =
            Pattern.compile("\"([^\"]*)\"|([(\\[][^)\\]]*[)\\]]|\\S+(?: ?[(\\[][^)\\]]*[)\\]])?)");
    private static final Pattern TWO_WORDS =
            Pattern.compile("(?i)(jacobi|stability|mass|half) (constant|index|ratio|period)");
    private static final Pattern RULE = Pattern.compile("[\\s,;|&\"=:+_*─━-]*+|\\s*\\\\[a-zA-Z][^&]*");

    /** A spreadsheet's #N/A is no comment. */
    private static final Pattern COMMENT = Pattern.compile("\\s*(?:%|//|!|#(?![A-Z/0]+[!?]|N/A))[#%]*\\s*");

    private static final Pattern REMARK = Pattern.compile("\\s[#%]\\s[^\"]*$");

    /** A line that ends within a quoted cell, and one that begins within it. */
    private static final Pattern OPENS = Pattern.compile("(?:^|[,;\\t])\"(?:[^\"]++|\"\")*+$");

    private static final Pattern CLOSES = Pattern.compile("(?:[^\"]++|\"\")*+\"(?:[,;\\t]|$)");
    private static final Pattern MATRIX = Pattern.compile("\\s*+\\[[-+\\d.eE;\\s\\[\\]]++");
    private static final int MOST_BREAKS = 30;

    /** The rows of a matrix as NumPy prints it or MATLAB takes it, with blanks between its numbers; else the same text. */
    static String withoutBrackets(String text) {
        boolean whole = text.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum() == 0;
        return whole && MATRIX.matcher(text).matches()
                ? (text.indexOf('[') == text.lastIndexOf('[') ? text : text.replace('\n', ' '))
                        .replace("[", "")
                        .replaceAll("[\\];]", "\n")
                : text;
    }

    static List<Line> of(String source, String text) {
        List<String> texts = text.replace('\u00a0', ' ').lines().toList();
        List<Line> lines = new ArrayList<>();
        int at = 0;
        while (at < texts.size()) {
            int end = lastOfRecord(texts, at) + 1;
            lines.add(new Line(source + ":" + (at + 1), String.join(" ", texts.subList(at, end)), null));
            at = end;
        }
        return lines;
    }

    /** A spreadsheet quotes a cell that has line breaks. A stray quote must not swallow the rows below it. */
    private static int lastOfRecord(List<String> texts, int first) {
        String line = texts.get(first);
        if (quotes(line) % 2 == 0
                || COMMENT.matcher(line).lookingAt()
                || !OPENS.matcher(line).find()) {
            return first;
        }
        long quotes = quotes(line);
        for (int i = first + 1; i < Math.min(texts.size(), first + MOST_BREAKS); i++) {
            String next = texts.get(i);
            if (!next.contains("\"")
                    ? new Line("", next, null).row().numbers() > 1
                    : !CLOSES.matcher(next).lookingAt()) {
                break;
            }
            quotes += quotes(next);
            if (quotes % 2 == 0) {
                return i;
            }
        }
        return first;
    }

    private static long quotes(String line) {
        return line.chars().filter(c -> c == '"').count();
    }

    /** Whether it is blank, a rule, or a command of LaTeX. */
    boolean isRule() {
        return RULE.matcher(text).matches();
    }

    boolean isComment() {
        return COMMENT.matcher(text).lookingAt();
    }

    /** The comment at its end, if it has one. */
    String remark() {
        Matcher remark = REMARK.matcher(text);
        return cells == null && text.length() < LONGEST && !isComment() && remark.find() ? remark.group() : "";
    }

    Cells.Row row(char separator) {
        return cells != null
                ? new Cells.Row(place, cells, true, Map.of())
                : new Cells.Row(place, split(separator), separator != ',' || text.contains("\""), Map.of());
    }

    /** As a row, by the separator that gives it the most numbers. */
    Cells.Row row() {
        return Collections.max(
                SEPARATORS.chars().mapToObj(separator -> row((char) separator)).toList(),
                Comparator.comparingInt(Cells.Row::numbers));
    }

    private List<String> split(char separator) {
        Matcher comment = COMMENT.matcher(text);
        String line = comment.lookingAt() ? text.substring(comment.end()) : text;
        if (separator == ' ') {
            line = line.substring(0, line.length() - remark().length());
            return line.length() > LONGEST
                    ? List.of(line)
                    : WORDS.matcher(TWO_WORDS.matcher(line).replaceAll("$1_$2"))
                            .results()
                            .map(cell -> requireNonNullElse(cell.group(1), cell.group()))
                            .toList();
        }
        line = separator == '&' ? line.replaceAll("\\\\\\\\.*|\\\\(?:hline|\\w+rule)", "") : line;
        List<String> fields = new ArrayList<>(line.contains("\"") ? quoted(line, separator) : plain(line, separator));
        // A remark follows a number; in a name it is part of the name.
        String last = fields.isEmpty() ? "" : fields.get(fields.size() - 1);
        String bare = last.length() > LONGEST ? last : REMARK.matcher(last).replaceFirst("");
        if (!bare.equals(last) && !Double.isNaN(Decimal.parse(bare, true))) {
            fields.set(fields.size() - 1, bare);
        }
        return fields;
    }

    private static List<String> plain(String line, char separator) {
        return List.of(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
    }

    private static List<String> quoted(String line, char separator) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(line)
                    .stream()
                    .findFirst()
                    .map(CsvRecord::getFields)
                    .orElse(List.of());
        } catch (CsvParseException e) {
            return List.of(line);
        }
    }
}
