package org.matrizant.catalog.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.internal.OrbitTable;
import org.matrizant.catalog.input.internal.TableOptions;
import org.matrizant.catalog.input.internal.TableRow;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.dynamics.model.SystemDefinition;

/** A table of orbits as people have them: from JPL's page or API, from our export, from a paper or a spreadsheet. */
public final class OrbitFile {
    public static final int MAX_BYTES = OrbitTable.MAX_BYTES;

    private final String source;
    private final String text;

    private OrbitFile(String source, String text) {
        this.source = source;
        this.text = text;
    }

    public static OrbitFile parse(String source, String text) {
        return new OrbitFile(source, text);
    }

    /**
     * The rows that can be read, as they stand: none is held against an orbit. A speed that only the Jacobi constant
     * gives is positive.
     *
     * @param given the system that the user has named, if any; else the file must give the mass ratio
     * @param bad is told of each other row, with its line
     * @throws BadInput when the table as a whole cannot be understood
     */
    public List<OrbitRow> rows(@Nullable SystemDefinition given, Consumer<String> bad) {
        OrbitTable table = OrbitTable.read(source, text, given, TableOptions.NONE);
        List<OrbitRow> rows = new ArrayList<>();
        for (TableRow row : table.usableRows(bad)) {
            try {
                Estimate stated = row.stated();
                rows.add(new OrbitRow(
                        row.place(),
                        row.number(),
                        row.family(),
                        row.system(),
                        stated.state(),
                        stated.period(),
                        stated.jacobi()));
            } catch (BadInput e) {
                bad.accept(row.place() + ": " + e.getMessage());
            }
        }
        if (rows.isEmpty()) {
            throw new BadInput(source + ": there is no orbit in it that can be read");
        }
        return rows;
    }
}
