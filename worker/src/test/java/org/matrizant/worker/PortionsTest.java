package org.matrizant.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.pekko.util.ByteString;
import org.junit.jupiter.api.Test;
import org.matrizant.protocol.Ticket;
import org.matrizant.protocol.ToWorker;
import org.matrizant.protocol.Wire;

class PortionsTest {
    private final Portions portions = new Portions();

    private static ToWorker.Advance order(int key) {
        byte[] noise = new byte[2 * Wire.FRAME_BYTES];
        new Random(key).nextBytes(noise);
        return new ToWorker.Advance(
                null, new Ticket("k", key, 0), "c", "n", ByteString.fromArray(noise), null, Wire.BUDGET);
    }

    private Optional<ToWorker.Advance> deliver(List<ToWorker> messages) {
        messages.subList(0, messages.size() - 1).forEach(message -> portions.add((ToWorker.Portion) message));
        return portions.complete((ToWorker.Advance) messages.get(messages.size() - 1));
    }

    @Test
    void anOrderThatLacksAnyPortionIsDroppedAndComesWholeWhenItIsSentAgain() {
        for (int lost = 0; lost < 3; lost++) {
            List<ToWorker> messages = new ArrayList<>(Wire.messages(order(1)));
            messages.remove(lost);

            assertThat(deliver(messages)).isEmpty();
            assertThat(deliver(Wire.messages(order(1)))).contains(order(1));
        }
    }

    @Test
    void portionsOfTwoOrdersAreNeverMixed() {
        List<ToWorker> messages = new ArrayList<>(Wire.messages(order(1)));
        messages.set(1, Wire.messages(order(2)).get(1));

        assertThat(deliver(messages)).isEmpty();
    }
}
