package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Calls a server, and holds each answer against the OpenAPI file that it serves. */
final class Contract {
    private static final ObjectMapper JSON = new ObjectMapper();
    private final String url;
    final JsonNode openApi;

    Contract(String url) throws IOException, InterruptedException {
        this.url = url;
        openApi = JSON.valueToTree(new Load(LoadSettings.builder().build())
                .loadFromString(Launched.get(url + "/openapi.yaml").body()));
    }

    JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? openApi.at(node.get("$ref").asText().substring(1)) : node;
    }

    /** Returns the body, once its status is the one expected and its shape the one described. */
    JsonNode call(int status, String method, String target, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + target))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as("%s: %s", target, response.body()).isEqualTo(status);
        JsonNode responses = openApi.get("paths").properties().stream()
                .filter(path -> target.split("\\?", -1)[0].matches(path.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow()
                .getValue()
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses");
        String type =
                response.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0];
        JsonNode schema = resolved(responses.path(responses.has("" + status) || status < 400 ? "" + status : "default"))
                .path("content")
                .path(type)
                .path("schema");
        assertThat(schema.isObject())
                .as("%s describes %d as %s", target, status, type)
                .isTrue();
        JsonNode answer =
                type.equals("application/json") ? JSON.readTree(response.body()) : TextNode.valueOf(response.body());
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema.<ObjectNode>deepCopy().<JsonNode>set("components", openApi.get("components")))
                        .validate(answer))
                .as(target)
                .isEmpty();
        return answer;
    }

    JsonNode get(String target) throws IOException, InterruptedException {
        return call(200, "GET", target, "");
    }
}
