package org.matrizant.coordinator.http;

import java.time.Duration;
import java.util.Optional;
import org.apache.pekko.NotUsed;
import org.apache.pekko.japi.Pair;
import org.apache.pekko.stream.javadsl.Flow;
import org.apache.pekko.util.ByteString;

/**
 * Keeps a connection from going idle while an export finds nothing. A table has no room for filler, so its last bytes
 * are held back, and one of them goes out in each pause.
 */
final class Trickle {
    private static final int RESERVE = 4096;

    /** What is held back, and whether any of the content has gone. */
    private record Held(ByteString bytes, boolean begun) {}

    private Trickle() {}

    /** The same bytes. JSON has no heading to draw on at first, so spaces may come before it. */
    static Flow<ByteString, ByteString, NotUsed> every(Duration pause, boolean json) {
        return Flow.of(ByteString.class)
                .filter(ByteString::nonEmpty)
                .keepAlive(pause, ByteString::emptyByteString)
                .statefulMap(
                        () -> new Held(ByteString.emptyByteString(), false),
                        (held, more) -> pass(held, more, json),
                        held -> Optional.of(held.bytes()))
                .filter(ByteString::nonEmpty);
    }

    private static Pair<Held, ByteString> pass(Held held, ByteString more, boolean json) {
        if (more.isEmpty() && json && !held.begun()) {
            return Pair.create(held, ByteString.fromString(" "));
        }
        ByteString all = held.bytes().concat(more);
        int going = more.isEmpty() ? 1 : Math.max(0, all.size() - RESERVE);
        return Pair.create(new Held(all.drop(going), held.begun() || going > 0), all.take(going));
    }
}
