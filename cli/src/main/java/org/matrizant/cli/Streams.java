package org.matrizant.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;

/**
 * A command's surroundings.
 *
 * @param out for results; unlike a PrintWriter, it tells of a full disk
 * @param err for progress and messages
 */
record Streams(Writer out, PrintWriter err, Map<String, String> environment) {
    /** Java 17 cannot ask this of standard error alone, so the launcher says so. */
    boolean errIsTerminal() {
        return Boolean.getBoolean("matrizant.terminal") && !"dumb".equals(environment.get("TERM"));
    }
}
