package org.matrizant.catalog.input.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A table as text, whatever its file's form.
 *
 * @param place of its heading, for messages
 * @param headings none when the file has none
 * @param units from a line of their own, by column; or none
 */
record Cells(String place, List<String> headings, List<String> units, List<Row> rows) {
    /**
     * A row.
     *
     * @param decimalComma whether a comma may stand for the decimal point
     * @param noted the parameters that the file gives outside the table, such as {@code mu = 0.01}
     */
    record Row(String place, List<String> cells, boolean decimalComma, Map<String, Double> noted) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column).strip() : "";
        }

        /** NaN where there is none. */
        double number(int column) {
            return Decimal.parse(cell(column), decimalComma);
        }

        int numbers() {
            return (int) IntStream.range(0, cells.size())
                    .filter(i -> !Double.isNaN(number(i)))
                    .count();
        }

        /** Whether most of what it holds is numbers. */
        boolean isNumeric() {
            return 2L * numbers()
                    > cells.stream().filter(cell -> !cell.isBlank()).count();
        }

        Row noting(Map<String, Double> values) {
            return new Row(place, cells, decimalComma, values);
        }
    }

    /** The number of cells up to the last that is not blank. */
    static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isBlank()) {
            count--;
        }
        return count;
    }
}
