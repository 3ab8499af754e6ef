package org.matrizant.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.protocol.Ticket;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;

class WorkerTest {
    private final ActorTestKit kit =
            ActorTestKit.create(ConfigFactory.parseString("pekko.actor.serialize-messages = on"));
    private final TestProbe<ToCoordinator> coordinator = kit.createTestProbe();

    @AfterEach
    void stop() {
        kit.shutdownTestKit();
    }

    private Segment computed(Family family) {
        kit.system().receptionist().tell(Receptionist.register(ToCoordinator.KEY, coordinator.ref()));
        kit.spawn(Worker.create(1));
        ToCoordinator.Pull pull = coordinator.expectMessageClass(ToCoordinator.Pull.class, Duration.ofSeconds(20));
        pull.worker()
                .tell(new ToWorker.Advance(
                        coordinator.ref(),
                        new Ticket(1, Side.FORWARD, 0),
                        "c",
                        "f",
                        family,
                        null,
                        new Budget(10, 1000)));
        return Stream.generate(() -> coordinator.receiveMessage(Duration.ofSeconds(20)))
                .limit(60)
                .filter(ToCoordinator.Advanced.class::isInstance)
                .map(answer -> ((ToCoordinator.Advanced) answer).segment())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void pullsWorkAndAnswersWithTheLibrarysOrbits() {
        Family family = Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("lyapunov-l1"));
        assertThat(computed(family)).isEqualTo(family.advance(Side.FORWARD, null, new Budget(10, 1000)));
    }

    @Test
    void anExceptionFailsOnlyItsFamily() {
        Segment segment = computed(Family.of(NamedSystem.EARTH_MOON.definition(), new GuessStart(State.of(1, 2), 1)));
        assertThat(segment.ending().reason()).isEqualTo(Ending.Reason.FAILED);
        assertThat(segment.ending().detail()).contains("internal error");
    }
}
