package org.matrizant.coordinator.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.matrizant.catalog.input.BadInput;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads YAML, or JSON, into nodes that know their places. No tag constructs anything. */
public final class Yaml {
    static final int MAX_NESTING = 20;

    private Yaml() {}

    static Value read(String source, String given, Consumer<String> notes) {
        // Text copied from a page has no-break spaces; JSON may be indented with tabs, which YAML may not.
        String text = given.replace('\u00a0', ' ');
        if (text.stripLeading().startsWith("{")) {
            text = text.replace('\t', ' ');
        }
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setCodePointLimit(CampaignFile.MAX_BYTES)
                .setBufferSize(text.length() + 1)
                .setMaxAliasesForCollections(100_000)
                .build();
        try {
            checkNesting(source, new Parse(settings).parseString(text));
            List<Node> documents = new ArrayList<>();
            new Compose(settings).composeAllFromString(text).forEach(documents::add);
            documents.removeIf(document -> document.getTag().equals(Tag.NULL));
            if (documents.isEmpty()) {
                throw new BadInput(source + ": there is no campaign in it");
            }
            if (documents.size() > 1) {
                throw new BadInput(place(source, documents.get(1).getStartMark())
                        + "a file holds one campaign, and a second starts here");
            }
            return new Value(source, "", documents.get(0), notes, null);
        } catch (MarkedYamlEngineException e) {
            String problem =
                    e.getProblem().contains("(TAB)") ? "YAML is indented with spaces, not tabs" : e.getProblem();
            throw new BadInput(
                    place(source, e.getProblemMark()) + "this is not YAML: " + problem.replaceAll("\\p{Cc}", "?"));
        } catch (ReaderException e) {
            long line = 1
                    + text.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInput(String.format(
                    Locale.ROOT, "%s:%d: the character U+%04X may not stand in YAML", source, line, e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw new BadInput(source + ": this is not YAML: " + e.getMessage());
        }
    }

    private static void checkNesting(String source, Iterable<Event> events) {
        int depth = 0;
        for (Event event : events) {
            if (event instanceof CollectionStartEvent && ++depth > MAX_NESTING) {
                throw new BadInput(place(source, event.getStartMark()) + "nested more than " + MAX_NESTING + " deep");
            }
            if (event instanceof CollectionEndEvent) {
                depth--;
            }
        }
    }

    /** A text as one value. Control characters and no-break spaces are escaped, since YAML would refuse or change them. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\' || c == '\n') {
                quoted.append('\\').append(c == '\n' ? 'n' : (char) c);
            } else if (c < ' '
                    || (c >= 0x7f && c <= 0xa0)
                    || c == 0x2028
                    || c == 0x2029
                    || c == 0xfffe
                    || c == 0xffff) {
                quoted.append(c == '\t' ? "\\t" : String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    static String place(String source, Optional<Mark> mark) {
        return source
                + mark.map(at -> ":" + (at.getLine() + 1) + ":" + (at.getColumn() + 1))
                        .orElse("") + ": ";
    }
}
