package org.matrizant.catalog.input.internal;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.continuation.start.internal.Estimate;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** A row of a table, with the system that it belongs to. Its numbers are as they are written. */
public final class TableRow {
    /** Parameters that differ by less than this fraction are one, written with fewer digits. */
    static final double SAME = 1e-6;

    /** What is wrong with one row alone. */
    static final class Unreadable extends BadInput {
        private static final long serialVersionUID = 1;

        Unreadable(String message) {
            super(message);
        }
    }

    private final int number;
    private final Cells.Row cells;
    private final Reading reading;
    private final SystemDefinition system;

    /**
     * Checks a row.
     *
     * @param given the system that the user has named, if any; else the row must have a mass ratio
     * @throws Unreadable when a cell is wrong
     * @throws BadInput when the row is of another system
     */
    TableRow(int number, Cells.Row cells, Reading reading, @Nullable SystemDefinition given) {
        this.number = number;
        this.cells = cells;
        this.reading = reading;
        Header header = reading.header();
        header.quantities().forEach(this::checked);
        system = system(given);
        for (Heading heading : header.quantities().toList()) {
            String name = heading.meaning();
            boolean across = header.names().mechanical() && name.matches("v?z");
            // A column that is left out is zero. An empty cell is so only across the plane, as in a mixed export.
            if (system.variables().contains(name) && !across && Double.isNaN(value(heading))) {
                throw new Unreadable("the cell under " + Names.quote(heading.text()) + " is empty");
            }
            if (across && !system.variables().contains(name) && Math.abs(value(heading)) > 1e-8) {
                throw new Unreadable(name + " is not zero, and the system is planar");
            }
            if (name.equals(Heading.PERIOD) && value(heading) <= 0) {
                throw new Unreadable("the period, in column " + (heading.column() + 1) + ", must be above 0");
            }
        }
    }

    /** The file and the line, for messages. */
    public String place() {
        return cells.place();
    }

    /** Its place among the file's rows, counted from 1. */
    public int number() {
        return number;
    }

    public SystemDefinition system() {
        return system;
    }

    /** As the file names it, or empty. */
    public String name() {
        return text(Heading.NAME);
    }

    /** As the file names it, or empty. */
    public String family() {
        return text(Heading.FAMILY);
    }

    /** Whether it belongs to this system, as far as its digits show. */
    public boolean isOf(SystemDefinition other) {
        return system.parameters().entrySet().stream()
                .allMatch(own -> same(own.getValue(), other.parameters().getOrDefault(own.getKey(), 1.0)));
    }

    /** What it says, read as the file and the options state. */
    public Estimate stated() {
        return reading.estimates(this).get(0);
    }

    Reading reading() {
        return reading;
    }

    int width() {
        return cells.cells().size();
    }

    /** NaN where there is no number. */
    double value(Heading heading) {
        return cells.number(heading.column());
    }

    double value(String meaning) {
        return reading.header().get(meaning).map(this::value).orElse(Double.NaN);
    }

    private String text(String meaning) {
        // Our own CSV puts a mark before a name that a spreadsheet would run.
        return reading.header()
                .get(meaning)
                .map(heading -> cells.cell(heading.column())
                        .replaceFirst("^'(?=[-=+@])", "")
                        .replaceAll("\\p{Cc}", "?"))
                .orElse("");
    }

    private double checked(Heading heading) {
        String cell = cells.cell(heading.column());
        if (!cell.isEmpty() && Double.isNaN(value(heading))) {
            throw new Unreadable(Names.quote(cell) + " under " + Names.quote(heading.text()) + " is not a number");
        }
        return value(heading);
    }

    private double parameter(String name) {
        return reading.header()
                .get(name)
                .map(this::checked)
                .filter(value -> !value.isNaN())
                .orElse(cells.noted().getOrDefault(name, Double.NaN));
    }

    private static boolean same(double value, double known) {
        return !(Math.abs(value - known) > SAME * Math.abs(known));
    }

    private SystemDefinition system(@Nullable SystemDefinition given) {
        SystemDefinition found = given != null ? given : restricted(parameter("mu"));
        for (String name : reading.header().names().parameters()) {
            double value = parameter(name);
            Double known = given == null ? null : given.parameters().get(name);
            // A system that is typed in must give each parameter some value; the row's goes before that.
            if (known != null && given instanceof SystemDefinition.Restricted) {
                if (!same(value, known)) {
                    throw new BadInput("the file's " + (name.equals("mu") ? "mass ratio" : name) + " is " + value
                            + ", but the one given is " + known);
                }
            } else if (!Double.isNaN(value)
                    && value != found.parameters().getOrDefault(name, 1.0)
                    && !(given == null && name.equals("mu"))) {
                found = found.with(name, value);
            }
        }
        return found;
    }

    private static SystemDefinition restricted(double mu) {
        if (!(mu >= 0 && mu <= 1)) {
            throw new Unreadable(
                    Double.isNaN(mu) ? "it gives no mass ratio" : "the mass ratio must lie in 0..1, not " + mu);
        }
        return NamedSystem.withMassRatio(mu)
                .map(NamedSystem::definition)
                .orElseGet(() -> new SystemDefinition.Restricted(mu, false));
    }
}
