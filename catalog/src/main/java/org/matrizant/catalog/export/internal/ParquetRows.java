package org.matrizant.catalog.export.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.dynamics.model.SystemDefinition;

/** Parquet, with typed columns and null for a number that a line lacks. It is not compressed: full digits hardly shrink. */
final class ParquetRows implements Rows {
    private static final long ROW_GROUP_BYTES = 32 << 20;

    private final ParquetWriter<Object[]> writer;

    /** With the systems by their campaigns' names. */
    ParquetRows(List<Caption> columns, Viewpoint viewpoint, Map<String, SystemDefinition> systems, OutputStream out) {
        try {
            writer = new Builder(new Sink(out), new Lines(columns, metadata(columns, viewpoint, systems)))
                    .withConf(new PlainParquetConfiguration())
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Under our own key, and under the one from which pandas fills a frame's {@code attrs}. */
    private static Map<String, String> metadata(
            List<Caption> columns, Viewpoint viewpoint, Map<String, SystemDefinition> systems) {
        ObjectNode about = JsonNodeFactory.instance.objectNode();
        ObjectNode units = about.putObject("units");
        columns.stream()
                .filter(field -> field.dimension() != Dimension.NONE)
                .forEach(field -> units.put(field.name(), field.unit().isEmpty() ? Amount.NORMALISED : field.unit()));

        about.put("origin", viewpoint.origin().label())
                .put("frame", viewpoint.frame().label())
                .put("phase", viewpoint.phase().toString());
        ObjectNode campaigns = about.putObject("campaigns");
        systems.forEach((name, system) -> {
            ObjectNode own = campaigns.putObject(name);
            system.units()
                    .ifPresent(
                            scale -> own.put("length_unit_km", scale.length()).put("time_unit_s", scale.time()));
        });
        return new TreeMap<>(Map.of("matrizant", about.toString(), "PANDAS_ATTRS", about.toString()));
    }

    @Override
    public void add(Object[] row) {
        try {
            writer.write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Lines extends WriteSupport<Object[]> {
        private final List<Caption> columns;
        private final List<String> names;
        private final Map<String, String> metadata;
        private @Nullable RecordConsumer records;

        Lines(List<Caption> columns, Map<String, String> metadata) {
            this.columns = columns;
            this.names = columns.stream().map(Caption::name).toList();
            this.metadata = metadata;
        }

        @Override
        @SuppressWarnings("deprecation") // it is abstract
        public WriteContext init(Configuration unused) {
            return new WriteContext(
                    new MessageType("orbits", columns.stream().map(Lines::type).toList()), metadata);
        }

        private static Type type(Caption field) {
            return switch (field.nature()) {
                case TEXT ->
                    Types.required(PrimitiveTypeName.BINARY)
                            .as(LogicalTypeAnnotation.stringType())
                            .named(field.name());
                case WHOLE -> Types.required(PrimitiveTypeName.INT32).named(field.name());
                default -> Types.optional(PrimitiveTypeName.DOUBLE).named(field.name());
            };
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            records = consumer;
        }

        @Override
        public void write(Object[] row) {
            RecordConsumer out = requireNonNull(records);
            out.startMessage();
            for (int i = 0; i < columns.size(); i++) {
                Object value = row[i];
                if (value.equals(Double.NaN)) {
                    continue;
                }
                out.startField(names.get(i), i);
                if (value instanceof Double number) {
                    out.addDouble(number);
                } else if (value instanceof Integer number) {
                    out.addInteger(number);
                } else {
                    out.addBinary(Binary.fromString(value.toString()));
                }
                out.endField(names.get(i), i);
            }
            out.endMessage();
        }
    }

    private static final class Builder extends ParquetWriter.Builder<Object[], Builder> {
        private final Lines lines;

        Builder(OutputFile file, Lines lines) {
            super(file);
            this.lines = lines;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // it is abstract
        protected WriteSupport<Object[]> getWriteSupport(Configuration unused) {
            return lines;
        }
    }

    /** A stream that counts its bytes, and leaves its target open. */
    private static final class Sink extends PositionOutputStream implements OutputFile {
        private final OutputStream out;
        private long position;

        Sink(OutputStream out) {
            this.out = out;
        }

        @Override
        public long getPos() {
            return position;
        }

        @Override
        public void write(int one) throws IOException {
            out.write(one);
            position++;
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            out.write(bytes, offset, count);
            position += count;
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            flush();
        }

        @Override
        public PositionOutputStream create(long blockSizeHint) {
            return this;
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) {
            return this;
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }
    }
}
