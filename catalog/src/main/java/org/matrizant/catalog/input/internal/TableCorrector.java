package org.matrizant.catalog.input.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Corrects the rows of a table, for {@code correct} and for a campaign's {@code start} alike. */
public final class TableCorrector {
    /** So many rows under one heading, evenly spread, show how the others are to be read. */
    private static final int SAMPLE = 8;

    private TableCorrector() {}

    /** The outcome of each row, in their order. It is the same on any number of threads. */
    public static List<RowOutcome> correct(List<TableRow> rows, TableOptions options, @Nullable Hold hold) {
        Map<Reading, List<TableRow>> alike = rows.stream()
                .collect(Collectors.groupingBy(TableRow::reading, LinkedHashMap::new, Collectors.toList()));
        return alike.entrySet().stream()
                .flatMap(group -> correct(group.getValue(), group.getKey(), options, hold).stream())
                .sorted(Comparator.comparingInt(outcome -> outcome.row().number()))
                .toList();
    }

    /** So many of some items, evenly spread from the first to the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((items.size() - 1L) * i / Math.max(1, count - 1))))
                .toList();
    }

    /** A table has one convention: a row too coarse to show it must not pass as a rough orbit in another. */
    private static List<RowOutcome> correct(
            List<TableRow> rows, Reading stated, TableOptions options, @Nullable Hold hold) {
        Map<TableRow, RowCorrector.Result> sample = spread(rows, SAMPLE).parallelStream()
                .collect(Collectors.toMap(row -> row, row -> new RowCorrector(row, options, hold).correct(stated)));
        List<Reading> proven = rows.stream()
                .map(sample::get)
                .filter(Objects::nonNull)
                .map(RowCorrector.Result::proven)
                .filter(Objects::nonNull)
                .toList();
        Reading usual = proven.stream()
                .filter(reading -> 2 * Collections.frequency(proven, reading) > proven.size()
                        && 4 * Collections.frequency(proven, reading) >= sample.size())
                .findFirst()
                .orElse(stated);
        return rows.parallelStream()
                .map(row -> {
                    RowCorrector.Result known = sample.get(row);
                    return known != null && (usual.equals(stated) || usual.equals(known.proven()))
                            ? known.outcome()
                            : new RowCorrector(row, options, hold)
                                    .correct(usual)
                                    .outcome();
                })
                .toList();
    }
}
