package org.matrizant.catalog.internal;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.sql.SQLException;
import java.util.List;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.search.internal.Tile;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * The stored form of definitions and frontiers: each record by its components' names, and each member of a sealed
 * interface by its simple name. Those names are therefore part of the catalog's format.
 */
public final class Json {
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    private interface Sealed {}

    private abstract static class StateForm {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public static State of(double... components) {
            return State.of(components);
        }

        @JsonValue
        public abstract double[] toArray();
    }

    private abstract static class MatrizantForm {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public static Matrizant ofRows(double... entries) {
            return Matrizant.ofRows(entries);
        }

        @JsonValue
        public abstract double[] toArray();
    }

    private static final ObjectMapper MAPPER = mapper();

    private Json() {}

    private static ObjectMapper mapper() {
        JsonMapper.Builder builder = JsonMapper.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .addMixIn(State.class, StateForm.class)
                .addMixIn(Matrizant.class, MatrizantForm.class);
        for (Class<?> sealed : List.of(SystemDefinition.class, Start.class, Closure.class)) {
            builder.addMixIn(sealed, Sealed.class).registerSubtypes(sealed.getPermittedSubclasses());
        }
        return builder.build();
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) throws SQLException {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new SQLException("a stored " + type.getSimpleName() + " is damaged: " + e.getOriginalMessage(), e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** A tile's checkpoint, which in format 1 is a frontier. */
    public static Tile.Cursor readCursor(String json) throws SQLException {
        return read(json, JsonNode.class).has("tally")
                ? Tile.Cursor.of(read(json, Frontier.class))
                : read(json, Tile.Cursor.class);
    }
}
