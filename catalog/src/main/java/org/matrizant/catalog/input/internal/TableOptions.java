package org.matrizant.catalog.input.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Units;

/**
 * What the user says of a table. Null stands for what is not said.
 *
 * @param heading the names of the first columns, in place of the file's
 * @param units those of the columns whose headings give none
 * @param lengthUnit in km, the distance between the bodies that the table's author took
 * @param timeUnit in s, likewise the time in which they turn by one radian
 * @param allowMismatch whether an orbit that contradicts its row is given all the same
 */
public record TableOptions(
        @Nullable String heading,
        @Nullable Origin origin,
        @Nullable Frame frame,
        @Nullable Units units,
        @Nullable Double lengthUnit,
        @Nullable Double timeUnit,
        boolean allowMismatch,
        Spelling spelling) {
    public static final TableOptions NONE = new TableOptions(null, null, null, null, null, null, false, Spelling.FLAGS);

    /** How the user writes an option, so that a message can show it that way. */
    public enum Spelling {
        FLAGS,
        KEYS;

        public String of(String option, String value) {
            String quoted = value.matches("(?:\\w[\\w.-]*)?") || (this == FLAGS && value.matches("[\\w,]*"))
                    ? value
                    : "\"" + value + "\"";
            return this == KEYS
                    ? option + ": " + (value.isEmpty() ? "true" : quoted)
                    : ("--" + option + " " + quoted).strip();
        }

        String join(List<String> options) {
            return String.join(this == KEYS ? ", " : " ", options);
        }
    }

    /** Reads such as {@code 384400km}, as km. */
    public static double length(String text) {
        return Amount.size(text, Dimension.LENGTH);
    }

    /** Reads such as {@code 375190s} or {@code 4.34248d}, as seconds. */
    public static double time(String text) {
        return Amount.size(text, Dimension.TIME);
    }
}
