package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The record of what releases have offered to scripts. A release adds to these files, and nothing leaves them. */
final class Released {
    private static final Path FOLDER = Path.of("src/test/resources/released");

    private Released() {}

    /** A file's lines, without its comments. */
    static List<String> lines(String file) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(lines).as(file).isNotEmpty();
        return lines;
    }

    /** The items of a list in a YAML file. */
    static List<JsonNode> items(String file, String list) throws IOException {
        JsonNode top = Chart.JSON.valueToTree(
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(FOLDER.resolve(file))));
        List<JsonNode> items = top.path(list).valueStream().toList();
        assertThat(items).as("%s in %s", list, file).isNotEmpty();
        return items;
    }

    /** For each key at any depth, by its JSON pointer, a copy of the document that lacks it. */
    static Map<String, JsonNode> withoutEachKey(JsonNode document) {
        Map<String, JsonNode> copies = new LinkedHashMap<>();
        for (String pointer : keys(document, "")) {
            JsonNode copy = document.deepCopy();
            int slash = pointer.lastIndexOf('/');
            ((ObjectNode) copy.at(pointer.substring(0, slash))).remove(pointer.substring(slash + 1));
            copies.put(pointer, copy);
        }
        return copies;
    }

    /** The JSON pointers of all keys below a node. */
    static List<String> keys(JsonNode node, String pointer) {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            keys.add(pointer + "/" + entry.getKey());
            keys.addAll(keys(entry.getValue(), pointer + "/" + entry.getKey()));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            keys.addAll(keys(node.get(i), pointer + "/" + i));
        }
        return keys;
    }
}
