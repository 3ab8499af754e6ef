package org.matrizant.catalog.input.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/**
 * Reads an answer of JPL's API, with its fields and data; objects, in a list, one to a line or alone; lists of numbers;
 * or an object of columns.
 */
final class JsonCells {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final Pattern STATE = Pattern.compile("(?:initial)?(?:state(?:vector)?|conditions?|ic|x|y|s)s?0?");
    private static final Pattern POSITION = Pattern.compile("(?:initial)?(?:position|pos|r)0?");
    private static final Pattern VELOCITY = Pattern.compile("(?:initial)?(?:velocity|vel|v)0?");

    private final String source;
    private final Vocabulary names;
    private final Consumer<String> notes;
    private final List<Cells> tables = new ArrayList<>();

    private JsonCells(String source, Vocabulary names, Consumer<String> notes) {
        this.notes = notes;
        this.source = source;
        this.names = names;
    }

    static boolean holds(String text) {
        String start = text.stripLeading();
        return start.startsWith("{")
                || start.startsWith("[")
                || start.matches("(?s)/\\*.*|(?://[^\\n]*+\\s*+)++[{\\[].*");
    }

    static List<Cells> read(String source, String text, Vocabulary names, Consumer<String> notes) {
        JsonCells file = new JsonCells(source, names, notes);
        try (JsonParser parser = JSON.createParser(text)) {
            while (parser.nextToken() != null) {
                String place = file.place(parser);
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    file.add(file.items(parser), List.of(), Map.of());
                } else if (parser.currentToken() == JsonToken.START_OBJECT) {
                    file.object(place, parser);
                } else {
                    throw new BadInput(place + ": more follows the end of the JSON");
                }
            }
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new BadInput(
                    source + line + ": this is not JSON, or it is cut off: " + Names.quote(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.tables;
    }

    private record Item(String place, JsonNode value) {}

    private String place(JsonParser parser) {
        return source + ":" + parser.currentLocation().getLineNr();
    }

    private List<Item> items(JsonParser parser) throws IOException {
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Item(place(parser), JSON.<JsonNode>readTree(parser)));
        }
        return items;
    }

    private void object(String place, JsonParser parser) throws IOException {
        ObjectNode rest = JSON.createObjectNode();
        List<Item> rows = null;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && key.matches("data|orbits|rows")) {
                rows = rows == null ? new ArrayList<>() : rows;
                rows.addAll(items(parser));
            } else {
                rest.set(key, JSON.<JsonNode>readTree(parser));
            }
        }
        Map<String, Double> noted = noted(rest);
        if (rows != null) {
            noteIgnored(place, rest);
            JsonNode fields = rest.has("fields") ? rest.path("fields") : rest.path("columns");
            add(rows, fields.valueStream().map(JsonCells::text).toList(), noted);
        } else {
            List<Item> named = named(place, rest);
            add(
                    named.isEmpty() ? transposed(place, rest).orElse(List.of(new Item(place, rest))) : named,
                    List.of(),
                    noted);
        }
    }

    /** The orbits of an object that has each under its name, and beside them nothing but parameters. */
    private List<Item> named(String place, JsonNode object) {
        List<Item> orbits = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            List<String> headings = new ArrayList<>();
            flatten(field.getValue(), headings, new ArrayList<>());
            if (headings.stream().anyMatch(this::isVariable) && !isVariable(field.getKey())) {
                ObjectNode orbit = JSON.createObjectNode().put("name", field.getKey());
                orbits.add(new Item(place, orbit.setAll((ObjectNode) field.getValue())));
            } else if (noted(JSON.createObjectNode().set(field.getKey(), field.getValue()))
                    .isEmpty()) {
                return List.of();
            }
        }
        // A position and a velocity may each be an object too.
        return object.propertyStream()
                        .anyMatch(
                                field -> POSITION.matcher(bare(field.getKey())).matches())
                ? List.of()
                : orbits;
    }

    private boolean isVariable(String text) {
        return Heading.of(0, text, names)
                .filter(heading -> names.variables().contains(heading.meaning()))
                .isPresent();
    }

    /** What stands beside the rows may say how they are meant; but not in an answer of JPL's, which has a signature. */
    private void noteIgnored(String place, JsonNode rest) {
        List<String> keys = rest.propertyStream()
                .filter(field -> !field.getKey().matches("fields|columns"))
                .filter(field -> noted(JSON.createObjectNode().set(field.getKey(), field.getValue()))
                        .isEmpty())
                .map(field -> Names.quote(field.getKey()))
                .toList();
        if (!keys.isEmpty() && !rest.has("signature")) {
            notes.accept(place + ": beside the rows, these keys are ignored: " + String.join(", ", keys));
        }
    }

    /** The parameters that stand beside the rows, or in an object beside them as in JPL's {@code system}. */
    private Map<String, Double> noted(JsonNode object) {
        Map<String, Double> noted = new HashMap<>();
        Stream.concat(object.valueStream(), Stream.of(object))
                .flatMap(JsonNode::propertyStream)
                .forEach(field -> Heading.of(0, field.getKey(), names)
                        .filter(heading -> names.parameters().contains(heading.meaning())
                                && field.getValue().isValueNode())
                        .ifPresent(
                                heading -> noted.put(heading.meaning(), Decimal.parse(text(field.getValue()), false))));
        return noted;
    }

    /** The rows of an object whose values are columns of one length: lists, or objects by index as pandas writes them. */
    private Optional<List<Item>> transposed(String place, JsonNode object) {
        Map<String, List<JsonNode>> columns = new LinkedHashMap<>();
        boolean lone = false;
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (field.getValue().isContainerNode()) {
                columns.put(field.getKey(), field.getValue().valueStream().toList());
            } else {
                lone |= Heading.of(0, field.getKey(), names)
                        .filter(heading -> !names.parameters().contains(heading.meaning()))
                        .filter(heading ->
                                !List.of(Heading.NAME, Heading.FAMILY).contains(heading.meaning()))
                        .isPresent();
            }
        }
        if (lone
                || columns.size() < 2
                || columns.keySet().stream()
                        .anyMatch(key -> POSITION.matcher(bare(key)).matches())
                || columns.values().stream().map(List::size).distinct().count() > 1) {
            return Optional.empty();
        }
        List<Item> rows = new ArrayList<>();
        for (int i = 0; i < columns.values().iterator().next().size(); i++) {
            ObjectNode row = JSON.createObjectNode();
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                List<JsonNode> column = columns.get(field.getKey());
                row.set(field.getKey(), column == null ? field.getValue() : column.get(i));
            }
            rows.add(new Item(place + ", row " + (i + 1), row));
        }
        return Optional.of(rows);
    }

    /** An object with other keys than the one before it begins another table, so that none of its keys is lost. */
    private void add(List<Item> items, List<String> fields, Map<String, Double> noted) {
        if (!items.isEmpty() && items.stream().allMatch(item -> item.value().isNumber())) {
            ArrayNode numbers = JSON.createArrayNode();
            items.forEach(item -> numbers.add(item.value()));
            add(List.of(new Item(items.get(0).place(), numbers)), fields, noted);
            return;
        }
        for (Item item : items) {
            List<String> headings = new ArrayList<>(item.value().isObject() ? List.of() : fields);
            List<String> cells = new ArrayList<>();
            if (item.value().isObject()) {
                flatten(item.value(), headings, cells);
            } else {
                item.value().forEach(cell -> cells.add(text(cell)));
            }
            if (tables.isEmpty() || !tables.get(tables.size() - 1).headings().equals(headings)) {
                tables.add(new Cells(item.place(), headings, List.of(), new ArrayList<>()));
            }
            tables.get(tables.size() - 1).rows().add(new Cells.Row(item.place(), cells, false, noted));
        }
    }

    private void flatten(JsonNode object, List<String> headings, List<String> cells) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            List<String> components = value.isArray() ? components(names, field.getKey(), value.size()) : List.of();
            if (value.isObject()) {
                flatten(value, headings, cells);
            } else if (components.isEmpty()) {
                headings.add(field.getKey());
                cells.add(text(value));
            } else {
                headings.addAll(components);
                value.forEach(cell -> cells.add(text(cell)));
            }
        }
    }

    /** The headings of a list that is a state, a position or a velocity. The last two may have a unit. */
    static List<String> components(Vocabulary names, String key, int count) {
        if (STATE.matcher(bare(key)).matches() && !names.state(count).isEmpty()) {
            return names.state(count);
        }
        List<String> state = names.mechanical() ? names.state(2 * count) : List.of();
        boolean position = POSITION.matcher(bare(key)).matches();
        if (state.isEmpty() || !(position || VELOCITY.matcher(bare(key)).matches())) {
            return List.of();
        }
        String unit = key.substring(withoutUnit(key).length());
        return state.subList(position ? 0 : count, position ? count : 2 * count).stream()
                .map(name -> name + unit)
                .toList();
    }

    private static String withoutUnit(String key) {
        return key.replaceFirst("(?: ?[(\\[].*|_k?m(?:[_p]?s)?)$", "");
    }

    private static String bare(String key) {
        return withoutUnit(key).toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    private static String text(JsonNode cell) {
        return cell.isNull() ? "" : cell.isContainerNode() ? "[...]" : cell.asText();
    }
}
