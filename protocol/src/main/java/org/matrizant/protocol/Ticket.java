package org.matrizant.protocol;

import org.matrizant.continuation.trace.Side;

/** Names one piece of work: an end of a stored family, as of a sequence number. */
public record Ticket(long family, Side side, long sequence) {}
