package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.jspecify.annotations.Nullable;

/**
 * Who may use the API.
 *
 * @param token what a request must bear, if anything
 * @param loopback whether the server can be reached from this machine alone
 */
public record Access(@Nullable String token, boolean loopback) {
    private static final Pattern LOOPBACK_NAME =
            Pattern.compile("(?i)(.+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");

    /** The answer to a request that is not let in. */
    Optional<HttpResponse> refusal(HttpRequest request) {
        if (token != null) {
            // A browser never adds this header by itself, so another site cannot borrow it.
            String given = header(request, "Authorization").orElse("").replaceFirst("(?i)^Bearer +|^.*", "");
            return MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))
                    ? Optional.empty()
                    : Optional.of(Answers.error(StatusCodes.UNAUTHORIZED, "the bearer token is missing or wrong")
                            .addHeader(RawHeader.create("WWW-Authenticate", "Bearer")));
        }
        // A site can point its own name at 127.0.0.1, but the request then bears that name.
        boolean rebound = loopback
                && !LOOPBACK_NAME.matcher(request.getUri().getHost().address()).matches();
        String host = header(request, "Host").orElse("");
        boolean foreign = header(request, "Origin")
                        .filter(origin -> !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host))
                        .isPresent()
                || header(request, "Sec-Fetch-Site")
                        .filter(site -> !site.matches("same-origin|none"))
                        .isPresent();
        return rebound || foreign
                ? Optional.of(Answers.error(
                        StatusCodes.FORBIDDEN,
                        "without a token, requests from other sites or under other host names are refused"))
                : Optional.empty();
    }

    private static Optional<String> header(HttpRequest request, String name) {
        return request.getHeader(name).map(HttpHeader::value);
    }

    @Override
    public String toString() {
        return token == null ? "no token" : "bearer token";
    }
}
