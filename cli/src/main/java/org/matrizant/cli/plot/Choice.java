package org.matrizant.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Outlines;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;

/** Picks the orbits of a family that a drawing shows: even steps in shape, since those in index crowd where orbits are small. */
final class Choice {
    private static final int CANDIDATES = 8;
    private static final int POINTS = 48;

    private Choice() {}

    /** Up to {@code count}. Those below a surface come first, and take only a sixth while there are others. */
    static List<Line> of(Outlines outlines, StoredFamily family, int count) {
        List<Line> candidates =
                outlines.spread(family, family.isTile() ? count : Math.max(count, Math.min(400, CANDIDATES * count)));
        if (candidates.size() <= count) {
            return candidates.stream()
                    .sorted(Comparator.comparing(line -> !Subject.isBelowASurface(line)))
                    .toList();
        }
        List<Line> below = candidates.stream().filter(Subject::isBelowASurface).toList();
        List<Line> clear = candidates.stream()
                .filter(line -> !Subject.isBelowASurface(line))
                .toList();
        int few = Math.min(below.size(), Math.max(count / 6, count - clear.size()));
        return Stream.concat(even(below, few).stream(), even(clear, count - few).stream())
                .toList();
    }

    private static List<Line> even(List<Line> lines, int count) {
        if (lines.size() <= count || count == 0) {
            return count == 0 ? List.of() : lines;
        }
        List<State> boxes = lines.stream().map(Choice::box).toList();
        int stride = IntStream.range(1, lines.size())
                        .map(i -> lines.get(i).index() - lines.get(i - 1).index())
                        .min()
                        .orElse(1)
                + 1;
        double[] way = new double[lines.size()];
        for (int i = 1; i < way.length; i++) {
            // A stretch that is left out takes no room. The root gives small orbits some, beside those of many times
            // their size.
            boolean gap = lines.get(i).index() - lines.get(i - 1).index() > 2 * stride;
            way[i] = way[i - 1]
                    + (gap
                            ? 0
                            : boxes.get(i).minus(boxes.get(i - 1)).norm()
                                    / Math.sqrt(size(boxes.get(i)) + size(boxes.get(i - 1)) + Double.MIN_NORMAL));
        }
        List<Line> chosen = new ArrayList<>();
        for (int k = 0, i = -1; k < count; k++) {
            double wanted = way[way.length - 1] * (count == 1 ? 0.5 : (double) k / (count - 1));
            do {
                i++;
            } while (i < way.length - count + k && way[i + 1] - wanted < wanted - way[i]);
            chosen.add(lines.get(i));
        }
        return chosen;
    }

    /** The least of each position, then the greatest. */
    private static State box(Line line) {
        int axes = line.system().positions().size();
        List<Track.Sample> points = Track.toDraw(line.system().model(), line.orbit(), POINTS);
        return State.of(
                2 * axes,
                i -> points.stream()
                        .mapToDouble(point -> point.state().get(i % axes))
                        .reduce(i < axes ? Math::min : Math::max)
                        .orElseThrow());
    }

    private static double size(State box) {
        int axes = box.dimension() / 2;
        return State.of(axes, i -> box.get(axes + i) - box.get(i)).norm();
    }
}
