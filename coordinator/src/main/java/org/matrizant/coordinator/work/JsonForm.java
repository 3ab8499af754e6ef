package org.matrizant.coordinator.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import org.matrizant.catalog.internal.Json;
import org.matrizant.protocol.work.Form;

/** A record as JSON, by the names of its components. Every bit of a double comes back. */
public record JsonForm<T>(Class<T> type) implements Form<T> {
    @Override
    public byte[] write(T value) {
        return Json.write(value).getBytes(UTF_8);
    }

    @Override
    public T read(byte[] bytes) {
        try {
            return Json.read(new String(bytes, UTF_8), type);
        } catch (SQLException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
