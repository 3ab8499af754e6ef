package org.matrizant.continuation.trace;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the texts of release 0.1.0, whose catalogs and programs have no more of an ending. No other text is parsed. */
final class Format1Endings {
    private static final Pattern UNNAMED = Pattern.compile("an? [a-z ]*family(?: run (\\d{1,9}) times)? at .*");
    private static final Pattern NAMED = Pattern.compile("(?s)(.*?)(?: run (\\d{1,9}) times)?");
    private static final Pattern MIRRORED = Pattern.compile("\\bL[45]\\b|\\b[a-z][a-z0-9-]*-(?:l4|l5|north|south)\\b");

    private Format1Endings() {}

    static @Nullable String subject(Ending.Reason reason, String detail) {
        if (reason != Ending.Reason.JOINED) {
            Matcher name = MIRRORED.matcher(detail);
            return name.find() ? name.group() : null;
        }
        Matcher named = NAMED.matcher(detail);
        return !UNNAMED.matcher(detail).matches() && named.matches() ? named.group(1) : null;
    }

    static int cover(Ending.Reason reason, String detail) {
        if (reason != Ending.Reason.JOINED) {
            return 0;
        }
        Matcher unnamed = UNNAMED.matcher(detail);
        Matcher named = NAMED.matcher(detail);
        String times = unnamed.matches() ? unnamed.group(1) : named.matches() ? named.group(2) : null;
        return times == null ? 1 : Integer.parseInt(times);
    }
}
