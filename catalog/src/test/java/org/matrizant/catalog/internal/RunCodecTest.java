package org.matrizant.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RunCodecTest {
    /** Of a few lengths, and each near the last of its length in some bytes, so that every code occurs. */
    private static List<byte[]> orbits(Random random) {
        List<byte[]> orbits = new ArrayList<>();
        byte[] last = new byte[0];
        for (int left = 1 + random.nextInt(64); left > 0; left--) {
            last = Arrays.copyOf(last, random.nextInt(6) == 0 || orbits.isEmpty() ? random.nextInt(600) : last.length);
            int rarity = 1 + random.nextInt(12);
            for (int i = 0; i < last.length; i++) {
                last[i] = random.nextInt(rarity) == 0 ? (byte) random.nextInt() : last[i];
            }
            orbits.add(last);
        }
        return orbits;
    }

    @Property(tries = 300, seed = "1966")
    void anyBytesComeBack(@ForAll long seed) {
        List<byte[]> orbits = orbits(new Random(seed));
        RunCodec.Reader reader = new RunCodec.Reader(RunCodec.encode(orbits));
        for (byte[] orbit : orbits) {
            reader.next();
            assertThat(reader.orbit()).isEqualTo(orbit);
        }
    }

    @Property(tries = 100, seed = "1966")
    void anyFlippedBitIsNoticed(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] encoded = RunCodec.encode(orbits(random));
        encoded[random.nextInt(encoded.length)] ^= (byte) (1 << random.nextInt(8));
        assertThatThrownBy(() -> new RunCodec.Reader(encoded)).isInstanceOf(IllegalArgumentException.class);
    }
}
