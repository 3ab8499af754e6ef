package org.matrizant.coordinator.schedule;

import org.matrizant.protocol.Result;

/** The result of a task's next advance. */
public record Answer(Task task, Result result) {}
