package org.matrizant.coordinator.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.catalog.input.internal.Frame;
import org.matrizant.catalog.input.internal.OrbitTable;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.catalog.input.internal.RowOutcome;
import org.matrizant.catalog.input.internal.TableCorrector;
import org.matrizant.catalog.input.internal.TableOptions;
import org.matrizant.catalog.input.internal.TableRow;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads a {@code start} that is a table of orbits. Its rows are corrected here, so that a wrong one starts nothing. */
final class TableStart {
    /** Of a longer table, so many rows are taken, evenly spread. */
    private static final int MOST_ROWS = 200;

    private TableStart() {}

    /** The table that {@code file} names, as a value of {@code table}. */
    static String inline(Value file) {
        byte[] bytes = bytes(file);
        return OrbitTable.isBinary(bytes)
                ? "!!binary \"" + Base64.getEncoder().encodeToString(bytes) + "\""
                : Yaml.quoted(file.checking(() -> TextFile.decodeAny(file.text(), bytes)));
    }

    private static byte[] bytes(Value file) {
        Path campaign = file.file();
        if (campaign == null) {
            throw file.refusal(
                    "a server reads no files; 'matrizant submit' sends them along, or write the text under 'table'");
        }
        return file.checking(() -> TextFile.bytes(campaign.resolveSibling(file.text()), OrbitTable.MAX_BYTES));
    }

    /** The first row starts the family with this name. A later one starts another, unless it lies on one before it. */
    static List<NamedFamily> families(String name, Value start, SystemDefinition system) {
        String source = start.keys().has("file") ? "file" : "table";
        Value.Keys keys = start.keys(
                source,
                "row",
                "heading",
                "from-origin",
                "from-frame",
                "units",
                "length-unit",
                "time-unit",
                "allow-mismatch");
        Value given = keys.need(source);
        TableOptions options = options(keys);
        OrbitTable table = table(given, keys.has("file"), system, options);
        table.notes().forEach(given::note);
        List<TableRow> rows = chosen(table, keys, given);
        if (!rows.get(0).isOf(system)) {
            throw given.refusal(foreign(rows.get(0)));
        }
        List<TableRow> own = rows.stream().filter(row -> row.isOf(system)).toList();
        Map<Integer, RowOutcome> outcomes = TableCorrector.correct(own, options, null).stream()
                .collect(Collectors.toMap(outcome -> outcome.row().number(), outcome -> outcome));
        List<NamedFamily> families = new ArrayList<>();
        Set<String> told = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            RowOutcome outcome = outcomes.get(row.number());
            if (outcome instanceof RowOutcome.Found found) {
                found.remarks().stream().filter(told::add).forEach(remark -> given.note(row.place() + ": " + remark));
                String label = i == 0 ? name : name + "-row-" + (i + 1);
                families.add(new NamedFamily(label, Family.of(system, found.start()), i > 0));
                if (!row.name().isEmpty()) {
                    given.note(row.place() + ": " + Names.quote(row.name()) + " starts " + Names.quote(label));
                }
                continue;
            }
            String fault = outcome instanceof RowOutcome.Refused refused
                    ? row.place() + ": " + refused.reason()
                    : foreign(row);
            if (i == 0) {
                throw given.refusal(fault);
            }
            given.note(fault + "; the row is left out");
        }
        return families;
    }

    private static String foreign(TableRow row) {
        return row.place() + ": it is of a system with " + row.system().parameters() + ", which is not the campaign's";
    }

    private static TableOptions options(Value.Keys keys) {
        return new TableOptions(
                keys.get("heading").map(TableStart::words).orElse(null),
                parsed(keys, "from-origin", Origin::parse),
                parsed(keys, "from-frame", Frame::parse),
                keys.get("units")
                        .map(units -> units.oneOf("units", Labelled.byLabel(Units.class)))
                        .orElse(null),
                parsed(keys, "length-unit", TableOptions::length),
                parsed(keys, "time-unit", TableOptions::time),
                keys.flag("allow-mismatch"),
                TableOptions.Spelling.KEYS);
    }

    private static <T> @Nullable T parsed(Value.Keys keys, String key, Function<String, T> parse) {
        return keys.get(key)
                .map(value -> {
                    String text = words(value);
                    return value.checking(() -> parse.apply(text));
                })
                .orElse(null);
    }

    /** A text, or a list of words. */
    private static String words(Value value) {
        return value.list().stream().map(Value::text).collect(Collectors.joining(","));
    }

    private static OrbitTable table(Value given, boolean isFile, SystemDefinition system, TableOptions options) {
        if (!isFile) {
            Optional<byte[]> bytes = given.binary();
            String text = given.verbatim();
            return given.checking(() -> bytes.isPresent()
                    ? OrbitTable.read("its data", bytes.get(), system, options)
                    : OrbitTable.read("its text", text, system, options));
        }
        byte[] bytes = bytes(given);
        return given.checking(() -> OrbitTable.read(given.text(), bytes, system, options));
    }

    /** The row that is asked for, or some of all. A later row of another system is left out; a damaged one is a mistake. */
    private static List<TableRow> chosen(OrbitTable table, Value.Keys keys, Value given) {
        OptionalInt asked = keys.has("row")
                ? OptionalInt.of(keys.need("row")
                        .integer(1, table.rows().size() + table.flaws().size()))
                : OptionalInt.empty();
        List<OrbitTable.Flaw> flaws = table.flaws().stream()
                .filter(flaw -> asked.isEmpty() || flaw.number() == asked.getAsInt())
                .toList();
        for (OrbitTable.Flaw flaw : flaws) {
            if (!flaw.foreign() || flaw.number() == asked.orElse(1)) {
                throw given.refusal(flaw.message());
            }
        }
        if (!flaws.isEmpty()) {
            given.note(flaws.get(0).message() + "; "
                    + (flaws.size() == 1 ? "the row is" : flaws.size() + " such rows are") + " left out");
        }
        return asked.isEmpty()
                ? TableCorrector.spread(table.rows(), MOST_ROWS)
                : table.rows().stream()
                        .filter(row -> row.number() == asked.getAsInt())
                        .toList();
    }
}
