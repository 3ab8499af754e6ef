package org.matrizant.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.apache.pekko.util.ByteString;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.matrizant.protocol.ToCoordinator;
import org.matrizant.protocol.ToWorker;
import org.matrizant.protocol.work.Budget;

class WorkerTest {
    private final ActorTestKit kit =
            ActorTestKit.create(ConfigFactory.parseString("pekko.actor.serialize-messages = on"));
    private final TestProbe<ToCoordinator> coordinator = kit.createTestProbe();

    @AfterEach
    void stop() {
        kit.shutdownTestKit();
    }

    private Result computed(String kind, String definition, ByteString checkpoint) {
        kit.system().receptionist().tell(Receptionist.register(ToCoordinator.KEY, coordinator.ref()));
        kit.spawn(Worker.create(1));
        ToCoordinator.Pull pull = coordinator.expectMessageClass(ToCoordinator.Pull.class, Duration.ofSeconds(20));
        pull.worker()
                .tell(new ToWorker.Advance(
                        coordinator.ref(),
                        new Ticket(kind, 1, 0),
                        "c",
                        "f",
                        ByteString.fromString(definition),
                        checkpoint,
                        new Budget(1000, 2)));
        return Stream.generate(() -> coordinator.receiveMessage(Duration.ofSeconds(20)))
                .limit(60)
                .filter(ToCoordinator.Advanced.class::isInstance)
                .map(answer -> ((ToCoordinator.Advanced) answer).result())
                .findFirst()
                .orElseThrow();
    }

    private Result countdown(long steps) {
        return Computation.of(new ToWorker.Advance(
                coordinator.ref(),
                new Ticket("countdown", 1, 0),
                "c",
                "f",
                ByteString.fromString("999999999999999999"),
                null,
                new Budget(1000, steps)));
    }

    @Test
    void aResultTooLargeForAMessageIsCutShorter() {
        Result shorter = countdown(160_000);
        assertThat(shorter.items()).hasSize(40_000);
        assertThat(shorter.done()).isFalse();
    }

    @Test
    void oneThatCannotBeCutFailsWithTheReason() {
        assertThat(computed("noise", "40000", null).failure()).contains("do not fit in a message");
    }

    @Test
    void pullsWorkOfARegisteredKindAndGoesOnFromItsCheckpoint() {
        assertThat(computed("countdown", "9", ByteString.fromString("5")))
                .isEqualTo(new Result(
                        List.of(ByteString.fromString("5"), ByteString.fromString("4")),
                        ByteString.fromString("3"),
                        false,
                        null));
    }

    @Test
    void anExceptionFailsOnlyItsTaskAndKeepsTheCheckpoint() {
        Result result = computed("countdown", "nine", ByteString.fromString("5"));
        assertThat(result.failure()).contains("internal error", "nine");
        assertThat(result.checkpoint().utf8String()).isEqualTo("5");
    }

    @Test
    void aKindThatIsNotRegisteredIsNamed() {
        assertThat(computed("torus", "9", null).failure()).contains("no kind of work named 'torus'");
    }
}
