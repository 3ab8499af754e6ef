package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/** Reads the sheets of an .xlsx file. A formula counts as the value that was saved with it. */
final class Workbook {
    static final int MAX_UNPACKED = 256 << 20;
    static final int MAX_CELLS = 10_000_000;

    private final String source;

    /** Of the sheets so far, and the shape of the one that is being read. */
    private long cells;

    private long sheetRows;
    private int sheetWidth;

    private Workbook(String source) {
        this.source = source;
    }

    static boolean holds(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** The tables of all the sheets that are shown. */
    static List<Cells> read(String source, byte[] bytes, Vocabulary names, Consumer<String> notes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new BadInput(source + ": this is an .xls file, or one with a password; save it as .xlsx or as CSV");
        }
        Workbook file = new Workbook(source);
        List<Cells> tables = new ArrayList<>();
        file.sheets(bytes, notes).forEach((sheet, lines) -> {
            List<Cells> found = Sections.of(lines, names, notes);
            if (found.isEmpty() && !lines.isEmpty()) {
                notes.accept(source + ": the sheet " + Names.quote(sheet) + " has no table of orbits, and is skipped");
            }
            tables.addAll(found);
        });
        return tables;
    }

    private Map<String, List<Line>> sheets(byte[] bytes, Consumer<String> notes) {
        Map<String, List<Line>> sheets = new LinkedHashMap<>();
        try {
            checkUnpackedSize(bytes);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                List<Sheet> all = workbook.getSheets().toList();
                for (Sheet sheet : all) {
                    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                        notes.accept(
                                source + ": the sheet " + Names.quote(sheet.getName()) + " is hidden, and is skipped");
                        continue;
                    }
                    String place = source + (all.size() == 1 ? "" : ":" + Names.quote(sheet.getName()));
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.put(
                                sheet.getName(),
                                padded(rows.map(row -> line(place, row)).toList()));
                    }
                }
            }
            return sheets;
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library tells of a damaged file by many kinds of exception.
            throw new BadInput(
                    source
                            + ": this is no .xlsx workbook, or it is damaged or cut off; from an .npz or a .zip, unpack the table");
        }
    }

    /** By unpacking, since an archive may state any size. */
    private void checkUnpackedSize(byte[] bytes) throws IOException {
        long size = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        size += count;
                        if (size > MAX_UNPACKED) {
                            throw new BadInput(source + ": unpacked, it is larger than the limit of "
                                    + (MAX_UNPACKED >> 20) + " MiB");
                        }
                    }
                }
            }
        }
    }

    private Line line(String place, Row row) {
        sheetRows++;
        sheetWidth = Math.max(sheetWidth, row.getCellCount());
        if (cells + sheetRows * Math.max(1, sheetWidth) > MAX_CELLS) {
            throw new BadInput(source + ": it has more than the limit of " + MAX_CELLS + " cells");
        }
        List<String> texts = row.stream().map(Workbook::text).toList();
        String at = place + ":" + row.getRowNum();
        // A CSV file that was opened with the wrong separator has all of a line in its first cell.
        return Cells.filled(texts) == 1
                ? new Line(at, texts.get(0), null)
                : new Line(at, String.join("\t", texts), texts);
    }

    /** A sheet does not store the empty cells at the end of a row, which in a text would mean that it is cut off. */
    private List<Line> padded(List<Line> lines) {
        int width = sheetWidth;
        cells += sheetRows * width;
        sheetRows = 0;
        sheetWidth = 0;
        return lines.stream()
                .map(line -> {
                    List<String> texts = line.cells();
                    return texts == null
                            ? line
                            : new Line(
                                    line.place(),
                                    line.text(),
                                    IntStream.range(0, width)
                                            .mapToObj(i -> i < texts.size() ? texts.get(i) : "")
                                            .toList());
                })
                .toList();
    }

    /** The number that is stored, and not the digits of it that the cell's format shows. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA
                && requireNonNullElse(cell.getRawValue(), "").isEmpty()) {
            return cell.getValue() instanceof String ? "" : "(a formula with no saved value)";
        }
        return (cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#N/A") : cell.getText())
                .replaceAll("[\\n\\r\\t\u00a0]", " ");
    }
}
