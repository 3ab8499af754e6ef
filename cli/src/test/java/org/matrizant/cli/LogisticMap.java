package org.matrizant.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.matrizant.catalog.Catalog;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.JsonKind;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** A toy kind of work: the iterates of x → r x (1 - x), begun at 1 / (2 + the number of the campaign's orbits). */
public class LogisticMap extends JsonKind<LogisticMap.Definition, LogisticMap.Iterate, Double>
        implements Section<LogisticMap.Definition, LogisticMap.Iterate, Double> {

    public record Definition(double rate, int count, double start) {}

    public record Iterate(int number, double x) {}

    public LogisticMap() {
        super("maps", Definition.class, Iterate.class, Double.class);
    }

    @Override
    public Map<String, Definition> read(Value value, SystemDefinition system, FamilyFinder families) {
        Map<String, Definition> maps = new LinkedHashMap<>();
        for (Value item : value.list()) {
            Value.Keys keys = item.keys("name", "rate", "count");
            maps.put(
                    keys.need("name").name(),
                    new Definition(
                            keys.need("rate").positive(), keys.need("count").integer(1, 100_000), 0));
        }
        return maps;
    }

    @Override
    public boolean waitsForFamilies() {
        return true;
    }

    @Override
    public List<Definition> parts(Definition asked, Catalog catalog, String campaign) {
        return List.of(new Definition(
                asked.rate(),
                asked.count(),
                1.0 / (2 + catalog.campaigns().summary(campaign).orbits())));
    }

    @Override
    public Progress<Iterate, Double> advance(Definition map, Iterate from, Budget budget) {
        Iterate at = from == null ? new Iterate(0, map.start()) : from;
        List<Double> items = new ArrayList<>();
        // Each iterate poses as a millisecond of work, and takes up to 24 bytes as JSON.
        long most = Math.min(budget.steps() / 1000, budget.bytes() / 24);
        while (at.number() < map.count() && items.size() < most) {
            at = new Iterate(at.number() + 1, map.rate() * at.x() * (1 - at.x()));
            if (at.x() < 0) {
                throw new IllegalStateException("it has left the interval");
            }
            items.add(at.x());
            LockSupport.parkNanos(1_000_000);
        }
        return new Progress<>(items, at, at.number() == map.count());
    }
}
