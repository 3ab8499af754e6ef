package org.matrizant.dynamics.internal.ephemeris;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Segments that lead from each body to a centre that all share. Where two cover a time the later holds, as in SPICE. */
public final class Ephemeris {
    /** Says that nothing places a body at a time. */
    public static final class Gap extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public final int body;
        public final double time;

        Gap(int body, double time) {
            super("the ephemeris does not place the body " + body + " at " + time + " s after J2000");
            this.body = body;
            this.time = time;
        }
    }

    /** An interval of time. */
    public record Span(double from, double to) {}

    /** The segments from each of some bodies to the nearest centre that they share, and how long they hold. */
    record Chains(List<List<Segment>> links, double until) {}

    private final List<Segment> segments;
    private final Map<Integer, List<Segment>> byTarget = new HashMap<>();

    public Ephemeris(List<Segment> segments) {
        this.segments = List.copyOf(segments);
        segments.forEach(segment -> byTarget.computeIfAbsent(segment.target(), target -> new ArrayList<>())
                .add(segment));
    }

    public List<Segment> segments() {
        return segments;
    }

    /** Those that hold just after a time. */
    Chains chains(List<Integer> bodies, double time) {
        List<List<Segment>> links = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        for (int body : bodies) {
            List<Segment> chain = new ArrayList<>();
            int root = body;
            for (Segment link = after(root, time); link != null; link = after(root, time)) {
                if (chain.contains(link)) {
                    throw new IllegalArgumentException("its segments lead from the body " + root + " back to itself");
                }
                chain.add(link);
                root = link.center();
            }
            links.add(chain);
            roots.add(root);
        }
        if (roots.stream().distinct().count() > 1) {
            // A body that the ephemeris lacks altogether is named before one that it lacks at this time.
            throw new Gap(
                    bodies.stream()
                            .filter(body -> segments.stream().noneMatch(s -> s.target() == body || s.center() == body))
                            .findFirst()
                            .or(() ->
                                    roots.stream().filter(byTarget::containsKey).findFirst())
                            .or(() -> roots.stream().filter(root -> root != 0).findFirst())
                            .orElseThrow(),
                    time);
        }
        while (links.stream().allMatch(chain -> !chain.isEmpty() && last(chain).equals(last(links.get(0))))) {
            links.forEach(chain -> chain.remove(chain.size() - 1));
        }
        return new Chains(
                links,
                links.stream()
                        .flatMap(List::stream)
                        .mapToDouble(link -> holdsUntil(link, time))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private static Segment last(List<Segment> chain) {
        return chain.get(chain.size() - 1);
    }

    private @Nullable Segment after(int body, double time) {
        List<Segment> own = byTarget.getOrDefault(body, List.of());
        for (int i = own.size() - 1; i >= 0; i--) {
            if (own.get(i).start() <= time && time < own.get(i).end()) {
                return own.get(i);
            }
        }
        return null;
    }

    private double holdsUntil(Segment link, double time) {
        List<Segment> own = byTarget.getOrDefault(link.target(), List.of());
        return own.subList(own.indexOf(link) + 1, own.size()).stream()
                .mapToDouble(Segment::start)
                .filter(start -> start > time)
                .reduce(link.end(), Math::min);
    }

    /**
     * How far into a span it places some bodies without a break.
     *
     * @throws Gap when it does not at the span's start
     */
    public double reach(List<Integer> bodies, Span span) {
        double time = chains(bodies, span.from()).until();
        try {
            while (time < span.to()) {
                time = chains(bodies, time).until();
            }
            return span.to();
        } catch (Gap gap) {
            return gap.time;
        }
    }

    /**
     * Just what places some bodies over some spans, in memory.
     *
     * @throws Gap at the first time that it lacks
     */
    public Ephemeris excerpt(List<Integer> bodies, Collection<Span> spans) {
        IdentityHashMap<Segment, List<Span>> used = new IdentityHashMap<>();
        for (Span span : joined(spans)) {
            for (double time = span.from(); time < span.to(); ) {
                Chains chains = chains(bodies, time);
                Span part = new Span(time, Math.min(span.to(), chains.until()));
                chains.links().stream()
                        .flatMap(List::stream)
                        .forEach(link -> used.computeIfAbsent(link, unused -> new ArrayList<>())
                                .add(part));
                time = part.to();
            }
        }
        return new Ephemeris(segments.stream()
                .flatMap(segment -> joined(used.getOrDefault(segment, List.of())).stream()
                        .map(span -> segment.slice(span.from(), span.to())))
                .toList());
    }

    /** Their union, in the order of time. */
    public static List<Span> joined(Collection<Span> spans) {
        List<Span> joined = new ArrayList<>();
        spans.stream().sorted((a, b) -> Double.compare(a.from(), b.from())).forEach(span -> {
            int last = joined.size() - 1;
            if (last >= 0 && span.from() <= joined.get(last).to()) {
                joined.set(
                        last,
                        new Span(
                                joined.get(last).from(),
                                Math.max(span.to(), joined.get(last).to())));
            } else {
                joined.add(span);
            }
        });
        return joined;
    }
}
