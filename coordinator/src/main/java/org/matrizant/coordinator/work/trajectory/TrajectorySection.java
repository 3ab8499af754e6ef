package org.matrizant.coordinator.work.trajectory;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.internal.flight.Bodies;
import org.matrizant.catalog.internal.flight.Epochs;
import org.matrizant.catalog.internal.flight.Kernels;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.internal.transition.Primaries;
import org.matrizant.continuation.internal.transition.Transition;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads an item of a campaign's {@code trajectories}. */
final class TrajectorySection {
    private static final int MOST_EPOCHS = 10_000;

    /** The kernel is cut before the periods are known. Few families with no limit of their own go beyond this. */
    private static final double ASSUMED_PERIOD = 8 * Math.PI;

    /** In s, the most that is set aside on that assumption: 3 MB of DE440. */
    private static final double MOST_ASSUMED = 40 * 365.25 * Epochs.DAY;

    private TrajectorySection() {}

    static TrajectoryTask read(Value item, SystemDefinition system, Section.FamilyFinder families) {
        Value.Keys keys = item.keys(
                "name",
                "family",
                "at",
                "where",
                "epoch",
                "revolutions",
                "duration",
                "phase",
                "kernel",
                "bodies",
                "center",
                "max-departure",
                "id");
        Course course = course(keys, system);
        Members members = Members.read(keys, system, families);
        List<Double> epochs = epochs(keys.need("epoch"));
        Value kernel = keys.get("kernel")
                .orElseThrow(() -> item.refusal("'kernel' is missing, which names an SPK file. " + Kernels.WHERE));
        OptionalDouble period = item.checking(() -> Course.period(members.at(), members.where(), system));
        double longest = period.isPresent()
                ? course.longest(period.getAsDouble())
                : Math.max(
                        course.duration(),
                        Math.min(
                                MOST_ASSUMED,
                                course.longest(assumedPeriod(
                                        members, course.pair().named.definition()))));
        // Where the time that it takes is known already, a kernel that is too short is refused now.
        double shortest = Math.max(
                course.duration(),
                members.at().size() == 1
                        ? Course.period(members.at(), List.of(), system).orElse(0)
                                * course.revolutions()
                                * course.pair().scale().time()
                        : 0);
        Excerpt excerpt = Excerpt.read(kernel, course.bodies(), kernels -> {
            kernels.require(course.bodies(), spans(epochs, shortest));
            return kernels.covered(course.bodies(), spans(epochs, longest));
        });
        return new TrajectoryTask(course, members, epochs, excerpt, null, course.doubts(system));
    }

    /** A built-in family has a limit. */
    private static double assumedPeriod(Members members, SystemDefinition system) {
        return members.families().stream()
                .flatMapToDouble(name -> BuiltIn.named(name).isEmpty()
                        ? DoubleStream.of(ASSUMED_PERIOD)
                        : BuiltIn.named(name).stream()
                                .mapToDouble(builtIn -> Family.of(system, builtIn)
                                        .reach()
                                        .range(Quantity.PERIOD)
                                        .max()))
                .map(limit -> Double.isFinite(limit) ? limit : ASSUMED_PERIOD)
                .max()
                .orElse(ASSUMED_PERIOD);
    }

    private static List<Ephemeris.Span> spans(List<Double> epochs, double length) {
        return epochs.stream()
                .map(epoch -> new Ephemeris.Span(epoch, epoch + length))
                .toList();
    }

    /** A list, in which a body with its GM is {@code name=GM} or {@code {name: GM}}. */
    private static Stream<String> bodies(Value value) {
        return value.list().stream()
                .flatMap(body -> body.isText()
                        ? Stream.of(body.text())
                        : body.keys().values().values().stream().map(gm -> gm.key() + "=" + gm.text()));
    }

    private static Course course(Value.Keys keys, SystemDefinition system) {
        Value item = keys.whole();
        Primaries pair = item.checking(() -> Primaries.of(system));
        if (keys.get("revolutions").isPresent() == keys.get("duration").isPresent()) {
            throw item.refusal("give either 'revolutions', such as 12, or 'duration', such as 365d");
        }
        int centre = parsed(keys, "center", text -> Bodies.centre(text, pair)).orElse(pair.secondary);
        Value bodies = keys.get("bodies").orElse(item);
        List<String> more =
                keys.get("bodies").stream().flatMap(TrajectorySection::bodies).toList();
        Viewpoint.Point phase = parsed(keys, "phase", text -> {
                    Viewpoint.Point point = Viewpoint.Point.parse(text);
                    var unused = point.time(1, system);
                    return point;
                })
                .orElse(Course.USUAL_PHASE);
        return new Course(
                pair,
                bodies.checking(() -> Bodies.masses(more, pair, centre, bodies::note)),
                keys.get("revolutions")
                        .map(count -> count.integer(1, Course.MOST_REVOLUTIONS))
                        .orElse(0),
                parsed(keys, "duration", Course::duration).orElse(0.0),
                phase,
                keys.get("max-departure")
                        .map(most -> most.positive(most.number(0, Course.MOST_DEPARTURE)))
                        .orElse(Course.USUAL_DEPARTURE),
                keys.get("id").map(id -> id.integer(-Integer.MAX_VALUE, -1)).orElse(Course.USUAL_ID));
    }

    private static <T> Optional<T> parsed(Value.Keys keys, String key, Function<String, T> parse) {
        return keys.get(key).map(value -> value.parsed(parse));
    }

    /** One, a list, or a range with both its ends. */
    private static List<Double> epochs(Value value) {
        if (value.isText() || value.isList()) {
            if (value.list().isEmpty() || value.list().size() > MOST_EPOCHS) {
                throw value.refusal("expected 1 to " + MOST_EPOCHS + " epochs");
            }
            return value.list().stream()
                    .map(one -> one.parsed(Epochs::parse))
                    .distinct()
                    .toList();
        }
        Value.Keys keys = value.keys("from", "to", "step", "count");
        double from = keys.need("from").parsed(Epochs::parse);
        double to = keys.need("to").parsed(Epochs::parse);
        if (to <= from) {
            throw keys.need("to").refusal("must lie after 'from'");
        }
        if (keys.get("step").isPresent() == keys.get("count").isPresent()) {
            throw value.refusal("a range has either 'step', such as 7d, or 'count'");
        }
        double step = parsed(keys, "step", Course::duration)
                .orElseGet(() -> (to - from) / (keys.need("count").integer(2, MOST_EPOCHS) - 1));
        // Between two epochs of UTC, TDB may have some milliseconds less than whole days.
        double steps = Math.floor((to - from + Math.min(0.01, step / 2)) / step);
        if (steps >= MOST_EPOCHS) {
            throw value.refusal("this range has more than " + MOST_EPOCHS + " epochs");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> Transition.rounded(from + i * step))
                .distinct()
                .toList();
    }
}
