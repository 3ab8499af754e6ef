package org.matrizant.protocol;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.work.Budget;

/** What the transport allows. */
public final class Wire {
    /** Artery drops a larger message, with only a line in the log. */
    public static final int FRAME_BYTES = 256 * 1024;
    /**
     * The items get half a frame; the rest is for the checkpoint, and for the items of the last step. The steps take
     * about a quarter of a second, so that workers drain quickly and campaigns take turns.
     */
    public static final Budget BUDGET = new Budget(FRAME_BYTES / 2, 100_000);

    /** For the headings of Artery and of the message. */
    private static final int HEADINGS = 8192;

    private static final int PORTION = FRAME_BYTES - HEADINGS;

    /** Of a message before it is deflated. */
    static final int LONGEST_PLAIN = 8 * FRAME_BYTES;

    private Wire() {}

    /** The messages that carry an order whose checkpoint {@link #fits}: itself, or its definition in portions and then the rest. */
    public static List<ToWorker> messages(ToWorker.Advance order) {
        ByteString definition = order.definition();
        if (definition.size() <= PORTION && fits(List.of(definition), order.checkpoint())) {
            return List.of(order);
        }
        List<ToWorker> messages = new ArrayList<>();
        for (int offset = 0; offset < definition.size(); offset += PORTION) {
            messages.add(new ToWorker.Portion(
                    order.ticket(), definition.size(), offset, definition.slice(offset, offset + PORTION)));
        }
        messages.add(order.with(ByteString.emptyByteString()));
        return messages;
    }

    /** Whether a message with these values and this checkpoint gets through, if need be deflated. */
    public static boolean fits(List<ByteString> values, @Nullable ByteString checkpoint) {
        List<ByteString> all =
                Stream.concat(values.stream(), Stream.ofNullable(checkpoint)).toList();
        long plain = HEADINGS
                + all.stream()
                        .mapToLong(value -> Integer.BYTES + (long) value.size())
                        .sum();
        if (plain <= FRAME_BYTES || plain > LONGEST_PLAIN) {
            return plain <= FRAME_BYTES;
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) plain - HEADINGS);
        all.forEach(value -> bytes.putInt(value.size()).put(value.toArrayUnsafe()));
        return HEADINGS + KryoSerializer.deflated(bytes.array()).length <= FRAME_BYTES;
    }
}
