package org.matrizant.cli.node;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pekko.Done;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.matrizant.coordinator.http.HttpServer;

/** One life of a node in a Pekko cluster. */
public final class Membership {
    /** Artery flushes for one second, and then closes its streams. */
    private static final int FLUSH_SECONDS = 3;

    private static final int LEAVE_SECONDS = 60;

    private final ActorSystem<Void> system;
    private final Cluster cluster;
    private final List<Endpoint> seeds;

    Membership(Remoting remoting, String role) throws IOException {
        try {
            system = Actors.start(remoting.config(role));
        } catch (RuntimeException e) {
            throw HttpServer.cannotListen(remoting.bindHost(), remoting.self().port(), e);
        }
        cluster = Cluster.get(system);
        CoordinatedShutdown.get(system)
                .addTask(CoordinatedShutdown.PhaseBeforeActorSystemTerminate(), "cut-streams", () -> {
                    CompletableFuture.delayedExecutor(FLUSH_SECONDS, TimeUnit.SECONDS)
                            .execute(this::cutStreams);
                    return CompletableFuture.completedFuture(Done.done());
                });
        seeds = remoting.seeds().stream().filter(seed -> !seed.equals(self())).toList();
    }

    ActorSystem<Void> system() {
        return system;
    }

    Endpoint self() {
        return Endpoint.of(cluster.selfAddress());
    }

    long incarnation() {
        return cluster.selfUniqueAddress().longUid();
    }

    /** The seeds other than this node. */
    List<Endpoint> seeds() {
        return seeds;
    }

    /** Asks these nodes, again and again, until one that is a member answers. */
    void join(List<Endpoint> others) {
        cluster.joinSeedNodes(others.stream().map(Endpoint::address).toList());
    }

    void found() {
        cluster.join(cluster.selfAddress());
    }

    /** Whether some cluster knows this node, in any state. */
    boolean hasJoined() {
        return members().anyMatch(member -> member.uniqueAddress().equals(cluster.selfUniqueAddress()));
    }

    boolean isUp() {
        MemberStatus status = cluster.selfMember().status();
        return !cluster.isTerminated() && (status.equals(MemberStatus.up()) || status.equals(MemberStatus.weaklyUp()));
    }

    /** The incarnations of the coordinators among the members. */
    List<Long> coordinators() {
        return members()
                .filter(member -> member.hasRole(Role.COORDINATOR))
                .map(member -> member.uniqueAddress().longUid())
                .toList();
    }

    private Stream<Member> members() {
        return StreamSupport.stream(cluster.state().getMembers().spliterator(), false);
    }

    boolean isOver() {
        return CoordinatedShutdown.get(system).getShutdownReason().isPresent();
    }

    boolean wasTurnedAway() {
        return CoordinatedShutdown.get(system)
                .getShutdownReason()
                .equals(Optional.of(CoordinatedShutdown.incompatibleConfigurationDetectedReason()));
    }

    /** Leaves, hands over the singleton, and frees the port. */
    void leave() throws IOException, InterruptedException {
        system.terminate();
        try {
            system.getWhenTerminated().toCompletableFuture().get(LEAVE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException("this node cannot leave its cluster; start it again", e);
        }
    }

    /** Pekko 1.7 frees the port only when all its streams have ended, and one over TLS to a lost node may never end. */
    private void cutStreams() {
        if (!system.getWhenTerminated().toCompletableFuture().isDone()) {
            system.classicSystem()
                    .actorSelection("/system/Materializers/*")
                    .tell(PoisonPill.getInstance(), ActorRef.noSender());
        }
    }
}
