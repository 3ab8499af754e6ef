package org.matrizant.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Traced;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.internal.transition.Reference;
import org.matrizant.coordinator.work.structure.Member;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The one orbit that is to be flown: a built-in family's, which is computed, or a catalog's. */
final class OneOrbitOptions {
    private static final int MOST_NAMED = 6;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Mixin
    UntilOption until = new UntilOption();

    @Mixin
    CatalogOption catalogOption = new CatalogOption();

    Member member(Streams streams) {
        Request request = selection.request(Viewpoint.STORED);
        if (selection.families.isEmpty()
                || (request.at().isEmpty() && request.where().isEmpty() && selection.orbits.kinds.isEmpty())) {
            throw new BadInput("say which orbit, such as --family halo-l2-south --at period=6.5624d");
        }
        // A catalog that only the environment names does not count.
        boolean named = spec != null && spec.commandLine().getParseResult().hasMatchedOption("--catalog");
        if (selection.system.isGiven() && selection.campaigns.isEmpty() && !named) {
            Campaign campaign = until.applyTo(
                    selection.system.campaign(selection.system.label(), selection.families), family -> true, streams);
            return only(
                    new Query(
                            new Traced(campaign.name(), campaign.system(), campaign.families(), Runnable::run),
                            request),
                    streams);
        }
        if (catalogOption.isMissingDefault()) {
            throw new BadInput("give --system earth-moon-384400 or sun-earth, or a --catalog that has the orbit");
        }
        if (until.isGiven()) {
            throw new BadInput("--until is for a family that is computed here, and a catalog's has its limits");
        }
        try (Catalog catalog = catalogOption.open(streams)) {
            return only(Query.of(catalog, request), streams);
        }
    }

    private static Member only(Query query, Streams streams) {
        Report report = new Report(query, streams);
        List<Line> all = query.families()
                .flatMap(report.answer::of)
                .limit(MOST_NAMED + 1)
                .map(Query.Match::line)
                .toList();
        if (report.status() != Main.DONE || all.isEmpty()) {
            throw new BadInput(
                    all.isEmpty()
                            ? String.join(" ", report.answer.remarks())
                            : "not all members that match can be had");
        }
        List<Line> meant = all;
        // A family that passes a value again mostly does so at its far end, inside a body or about the primary.
        if (query.request().at().size() == 1
                && all.size() <= MOST_NAMED
                && all.stream()
                                .map(line -> List.of(line.campaign(), line.family()))
                                .distinct()
                                .count()
                        == 1) {
            meant = preferring(preferring(all, line -> !(line.orbit().altitude() < 0)), OneOrbitOptions::isNear);
        }
        if (meant.size() > 1) {
            throw new BadInput("several orbits match, and a further option must pick one:" + words(all));
        }
        Line taken = meant.get(0);
        if (all.size() > 1) {
            streams.err()
                    .println("Warning: several orbits match, and "
                            + member(taken).words()
                            + " is taken. These go below a surface or far from the secondary:"
                            + words(all.stream()
                                    .filter(line -> !line.equals(taken))
                                    .toList()));
        }
        return member(taken);
    }

    private static List<Line> preferring(List<Line> lines, Predicate<Line> better) {
        List<Line> some =
                lines.size() == 1 ? lines : lines.stream().filter(better).toList();
        return some.isEmpty() ? lines : some;
    }

    private static boolean isNear(Line line) {
        try {
            return new Reference(line.system(), line.orbit()).isNear();
        } catch (IllegalArgumentException e) {
            return false; // it cannot be flown at all
        }
    }

    private static Member member(Line line) {
        return new Member(line.family(), line.system(), line.orbit());
    }

    /** Each with the options that tell it from the others. */
    private static String words(List<Line> lines) {
        boolean campaigns = lines.stream().map(Line::campaign).distinct().count() > 1;
        return lines.stream()
                        .limit(MOST_NAMED)
                        .map(line -> "\n  " + (campaigns ? "--campaign " + line.campaign() + " " : "") + "--family "
                                + line.family()
                                + " --where jacobi="
                                + Wording.figures(line.orbit().jacobi() - 2e-7, 8) + ".."
                                + Wording.figures(line.orbit().jacobi() + 2e-7, 8) + "nd    (period "
                                + Wording.figures(line.orbit().period(), 6) + ", stability "
                                + Wording.figures(line.orbit().stability().index(), 4) + ")")
                        .collect(joining())
                + (lines.size() > MOST_NAMED ? "\n  and more; --at gives the exact member at a value" : "");
    }
}
