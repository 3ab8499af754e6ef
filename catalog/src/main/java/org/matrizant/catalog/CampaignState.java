package org.matrizant.catalog;

import org.matrizant.continuation.orbit.Labelled;

/** Where a campaign stands. Only a running one is worked on. */
public enum CampaignState implements Labelled {
    RUNNING,
    PAUSED,
    CANCELLED,
    DONE
}
