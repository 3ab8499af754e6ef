package org.matrizant.coordinator.work.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.Family;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;

/** Divides a task into the searches at its levels. */
final class Pairs {
    /** The most at one level, since both ends of a range travel in one message. */
    private static final int MOST = 16;

    private final ConnectionTask task;
    private final Catalog catalog;
    private final String campaign;
    final List<String> notes = new ArrayList<>();

    Pairs(ConnectionTask task, Catalog catalog, String campaign) {
        this.task = task;
        this.catalog = catalog;
        this.campaign = campaign;
    }

    /** A level without its orbits is noted, and the task is refused only when all are. */
    List<ConnectionTask.Part> parts() {
        List<Double> levels = task.levels().isEmpty() ? List.of(Double.NaN) : task.levels();
        List<List<ConnectionTask.Pair>> found = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (double level : levels) {
            try {
                found.add(at(level));
            } catch (BadInput e) {
                found.add(List.of());
                reasons.add(String.valueOf(e.getMessage()));
            }
        }
        if (reasons.size() == levels.size()) {
            throw new BadInput(reasons.get(0));
        }
        reasons.forEach(reason -> notes.add("a level is left out: " + reason));
        if (!task.followed()) {
            return found.stream()
                    .flatMap(List::stream)
                    .map(pair -> new ConnectionTask.Part(List.of(pair), Map.of()))
                    .toList();
        }
        return IntStream.range(1, levels.size())
                .mapToObj(i -> Stream.concat(
                                towards(found.get(i - 1), levels.get(i)), towards(found.get(i), levels.get(i - 1)))
                        .toList())
                .filter(pairs -> !pairs.isEmpty())
                .map(pairs -> new ConnectionTask.Part(pairs, families(pairs)))
                .toList();
    }

    private List<ConnectionTask.Pair> at(double level) {
        List<Member> from = members(task.from(), level);
        List<Member> to = members(task.to(), level);
        if (from.size() * to.size() > (task.followed() ? MOST : Members.MOST)) {
            throw new BadInput(from.size() + " members of 'from' and " + to.size()
                    + " of 'to' make too many pairs; 'where' picks among them");
        }
        return Members.parts(
                from.stream()
                        .flatMap(one -> to.stream().map(other -> new ConnectionTask.Pair(one, other, Double.NaN)))
                        .toList(),
                ConnectionTask.Pair::words,
                pair -> {
                    if (task.search(pair).areTransfers() && task.followed()) {
                        throw new IllegalArgumentException(
                                "transfers between spatial orbits are not followed over a range; give 'jacobi' a list of values");
                    }
                    return List.of(pair);
                },
                notes);
    }

    private List<Member> members(Members asked, double level) {
        return (asked.at().isEmpty() ? asked.atJacobi(level) : asked).find(catalog, campaign, notes::add);
    }

    private static Stream<ConnectionTask.Pair> towards(List<ConnectionTask.Pair> pairs, double jacobi) {
        return pairs.stream().map(pair -> new ConnectionTask.Pair(pair.from(), pair.to(), jacobi));
    }

    private Map<String, Family> families(List<ConnectionTask.Pair> pairs) {
        Map<String, Family> families = new TreeMap<>();
        pairs.stream()
                .flatMap(pair -> Stream.of(pair.from().family(), pair.to().family()))
                .forEach(name -> families.computeIfAbsent(
                        name, unused -> catalog.families().named(campaign, name).family()));
        if (!families.values().stream().allMatch(Family::isNatural)) {
            throw new BadInput(
                    "a range of the Jacobi constant needs natural families, and one of these varies a parameter");
        }
        return families;
    }
}
