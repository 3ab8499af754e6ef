package org.matrizant.catalog.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array with one object to a line, and null for a number that a line lacks. */
final class JsonTable implements Table {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .setRootValueSeparator(",\n");

    private final List<Column> columns;
    private final JsonGenerator json;

    JsonTable(List<Column> columns, Writer out) {
        this.columns = columns;
        try {
            json = FACTORY.createGenerator(out);
            json.writeRaw("[\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void add(Line line) {
        try {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field :
                    Column.values(columns, line).entrySet()) {
                json.writePOJOField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (json) {
            json.writeRaw("\n]\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
