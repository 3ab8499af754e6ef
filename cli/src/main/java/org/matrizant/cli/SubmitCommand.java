package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.coordinator.campaign.CampaignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hands a campaign to a cluster. */
@Command(
        name = "submit",
        description = "Hands a campaign to a cluster. Submitting it again is harmless.",
        footer = "  matrizant submit examples/earth-moon.yaml --url http://127.0.0.1:8080 --wait")
final class SubmitCommand implements Action {
    @Parameters(paramLabel = "CAMPAIGN", arity = "1..*", description = "Campaign files.")
    List<Path> files = new ArrayList<>();

    @Mixin
    UrlOptions url = new UrlOptions();

    @Option(names = "--wait", description = "Show its progress until it ends.")
    boolean waits;

    @Option(
            names = "--patience",
            paramLabel = "S",
            description =
                    "Seconds to keep trying while no coordinator answers (default: 0 for submitting, 600 for waiting).")
    @Nullable
    Integer patience;

    @Override
    public int run(Streams streams) throws IOException, InterruptedException {
        ApiClient client = url.client(streams);
        // Read here too, so that a mistake is told with the file's name before anything is sent.
        List<String> names = files.stream()
                .map(file -> CampaignFile.read(file, note -> streams.err().println("matrizant: " + note))
                        .name())
                .toList();
        List<String> texts = files.stream().map(CampaignFile::selfContained).toList();
        for (int i = 0; i < files.size(); i++) {
            String name = names.get(i);
            String text = texts.get(i);
            streams.out().write(name + ": " + persist(() -> client.submit(text, name), 0, streams) + "\n");
            streams.out().flush();
            if (!waits) {
                Progress.warn(streams, persist(() -> client.campaign(name), 0, streams));
            }
        }
        int status = Main.DONE;
        for (String name : waits ? names : List.<String>of()) {
            CampaignSummary summary = Progress.follow(
                    streams, () -> persist(() -> client.campaign(name), 600, streams), new CompletableFuture<>());
            FamilyTable.write(persist(() -> client.families(name), 600, streams).stream(), streams.out());
            if (!summary.tasks().isEmpty()) {
                StructuresCommand.write(persist(() -> client.structures(name), 600, streams), "\n", streams.out());
            }
            streams.out().flush();
            streams.err().println(Progress.line(summary));
            status = Math.max(status, Progress.status(summary));
        }
        return status;
    }

    private <T> T persist(Supplier<T> call, int defaultSeconds, Streams streams) {
        return ApiClient.persist(call, requireNonNullElse(patience, defaultSeconds), streams);
    }
}
