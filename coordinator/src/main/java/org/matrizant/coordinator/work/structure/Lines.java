package org.matrizant.coordinator.work.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** Puts together the lines of one task's export, a cell at a time. */
public final class Lines {
    /** Among the columns of a kind, it holds the place of the system's variables, whatever their names. */
    public static final Caption STATE = Caption.text("the variables");

    private final Sheet.Sink sink;
    private final Viewpoint viewpoint;
    private final List<Object> names;
    private final List<String> parameters;
    private final List<Object> cells = new ArrayList<>();

    /** Each line ends with these names, and the values of these parameters. */
    Lines(Sheet.Sink sink, Viewpoint viewpoint, List<Object> names, List<String> parameters) {
        this.sink = sink;
        this.viewpoint = viewpoint;
        this.names = names;
        this.parameters = parameters;
    }

    /** Those of several lists, one after another. */
    @SafeVarargs
    public static List<Caption> columns(Stream<Caption>... groups) {
        List<Caption> columns = new ArrayList<>();
        for (Stream<Caption> group : groups) {
            group.forEach(columns::add);
        }
        return columns;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    /** Whether lines whose first column has this value may be wanted. */
    public boolean admits(SystemDefinition system, Object first) {
        return sink.admits(system, first);
    }

    public Lines add(Object... values) {
        Collections.addAll(cells, values);
        return this;
    }

    public Lines state(SystemDefinition system, Track.Sample sample) {
        return vector(viewpoint.state(system, sample));
    }

    public Lines vector(State vector) {
        Arrays.stream(vector.toArray()).forEach(cells::add);
        return this;
    }

    /** A number of the secondary, by its place among the bodies; NaN where the system has none. */
    public static double ofSecondary(SystemDefinition system, IntToDoubleFunction ofBody) {
        int place = system.bodyNames().indexOf("secondary");
        return place < 0 ? Double.NaN : ofBody.applyAsDouble(place);
    }

    public void end(SystemDefinition system) {
        cells.addAll(names);
        parameters.forEach(name -> cells.add(system.parameters().getOrDefault(name, Double.NaN)));
        sink.add(system, cells.toArray());
        cells.clear();
    }
}
