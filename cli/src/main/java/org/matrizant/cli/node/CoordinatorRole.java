package org.matrizant.cli.node;

import io.prometheus.client.CollectorRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.ClusterSingleton;
import org.apache.pekko.cluster.typed.ClusterSingletonSettings;
import org.apache.pekko.cluster.typed.SingletonActor;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.CatalogException;
import org.matrizant.catalog.Site;
import org.matrizant.coordinator.Coordinator;
import org.matrizant.coordinator.metrics.CatalogCollector;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.protocol.Roster;
import org.matrizant.protocol.ToCoordinator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node that hosts the coordinator while it is the oldest of its kind, and stands by otherwise. */
public final class CoordinatorRole implements Role {
    private static final Duration ASK = Duration.ofSeconds(3);
    private static final Logger LOG = LoggerFactory.getLogger(CoordinatorRole.class);

    private record Active(ActorSystem<Void> system, ActorRef<ToCoordinator> proxy) {}

    private final Supplier<Catalog> opener;
    private final Metrics metrics;
    private volatile @Nullable Catalog catalog;
    private volatile @Nullable Active active;
    private volatile boolean catalogAway = true;
    private String complaint = "";
    private Site.@Nullable Holder asked;
    private int secondsApart;

    /**
     * Prepares a coordinator.
     *
     * @param opener is tried each second until the database answers
     */
    public CoordinatorRole(Supplier<Catalog> opener, CollectorRegistry registry) {
        this.opener = opener;
        this.metrics = new Metrics(registry);
        new CatalogCollector(() -> catalog().campaigns().summaries()).register(registry);
    }

    public Catalog catalog() {
        Catalog open = catalog;
        if (open == null) {
            throw new CatalogException(CatalogException.Fault.UNAVAILABLE, "the catalog has not answered yet", null);
        }
        return open;
    }

    /** Asks the active coordinator, on whichever node it is. */
    public Roster workers() throws InterruptedException, TimeoutException {
        Active now = active;
        try {
            if (now != null) {
                return AskPattern.<ToCoordinator, Roster>ask(
                                now.proxy(),
                                ToCoordinator.Census::new,
                                ASK,
                                now.system().scheduler())
                        .toCompletableFuture()
                        .get();
            }
        } catch (ExecutionException | IllegalStateException e) {
            LOG.debug("No coordinator has answered", e);
        }
        throw new TimeoutException();
    }

    @Override
    public String name() {
        return COORDINATOR;
    }

    @Override
    public void begin(Membership membership) {
        active = null;
        asked = null;
        secondsApart = 0;
        tend(membership);
    }

    @Override
    public Optional<String> tend(Membership membership) {
        try {
            if (catalog == null) {
                catalog = opener.get();
            }
            if (active == null) {
                active = startSingleton(membership.system());
            }
            Optional<String> quit = keepSite(membership);
            if (!complaint.isEmpty()) {
                LOG.info("The catalog answers again");
            }
            complaint = "";
            catalogAway = false;
            return quit;
        } catch (CatalogException e) {
            if (catalog == null && e.fault() == CatalogException.Fault.UNSUITABLE) {
                throw e;
            }
            if (!complaint.equals(e.getMessage())) {
                complaint = String.valueOf(e.getMessage());
                LOG.warn("Waiting for the {}", complaint);
            }
            catalogAway = true;
            return Optional.empty();
        }
    }

    private Active startSingleton(ActorSystem<Void> system) {
        Behavior<ToCoordinator> coordinator = Behaviors.supervise(
                        Coordinator.create(catalog(), metrics, new Coordinator.Scope() {}))
                .onFailure(SupervisorStrategy.restartWithBackoff(Duration.ofSeconds(1), Duration.ofSeconds(10), 0));
        return new Active(
                system,
                ClusterSingleton.get(system)
                        .init(SingletonActor.of(coordinator, COORDINATOR)
                                .withSettings(
                                        ClusterSingletonSettings.create(system).withRole(COORDINATOR))));
    }

    /** Founds the cluster, joins it, or finds that this node is in another one. */
    private Optional<String> keepSite(Membership membership) {
        Site.Holder self = holder(membership);
        Site.Holder holder = catalog().site().claim(self);
        if (membership.hasJoined()) {
            secondsApart = membership.coordinators().contains(holder.incarnation()) ? 0 : secondsApart + 1;
            // A holder that has died is no member either, but its term runs out.
            return secondsApart > Site.TERM + 2
                    ? Optional.of("the catalog's cluster is another, at " + holder.address())
                    : Optional.empty();
        }
        if (!holder.equals(self)
                && holder.address().equals(self.address())
                && membership.seeds().isEmpty()) {
            catalog().site().release(holder); // a lone coordinator's former life
            holder = catalog().site().claim(self);
        }
        if (!holder.equals(asked)) {
            asked = holder;
            if (holder.equals(self)) {
                membership.found();
            } else {
                Endpoint site = Endpoint.parse(holder.address());
                membership.join(site.equals(membership.self()) ? membership.seeds() : List.of(site));
            }
        }
        return Optional.empty();
    }

    private static Site.Holder holder(Membership membership) {
        return new Site.Holder(membership.self().toString(), membership.incarnation());
    }

    @Override
    public void drain(Membership membership) {
        if (!catalogAway) {
            catalog().site().release(holder(membership));
        }
    }

    /** Only closing moves SQLite's log into the file, which a user may then copy by itself. */
    @Override
    public void end() {
        if (!catalogAway) {
            catalog().close();
        }
    }

    @Override
    public Optional<String> hindrance() {
        return catalogAway ? Optional.of("the catalog does not answer") : Optional.empty();
    }
}
