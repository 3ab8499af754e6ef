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

        Row with(String otherPlace, List<String> otherCells) {
            return new Row(otherPlace, otherCells, decimalComma, noted);
        }

        Row noting(Map<String, Double> values) {
            return new Row(place, cells, decimalComma, values);
        }
    }

    /** Without the numbers that pandas gives the columns and the rows of a bare array. */
    Cells withoutIndex() {
        List<String> first = rows.get(0).cells();
        int skip = rows.get(0).cell(0).isEmpty() ? 1 : 0;
        if (!headings.isEmpty()
                || first.size() < 3
                || !IntStream.range(skip, first.size())
                        .allMatch(i -> first.get(i).equals(String.valueOf(i - skip)))
                || rows.size() < 2) {
            return this;
        }
        return new Cells(
                place,
                headings,
                units,
                rows.stream()
                        .skip(1)
                        .map(row -> row.with(
                                row.place(), row.cells().stream().skip(skip).toList()))
                        .toList());
    }

    /** With an orbit for each column, if it has no heading and is so many rows high. */
    Cells turnedIfHigh(int height) {
        int width = filled(rows.get(0).cells());
        if (!headings.isEmpty()
                || rows.size() != height
                || rows.stream().anyMatch(row -> filled(row.cells()) != width)) {
            return this;
        }
        return new Cells(
                place,
                headings,
                units,
                IntStream.range(0, width)
                        .mapToObj(i -> rows.get(0)
                                .with(
                                        place + ", column " + (i + 1),
                                        rows.stream().map(row -> row.cell(i)).toList()))
                        .toList());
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
