package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
    /** Runs a command in this process. */
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Streams(out, new PrintWriter(err, true), Map.of()),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The same from one line, in which + stands for a blank within a word, and further words. */
    static Outcome typed(String line, Object... more) {
        return of(Stream.concat(Stream.of(line.split(" ", -1)).map(word -> word.replace('+', ' ')), Stream.of(more))
                .toArray());
    }

    /** The output of a command that must succeed. */
    String succeeded() {
        assertThat(status).as(err + out).isZero();
        return out;
    }

    /** The rows of its CSV. */
    List<Map<String, String>> rows() {
        return CsvReader.builder().ofNamedCsvRecord(succeeded()).stream()
                .<Map<String, String>>map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
