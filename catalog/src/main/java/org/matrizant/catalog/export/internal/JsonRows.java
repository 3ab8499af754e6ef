package org.matrizant.catalog.export.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** An array with one object to a line, and null for a number that a line lacks. */
public final class JsonRows implements Rows {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .setRootValueSeparator(",\n");

    private final List<String> names;
    private final JsonGenerator json;

    public JsonRows(List<String> names, Writer out) {
        this.names = names;
        try {
            json = FACTORY.createGenerator(out);
            json.writeRaw("[\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void add(Object[] row) {
        try {
            json.writeStartObject();
            for (int i = 0; i < row.length; i++) {
                json.writePOJOField(
                        names.get(i), row[i] instanceof Double number && !Double.isFinite(number) ? null : row[i]);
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
