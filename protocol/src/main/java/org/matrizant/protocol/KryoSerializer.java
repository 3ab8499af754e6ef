package org.matrizant.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.Pool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.serialization.JSerializer;

/** Puts a {@link Message} on the wire. Only the classes of {@link Registry} are written or read. */
public final class KryoSerializer extends JSerializer {
    private static final int IDENTIFIER = 19_660;

    /** Artery's own heading shares the frame. */
    private static final int LONGEST = Wire.FRAME_BYTES - 4096;

    /** Begins a message that is deflated. To Kryo it would stand for null. */
    private static final byte DEFLATED = 0;

    private final Pool<Kryo> pool;

    public KryoSerializer(ExtendedActorSystem system) {
        pool = new Pool<>(true, false, 16) {
            @Override
            protected Kryo create() {
                return Registry.kryo(ActorRefResolver.get(Adapter.toTyped(system)));
            }
        };
    }

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public boolean includeManifest() {
        return false;
    }

    @Override
    public byte[] toBinary(Object message) {
        Kryo kryo = pool.obtain();
        Output out = new Output(4096, Wire.LONGEST_PLAIN);
        kryo.writeClassAndObject(out, message);
        pool.free(kryo); // one that has thrown is not used again
        return out.position() > LONGEST ? deflated(out.toBytes()) : out.toBytes();
    }

    /** The checkpoint of a large system is long as text, and shrinks to less than half. */
    static byte[] deflated(byte[] plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(DEFLATED);
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] inflated(byte[] bytes) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, 1, bytes.length - 1))) {
            return in.readNBytes(Wire.LONGEST_PLAIN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Object fromBinaryJava(byte[] bytes, Class<?> manifest) {
        Kryo kryo = pool.obtain();
        Object message = kryo.readClassAndObject(new Input(bytes[0] == DEFLATED ? inflated(bytes) : bytes));
        pool.free(kryo);
        return message;
    }
}
