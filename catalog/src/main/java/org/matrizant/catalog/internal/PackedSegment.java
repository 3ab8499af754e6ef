package org.matrizant.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** A segment's orbits as they are stored. A worker packs them, and the coordinator never unpacks them to store them. */
public final class PackedSegment {

    final int orbits;
    final List<RunRow> runs;
    private final @Nullable Ending ending;

    private PackedSegment(int orbits, List<RunRow> runs, @Nullable Ending ending) {

        this.orbits = orbits;
        this.runs = runs;
        this.ending = ending;
    }

    /**
     * Packs orbits, given outwards, in runs of about one length.
     *
     * @param before how many the side had before these
     */
    public static PackedSegment of(Side side, int before, List<Orbit> orbits, @Nullable Ending ending) {
        List<Orbit> rising = new ArrayList<>(orbits);
        if (side == Side.BACKWARD) {
            Collections.reverse(rising);
        }
        int count = rising.size();
        int first = side == Side.FORWARD ? before : -before - count;
        int parts = (count + Run.LONGEST - 1) / Run.LONGEST;
        List<RunRow> runs = new ArrayList<>();
        for (long part = 0; part < parts; part++) {
            int from = (int) (part * count / parts);
            runs.add(RunRow.of(first + from, rising.subList(from, (int) ((part + 1) * count / parts))));
        }
        return new PackedSegment(count, runs, ending);
    }

    public int orbits() {
        return orbits;
    }

    public @Nullable Ending ending() {
        return ending;
    }

    public void write(DataOutputStream out) throws IOException {

        out.writeInt(orbits);
        out.writeInt(runs.size());
        for (RunRow run : runs) {
            run.write(out);
        }
        out.writeBoolean(ending != null);
        if (ending != null) {
            out.writeUTF(ending.reason().label());
            out.writeUTF(ending.detail());
            out.writeUTF(requireNonNullElse(ending.subject(), ""));
            out.writeInt(ending.cover());
        }
    }

    public static PackedSegment read(DataInputStream in) throws IOException {

        int orbits = in.readInt();
        List<RunRow> runs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            runs.add(RunRow.read(in));
        }
        return new PackedSegment(orbits, runs, in.readBoolean() ? ending(in) : null);
    }

    private static Ending ending(DataInputStream in) throws IOException {
        Ending.Reason reason = Labelled.parse(Ending.Reason.class, in.readUTF());
        String detail = in.readUTF();
        String subject = in.readUTF();
        return new Ending(reason, detail, subject.isEmpty() ? null : subject, in.readInt());
    }
}
