package org.matrizant.coordinator.work;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.matrizant.catalog.Campaigns;
import org.matrizant.coordinator.schedule.Answer;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.coordinator.schedule.TaskId;

/** Where the tasks of some kinds stand, and where their results go. It is visited by one thread at a time. */
public interface Ledger {
    boolean keeps(String kind);

    /**
     * Open tasks of a campaign that are not known yet.
     *
     * @param most how many are wanted, unless they are urgent
     */
    List<Task> open(Campaigns.Running campaign, Set<TaskId> known, int most);

    /**
     * Takes each answer whose task still stands at its sequence number, in their order.
     *
     * @return the places in the list of those that were taken
     */
    BitSet commit(List<Answer> answers);
}
