package org.matrizant.cli;

import java.io.IOException;
import org.matrizant.catalog.CampaignSummary;
import org.matrizant.catalog.Control;
import org.matrizant.catalog.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Pauses, resumes or cancels a campaign. */
abstract class ControlCommand implements Action {
    @Parameters(paramLabel = "NAME", description = "The campaign.")
    String name = "";

    @Mixin
    UrlOptions url = new UrlOptions();

    private final Control control;

    private ControlCommand(Control control) {
        this.control = control;
    }

    @Override
    public int run(Streams streams) throws IOException {
        CampaignSummary summary = url.client(streams).control(Names.checked(name), control);
        if (control == Control.RESUME) {
            Progress.warn(streams, summary);
        }
        streams.out().write(Progress.line(summary) + "\n");
        return Main.DONE;
    }

    @Command(
            name = "pause",
            description = "Stops work on a campaign until it is resumed.",
            footer = "  matrizant pause earth-moon --url http://127.0.0.1:8080")
    static final class Pause extends ControlCommand {
        Pause() {
            super(Control.PAUSE);
        }
    }

    @Command(
            name = "resume",
            description = "Goes on with a campaign, and tries its failed families again.",
            footer = "  matrizant resume earth-moon --url http://127.0.0.1:8080")
    static final class Resume extends ControlCommand {
        Resume() {
            super(Control.RESUME);
        }
    }

    @Command(
            name = "cancel",
            description = "Ends a campaign for good. Its orbits stay.",
            footer = "  matrizant cancel earth-moon --url http://127.0.0.1:8080")
    static final class Cancel extends ControlCommand {
        Cancel() {
            super(Control.CANCEL);
        }
    }
}
