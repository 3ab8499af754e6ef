package org.matrizant.cli.node;

import java.util.Optional;

/** What a node does in a cluster. A node that is downed starts a new actor system, so each call may come many times. */
public interface Role {
    String COORDINATOR = "coordinator";

    String name();

    /** Starts the actors, and sets about joining. */
    void begin(Membership membership) throws InterruptedException;

    /** Called each second. Returns why the node should leave its cluster and join afresh, if it should. */
    Optional<String> tend(Membership membership);

    /** Finishes the work in hand, before the node leaves for good. */
    void drain(Membership membership) throws InterruptedException;

    /** Closes what it holds, once the node has left for good. */
    default void end() {}

    /** Why a node that has joined is still not ready. */
    default Optional<String> hindrance() {
        return Optional.empty();
    }
}
