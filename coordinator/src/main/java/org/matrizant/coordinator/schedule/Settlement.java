package org.matrizant.coordinator.schedule;

import java.util.List;
import java.util.Set;

/**
 * What one visit to the catalog found.
 *
 * @param offered the answers that were tried, which were all that waited when the visit began
 * @param refused the tasks of those that were not taken
 * @param running the campaigns to work on
 * @param loaded open tasks that were not known
 */
public record Settlement(List<Answer> offered, Set<TaskId> refused, Set<String> running, List<Task> loaded) {}
