package org.matrizant.catalog.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.catalog.input.BadInput;

/**
 * Reads a NumPy .npy file (numpy.lib.format, versions 1 to 3): one row, a matrix of rows, or records with named fields.
 * Its header is matched as text, and pickled objects are refused, so nothing in the file is run.
 */
final class NumpyArray {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int MAX_HEADER = 1 << 16;
    private static final String TYPE = "'([<>|=])([fiuUS])(\\d{1,4})'";
    private static final Pattern SIMPLE = Pattern.compile("'descr':\\s*" + TYPE);
    private static final Pattern RECORDS =
            Pattern.compile("'descr':\\s*\\[([^\\[\\]]*+(?:\\[[^\\]]*+\\][^\\[\\]]*+)*+)\\]");
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*" + TYPE + "\\),?\\s*");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\(\\s*(?:(\\d{1,9})L?,\\s*(?:(\\d{1,9})L?,?)?)?\\s*\\)");

    /** A field of a record, or the one type of a plain array. */
    private record Field(String name, ByteOrder order, char kind, int bytes) {
        static Field of(String name, String order, String kind, String size) {
            return new Field(
                    name,
                    order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                    kind.charAt(0),
                    Integer.parseInt(size) * (kind.equals("U") ? 4 : 1));
        }

        boolean isKnown() {
            return (kind == 'U' || kind == 'S') ? bytes > 0 : (bytes == 4 || bytes == 8);
        }

        String text(ByteBuffer data, int at) {
            data.order(order);
            if (kind == 'f') {
                double value = bytes == 4 ? data.getFloat(at) : data.getDouble(at);
                // A single has seven digits, and must not pass for a double of sixteen.
                return Double.isNaN(value)
                        ? ""
                        : bytes == 4 ? NumberOutput.toString((float) value, true) : NumberOutput.toString(value, true);
            }
            if (kind == 'i' || kind == 'u') {
                long value = bytes == 4 ? data.getInt(at) : data.getLong(at);
                return kind == 'i'
                        ? Long.toString(value)
                        : Long.toUnsignedString(bytes == 4 ? value & 0xffffffffL : value);
            }
            Charset charset =
                    kind == 'S' ? UTF_8 : Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
            return charset.decode(data.slice(at, bytes)).toString().replace("\0", "");
        }
    }

    private NumpyArray() {}

    static boolean holds(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static Cells read(String source, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < 12 || bytes[6] < 1 || bytes[6] > 3) {
            throw new BadInput(source + ": this .npy file is cut off, or of a version after 3");
        }
        int length = bytes[6] == 1 ? Short.toUnsignedInt(data.getShort(8)) : data.getInt(8);
        int before = bytes[6] == 1 ? 10 : 12;
        if (length < 0 || length > Math.min(MAX_HEADER, bytes.length - before)) {
            throw new BadInput(source + ": the header of this .npy file is damaged or cut off");
        }
        String header = new String(bytes, before, length, bytes[6] == 3 ? UTF_8 : ISO_8859_1);
        List<Field> fields = fields(source, header);
        boolean named = !SIMPLE.matcher(header).find();
        Matcher shape = SHAPE.matcher(header);
        if (!shape.find() || (named && shape.group(2) != null)) {
            throw new BadInput(
                    source + ": the array must be one row, a matrix with a row for each orbit, or a list of records");
        }
        int first = Integer.parseInt(requireNonNullElse(shape.group(1), "1"));
        int rows = named || shape.group(2) != null ? first : 1;
        int columns = named ? fields.size() : shape.group(2) == null ? first : Integer.parseInt(shape.group(2));
        if (columns < 1 || columns > OrbitTable.MAX_COLUMNS || (long) rows * columns > Workbook.MAX_CELLS) {
            throw new BadInput(source + ": an array has 1 to " + OrbitTable.MAX_COLUMNS + " columns and at most "
                    + Workbook.MAX_CELLS + " numbers, with a row for each orbit; this one is " + rows + " by "
                    + columns);
        }
        List<Field> types = named ? fields : Collections.nCopies(columns, fields.get(0));
        long width = types.stream().mapToLong(Field::bytes).sum();
        int start = before + length;
        if (rows * width != bytes.length - start) {
            throw new BadInput(source + ": its header promises " + rows * width + " bytes of numbers, and it has "
                    + (bytes.length - start));
        }
        boolean byColumn = !named && header.matches("(?s).*'fortran_order':\\s*True.*");
        List<Cells.Row> table = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<String> cells = new ArrayList<>();
            int offset = 0;
            for (Field type : types) {
                cells.add(type.text(
                        data, start + (byColumn ? offset * rows + row * type.bytes() : row * (int) width + offset)));
                offset += type.bytes();
            }
            table.add(new Cells.Row(source + ":" + (row + 1), cells, false, Map.of()));
        }
        return new Cells(source, named ? fields.stream().map(Field::name).toList() : List.of(), List.of(), table);
    }

    private static List<Field> fields(String source, String header) {
        Matcher simple = SIMPLE.matcher(header);
        Matcher records = RECORDS.matcher(header);
        List<Field> fields = List.of();
        if (simple.find()) {
            fields = List.of(Field.of("", simple.group(1), simple.group(2), simple.group(3)));
        } else if (records.find()
                && FIELD.matcher(records.group(1)).replaceAll("").isBlank()) {
            fields = FIELD.matcher(records.group(1))
                    .results()
                    .map(field -> Field.of(field.group(1), field.group(2), field.group(3), field.group(4)))
                    .toList();
        }
        if (fields.isEmpty() || !fields.stream().allMatch(Field::isKnown)) {
            throw new BadInput(
                    source + ": the array must hold real numbers of 4 or 8 bytes, or records of those and of text;"
                            + " save it with astype(float)");
        }
        return fields;
    }
}
