package org.matrizant.catalog.export.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matrizant.catalog.Lineage;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.StoredOrbit;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** Families of one system that are computed in memory, with the orbits and the indices that a catalog would have. */
public final class Traced implements Source {
    private final String campaign;
    private final SystemDefinition system;
    private final List<NamedFamily> families;

    /** A mirror image shares its original's. */
    private final Map<Family, CompletableFuture<Family.Trace>> traces = new HashMap<>();

    private final Executor executor;

    /** Computes nothing until families are asked for. */
    public Traced(String campaign, SystemDefinition system, List<NamedFamily> families, Executor executor) {
        this.campaign = campaign;
        this.system = system;
        this.families = families.stream()
                .sorted(Comparator.comparing(NamedFamily::name))
                .toList();
        this.executor = executor;
    }

    @Override
    public Map<String, SystemDefinition> systems() {
        return Map.of(campaign, system);
    }

    /** Leaves out a family whose own periods lie outside the selected ones, as most resonances do for a short one. */
    @Override
    public Stream<StoredFamily> families(Selection selection, String fromCampaign, String fromName) {
        Range wanted = selection.rangesIn(system).getOrDefault(Quantity.PERIOD, Range.ALL);
        List<NamedFamily> near = families.stream()
                .filter(named -> {
                    Range own = named.family().reach().range(Quantity.PERIOD);
                    return families.size() == 1 || (own.min() <= wanted.max() && own.max() >= wanted.min());
                })
                .toList();
        List<CompletableFuture<Family.Trace>> all =
                near.stream().map(named -> begun(named.family())).toList();
        return IntStream.range(0, near.size())
                .mapToObj(i -> stored(near.get(i), all.get(i).join()));
    }

    private CompletableFuture<Family.Trace> begun(Family family) {
        return traces.computeIfAbsent(
                family.original().orElse(family), original -> CompletableFuture.supplyAsync(original::trace, executor));
    }

    private StoredFamily stored(NamedFamily named, Family.Trace trace) {
        Map<Quantity, Range> ranges = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            trace.orbits().stream()
                    .map(quantity::of)
                    .filter(value -> !value.isNaN())
                    .forEach(value -> ranges.merge(quantity, new Range(value, value), Range::span));
        }
        UnaryOperator<Ending> own = ending -> named.family()
                .start()
                .mirror()
                .map(mirror -> mirror.apply(ending))
                .orElse(ending);
        return new StoredFamily(
                0,
                0,
                campaign,
                named.name(),
                named.family(),
                Lineage.ASKED,
                Stage.SETTLED,
                new Range(-trace.origin(), trace.orbits().size() - trace.origin() - 1),
                ranges,
                own.apply(trace.backward()),
                own.apply(trace.forward()));
    }

    @Override
    public Stream<StoredOrbit> orbits(StoredFamily family, int after, Selection selection) {
        return IntStream.rangeClosed(
                        (int) family.indices().min(), (int) family.indices().max())
                .filter(index -> index > after)
                .mapToObj(index -> orbit(family, index))
                .filter(stored -> selection.admits(system, stored.orbit()));
    }

    @Override
    public StoredOrbit orbit(StoredFamily family, int index) {
        Family.Trace trace = begun(family.family()).join();
        Orbit orbit = trace.orbits().get(index + trace.origin());
        return new StoredOrbit(
                family,
                index,
                family.family()
                        .start()
                        .mirror()
                        .map(mirror -> mirror.apply(orbit))
                        .orElse(orbit));
    }
}
