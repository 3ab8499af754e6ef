package org.matrizant.coordinator.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.scaladsl.model.IllegalUriException;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.Conflict;
import org.matrizant.catalog.NotFound;
import org.matrizant.catalog.input.BadInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** JSON answers, and the status for each kind of failure. */
final class Answers {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private static final Logger LOG = LoggerFactory.getLogger(Answers.class);

    private Answers() {}

    static HttpResponse json(Object value) {
        try {
            return HttpResponse.create().withEntity(ContentTypes.APPLICATION_JSON, JSON.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static HttpResponse error(StatusCode status, String message) {
        return json(Map.of("error", message)).withStatus(status);
    }

    static HttpResponse failure(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NotFound) {
            return error(StatusCodes.NOT_FOUND, message);
        }
        if (failure instanceof Conflict) {
            return error(StatusCodes.CONFLICT, message);
        }
        if (failure instanceof BadInput || failure instanceof IllegalUriException) {
            return error(StatusCodes.BAD_REQUEST, message);
        }
        if (failure instanceof CatalogException) {
            return error(StatusCodes.SERVICE_UNAVAILABLE, message);
        }
        if (failure instanceof TimeoutException) {
            return error(StatusCodes.SERVICE_UNAVAILABLE, "no coordinator is active; try again");
        }
        LOG.error("A request failed", failure);
        return error(StatusCodes.INTERNAL_SERVER_ERROR, "internal error; the node's log has more");
    }
}
