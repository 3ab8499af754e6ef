package org.matrizant.protocol;

import java.util.List;

/** The workers of the active coordinator. */
public record Roster(List<Entry> workers) implements Message {
    public static final Roster EMPTY = new Roster(List.of());

    public Roster {
        workers = List.copyOf(workers);
    }

    /**
     * One worker.
     *
     * @param segments how many it holds now
     */
    public record Entry(String address, int threads, int segments, boolean draining) {}
}
