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
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.Table;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;

/** Parquet, with typed columns and null for a number that a line lacks. It is not compressed: full digits hardly shrink. */
final class ParquetTable implements Table {
    private static final long ROW_GROUP_BYTES = 32 << 20;

    private final ParquetWriter<Line> writer;

    ParquetTable(Query query, OutputStream out) {
        try {
            writer = new Builder(new Sink(out), new Lines(query.columns(), metadata(query)))
                    .withConf(new PlainParquetConfiguration())
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Under our own key, and under the one from which pandas fills a frame's {@code attrs}. */
    private static Map<String, String> metadata(Query query) {
        ObjectNode about = JsonNodeFactory.instance.objectNode();
        ObjectNode units = about.putObject("units");
        query.columns().stream()
                .filter(field -> field.dimension() != Dimension.NONE)
                .forEach(field -> units.put(field.name(), field.unit().isEmpty() ? Amount.NORMALISED : field.unit()));
        Viewpoint viewpoint = query.request().viewpoint();
        about.put("origin", viewpoint.origin().label())
                .put("frame", viewpoint.frame().label())
                .put("phase", viewpoint.phase().toString());
        ObjectNode campaigns = about.putObject("campaigns");
        query.systems().forEach((name, system) -> {
            ObjectNode own = campaigns.putObject(name);
            system.units()
                    .ifPresent(
                            scale -> own.put("length_unit_km", scale.length()).put("time_unit_s", scale.time()));
        });
        return new TreeMap<>(Map.of("matrizant", about.toString(), "PANDAS_ATTRS", about.toString()));
    }

    @Override
    public void add(Line line) {
        try {
            writer.write(line);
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

    private static final class Lines extends WriteSupport<Line> {
        private final List<Field> fields;
        private final List<Column> columns;
        private final Map<String, String> metadata;
        private @Nullable RecordConsumer records;

        Lines(List<Field> fields, Map<String, String> metadata) {
            this.fields = fields;
            this.columns = fields.stream().map(Field::column).toList();
            this.metadata = metadata;
        }

        @Override
        @SuppressWarnings("deprecation") // it is abstract
        public WriteContext init(Configuration unused) {
            return new WriteContext(
                    new MessageType("orbits", fields.stream().map(Lines::type).toList()), metadata);
        }

        private static Type type(Field field) {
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
        public void write(Line line) {
            RecordConsumer out = requireNonNull(records);
            out.startMessage();
            for (int i = 0; i < columns.size(); i++) {
                Object value = columns.get(i).value().apply(line);
                if (value.equals(Double.NaN)) {
                    continue;
                }
                out.startField(columns.get(i).name(), i);
                if (value instanceof Double number) {
                    out.addDouble(number);
                } else if (value instanceof Integer number) {
                    out.addInteger(number);
                } else {
                    out.addBinary(Binary.fromString(value.toString()));
                }
                out.endField(columns.get(i).name(), i);
            }
            out.endMessage();
        }
    }

    private static final class Builder extends ParquetWriter.Builder<Line, Builder> {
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
        protected WriteSupport<Line> getWriteSupport(Configuration unused) {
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
