package org.matrizant.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matrizant.catalog.Branching;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.coordinator.campaign.UntilSection;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Option;

/** Limits for families, given on the command line. */
final class UntilOption {
    @Option(
            names = "--until",
            paramLabel = "KEY=V",
            description =
                    "A limit as in a campaign's until: orbits=200, period=..8d, jacobi=2.9.., altitude=100km.. or surface; may be repeated.")
    List<String> limits = new ArrayList<>();

    boolean isGiven() {
        return !limits.isEmpty();
    }

    /** Tells of families that begin outside their limits, and so have orbits there and may lack some within. */
    static void warnOfStartsOutside(Stream<StoredFamily> families, Streams streams) {
        families.flatMap(family -> Stream.of(Quantity.values())
                        .filter(quantity -> !family.isTile()
                                && !family.family()
                                        .limits()
                                        .range(quantity)
                                        .contains(family.ranges()
                                                .getOrDefault(
                                                        quantity,
                                                        family.family().limits().range(quantity))))
                        .limit(1)
                        .map(quantity -> family.name() + " begins outside its limit " + quantity.label() + "="
                                + family.family().limits().written(quantity)))
                .limit(3)
                .forEach(
                        family -> streams.err()
                                .println(
                                        "Warning: " + family
                                                + " and keeps its orbits there; it ends if it moves further away. To pick orbits, use --where."));
    }

    /** With these limits for the families that have these names. */
    Campaign applyTo(Campaign campaign, Predicate<String> named, Streams streams) {
        if (!isGiven()) {
            return campaign;
        }
        BiFunction<Limits, SystemDefinition, Limits> until =
                UntilSection.ofOptions(limits, note -> streams.err().println("matrizant: " + note));
        Branching branches = campaign.branches();
        return new Campaign(
                campaign.name(),
                campaign.system(),
                campaign.families().stream()
                        .map(each -> named.test(each.name())
                                ? each.with(each.family()
                                        .until(until.apply(
                                                each.family().limits(),
                                                each.family().system())))
                                : each)
                        .toList(),
                branches.until() == null
                        ? branches
                        : new Branching(
                                branches.depth(),
                                branches.multiples(),
                                until.apply(branches.until(), campaign.system())),
                campaign.tasks());
    }
}
