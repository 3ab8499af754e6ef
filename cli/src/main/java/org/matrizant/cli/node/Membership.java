package org.matrizant.cli.node;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.matrizant.coordinator.http.HttpServer;

/** One life of a node in a Pekko cluster. */
public final class Membership {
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

    /** Leaves, hands over the singleton, and frees the port. Each phase has a time limit. */
    void leave() {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
    }
}
