package org.matrizant.coordinator.http;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Line;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Query;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.catalog.export.internal.Tables;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.internal.flight.FlightFormat;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.coordinator.work.structure.StructureExport;
import org.matrizant.coordinator.work.structure.StructureView;
import org.matrizant.coordinator.work.trajectory.Carried;
import org.matrizant.coordinator.work.trajectory.FlightExport;
import org.matrizant.coordinator.work.trajectory.Trajectories;

/** Families and orbits, page by page or all at once. */
final class Listings {
    private static final int PAGE = 100;

    /** Proxies take only a few KiB of headers. */
    private static final int MOST_NOTES = 10;

    private static final int LONGEST_PAGE = 5000;

    private record FamilyPage(
            List<FamilyView> families, @Nullable String next, List<String> notes) {}

    private record OrbitPage(
            List<Map<String, @Nullable Object>> orbits,
            @Nullable String next,
            List<String> notes) {}

    private final Supplier<Catalog> catalog;
    private final Downloads downloads;

    Listings(Supplier<Catalog> catalog, Downloads downloads) {
        this.catalog = catalog;
        this.downloads = downloads;
    }

    HttpResponse families(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.SELECTION, "limit", "cursor");
        Cursor from = arguments.get("cursor", Cursor::parse).orElse(Cursor.FIRST);
        int limit = arguments.integer("limit", 1, LONGEST_PAGE).orElse(PAGE);
        Query query = Query.of(catalog.get(), arguments.request());
        // The ranges that are stored tell nothing of the other columns. A member that is missed is told of with its
        // orbits.
        boolean byRanges = !query.hasOtherConditions() && query.request().at().isEmpty();
        List<FamilyView> found = query.families(from.campaign(), from.family())
                .filter(family -> {
                    List<String> missed = new ArrayList<>();
                    return byRanges
                            || query.matches(family, missed::add).findAny().isPresent()
                            || !missed.isEmpty();
                })
                .limit(limit + 1L)
                .map(FamilyView::of)
                .toList();
        return Answers.json(new FamilyPage(
                found.stream().limit(limit).toList(),
                found.size() > limit
                        ? new Cursor(
                                        found.get(limit).campaign(),
                                        found.get(limit).name(),
                                        0)
                                .text()
                        : null,
                query.warnings()));
    }

    HttpResponse orbits(HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.TABLE, "limit", "cursor");
        Cursor after = arguments.get("cursor", Cursor::parse).orElse(Cursor.FIRST);
        int limit = arguments.integer("limit", 1, LONGEST_PAGE).orElse(PAGE);
        Tables tables = new Tables(Query.of(catalog.get(), arguments.request()), Format.JSON);
        Query query = tables.query();
        List<String> notes = new ArrayList<>(notes(tables));
        List<Line> page = new ArrayList<>();
        // Exact members within one step share an index, so a page ends only where that changes.
        boolean more = query.families(after.campaign(), after.family())
                .flatMap(family ->
                        query.matches(family, after.isIn(family) ? after.index() : Integer.MIN_VALUE, notes::add))
                .map(Query.Match::line)
                .anyMatch(line -> (page.size() >= limit && !place(line).equals(place(page.get(page.size() - 1))))
                        || !page.add(line));
        List<Column> columns = tables.columns();
        return Answers.json(new OrbitPage(
                page.stream()
                        .map(line -> Column.values(columns, query.shown(line).get(0)))
                        .toList(),
                more ? place(page.get(page.size() - 1)).text() : null,
                notes));
    }

    private static Cursor place(Line line) {
        return new Cursor(line.campaign(), line.family(), line.index());
    }

    private static List<String> notes(Tables tables) {
        return Stream.of(
                        tables.query().warnings().stream(),
                        tables.query().readings().stream(),
                        tables.units().stream().map(units -> "units of " + units))
                .flatMap(Function.identity())
                .toList();
    }

    HttpResponse export(HttpRequest request) {
        Arguments arguments = new Arguments(
                request,
                Stream.concat(Arguments.TABLE.stream(), Arguments.STRUCTURES.stream())
                        .toList(),
                "format",
                "samples",
                "cuts",
                "table");
        Structure<?, ?, ?> kind = arguments.structure().orElse(null);
        Request asked = arguments.request();
        Structure.Detail detail = new Structure.Detail(
                asked.samples(), arguments.flag("cuts"), arguments.text("table").orElse(""));
        Optional<FlightFormat> flight = arguments.text("format").flatMap(FlightFormat::of);
        if (kind instanceof Trajectories && flight.isPresent()) {
            return flight(
                    request,
                    flight.get(),
                    FlightExport.of(
                            catalog.get(), arguments.need(kind.singular()), asked, arguments.preferences(), detail));
        }
        Format format = arguments.choice("format", Format.CSV);
        if (kind != null) {
            StructureExport export = StructureExport.of(
                    kind, catalog.get(), arguments.need(kind.singular()), asked, arguments.preferences(), detail);
            return download(
                    request,
                    kind.name(),
                    Sheet.checked(format),
                    Stream.concat(export.sheet().units().stream(), export.notes().stream())
                            .toList(),
                    out -> export.sheet().write(format, out));
        }
        if (detail.cuts() || !detail.table().isEmpty()) {
            throw new BadInput(detail.cuts() ? "cuts goes with manifold" : "table goes with trajectory");
        }
        Tables tables = new Tables(Query.of(catalog.get(), asked), format);
        Answer answer = new Answer(tables.query(), missed -> {
            throw new IllegalStateException(missed);
        });
        return download(request, "orbits", format, notes(tables), out -> answer.writeTo(tables.open(out)));
    }

    private HttpResponse flight(HttpRequest request, FlightFormat format, FlightExport export) {
        Carried one = export.only("");
        FlightFormat.Content content = format.of(one.flight(export.viewpoint()));
        return download(
                request,
                "trajectory." + format.ending(),
                format == FlightFormat.SPK ? ContentTypes.APPLICATION_OCTET_STREAM : ContentTypes.TEXT_PLAIN_UTF8,
                one.warnings(export.viewpoint().origin()),
                out -> {
                    try {
                        content.write(out);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private HttpResponse download(
            HttpRequest request, String stem, Format format, List<String> notes, Consumer<OutputStream> content) {
        ContentType type = switch (format) {
            case CSV, JPL_CSV -> ContentTypes.TEXT_CSV_UTF8;
            case JSON, JPL_JSON -> ContentTypes.APPLICATION_JSON;
            case PARQUET ->
                MediaTypes.applicationBinary("vnd.apache.parquet", false).toContentType();
        };
        return download(request, stem + "." + format.extension(), type, notes, content);
    }

    private HttpResponse download(
            HttpRequest request, String file, ContentType type, List<String> notes, Consumer<OutputStream> content) {
        // A header has only plain ASCII, and a note may hold a campaign's name.
        return downloads
                .bytes(request, type, file, content)
                .addHeaders(notes.stream()
                        .limit(MOST_NOTES)
                        .<HttpHeader>map(note -> RawHeader.create("Matrizant-Note", note.replaceAll("[^ -~]", "?")))
                        .toList());
    }

    HttpResponse structures(HttpRequest request) {
        return Answers.json(Map.of(
                "structures",
                StructureView.all(catalog.get(), new Arguments(request, List.of("campaign")).all("campaign"))));
    }
}
