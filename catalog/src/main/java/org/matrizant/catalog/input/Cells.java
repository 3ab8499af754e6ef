package org.matrizant.catalog.input;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table as text, whatever its file's form.
 *
 * @param notes what the file says outside the table, such as {@code mu = 0.01}
 * @param decimalComma whether a comma may stand for the decimal point
 */
record Cells(String notes, Row headings, List<Row> rows, boolean decimalComma) {
    /** A heading must come within so many lines. */
    private static final int TITLE_LINES = 200;

    private static final Pattern BLANKS = Pattern.compile("\"([^\"]*)\"|(\\S+(?: ?[(\\[][^)\\]]*[)\\]])?)");

    record Row(long line, List<String> cells) {}

    static Cells of(String source, String text, Collection<String> own) {
        String start = text.stripLeading();
        return start.matches("(?s)/[/*].*") || start.startsWith("{") || start.startsWith("[")
                ? JsonCells.read(source, text)
                : delimited(source, text, own);
    }

    /** The heading is the first line that names two columns, by the separator that makes it name most. */
    private static Cells delimited(String source, String text, Collection<String> own) {
        List<String> lines = text.replace('\u00a0', ' ').lines().toList();
        for (int i = 0; i < Math.min(TITLE_LINES, lines.size()); i++) {
            String line = lines.get(i).replaceFirst("^\\s*[#%]+\\s*", "");
            char best = ' ';
            long most = 1;
            for (char separator : ",;\t|& ".toCharArray()) {
                List<String> cells = line.length() > 100_000 || line.contains("=") ? List.of() : split(line, separator);
                long known = cells.stream()
                        .flatMap(cell -> Heading.of(0, cell, own).stream())
                        .count();
                if (known > most && (separator != ' ' || 2 * known > cells.size())) {
                    best = separator;
                    most = known;
                }
            }
            if (most > 1) {
                List<Row> rows = new ArrayList<>();
                for (int k = i + 1; k < lines.size(); k++) {
                    // Files that were joined repeat their heading, and a spreadsheet's #N/A is no comment.
                    if (!lines.get(k).matches("[\\s,;|&\"=:+-]*|\\s*(%|#(?![A-Z/0]+[!?]|N/A)).*|\\s*\\\\[a-z]+\\s*")
                            && !lines.get(k).equals(lines.get(i))) {
                        rows.add(new Row(k + 1, split(lines.get(k), best)));
                    }
                }
                return new Cells(
                        String.join("\n", lines.subList(0, i)),
                        new Row(i + 1, split(line, best)),
                        rows,
                        best != ',' || text.contains("\""));
            }
        }
        throw new BadInput(source
                + (text.isBlank()
                        ? ": the file is empty"
                        : ": no line names the columns; put one above the numbers, such as x,y,z,vx,vy,vz,period"));
    }

    private static List<String> split(String line, char separator) {
        if (separator == ' ') {
            return BLANKS.matcher(
                            line.replaceAll("(?i)(jacobi|stability|mass|half) (constant|index|ratio|period)", "$1_$2"))
                    .results()
                    .map(cell -> requireNonNullElse(cell.group(1), cell.group()))
                    .toList();
        }
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(separator == '&' ? line.replace("\\\\", "") : line)
                    .stream()
                    .findFirst()
                    .map(CsvRecord::getFields)
                    .orElse(List.of());
        } catch (CsvParseException e) {
            return List.of(line);
        }
    }
}
