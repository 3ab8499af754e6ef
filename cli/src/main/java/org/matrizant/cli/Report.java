package org.matrizant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.export.internal.Answer;
import org.matrizant.catalog.export.internal.Query;

/** Tells on standard error what there is to say about a query and its answer. */
final class Report {
    private final Streams streams;
    private final List<String> missed = new ArrayList<>();
    final Answer answer;

    /** Begins with the warnings. */
    Report(Query query, Streams streams) {
        this.streams = streams;
        answer = new Answer(query, missed::add);
        query.readings().forEach(reading -> streams.err().println(reading + "."));
        query.warnings().forEach(warning -> streams.err().println("Warning: " + warning + "."));
    }

    /** Takes note of an exact member that cannot be had. */
    void missed(String message) {
        missed.add(message);
    }

    /** Ends with the remarks on the answer, and gives the exit status. */
    int conclude() throws IOException {
        streams.out().flush();
        answer.remarks().forEach(streams.err()::println);
        return status();
    }

    int status() {
        missed.forEach(message -> streams.err().println("matrizant: " + message));
        return missed.isEmpty() ? Main.DONE : Main.FAILED;
    }
}
