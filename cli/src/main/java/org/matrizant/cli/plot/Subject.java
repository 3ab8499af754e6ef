package org.matrizant.cli.plot;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Outlines;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * What a figure is of.
 *
 * @param members of each family, the exact ones that were asked for
 * @param title null for a heading that names the families and the units
 */
public record Subject(
        Query query,
        Outlines outlines,
        List<StoredFamily> families,
        List<List<Query.Match>> members,
        @Nullable String title) {
    SystemDefinition system() {
        return families.get(0).family().system();
    }

    static boolean isBelowASurface(Line line) {
        return line.orbit().altitude() < 0;
    }

    /** What a family is called in a legend. */
    String name(int i) {
        StoredFamily family = families.get(i);
        boolean shared = families.stream().anyMatch(other -> !other.campaign().equals(family.campaign()));
        return (shared ? family.campaign() + ": " : "") + family.name();
    }

    /** The title, and what the numbers mean. */
    List<String> heading(boolean ofStates) {
        if (title != null) {
            return Heading.given(title);
        }
        List<String> campaigns =
                families.stream().map(StoredFamily::campaign).distinct().toList();
        String names = (campaigns.size() > 3 ? campaigns.size() + " campaigns" : String.join(", ", campaigns)) + ": "
                + (families.size() > 3
                        ? families.size() + " families"
                        : families.stream().map(StoredFamily::name).collect(joining(", ")));
        return Heading.withNote(
                names,
                families.stream().map(family -> family.family().system()).toList(),
                ofStates ? query.request().viewpoint() : null);
    }
}
