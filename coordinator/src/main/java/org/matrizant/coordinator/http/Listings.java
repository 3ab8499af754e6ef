package org.matrizant.coordinator.http;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.export.Column;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.export.Level;
import org.matrizant.catalog.export.Line;

/** Families and orbits, page by page or all at once. */
final class Listings {
    private static final int PAGE = 100;
    private static final int LONGEST_PAGE = 5000;

    private record FamilyPage(
            List<FamilyView> families, @Nullable String next) {}

    private record OrbitPage(
            List<Map<String, @Nullable Object>> orbits,
            @Nullable String next) {}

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
        List<FamilyView> found = catalog.get()
                .families()
                .from(arguments.selection(), from.campaign(), from.family())
                .limit(limit + 1L)
                .map(FamilyView::of)
                .toList();
        return Answers.json(
                found.size() > limit
                        ? new FamilyPage(
                                found.subList(0, limit),
                                new Cursor(
                                                found.get(limit).campaign(),
                                                found.get(limit).name(),
                                                0)
                                        .text())
                        : new FamilyPage(found, null));
    }

    HttpResponse orbits(HttpRequest request) {
        Arguments arguments =
                new Arguments(request, Arguments.SELECTION, "limit", "cursor", "matrizant", "multipliers");
        Cursor after = arguments.get("cursor", Cursor::parse).orElse(Cursor.FIRST);
        int limit = arguments.integer("limit", 1, LONGEST_PAGE).orElse(PAGE);
        Selection selection = arguments.selection();
        List<Line> found = catalog.get()
                .families()
                .from(selection, after.campaign(), after.family())
                .flatMap(family -> catalog.get()
                        .orbits()
                        .after(family, after.isIn(family) ? after.index() : Integer.MIN_VALUE, selection))
                .limit(limit + 1L)
                .map(Line::of)
                .toList();
        List<Column> columns = new Export(
                        selection, null, Format.JSON, arguments.flag("matrizant"), 0, arguments.flag("multipliers"))
                .columns(catalog.get());
        Line last = found.size() > limit ? found.get(limit - 1) : null;
        return Answers.json(new OrbitPage(
                found.stream()
                        .limit(limit)
                        .map(line -> Column.values(columns, line))
                        .toList(),
                last == null ? null : new Cursor(last.campaign(), last.family(), last.index()).text()));
    }

    HttpResponse export(HttpRequest request) {
        Arguments arguments =
                new Arguments(request, Arguments.SELECTION, "at", "format", "matrizant", "samples", "multipliers");
        Format format = arguments.choice("format", Format.CSV);
        Export export = new Export(
                arguments.selection(),
                arguments.get("at", Level::parse).orElse(null),
                format,
                arguments.flag("matrizant"),
                arguments.integer("samples", 1, Export.MAX_SAMPLES).orElse(0),
                arguments.flag("multipliers"));
        export.check(catalog.get());
        return downloads.answer(
                request,
                format.extension().equals("csv") ? ContentTypes.TEXT_CSV_UTF8 : ContentTypes.APPLICATION_JSON,
                "orbits." + format.extension(),
                out -> export.write(catalog.get(), out, missed -> {
                    throw new IllegalStateException(missed);
                }));
    }
}
