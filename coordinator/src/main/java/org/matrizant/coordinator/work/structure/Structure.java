package org.matrizant.coordinator.work.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * A kind of work on members of families, whose results are listed and exported.
 *
 * @param <D> a task as it is asked for, which {@link #parts} completes
 */
public abstract class Structure<D extends Structure.Asked, C, I> extends JsonKind<D, C, I> implements Section<D, C, I> {
    /** A number takes no more as JSON. */
    protected static final int BYTES_OF_A_NUMBER = 25;

    private static final int MOST_NOTES = 20;

    /** What every definition has. */
    public interface Asked {
        SystemDefinition system();

        /** On the members that were left out. The first part has them. */
        List<String> notes();
    }

    /**
     * What an export shows of each result.
     *
     * @param samples so many states along it; 0 for the kind's usual lines
     * @param cuts the crossings of the section in place of those
     * @param table the name of one of a trajectory's tables; empty for the usual one
     */
    public record Detail(int samples, boolean cuts, String table) {}

    /** What a user has said of how states are to be shown. The rest is as is usual for the kind. */
    public record Preferences(
            @Nullable Origin origin,
            Viewpoint.@Nullable Axes frame,
            @Nullable Units units) {
        /** A request with these, and where none is given with those of {@code usual}, or else its own. */
        public Request applyTo(Request request, Preferences usual) {
            Viewpoint own = request.viewpoint();
            return request.seenFrom(
                    new Viewpoint(
                            first(origin, usual.origin, own.origin()),
                            first(frame, usual.frame, own.frame()),
                            own.phase()),
                    first(units, usual.units, request.units()));
        }

        private static <T> T first(@Nullable T given, @Nullable T usual, T own) {
            return given != null ? given : usual != null ? usual : own;
        }
    }

    private final String singular;

    protected Structure(String name, String singular, Class<D> definition, Class<C> checkpoint, Class<I> item) {
        super(name, definition, checkpoint, item);
        this.singular = singular;
    }

    /** Those that are registered. */
    public static List<Structure<?, ?, ?>> all() {
        List<Structure<?, ?, ?>> all = new ArrayList<>();
        for (Section<?, ?, ?> section : Section.all()) {
            if (section instanceof Structure<?, ?, ?> structure) {
                all.add(structure);
            }
        }
        return all;
    }

    /** The one whose option or parameter has this name. */
    public static Structure<?, ?, ?> called(String singular) {
        return all().stream()
                .filter(kind -> kind.singular.equals(singular))
                .findFirst()
                .orElseThrow();
    }

    /** As in {@code --manifold}. */
    public String singular() {
        return singular;
    }

    @Override
    public boolean waitsForFamilies() {
        return true;
    }

    @Override
    public Map<String, D> read(Value value, SystemDefinition system, FamilyFinder families) {
        Map<String, D> tasks = new LinkedHashMap<>();
        for (Value item : value.list()) {
            D definition = readItem(item, system, families);
            Value name = item.keys().need("name");
            if (tasks.put(name.name(), definition) != null) {
                throw name.refusal("the " + singular + " " + Names.quote(name.name()) + " stands twice");
            }
        }
        return tasks;
    }

    /** One item of its list, which has a key {@code name} too. */
    protected abstract D readItem(Value item, SystemDefinition system, FamilyFinder families);

    /** What the first of so many parts keeps of a task's notes. */
    protected static List<String> notesOf(int part, List<String> notes) {
        return part > 0
                ? List.of()
                : notes.size() <= MOST_NOTES
                        ? notes
                        : Stream.concat(
                                        notes.stream().limit(MOST_NOTES),
                                        Stream.of("and " + (notes.size() - MOST_NOTES) + " more notes"))
                                .toList();
    }

    /** How much a task has given, such as "400 trajectories", and then how it has ended and what it may lack. */
    protected abstract List<String> account(Stored<D, C, I> task);

    /** How a task's export shows states, unless the user says otherwise. */
    public Preferences usual(D definition) {
        return new Preferences(null, null, null);
    }

    /** The names of the tables that it has, if it has several. */
    protected List<String> tables() {
        return List.of();
    }

    /** The columns of an export, but for the task's names and the parameters. */
    protected abstract List<Caption> columns(SystemDefinition system, Detail detail);

    /**
     * About the most lines that an export has.
     *
     * @throws BadInput when the task has no such detail
     */
    protected abstract long lineCount(Stored<D, C, I> task, Detail detail);

    /** Gives a task's lines. */
    protected abstract void lines(Stored<D, C, I> task, Detail detail, Lines lines);
}
