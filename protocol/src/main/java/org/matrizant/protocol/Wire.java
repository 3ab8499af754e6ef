package org.matrizant.protocol;

import org.matrizant.protocol.work.Budget;

/** What the transport allows. */
public final class Wire {
    /** Artery drops a larger message, with only a line in the log. */
    public static final int FRAME_BYTES = 256 * 1024;
    /**
     * The items get half a frame; the rest is for the checkpoint, and for the items of the last step. The steps take
     * about a quarter of a second, so that workers drain quickly and campaigns take turns.
     */
    public static final Budget BUDGET = new Budget(FRAME_BYTES / 2, 100_000);

    private Wire() {}
}
