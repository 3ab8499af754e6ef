package org.matrizant.coordinator.work.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Wording;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.connection.Connection;
import org.matrizant.continuation.connection.ConnectionBranch;
import org.matrizant.continuation.connection.Connections;
import org.matrizant.continuation.manifold.Manifold;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Lines;
import org.matrizant.coordinator.work.structure.Stored;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;
import org.matrizant.protocol.work.Budget;
import org.matrizant.protocol.work.Progress;

/** Searches for connections. An advance makes one search, or refines or follows what that has found. */
public final class ConnectionSearch extends Structure<ConnectionTask, ConnectionSearch.Front, ConnectionSearch.Piece> {
    /** The most that is kept of a family between two levels, which travels in one message. */
    private static final int BYTES_OF_A_PIECE = 100_000;

    private static final int BYTES_OF_A_CONNECTION = 10_000;

    /**
     * Where a part stands.
     *
     * @param searched the number of its pairs whose cuts have been compared
     * @param guesses those of the last pair that are still to be taken up
     * @param reached the connections at which branches have arrived, from which none need start
     */
    public record Front(int searched, List<Connections.Guess> guesses, List<Arrival> reached, List<String> remarks) {}

    /** A connection in few bytes. */
    public record Arrival(double jacobi, State state, double duration) {}

    /**
     * One connection, or a stretch of a family of them.
     *
     * @param pair the place in its part of the orbits from which it was found
     */
    public record Piece(int pair, ConnectionBranch branch) {}

    public ConnectionSearch() {
        super("connections", "connection", ConnectionTask.class, Front.class, Piece.class);
    }

    @Override
    protected ConnectionTask readItem(Value item, SystemDefinition system, FamilyFinder families) {
        return ConnectionTask.read(item, system, families);
    }

    @Override
    public long bytes(ConnectionTask task) {
        return Math.max(1, task.levels().size())
                * (long) task.from().expected()
                * task.to().expected()
                * bytesOfAPart(task);
    }

    private static long bytesOfAPart(ConnectionTask task) {
        return (long) Connections.MOST * (task.followed() ? BYTES_OF_A_PIECE : BYTES_OF_A_CONNECTION);
    }

    @Override
    public List<ConnectionTask> parts(ConnectionTask task, Catalog catalog, String campaign) {
        Pairs pairs = new Pairs(task, catalog, campaign);
        List<ConnectionTask.Part> parts = pairs.parts();
        Section.requireRoom(parts.size() * bytesOfAPart(task));
        return IntStream.range(0, parts.size())
                .mapToObj(i -> task.with(parts.get(i), notesOf(i, pairs.notes)))
                .toList();
    }

    @Override
    public Progress<Front, Piece> advance(ConnectionTask task, @Nullable Front from, Budget budget) {
        Front front = from == null ? new Front(0, List.of(), List.of(), List.of()) : from;
        List<Piece> pieces = new ArrayList<>();
        Front next = front.guesses().isEmpty() ? searched(task, front) : takenUp(task, front, budget, pieces);
        return new Progress<>(
                pieces,
                next,
                next.guesses().isEmpty()
                        && next.searched() == task.ownPart().pairs().size());
    }

    private static Front searched(ConnectionTask task, Front front) {
        ConnectionTask.Pair pair = task.ownPart().pairs().get(front.searched());
        Connections search = task.search(pair);
        Connections.Found found = search.find();
        String where = task.levels().size() > 1
                ? "at jacobi " + Wording.figures(pair.from().orbit().jacobi(), 12) + ", "
                : "";
        Stream<String> sides = !found.connections().isEmpty() || task.followed()
                ? Stream.empty()
                : Stream.of("the cuts do not cross, on the sides "
                        + Stream.of(Manifold.Kind.UNSTABLE, Manifold.Kind.STABLE)
                                .map(kind -> search.sides(kind).size() > 1
                                        ? "both"
                                        : search.sides(kind).get(0).label())
                                .toList());
        return new Front(
                front.searched() + 1,
                found.guesses(),
                front.reached(),
                Stream.concat(
                                front.remarks().stream(),
                                Stream.concat(sides, found.remarks().stream()).map(remark -> where + remark))
                        .toList());
    }

    private Front takenUp(ConnectionTask task, Front front, Budget budget, List<Piece> pieces) {
        ConnectionTask.Pair pair = task.ownPart().pairs().get(front.searched() - 1);
        Connections search = task.search(pair);
        List<Arrival> reached = new ArrayList<>(front.reached());
        int taken = 0;
        int bytes = 0;
        do {
            Connection one = search.refine(front.guesses().get(taken++));
            Piece piece = new Piece(front.searched() - 1, new ConnectionBranch(List.of(one), null));
            bytes += items().write(piece).length;
            if (!task.followed()) {
                pieces.add(piece);
            } else if (reached.stream()
                    .noneMatch(end -> isAt(end, one, pair) && search.isSame(end.state(), end.duration(), one))) {
                Map<String, Family> families = task.ownPart().families();
                ConnectionBranch branch = search.follow(
                        one,
                        requireNonNull(families.get(pair.from().family())),
                        requireNonNull(families.get(pair.to().family())),
                        pair.towards());
                Connection last = branch.connections().get(branch.connections().size() - 1);
                reached.add(new Arrival(last.jacobi(), last.state(), last.duration()));
                pieces.add(new Piece(piece.pair(), branch.thinned(BYTES_OF_A_PIECE / items().write(piece).length)));
                break;
            }
        } while (taken < front.guesses().size() && bytes < budget.bytes() / 2);
        return new Front(
                front.searched(), front.guesses().subList(taken, front.guesses().size()), reached, front.remarks());
    }

    /** Whether a branch has ended at the level of a connection, and not at the other one. */
    private static boolean isAt(Arrival end, Connection one, ConnectionTask.Pair pair) {
        return Math.abs(end.jacobi() - one.jacobi()) < Math.abs(end.jacobi() - pair.towards());
    }

    @Override
    protected List<String> account(Stored<ConnectionTask, Front, Piece> task) {
        List<Found> all = Found.of(task);
        List<Connection> connections = all.stream()
                .flatMap(found -> found.family().connections().stream())
                .toList();
        String noun = connections.stream().anyMatch(one -> one.deltaV() > 0) ? " transfer" : " connection";
        boolean followed = task.definition().followed();
        List<String> account = new ArrayList<>(List.of(connections.size()
                + noun
                + (connections.size() == 1 ? "" : "s")
                + (followed ? " in " + all.size() + (all.size() == 1 ? " branch" : " branches") : "")));
        for (int i = 0; i < all.size() && followed; i++) {
            account.add("branch " + (i + 1) + all.get(i).course());
        }
        task.parts()
                .flatMap(part -> Stream.ofNullable(part.checkpoint()))
                .forEach(front -> account.addAll(front.remarks()));
        return account;
    }

    @Override
    protected List<Caption> columns(SystemDefinition system, Detail detail) {
        return ConnectionLines.columns(system, detail);
    }

    @Override
    protected long lineCount(Stored<ConnectionTask, Front, Piece> task, Detail detail) {
        if (detail.cuts()) {
            throw new BadInput("only a manifold has cuts; a connection's line has its state on the section");
        }
        return task.parts()
                        .flatMap(part -> part.items().get())
                        .mapToLong(piece -> piece.branch().connections().size())
                        .sum()
                * Math.max(1, detail.samples());
    }

    @Override
    protected void lines(Stored<ConnectionTask, Front, Piece> task, Detail detail, Lines lines) {
        ConnectionLines.write(Found.of(task), detail, lines);
    }
}
