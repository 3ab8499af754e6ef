package org.matrizant.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.export.internal.Viewpoint;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.dynamics.model.SystemDefinition;

/** The lines above a figure. */
final class Heading {
    private Heading() {}

    /** The user's own, or none for a blank one. */
    static List<String> given(String title) {
        return title.isBlank() ? List.of() : List.of(title);
    }

    /**
     * A title, and what the numbers mean.
     *
     * @param viewpoint null where no state is shown
     */
    static List<String> withNote(String title, List<SystemDefinition> systems, @Nullable Viewpoint viewpoint) {
        List<String> notes = new ArrayList<>();
        if (viewpoint != null && !systems.get(0).bodyNames().isEmpty()) {
            notes.add(Wording.viewpoint(viewpoint, systems.get(0)));
        }
        systems.stream()
                .flatMap(system -> system.units().stream())
                .distinct()
                .limit(3)
                .map(Wording::units)
                .forEach(notes::add);
        String note = String.join("; ", notes);
        return note.isEmpty()
                ? List.of(title)
                : List.of(title, note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1));
    }
}
