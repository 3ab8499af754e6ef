package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Control;
import org.matrizant.catalog.Removal;
import org.matrizant.catalog.TaskRemoval;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.http.CampaignView;
import org.matrizant.coordinator.http.FamilyView;
import org.matrizant.coordinator.work.structure.StructureView;
import org.matrizant.protocol.Roster;

/** Calls a coordinator's API. */
final class ApiClient {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** The coordinator, or its catalog, does not answer now. */
    static final class Away extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        Away(String message) {
            super(message, new IOException(message));
        }
    }

    private final String url;
    private final @Nullable String token;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    ApiClient(String url, @Nullable String token) {
        this.url = (url.contains("://") ? url : "http://" + url).replaceFirst("/+$", "");
        this.token = token;
        if (!this.url.matches("https?://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new BadInput("--url: expected the likes of http://127.0.0.1:8080");
        }
    }

    /** Repeats a call each second while no coordinator answers, for so many seconds. */
    static <T> T persist(Supplier<T> call, int seconds, Streams streams) {
        long start = System.nanoTime();
        for (boolean first = true; ; first = false) {
            try {
                return call.get();
            } catch (Away away) {
                if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) >= seconds) {
                    throw away;
                }
                if (first) {
                    streams.err().println(away.getMessage() + "; still trying");
                }
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }

    /** Returns what submitting did. */
    String submit(String text, String name) {
        return call("POST", "campaigns?name=" + encoded(name), text)
                .path("outcome")
                .asText();
    }

    List<CampaignView> campaigns() {
        return List.of(JSON.convertValue(call("GET", "campaigns", "").path("campaigns"), CampaignView[].class));
    }

    CampaignSummary campaign(String name) {
        return JSON.convertValue(call("GET", "campaigns/" + encoded(name), ""), CampaignView.class)
                .toSummary();
    }

    CampaignSummary control(String name, Control control) {
        return JSON.convertValue(
                        call("POST", "campaigns/" + encoded(name) + "/" + control.label(), ""), CampaignView.class)
                .toSummary();
    }

    /** Unless {@code yes}, it only asks what would go. */
    Removal remove(String name, List<String> families, boolean yes) {
        return JSON.convertValue(
                call(
                        "DELETE",
                        "campaigns/" + encoded(name) + "?yes=" + yes
                                + families.stream()
                                        .map(family -> "&family=" + encoded(family))
                                        .collect(joining()),
                        ""),
                Removal.class);
    }

    /** The same for the work of the kind that a parameter names. */
    TaskRemoval removeTasks(String campaign, String parameter, String name, boolean yes) {
        return JSON.convertValue(
                call(
                        "DELETE",
                        "campaigns/" + encoded(campaign) + "?yes=" + yes + "&" + parameter + "=" + encoded(name),
                        ""),
                TaskRemoval.class);
    }

    List<StructureView> structures(String campaign) {
        return List.of(JSON.convertValue(
                call("GET", "structures?campaign=" + encoded(campaign), "").path("structures"), StructureView[].class));
    }

    List<FamilyView> families(String campaign) {
        List<FamilyView> all = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = call("GET", "families?limit=5000&campaign=" + encoded(campaign) + cursor, "");
            Collections.addAll(all, JSON.convertValue(page.path("families"), FamilyView[].class));
            cursor = page.path("next").isTextual()
                    ? "&cursor=" + encoded(page.path("next").asText())
                    : "";
        } while (!cursor.isEmpty());
        return all;
    }

    Roster workers() {
        return JSON.convertValue(call("GET", "workers", ""), Roster.class);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private JsonNode call(String method, String path, String body) {
        HttpResponse<String> response = send(method, path, body);
        int status = response.statusCode();
        if (status >= 502 && status <= 504 && !response.body().startsWith("{")) {
            throw new Away(url + " answers with status " + status);
        }
        if (status == 413 && !response.body().startsWith("{")) {
            throw new BadInput("a proxy at " + url + " refuses a campaign of this size; let it take bodies of "
                    + (CampaignFile.MAX_BYTES >> 20) + " MiB");
        }
        JsonNode answer;
        try {
            answer = JSON.readTree(response.body());
        } catch (JsonProcessingException e) {
            answer = JSON.nullNode();
        }
        if (!answer.isObject()) {
            throw new BadInput(url + " is not a coordinator's API: it answers with status " + status);
        }
        String error = answer.path("error").asText("status " + status).replaceAll("[\\p{Cc}&&[^\n]]", "?");
        if (status == 503) {
            throw new Away(url + ": " + error);
        }
        if (status >= 500) {
            throw new UncheckedIOException(new IOException(url + ": " + error));
        }
        if (status >= 400) {
            throw new BadInput(error + (status == 401 ? "; give --token-file or MATRIZANT_TOKEN" : ""));
        }
        return answer;
    }

    private HttpResponse<String> send(String method, String path, String body) {
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/api/" + path))
                    .timeout(Duration.ofSeconds(method.equals("GET") ? 15 : 90))
                    .header("Content-Type", "application/yaml")
                    .method(method, HttpRequest.BodyPublishers.ofString(body));
            if (token != null) {
                request.header("Authorization", "Bearer " + token);
            }
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IllegalArgumentException e) {
            throw new BadInput("--url: " + e.getMessage());
        } catch (IOException e) {
            throw new Away("no coordinator answers at " + url + (e.getMessage() == null ? "" : ": " + e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
