package org.matrizant.worker;

import java.util.Optional;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.matrizant.protocol.ToWorker;

/** Puts together a definition that comes in portions. They come in their order, and just ahead of their work. */
final class Portions {
    private ToWorker.@Nullable Portion first;
    private ByteString bytes = ByteString.emptyByteString();

    void add(ToWorker.Portion portion) {
        if (portion.offset() == 0) {
            first = portion;
            bytes = portion.bytes();
        } else if (first != null && first.ticket().equals(portion.ticket()) && portion.offset() == bytes.size()) {
            bytes = bytes.concat(portion.bytes());
        }
    }

    /** None when a portion was lost. The order is then lost too, and the coordinator sends it again. */
    Optional<ToWorker.Advance> complete(ToWorker.Advance order) {
        if (!order.definition().isEmpty()) {
            return Optional.of(order);
        }
        boolean whole = first != null && first.ticket().equals(order.ticket()) && first.size() == bytes.size();
        Optional<ToWorker.Advance> completed = whole ? Optional.of(order.with(bytes.compact())) : Optional.empty();
        first = null;
        bytes = ByteString.emptyByteString();
        return completed;
    }
}
