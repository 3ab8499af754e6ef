package org.matrizant.cli;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.matrizant.catalog.CampaignState;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.TaskCount;

/** Shows how far a campaign has come: as a bar on a terminal, and as plain lines elsewhere. */
final class Progress {
    private static final long BAR_MILLIS = 250;
    private static final long LINE_MILLIS = 2000;

    private Progress() {}

    /** Follows a campaign until {@code over} completes or the campaign stops running, and returns where it stands. */
    static CampaignSummary follow(Streams streams, Supplier<CampaignSummary> look, CompletableFuture<?> over)
            throws InterruptedException {
        Thread farewell = new Thread(() -> streams.err()
                .println("\nInterrupted. What was committed is kept, and the same command goes on from there."));
        Runtime.getRuntime().addShutdownHook(farewell);
        CampaignSummary summary = look.get();
        warn(streams, summary);
        try (ProgressBar bar = streams.errIsTerminal() ? bar("Families", summary.allFamilies()) : null) {
            String shown = "";
            while (summary.state() == CampaignState.RUNNING) {
                if (bar != null) {
                    show(bar, summary);
                } else if (!shown.equals(line(summary))) {
                    shown = line(summary);
                    streams.err().println(shown);
                }
                // Counting takes longer in a large campaign, which also changes more slowly.
                pause(over, (bar == null ? LINE_MILLIS : BAR_MILLIS) + summary.allFamilies() / 10);
                summary = look.get();
            }
            if (bar != null) {
                show(bar, summary);
            }
            return summary;
        } finally {
            Runtime.getRuntime().removeShutdownHook(farewell);
        }
    }

    /** Tells whoever goes on with a campaign that another numerics version has computed some of it. */
    static void warn(Streams streams, CampaignSummary summary) {
        summary.numerics()
                .warning()
                .ifPresent(warning -> streams.err().println("Warning: " + summary.name() + " was " + warning));
    }

    private static void pause(CompletableFuture<?> over, long millis) throws InterruptedException {
        try {
            over.get(millis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return; // time to look again
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    static ProgressBar bar(String name, long total) {
        return new ProgressBarBuilder()
                .setTaskName(name)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis((int) BAR_MILLIS)
                .hideEta()
                .build();
    }

    private static void show(ProgressBar bar, CampaignSummary summary) {
        bar.maxHint(summary.allFamilies())
                .stepTo(summary.allFamilies() - summary.families(FamilyState.OPEN))
                .setExtraMessage(summary.orbits() + " orbits" + tasks(summary));
    }

    static String line(CampaignSummary summary) {
        return line(summary, summary.state().label());
    }

    static String line(CampaignSummary summary, String label) {
        String troubles = Stream.of(FamilyState.FAILED, FamilyState.STALLED, FamilyState.ABSENT)
                .filter(state -> summary.families(state) > 0)
                .map(state -> summary.families(state) + " " + state.label())
                .collect(joining(", "));
        return String.format(
                Locale.ROOT,
                "%s: %s, %d of %d families ended%s, %d orbits%s%s%s",
                summary.name(),
                label,
                summary.allFamilies() - summary.families(FamilyState.OPEN),
                summary.allFamilies(),
                troubles.isEmpty() ? "" : " (" + troubles + ")",
                summary.orbits(),
                tasks(summary),
                summary.numerics().isReproducible()
                        ? ""
                        : " by " + summary.numerics().description(),
                summary.failedTasks().stream()
                        .filter(task -> !label.equals(CampaignState.RUNNING.label()))
                        .map(task -> "; failed: " + task)
                        .collect(joining()));
    }

    private static String tasks(CampaignSummary summary) {
        return summary.tasks().isEmpty()
                ? ""
                : ", "
                        + summary.tasks().stream()
                                .filter(TaskCount::hasEnded)
                                .mapToInt(TaskCount::parts)
                                .sum()
                        + " of "
                        + summary.tasks().stream().mapToInt(TaskCount::parts).sum() + " parts of "
                        + summary.tasks().stream()
                                .map(TaskCount::kind)
                                .distinct()
                                .collect(joining(", ")) + " ended";
    }

    /** The exit status of a command that waited for this campaign. */
    static int status(CampaignSummary summary) {
        return summary.state() == CampaignState.DONE
                        && summary.families(FamilyState.FAILED) == 0
                        && summary.failedTasks().isEmpty()
                ? Main.DONE
                : Main.FAILED;
    }
}
