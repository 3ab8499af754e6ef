package org.matrizant.coordinator.http;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.PathMatchers;
import org.apache.pekko.http.javadsl.server.Route;

/** The explorer's files. They hold no data, so they need no token. */
final class Page extends AllDirectives {
    private static final String OWN = "org/matrizant/coordinator/explorer/";
    private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

    /** Nothing but its own files runs in it, whatever a name in the catalog says. */
    private static final List<HttpHeader> HEADERS = List.of(
            RawHeader.create(
                    "Content-Security-Policy",
                    "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"),
            RawHeader.create("Cache-Control", "no-cache"),
            RawHeader.create("Referrer-Policy", "no-referrer"));

    Route route() {
        return concat(
                pathEndOrSingleSlash(() -> file(OWN + "index.html")),
                path("d3.js", () -> file(D3)),
                path(PathMatchers.segment(Pattern.compile("^[a-z]+\\.(?:js|css)$")), name -> file(OWN + name)));
    }

    private Route file(String resource) {
        return respondWithHeaders(HEADERS, () -> getFromResource(resource));
    }
}
