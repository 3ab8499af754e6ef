package org.matrizant.cli.node;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A process in a cluster. It serves HTTP throughout, and joins again whenever it finds itself outside. */
public final class Node {
    private static final int COMPLAIN_SECONDS = 20;
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);

    private final Remoting remoting;
    private final Role role;
    private final CountDownLatch stop = new CountDownLatch(1);
    private volatile @Nullable Membership current;

    public Node(Remoting remoting, Role role) {
        this.remoting = remoting;
        this.role = role;
    }

    /** Why this node is not ready. */
    public Optional<String> hindrance() {
        Membership membership = current;
        if (stop.getCount() == 0) {
            return Optional.of("draining");
        }
        return role.hindrance()
                .or(() -> membership != null && membership.isUp() ? Optional.empty() : Optional.of("not in a cluster"));
    }

    /** Runs until SIGTERM or Ctrl-C, which drain the node and end the process with status 0. */
    public void run() throws IOException, InterruptedException {
        CompletableFuture<Boolean> drained = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop.countDown();
            if (drained.completeOnTimeout(false, 50, TimeUnit.SECONDS).join()) {
                Runtime.getRuntime().halt(0);
            }
        }));
        try {
            while (stop.getCount() > 0) {
                live(new Membership(remoting, role.name()));
            }
            role.end();
            LOG.info("Stopped");
            drained.complete(true);
        } finally {
            drained.complete(false);
        }
    }

    private void live(Membership membership) throws IOException, InterruptedException {
        current = membership;
        role.begin(membership);
        boolean up = false;
        Optional<String> quit = Optional.empty();
        for (int second = 1; quit.isEmpty() && !stop.await(1, TimeUnit.SECONDS); second++) {
            if (!up && membership.isUp()) {
                up = true;
                LOG.info("Joined the cluster as {} {}", role.name(), membership.self());
            } else if (!up && second % COMPLAIN_SECONDS == 0) {
                LOG.warn(
                        "Not in a cluster yet. The seeds {} must be running, be spelt as their own --host, and have the same TLS settings. A seed that refuses this node's certificate says why in its log",
                        membership.seeds());
            }
            quit = membership.isOver() ? Optional.of("the cluster has downed this node") : role.tend(membership);
        }
        if (membership.wasTurnedAway()) {
            throw new IOException(
                    VersionCheck.refusal(membership.system().settings().config()));
        }
        if (quit.isPresent()) {
            LOG.warn("Joining afresh: {}", quit.get());
        } else {
            LOG.info("Draining");
            role.drain(membership);
        }
        membership.leave();
    }
}
