package org.matrizant.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.Pool;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.serialization.JSerializer;

/** Puts a {@link Message} on the wire. Only the classes of {@link Registry} are written or read. */
public final class KryoSerializer extends JSerializer {
    private static final int IDENTIFIER = 19_660;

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
        Output out = new Output(4096, Wire.FRAME_BYTES);
        kryo.writeClassAndObject(out, message);
        pool.free(kryo); // one that has thrown is not used again
        return out.toBytes();
    }

    @Override
    public Object fromBinaryJava(byte[] bytes, Class<?> manifest) {
        Kryo kryo = pool.obtain();
        Object message = kryo.readClassAndObject(new Input(bytes));
        pool.free(kryo);
        return message;
    }
}
