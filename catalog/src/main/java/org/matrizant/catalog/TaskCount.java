package org.matrizant.catalog;

import org.matrizant.catalog.internal.TaskStore;

/**
 * How many parts of a campaign's work of one kind are in one state.
 *
 * @param state {@code waiting} for the families, {@code open}, {@code done}, {@code failed} or {@code refused}
 * @param results those that they have stored
 */
public record TaskCount(String kind, String state, int parts, long results) {
    public boolean hasEnded() {
        return !state.equals(TaskStore.State.WAITING.label()) && !state.equals(TaskStore.State.OPEN.label());
    }
}
