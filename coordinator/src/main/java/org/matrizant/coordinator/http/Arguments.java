package org.matrizant.coordinator.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Fields;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.internal.Origin;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.coordinator.campaign.Presets;
import org.matrizant.coordinator.work.structure.Structure;

/** The parameters of a request. One that its route does not know is refused, since a misspelt filter would mislead. */
final class Arguments {
    static final List<String> SELECTION = Stream.concat(
                    Stream.of("campaign", "system", "family", "kind", "units", "where", "at"),
                    Stream.of(Quantity.values()).map(Quantity::label))
            .toList();

    /** Those of a selection, with the ones that say what is shown of an orbit. */
    static final List<String> TABLE = Stream.concat(
                    SELECTION.stream(),
                    Stream.of("origin", "frame", "phase", "columns", "matrizant", "multipliers", "eigenvectors"))
            .toList();

    /** Each names a manifold, a search for connections, a family of tori or trajectories. */
    static final List<String> STRUCTURES =
            Structure.all().stream().map(Structure::singular).toList();

    private final Map<String, List<String>> values;

    Arguments(HttpRequest request, List<String> known, String... more) {
        values = request.getUri().query().toMultiMap();
        List<String> all = Stream.concat(known.stream(), Stream.of(more)).toList();
        for (String name : values.keySet()) {
            if (!all.contains(name)) {
                throw new BadInput(Names.unknown("parameter", name, all));
            }
            if (all(name).stream().anyMatch(value -> value.indexOf(0) >= 0)) {
                throw new BadInput(name + ": a value has no NUL character");
            }
        }
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    <T> Optional<T> get(String name, Function<String, T> read) {
        if (all(name).size() > 1) {
            throw new BadInput(name + ": given more than once");
        }
        try {
            return all(name).stream().findFirst().map(read);
        } catch (BadInput e) {
            throw new BadInput(name + ": " + e.getMessage());
        }
    }

    Optional<String> text(String name) {
        return get(name, text -> text);
    }

    String need(String name) {
        return text(name).orElseThrow(() -> new BadInput("the parameter '" + name + "' is missing"));
    }

    <E extends Enum<E> & Labelled> E choice(String name, E otherwise) {
        return text(name)
                .map(text -> Names.pick(name, text, Labelled.byLabel(otherwise.getDeclaringClass())))
                .orElse(otherwise);
    }

    boolean flag(String name) {
        return get(name, text -> Names.pick("value", text, Map.of("true", true, "false", false)))
                .orElse(false);
    }

    Optional<Integer> integer(String name, int least, int most) {
        return get(name, text -> Numbers.whole(text, least, most));
    }

    private List<String> words(String name) {
        return all(name).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .toList();
    }

    /** The kind of which one of {@link #STRUCTURES} names one. */
    Optional<Structure<?, ?, ?>> structure() {
        List<Structure<?, ?, ?>> given = Structure.all().stream()
                .filter(kind -> !all(kind.singular()).isEmpty())
                .toList();
        if (given.size() > 1) {
            throw new BadInput("give one of " + String.join(", ", STRUCTURES));
        }
        return given.stream().findFirst();
    }

    Viewpoint viewpoint() {
        return new Viewpoint(
                get("origin", Origin::parse).orElse(Viewpoint.STORED.origin()),
                choice("frame", Viewpoint.STORED.frame()),
                get("phase", Viewpoint.Point::parse).orElse(Viewpoint.STORED.phase()));
    }

    /** What is given of the origin, the frame and the units. */
    Structure.Preferences preferences() {
        Viewpoint given = viewpoint();
        return new Structure.Preferences(
                all("origin").isEmpty() ? null : given.origin(),
                all("frame").isEmpty() ? null : given.frame(),
                all("units").isEmpty() ? null : choice("units", Units.NORMALISED));
    }

    /** What the parameters that its route knows ask for. */
    Request request() {
        List<Condition> where =
                new ArrayList<>(all("where").stream().map(Condition::parse).toList());
        for (Quantity quantity : Quantity.values()) {
            get(quantity.label(), range -> Condition.range(quantity, range)).ifPresent(where::add);
        }
        Set<Kind> kinds = words("kind").stream()
                .map(text -> Names.pick("kind", text, Labelled.byLabel(Kind.class)))
                .collect(Collectors.toSet());
        return new Request(
                new Selection(all("campaign"), all("family"), kinds, Map.of(), choice("units", Units.NORMALISED)),
                get("system", Presets::systemOrHill).orElse(null),
                where,
                all("at").stream().map(Condition::parse).toList(),
                viewpoint(),
                words("columns"),
                Fields.Group.of(flag("matrizant"), flag("multipliers"), flag("eigenvectors")),
                integer("samples", 1, Export.MAX_SAMPLES).orElse(0));
    }
}
