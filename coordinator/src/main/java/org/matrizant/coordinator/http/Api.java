package org.matrizant.coordinator.http;

import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.Route;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.CatalogException;
import org.matrizant.protocol.Roster;

/** The routes that openapi.yaml describes. */
public final class Api extends AllDirectives {
    private final Access access;
    private final Supplier<Catalog> catalog;
    private final @Nullable Callable<Roster> workers;
    private final Downloads downloads = new Downloads();
    private final Drawings drawings;
    private final CampaignRoutes campaigns;
    private final Listings listings;

    /**
     * Serves a catalog.
     *
     * @param catalog throws a {@link CatalogException} while there is none
     * @param workers null where nothing computes, and so nothing is changed
     */
    public Api(Supplier<Catalog> catalog, @Nullable Callable<Roster> workers, Access access) {
        this.catalog = catalog;
        drawings = new Drawings(catalog);
        this.access = access;
        this.workers = workers;
        campaigns = new CampaignRoutes(catalog, workers != null);
        listings = new Listings(catalog, downloads);
    }

    public Route route() {
        return respondWithHeader(
                RawHeader.create("X-Content-Type-Options", "nosniff"),
                () -> concat(
                        path(
                                "openapi.yaml",
                                () -> getFromResource(
                                        "org/matrizant/coordinator/openapi.yaml", ContentTypes.TEXT_PLAIN_UTF8)),
                        new Page().route(),
                        pathPrefix("api", () -> guarded(this::api)),
                        path(
                                "periodic_orbits.api",
                                () -> guarded(
                                        () -> answer(request -> JplQuery.answer(catalog.get(), downloads, request))))));
    }

    private Route guarded(Supplier<Route> inner) {
        return extractRequest(
                request -> access.refusal(request).<Route>map(this::complete).orElseGet(inner));
    }

    private Route api() {
        return concat(
                workers == null ? concat(post(this::readOnly), delete(this::readOnly)) : reject(),
                pathPrefix("campaigns", campaigns::route),
                query("curve", drawings::curve),
                query("paths", drawings::paths),
                query("orbit", drawings::orbit),
                query("families", listings::families),
                query("orbits", listings::orbits),
                query("structures", listings::structures),
                query("drawing", new StructureDrawings(catalog)::drawing),
                query("export", listings::export),
                path(
                        "workers",
                        () -> get(() -> Blocking.complete(
                                () -> Answers.json(workers == null ? Roster.EMPTY : workers.call())))));
    }

    private Route readOnly() {
        return complete(Answers.error(
                StatusCodes.CONFLICT, "this server only shows its catalog; campaigns go to a coordinator"));
    }

    private Route query(String name, Function<HttpRequest, HttpResponse> answer) {
        return path(name, () -> answer(answer));
    }

    private Route answer(Function<HttpRequest, HttpResponse> answer) {
        return get(() -> extractRequest(request -> Blocking.complete(() -> answer.apply(request))));
    }
}
