package org.matrizant.coordinator.http;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.Route;
import org.apache.pekko.http.scaladsl.model.EntityStreamSizeException;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Control;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.work.structure.Structure;

/** /api/campaigns. They change only the catalog, so a standby serves them as well as the active coordinator. */
final class CampaignRoutes extends AllDirectives {
    private static final long UPLOAD_MILLIS = 60_000;

    private final Supplier<Catalog> catalog;

    /** Whether this server is a coordinator, with which no campaign is interrupted. */
    private final boolean working;

    CampaignRoutes(Supplier<Catalog> catalog, boolean working) {
        this.working = working;
        this.catalog = catalog;
    }

    Route route() {
        return concat(
                pathEnd(() ->
                        concat(get(() -> Blocking.complete(this::list)), post(() -> extractRequest(this::upload)))),
                pathPrefix(name -> concat(
                        pathEnd(() -> concat(
                                get(() -> Blocking.complete(() -> show(name))),
                                delete(() ->
                                        extractRequest(request -> Blocking.complete(() -> remove(name, request)))))),
                        path(label -> post(() -> Blocking.complete(() -> control(name, label)))))));
    }

    private Set<String> interrupted() {
        return working ? Set.of() : catalog.get().campaigns().interrupted();
    }

    private HttpResponse remove(String name, HttpRequest request) {
        Arguments arguments = new Arguments(request, Arguments.STRUCTURES, "family", "yes");
        Campaigns campaigns = catalog.get().campaigns();
        Structure<?, ?, ?> kind = arguments.structure().orElse(null);
        if (kind != null) {
            if (!arguments.all("family").isEmpty()) {
                throw new BadInput("give family or " + kind.singular() + ", not both");
            }
            return Answers.json(campaigns.removeTasks(
                    Names.checked(name), kind.name(), arguments.need(kind.singular()), arguments.flag("yes")));
        }
        return Answers.json(
                arguments.flag("yes")
                        ? campaigns.remove(Names.checked(name), arguments.all("family"))
                        : campaigns.removal(Names.checked(name), arguments.all("family")));
    }

    private HttpResponse list() {
        Set<String> interrupted = interrupted();
        return Answers.json(Map.of(
                "campaigns",
                catalog.get().campaigns().summaries().stream()
                        .map(summary -> CampaignView.of(summary, interrupted))
                        .toList()));
    }

    private HttpResponse show(String name) {
        return Answers.json(CampaignView.of(catalog.get().campaigns().summary(Names.checked(name)), interrupted()));
    }

    private HttpResponse control(String name, String label) {
        catalog.get()
                .campaigns()
                .control(Names.checked(name), Names.pick("action", label, Labelled.byLabel(Control.class)));
        return show(name);
    }

    private Route upload(HttpRequest request) {
        return extractMaterializer(materializer -> onComplete(
                request.entity()
                        .withoutSizeLimit()
                        .withSizeLimit(CampaignFile.MAX_BYTES)
                        .toStrict(UPLOAD_MILLIS, CampaignFile.MAX_BYTES, materializer),
                body -> body.isSuccess()
                        ? Blocking.complete(
                                () -> submit(request, body.get().getData().toArray()))
                        : complete(unread(body.failed().get()))));
    }

    private static HttpResponse unread(Throwable failure) {
        return failure instanceof EntityStreamSizeException
                        || failure.getCause() instanceof EntityStreamSizeException
                        || String.valueOf(failure.getMessage()).contains("too large")
                ? Answers.error(
                        StatusCodes.get(413), "a campaign has at most " + (CampaignFile.MAX_BYTES >> 20) + " MiB")
                : Answers.error(
                        StatusCodes.BAD_REQUEST, "the body did not arrive whole within " + UPLOAD_MILLIS / 1000 + " s");
    }

    private HttpResponse submit(HttpRequest request, byte[] body) {
        Arguments arguments = new Arguments(request, List.of("name"));
        Campaign campaign = CampaignFile.parse(
                "body", TextFile.decode("body", body), arguments.text("name").orElse(null));
        Campaigns.Submission outcome = catalog.get().campaigns().submit(campaign);
        return Answers.json(Map.of(
                        "outcome",
                        outcome.label(),
                        "campaign",
                        CampaignView.of(catalog.get().campaigns().summary(campaign.name()), interrupted())))
                .withStatus(outcome == Campaigns.Submission.CREATED ? StatusCodes.CREATED : StatusCodes.OK);
    }
}
