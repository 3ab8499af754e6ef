package org.matrizant.catalog.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads an answer of JPL's API, with its fields and data, or a list of objects as our own export has it. */
final class JsonCells {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final List<String> fields = new ArrayList<>();
    private final List<Cells.Row> rows = new ArrayList<>();
    private String notes = "";

    private JsonCells() {}

    static Cells read(String source, String text) {
        JsonCells table = new JsonCells();
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                table.rows(parser);
            } else {
                table.answer(parser);
            }
            if (parser.nextToken() != null) {
                throw new BadInput(
                        source + ":" + parser.currentLocation().getLineNr() + ": more follows the end of the JSON");
            }
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new BadInput(
                    source + line + ": this is not JSON, or it is cut off: " + Names.quote(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (table.fields.isEmpty()) {
            throw new BadInput(
                    source + ": there is no orbit in it; expected JPL's fields and data, or a list of objects");
        }
        return new Cells(table.notes, new Cells.Row(1, table.fields), table.rows, false);
    }

    private void answer(JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && (key.equals("data") || key.equals("orbits"))) {
                rows(parser);
            } else if (key.equals("fields")) {
                JSON.<JsonNode>readTree(parser).forEach(field -> fields.add(field.asText()));
            } else if (key.equals("system")) {
                notes = "mu = "
                        + JSON.<JsonNode>readTree(parser).path("mass_ratio").asText();
            } else {
                parser.skipChildren();
            }
        }
    }

    private void rows(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int line = parser.currentLocation().getLineNr();
            JsonNode row = JSON.readTree(parser);
            if (row.isObject() && fields.isEmpty()) {
                row.fieldNames().forEachRemaining(fields::add);
            }
            Stream<JsonNode> cells = row.isObject() ? fields.stream().map(row::path) : row.valueStream();
            rows.add(new Cells.Row(
                    line, cells.map(cell -> cell.isNull() ? "" : cell.asText()).toList()));
        }
    }
}
