package org.matrizant.coordinator.plan;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.matrizant.catalog.internal.OrbitFilter;
import org.matrizant.catalog.internal.Placed;
import org.matrizant.catalog.internal.Store;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.coordinator.work.comparison.Comparison;
import org.matrizant.coordinator.work.comparison.JunctionSearch;
import org.matrizant.coordinator.work.comparison.Questions;
import org.matrizant.protocol.work.WorkKind;

/** What one plan has asked of the workers. Answers come on any thread, and take effect on the planner's. */
final class Inquiries {
    private static final Comparison COMPARISON = new Comparison();
    private static final JunctionSearch JUNCTION = new JunctionSearch();

    private final Store store;
    private final Questions questions;
    private final String campaign;
    private final Queue<Runnable> answers = new ConcurrentLinkedQueue<>();
    private int asked;
    private int answered;

    Inquiries(Store store, Questions questions, String campaign) {
        this.store = store;
        this.questions = questions;
        this.campaign = campaign;
    }

    int asked() {
        return asked;
    }

    int outstanding() {
        return asked - answered;
    }

    boolean hasAnswers() {
        return !answers.isEmpty();
    }

    void takeAnswers() {
        for (Runnable answer = answers.poll(); answer != null; answer = answers.poll()) {
            answered++;
            answer.run();
        }
    }

    /** Asks whether a sample lies where it fits. An orbit that has just been deleted leaves the question unasked. */
    void check(Sample sample, Sample.Fit fit) {
        int inner = fit.index - Integer.signum(fit.index);
        List<Orbit> pair = orbits(fit.host, Math.min(inner, fit.index), Math.max(inner, fit.index));
        List<Orbit> own = sample.junction != null
                ? List.of(sample.junction.host())
                : orbits(sample.owner, sample.index, sample.index);
        if (own.isEmpty() || pair.size() < (fit.index == 0 ? 1 : 2)) {
            return;
        }
        fit.check = Sample.Check.ASKED;
        // Other families may end on the same orbit, but only its own has all its symmetry.
        ask(
                sample.owner,
                COMPARISON,
                new Comparison.Definition(
                        fit.host.family(), pair.get(0), pair.get(pair.size() - 1), own.get(0), sample.junction != null),
                holds -> fit.check = holds.get(0) ? Sample.Check.HOLDS : Sample.Check.FAILS);
    }

    /** Asks for the junction at a family's last orbit, and returns whether it has. */
    boolean junction(Curve curve, int last, Consumer<Optional<Junction>> answer) {
        List<Orbit> orbit = orbits(curve, last, last);
        if (!orbit.isEmpty()) {
            ask(
                    curve,
                    JUNCTION,
                    new JunctionSearch.Definition(curve.family(), orbit.get(0)),
                    found -> answer.accept(found.stream().findFirst()));
        }
        return !orbit.isEmpty();
    }

    private List<Orbit> orbits(Curve curve, int first, int last) {
        return store.orbits(curve.rows().id, curve.name, OrbitFilter.ALL)
                .between(first, last)
                .map(Placed::orbit)
                .toList();
    }

    private <D, I> void ask(Curve about, WorkKind<D, ?, I> kind, D definition, Consumer<List<I>> answer) {
        asked++;
        questions.ask(
                campaign,
                about.name,
                kind,
                definition,
                result -> answers.add(() -> {
                    // No guess may stand in for an answer.
                    if (result.failure() != null) {
                        throw new IllegalStateException(
                                "the " + kind.name() + " for " + about.name + " has failed: " + result.failure());
                    }
                    answer.accept(result.items().stream()
                            .map(item -> kind.items().read(item.toArrayUnsafe()))
                            .toList());
                }));
    }
}
